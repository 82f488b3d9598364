const FIRST_ITEMS = 100;
const [MIN_ITEMS, MAX_ITEMS] = [8, 8192];
const MAX_BYTES = 2 * 1024 * 1024;

/**
 * How far a stream's producer may run ahead of its consumer. It starts where Nushell's stays, and
 * widens as items are taken, so that a short read wastes little and a long one moves in batches.
 */
export class SendWindow {
  #sent = 0;
  #acknowledged = 0;
  #meanBytes = 1;

  get isOpen(): boolean {
    const affordable = Math.max(MIN_ITEMS, MAX_BYTES / this.#meanBytes);
    const limit = Math.min(FIRST_ITEMS + this.#acknowledged, MAX_ITEMS, affordable);
    return this.unacknowledged < limit;
  }

  get unacknowledged(): number {
    return this.#sent - this.#acknowledged;
  }

  sent(bytes: number): void {
    this.#meanBytes += (bytes - this.#meanBytes) / Math.min(++this.#sent, 16);
  }

  acknowledged(): void {
    this.#acknowledged++;
  }
}
