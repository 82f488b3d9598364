import { clustersOf } from "../../commands/shared/display_width.ts";

export interface Line {
  readonly text: string;
  readonly cursor: number;
}

/** No cluster that a person types is longer, so a step need look no further. */
const CLUSTER_REACH = 64;
export const WORD = /[\p{L}\p{N}\p{M}_]/u;

/** The text being edited, with its undo history and the text last cut. Offsets are UTF-16. */
export class LineBuffer implements Line {
  text = "";
  cursor = 0;
  clipboard = "";
  #undo: Line[] = [];
  #redo: Line[] = [];
  /** What the last change was and where it ended, so that a run of the same kind counts as one. */
  #run: { readonly kind: string; readonly cursor: number } | undefined;

  reset({ text, cursor }: Line): void {
    Object.assign(this, { text, cursor });
    [this.#undo, this.#redo, this.#run] = [[], [], undefined];
  }

  #continues(kind: string | undefined): boolean {
    const run = this.#run;
    return run !== undefined && run.kind === kind && run.cursor === this.cursor;
  }

  /** Leaves the cursor after the new text. */
  replace(from: number, to: number, text: string, kind?: string): void {
    if (from === to && text === "") return;
    if (!this.#continues(kind)) this.#undo.push({ text: this.text, cursor: this.cursor });
    this.#redo = [];
    this.text = this.text.slice(0, from) + text + this.text.slice(to);
    this.cursor = from + text.length;
    this.#run = kind === undefined ? undefined : { kind, cursor: this.cursor };
  }

  insert(text: string): void {
    this.replace(this.cursor, this.cursor, text, /^\S{1,2}$/.test(text) ? "typing" : undefined);
  }

  /** Removes the text between the cursor and another place. */
  erase(other: number, kind = "erasing"): void {
    this.replace(Math.min(other, this.cursor), Math.max(other, this.cursor), "", kind);
  }

  /** As `erase`, but keeps the text. Cuts in a row are gathered, as in Emacs. */
  cut(other: number): void {
    if (other === this.cursor) return;
    const held = this.#continues("cutting") ? this.clipboard : "";
    this.clipboard = other < this.cursor
      ? this.text.slice(other, this.cursor) + held
      : held + this.text.slice(this.cursor, other);
    this.erase(other, "cutting");
  }

  undo(): void {
    this.#restore(this.#undo, this.#redo);
  }

  redo(): void {
    this.#restore(this.#redo, this.#undo);
  }

  #restore(from: Line[], to: Line[]): void {
    if (from.length === 0) return;
    to.push({ text: this.text, cursor: this.cursor });
    Object.assign(this, from.pop());
    this.#run = undefined;
  }

  before(at = this.cursor): number {
    const near = this.text.slice(Math.max(0, at - CLUSTER_REACH), at);
    return at - (clustersOf(near).at(-1)?.length ?? 0);
  }

  after(at = this.cursor): number {
    return at + (clustersOf(this.text.slice(at, at + CLUSTER_REACH))[0]?.length ?? 0);
  }

  wordStart(word = WORD, at = this.cursor): number {
    return this.#skip(this.#skip(at, -1, word, false), -1, word, true);
  }

  wordEnd(word = WORD, at = this.cursor): number {
    return this.#skip(this.#skip(at, 1, word, false), 1, word, true);
  }

  #skip(at: number, direction: 1 | -1, pattern: RegExp, whileMatching: boolean): number {
    while (true) {
      const next = direction < 0 ? this.before(at) : this.after(at);
      const cluster = this.text.slice(Math.min(at, next), Math.max(at, next));
      if (next === at || pattern.test(cluster) !== whileMatching) return at;
      at = next;
    }
  }

  lineStart(at = this.cursor): number {
    return at === 0 ? 0 : this.text.lastIndexOf("\n", at - 1) + 1;
  }

  lineEnd(at = this.cursor): number {
    const end = this.text.indexOf("\n", at);
    return end < 0 ? this.text.length : end;
  }

  /** Goes to the same column of the line above or below; false if there is no such line. */
  moveByLine(direction: 1 | -1): boolean {
    const within = direction < 0 ? this.lineStart() - 1 : this.lineEnd() + 1;
    if (within < 0 || within > this.text.length) return false;
    const column = clustersOf(this.text.slice(this.lineStart(), this.cursor)).length;
    const start = this.lineStart(within);
    const clusters = clustersOf(this.text.slice(start, this.lineEnd(within)));
    this.cursor = start + clusters.slice(0, column).join("").length;
    return true;
  }
}
