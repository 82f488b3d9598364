import { displayWidth } from "../shared/display_width.ts";

export type Alignment = "left" | "center" | "right";

/** Text ready to be placed in a table. */
export class Cell {
  /** That of its widest line. */
  readonly width: number;
  /** Absent if there is just one. */
  readonly lines: readonly string[] | undefined;

  /** `style` is an escape code for each line. `rows` counts the rows of any tables inside it. */
  constructor(
    readonly text: string,
    readonly alignment: Alignment = "left",
    readonly style = "",
    readonly rows = 1,
  ) {
    this.lines = text.includes("\n") ? text.split("\n") : undefined;
    this.width = this.lines?.reduce((most, line) => Math.max(most, displayWidth(line)), 0) ??
      displayWidth(text);
  }

  get height(): number {
    return this.lines?.length ?? 1;
  }

  withText(text: string): Cell {
    return new Cell(text, this.alignment, this.style, this.rows);
  }
}

export const ELLIPSIS = "...";

export function widestOf(cells: readonly Cell[]): number {
  return cells.reduce((most, cell) => Math.max(most, cell.width), 0);
}
