/** Works out, from the start of a file, which separator it uses and where its header is. */
import { ShellError } from "../../../protocol/mod.ts";
import { numberIn, POINT } from "./numbers.ts";
import { CsvReader, delimiterError, type Dialect } from "./reader.ts";

export interface Layout {
  readonly separator: number;
  /** How many lines stand above the header. */
  readonly skip: number;
}

interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

const SEPARATORS = [",", ";", "\t"].map((separator) => separator.charCodeAt(0));
const SAMPLE_ROWS = 50;
const MOST_TITLE_ROWS = 12;

/**
 * `dialect` and `skip` are what is known so far. Its separator wins unless another, among `others`,
 * finds a table that starts higher up.
 */
export function detectLayout(
  sample: string,
  dialect: Dialect,
  skip: number,
  freedom: { readonly separator: boolean; readonly title: boolean },
): Layout {
  const separators = new Set([dialect.separator, ...freedom.separator ? SEPARATORS : []]);
  const found = [...separators].flatMap((separator) => {
    const rows = sampleRows(sample, { ...dialect, separator }, skip);
    const index = freedom.title
      ? headerIndex(rows, separator === dialect.separator)
      : isTable(rows)
      ? 0
      : -1;
    return index < 0 ? [] : [{ separator, skip: rows[index]!.line - 1 }];
  }).sort((a, b) => a.skip - b.skip);

  const [best = { separator: dialect.separator, skip }, second] = found;
  if (best.separator !== dialect.separator && second?.skip === best.skip) {
    const [one, other] = [best, second].map((each) =>
      JSON.stringify(String.fromCharCode(each.separator))
    );
    throw delimiterError(
      best.skip + 1,
      `both ${one} and ${other} could be the separator`,
      `Choose with --separator, as in \`open --raw FILE | from csv --separator ${one}\`.`,
    );
  }
  return best;
}

function sampleRows(sample: string, dialect: Dialect, skip: number): Row[] {
  const reader = new CsvReader(sample, [].values(), dialect);
  reader.trims = true;
  reader.skipLines(skip);
  const rows: Row[] = [];
  try {
    for (let cells; rows.length < SAMPLE_ROWS && (cells = reader.row() as string[] | undefined);) {
      if (cells.some((cell) => cell !== "")) rows.push({ cells, line: reader.rowLine });
      // A header may have no names at all, and is a header still.
      else if (rows.length === 0 && cells.length > 1) rows.push({ cells, line: reader.rowLine });
    }
  } catch (error) {
    // The sample may end inside a quoted cell. If the file does too, reading it will say so.
    if (!(error instanceof ShellError)) throw error;
  }
  return rows;
}

/** Whether the first row has several cells, and at least half of the others have as many. */
function isTable([header, ...body]: readonly Row[]): boolean {
  const width = header?.cells.length ?? 0;
  return width > 1 && 2 * body.filter((row) => row.cells.length === width).length >= body.length;
}

function isNumber(cell: string): boolean {
  return numberIn(cell, 0, cell.length, POINT) !== undefined;
}

/** The position of the header among the rows, or -1 if they make no table. */
function headerIndex(rows: readonly Row[], hasUsualSeparator: boolean): number {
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
