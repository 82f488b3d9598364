/** Works out where a terminal will put each character of the prompt and the text. */
import { RESET } from "../../commands/shared/ansi_style.ts";
import { clustersOf, clusterWidth, displayWidth } from "../../commands/shared/display_width.ts";
import type { Piece } from "../../commands/shells/highlight/highlighting.ts";

/** Each part may hold colour codes. */
export interface Prompt {
  readonly left: string;
  readonly right: string;
  /** Beside which line of a left prompt that has several. */
  readonly isRightOnLastLine?: boolean;
  /** Starts each line of the entry after the first. */
  readonly continuation: string;
}

export interface Picture {
  readonly prompt: Prompt;
  readonly pieces: readonly Piece[];
  /** An offset into the pieces' text. */
  readonly cursor: number;
  /** Lines to show under the entry. */
  readonly below: readonly string[];
}

export interface Row {
  text: string;
  width: number;
  /** The colour codes in force where it starts. */
  readonly style: string;
  /** The terminal carries the row before over into this one, with no line break. */
  readonly isWrapped: boolean;
}

/** Text with its control characters spelt out, so that the terminal can't act on them. */
export function printable(text: string): string {
  return text.replaceAll("\t", "    ").replace(/[^\P{Cc}\n]/gu, (char) => {
    const code = char.charCodeAt(0);
    return code < 0x80 ? `^${String.fromCharCode(code ^ 0x40)}` : "\ufffd";
  });
}

export class Layout {
  readonly rows: Row[] = [{ text: "", width: 0, style: "", isWrapped: false }];
  cursor = { row: 0, column: 0 };
  #style = "";

  constructor({ prompt, pieces, cursor, below }: Picture, private readonly columns: number) {
    this.#write(prompt.left + RESET);
    const promptRow = prompt.isRightOnLastLine ? this.rows.length - 1 : 0;
    const writePiece = (text: string, style: string) => {
      const lineBreak = `${RESET}\n${prompt.continuation}${RESET}${style}`;
      this.#write(style + printable(text).replaceAll("\n", () => lineBreak) + (style && RESET));
    };
    let left = cursor;
    for (const { text, style } of pieces) {
      const hasCursor = left >= 0 && left < text.length;
      writePiece(hasCursor ? text.slice(0, left) : text, style);
      if (hasCursor) {
        this.#placeCursor(text.slice(left));
        writePiece(text.slice(left), style);
      }
      left -= text.length;
    }
    if (left >= 0) this.#placeCursor("");
    this.#alignRight(this.rows[promptRow]!, prompt.right);
    for (const line of below) this.#write(`\n${line}${RESET}`);
  }

  #write(text: string): void {
    text.split(/\r?\n/).forEach((line, i) => {
      if (i > 0) this.#startRow(false);
      for (const cluster of clustersOf(line)) {
        const width = clusterWidth(cluster);
        if (this.rows.at(-1)!.width + width > this.columns) this.#startRow(true);
        const row = this.rows.at(-1)!;
        row.text += cluster;
        row.width += width;
        if (cluster === RESET) this.#style = "";
        else if (cluster.startsWith("\x1b[") && cluster.endsWith("m")) this.#style += cluster;
      }
    });
  }

  #startRow(isWrapped: boolean): void {
    this.rows.push({ text: "", width: 0, style: this.#style, isWrapped });
  }

  /** The cursor stands on the character after it, which may not fit on this row. */
  #placeCursor(following: string): void {
    const [next = "\n"] = clustersOf(printable(following.slice(0, 2)));
    const { width } = this.rows.at(-1)!;
    const fits = width + Math.max(1, clusterWidth(next)) <= this.columns;
    this.cursor = { row: this.rows.length - (fits ? 1 : 0), column: fits ? width : 0 };
    // A terminal wraps only when it has something to put on the next row.
    if (!fits && next === "\n") this.#write(" ");
  }

  #alignRight(row: Row, text: string): void {
    const gap = this.columns - 1 - row.width - displayWidth(text);
    if (text === "" || text.includes("\n") || gap < 2) return;
    row.text += " ".repeat(gap) + text + RESET;
    row.width = this.columns - 1;
  }
}
