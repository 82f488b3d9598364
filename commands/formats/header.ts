/** The names of columns, for formats that are rows of cells. */
import { Columns, distinctNames } from "../../protocol/mod.ts";

/** The columns of a row of some width. Those past the header's end are named by position. */
export function columnsByWidth(header: readonly string[]): (width: number) => Columns {
  const known: Columns[] = [];
  return (width) =>
    known[width] ??= Columns.of(
      distinctNames(Array.from({ length: width }, (_, i) => header[i] ?? `column${i}`)),
    );
}
