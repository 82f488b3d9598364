/** The state of a list being chosen from, and what each key does to it. */
import type { Key } from "../../../system/keys.ts";
import { TextField } from "./text_field.ts";

export interface ChooserOptions {
  readonly isMulti: boolean;
  readonly isFuzzy: boolean;
  /** Unless set, case matters only if the query has a capital. */
  readonly isCaseSensitive: boolean | undefined;
  /** The query must match within one cell. */
  readonly isPerColumn: boolean;
}

export class Chooser {
  readonly query = new TextField();
  readonly marked = new Set<number>();
  /** The indexes of the rows that match, best first. */
  matches: number[];
  /** A position in `matches`. */
  cursor = 0;
  firstColumn = 0;
  #candidates: number[];

  constructor(
    private readonly rows: readonly (readonly string[])[],
    private readonly options: ChooserOptions,
  ) {
    this.matches = this.#candidates = rows.map((_, i) => i);
  }

  /** The chosen rows once Enter is pressed, null on cancelling, and otherwise `undefined`. */
  press(key: Key, pageSize: number): number[] | null | undefined {
    const { isFuzzy, isMulti } = this.options;
    // Plain letters are commands only while there is no query to type them into.
    const is = (...names: string[]) =>
      names.includes(key.name) && !(isFuzzy && key.text !== undefined);
    if (is("esc", "control+c", "q")) return null;
    if (is("enter", "control+j")) return this.#chosen();
    if (is("up", "k", "control+p")) this.#step(-1);
    else if (is("down", "j", "control+n")) this.#step(1);
    else if (is("pageup", "home")) this.#jump(is("home") ? -Infinity : -pageSize);
    else if (is("pagedown", "end")) this.#jump(is("end") ? Infinity : pageSize);
    else if (is("shift+left", "h") || !isFuzzy && is("left")) this.#scroll(-1);
    else if (is("shift+right", "l") || !isFuzzy && is("right")) this.#scroll(1);
    else if (isMulti && is("a", "alt+a")) this.#toggle(this.matches);
    else if (isMulti && is("control+r")) this.#refine();
    else if (is("space", "tab", "shift+backtab")) {
      if (isMulti) this.#toggle(this.matches.slice(this.cursor, this.cursor + 1));
      if (!is("space")) this.#step(is("tab") ? 1 : -1);
    } else if (isFuzzy && this.query.press(key)) this.#search();
    return undefined;
  }

  #chosen(): number[] | undefined {
    const current = this.matches[this.cursor];
    if (this.options.isMulti) return [...this.marked].sort((a, b) => a - b);
    return current === undefined ? undefined : [current];
  }

  #step(distance: number): void {
    this.cursor = (this.cursor + distance + this.matches.length) % this.matches.length || 0;
  }

  #jump(distance: number): void {
    this.cursor = Math.max(Math.min(this.cursor + distance, this.matches.length - 1), 0);
  }

  #scroll(distance: number): void {
    this.firstColumn = Math.max(Math.min(this.firstColumn + distance, this.rows[0]!.length - 1), 0);
  }

  #toggle(indexes: readonly number[]): void {
    const areMarked = indexes.every((index) => this.marked.has(index));
    for (const index of indexes) this.marked[areMarked ? "delete" : "add"](index);
  }

  #refine(): void {
    if (this.marked.size > 0) this.#candidates = this.#chosen()!;
    this.query.text = "";
    this.#search();
  }

  #search(): void {
    const { text } = this.query;
    const isExact = this.options.isCaseSensitive ?? text !== text.toLowerCase();
    const fold = (each: string) => isExact ? each : each.toLowerCase();
    const words = fold(text).split(" ").filter(Boolean);
    const costOf = (cell: string) => words.reduce((sum, word) => sum + spread(word, fold(cell)), 0);
    this.matches = this.#candidates.map((index) => {
      const row = this.rows[index]!;
      const cells = this.options.isPerColumn ? row : [row.join(" ")];
      return { index, cost: Math.min(...cells.map(costOf)) };
    }).filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost).map((m) => m.index);
    this.cursor = 0;
  }
}

/** How scattered the word's letters are in the text: 0 at its very start, endless if absent. */
function spread(word: string, text: string): number {
  const whole = text.indexOf(word);
  if (whole >= 0) return Math.sign(whole);
  let at = 0;
  for (const letter of word) {
    at = text.indexOf(letter, at) + 1;
    if (at === 0) return Infinity;
  }
  return at;
}
