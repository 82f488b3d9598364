/** Tells a table's header from a title or notes above it. */
import { numberOfText, POINT } from "./numbers.ts";

/** A row that is not blank, and the line that it stands on. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

/** How many rows are enough to judge by. */
export const SAMPLE_ROWS = 50;
const MOST_TITLE_ROWS = 12;

/** Whether the first row has several cells, and at least half of the others have as many. */
export function isTable([header, ...body]: readonly Row[]): boolean {
  const width = header?.cells.length ?? 0;
  return width > 1 && 2 * body.filter((row) => row.cells.length === width).length >= body.length;
}

function isNumber(cell: string): boolean {
  return numberOfText(cell, POINT) !== undefined;
}

/** The position of the header among the rows, or -1 if they make no table. */
export function headerIndex(rows: readonly Row[], hasUsualSeparator: boolean): number {
  const startsAtTop = isTable(rows);
  // Spreadsheets pad a title with empty cells, to the width of the table.
  if (startsAtTop && rows[0]!.cells.at(-1) !== "") return 0;
  for (let index = 1; index <= MOST_TITLE_ROWS && index < rows.length - 1; index++) {
    const table = rows.slice(index);
    if (isTable(table) && isTitled(rows.slice(0, index), table, hasUsualSeparator)) return index;
  }
  return startsAtTop ? 0 : -1;
}

/** Dropping a row of data would be worse than an error, so a title needs good evidence. */
function isTitled(above: readonly Row[], table: readonly Row[], hasUsualSeparator: boolean) {
  const [header, ...body] = table as [Row, ...Row[]];
  const width = header.cells.length;
  if (header.cells.some((cell) => cell === "" || isNumber(cell))) return false;
  const filled = above.map((row) => row.cells.filter((cell) => cell !== "").length);
  const isSetApart = header.line > above.at(-1)!.line + 1;
  if (isSetApart) return above.every((row, i) => filled[i]! < width || row.cells.length !== width);
  if (filled.some((count) => count > 1)) return false;
  const isPhrase = hasUsualSeparator && above[0]!.cells[0]!.includes(" ");
  return isPhrase || body.some((row) => row.cells.some(isNumber));
}
