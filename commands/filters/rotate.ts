import {
  arg,
  command,
  isList,
  type List,
  listFrom,
  Rec,
  shellError,
  toggle,
  type Value,
} from "../../protocol/mod.ts";
import { distinctColumns } from "../shared/tables.ts";

export const rotate = command({
  name: "rotate",
  description: "Turn a table a quarter turn clockwise, column names and all.",
  io: "record -> table, table -> table, list<any> -> table, string -> table",
  rest: { rest: arg("string", "Names for the new columns") },
  flags: { ccw: toggle("Turn it the other way") },
  examples: [
    ["Names end up on the right", "{x: 3, y: 4} | rotate at axis", "[[at axis]; [3 x] [4 y]]"],
    ["Or on the left", "{x: 3, y: 4} | rotate --ccw axis at", "[[axis at]; [y 4] [x 3]]"],
  ],
  run({ rest, flags }, input, call) {
    const items = listFrom(input);
    if (items.length === 0) {
      throw shellError("unsupported_input", "Unsupported input", { label: "the list is empty" });
    }
    const lines = columnsWithNames(items);
    const names = lines[0]?.map((_, i) => rest[i] ?? `column${i}`) ?? [];
    const columns = distinctColumns(names, call.spanOf("rest"));
    if (flags.ccw) return lines.reverse().map((cells) => new Rec(columns, cells));
    return lines.map((cells) => new Rec(columns, cells.reverse()));
  },
});

/** Each column as its name and then its cells. Plain values make one column without a name. */
function columnsWithNames(items: List): Value[][] {
  if (!items.some((item) => item instanceof Rec || isList(item))) return [items.slice()];
  const [top] = items;
  const fits = (row: Value): row is Rec =>
    top instanceof Rec && row instanceof Rec &&
    (row.columns === top.columns || (row.size === top.size && top.keys.every((k) => row.has(k))));
  if (items.every(fits)) {
    return items[0]!.keys.map((name) => [name, ...items.map((row) => row.get(name)!)]);
  }
  throw shellError("record_cols_vals_mismatch", "These rows don't form a rectangle.", {
    label: "every row must be a record with the same columns",
    help: "`transpose` fills the gaps with null.",
  });
}
