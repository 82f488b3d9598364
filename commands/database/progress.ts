import { watchInterrupts } from "../../system/signals.ts";
import { writeStderr } from "../../system/stdio.ts";

const QUIET_MS = 300;
const REFRESH_MS = 100;
const ERASE_LINE = "\r\x1b[K";

/** A count of rows on the terminal's last line, for an import that takes long enough to need one. */
export class Progress {
  readonly #start = performance.now();
  #due = this.#start + QUIET_MS;
  #isShown = false;

  readonly show = (rows: number): void => {
    const now = performance.now();
    if (now < this.#due) return;
    // Someone is watching, and may press Ctrl-C: roll back at once rather than leave a journal.
    watchInterrupts();
    this.#due = now + REFRESH_MS;
    this.#isShown = true;
    const rate = Math.round(rows / (now - this.#start) * 1000);
    writeStderr(`${ERASE_LINE}${grouped(rows)} rows, ${grouped(rate)} a second`);
  };

  clear(): void {
    if (this.#isShown) writeStderr(ERASE_LINE);
  }
}

function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}
