import { RESET } from "../../commands/shared/ansi_style.ts";
import type { TerminalSize } from "../../system/terminal.ts";
import { Layout, type Picture, type Row } from "./layout.ts";

const ERASE_DOWN = "\x1b[J";

function move(count: number, direction: "A" | "C"): string {
  return count > 0 ? `\x1b[${count}${direction}` : "";
}

/** Draws the prompt and the entry over their last drawing. It never asks where the cursor is. */
export class Screen {
  /** The rows on show, the cursor among them, and the width that they were laid out for. */
  #drawn: { rows: readonly Row[]; row: number; column: number; columns: number } | undefined;
  /** The first row on show, of an entry that is taller than the terminal. */
  #top = 0;

  constructor(private readonly write: (text: string) => void, readonly size: () => TerminalSize) {}

  /**
   * Makes sure of an empty line. A row's worth of spaces wraps only if earlier output left the
   * cursor in mid-line, and so that output is kept.
   */
  open(): void {
    this.write(`${RESET}${" ".repeat(this.size().columns)}\r\x1b[K`);
  }

  clear(withScrollback = false): void {
    this.write(`\x1b[H\x1b[2J${withScrollback ? "\x1b[3J" : ""}`);
    this.#drawn = undefined;
  }

  draw(picture: Picture): void {
    const { columns, rows: height } = this.size();
    const { rows, cursor } = new Layout(picture, columns);
    const lowest = Math.min(rows.length - 1, cursor.row + picture.below.length);
    this.#top = Math.min(Math.max(this.#top, lowest - height + 1), cursor.row);
    this.#top = Math.max(0, Math.min(this.#top, rows.length - height));
    const shown = rows.slice(this.#top, this.#top + height);
    const row = cursor.row - this.#top;
    const toCursor = `\r${move(shown.length - 1 - row, "A")}${move(cursor.column, "C")}`;
    this.write(`\x1b[?25l${this.#replacedBy(shown, columns)}${toCursor}\x1b[?25h`);
    this.#drawn = { rows: shown, row, column: cursor.column, columns };
  }

  /** Draws the whole entry one last time, and moves on below it. */
  close(picture: Picture): void {
    const { columns } = this.size();
    this.write(`${this.#replacedBy(new Layout(picture, columns).rows, columns)}\r\n`);
    [this.#drawn, this.#top] = [undefined, 0];
  }

  /** Takes the drawing away, for the entry to be drawn again after some other output. */
  erase(): void {
    this.write(this.#replacedBy([], this.size().columns));
    this.#drawn = undefined;
  }

  #replacedBy(rows: readonly Row[], columns: number): string {
    const text = rows.map((row, i) =>
      (i === 0 ? row.style : row.isWrapped ? "" : "\r\n") + row.text
    );
    // Erasing down from the top left corner would make tmux push the screen into its scrollback.
    const erase = `\x1b[K\x1b[C${ERASE_DOWN}\r`;
    return `\r${move(this.#rowsAboveCursor(columns), "A")}${erase}${text.join("")}${RESET}`;
  }

  /** After a change of width, the terminal has wrapped again the lines that were drawn. */
  #rowsAboveCursor(columns: number): number {
    if (this.#drawn === undefined) return 0;
    const { rows, row, column } = this.#drawn;
    if (columns === this.#drawn.columns) return row;
    let [above, width] = [0, 0];
    for (let i = 0; i < row; i++) {
      width += rows[i]!.width;
      if (rows[i + 1]!.isWrapped) continue;
      above += Math.max(1, Math.ceil(width / columns));
      width = 0;
    }
    return above + Math.floor((width + column) / columns);
  }
}
