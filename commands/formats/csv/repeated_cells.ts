import type { Value } from "../../../protocol/mod.ts";

const SLOTS = 2048;
const LONGEST = 32;
/** Cells are looked up in rounds of this many, and a round with few hits earns a rest. */
const ROUND = 4096;
const REST = 16 * ROUND;

/**
 * Lets the cells of a column that have the same text share one value. A kept table is then much
 * smaller, and a shared string is hashed once.
 */
export class RepeatedCells {
  #texts: string[] = [];
  #values: Value[] = [];
  /** How many cells are let by before the next round. A short column is not worth one. */
  #resting = ROUND / 4;
  #tries = 0;
  #hits = 0;

  constructor(private readonly read: (text: string, start: number, end: number) => Value) {}

  /** What `read` gives for this stretch of the text. */
  cellAt(text: string, start: number, end: number): Value {
    if (this.#resting > 0) this.#resting--;
    else if (end - start <= LONGEST) return this.#shared(text, start, end);
    return this.read(text, start, end);
  }

  #shared(text: string, start: number, end: number): Value {
    if (this.#tries++ % ROUND === 0) this.#beginRound();
    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash, 31) + text.charCodeAt(at) | 0;
    const slot = Math.imul(hash, 0x9e3779b1) >>> 16 & SLOTS - 1;
    const known = this.#texts[slot]!;
    let same = 0;
    if (known.length === end - start) {
      while (same < known.length && known.charCodeAt(same) === text.charCodeAt(start + same)) {
        same++;
      }
    }
    if (same === end - start) {
      this.#hits++;
      return this.#values[slot]!;
    }
    const cell = this.#texts[slot] = text.slice(start, end);
    return this.#values[slot] = this.read(cell, 0, cell.length);
  }

  #beginRound(): void {
    if (this.#texts.length === 0) {
      this.#texts = new Array(SLOTS).fill("");
      this.#values = new Array(SLOTS).fill("");
    } else if (this.#hits < ROUND / 3) this.#resting = REST;
    this.#hits = 0;
  }
}
