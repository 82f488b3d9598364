/** Works out, from the start of a file, which separator it uses and where its header is. */
import { ShellError } from "../../../protocol/mod.ts";
import { headerIndex, isTable, type Row, SAMPLE_ROWS } from "../title.ts";
import { CsvReader, delimiterError, type Dialect } from "./reader.ts";

export interface Layout {
  readonly separator: number;
  /** How many lines stand above the header. */
  readonly skip: number;
}

const SEPARATORS = [",", ";", "\t"].map((separator) => separator.charCodeAt(0));

/**
 * `dialect` and `skip` are what is known so far. Its separator wins unless another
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
