/** The names of columns, for formats that are rows of cells. */
import { Columns } from "../../protocol/mod.ts";

/** Makes each name distinct, so that no column is lost: a second `v` becomes `v_2`. */
export function distinctNames(names: readonly string[]): readonly string[] {
  const taken = new Set(names);
  if (taken.size === names.length) return names;
  const counts = new Map<string, number>();
  return names.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    if (count > 1) { while (taken.has(`${name}_${count}`)) count++; }
    counts.set(name, count);
    const distinct = count === 1 ? name : `${name}_${count}`;
    taken.add(distinct);
    return distinct;
  });
}

/** The columns of a row of some width. Those past the header's end are named by position. */
export function columnsByWidth(header: readonly string[]): (width: number) => Columns {
  const known: Columns[] = [];
  return (width) =>
    known[width] ??= Columns.of(
      distinctNames(Array.from({ length: width }, (_, i) => header[i] ?? `column${i}`)),
    );
}
