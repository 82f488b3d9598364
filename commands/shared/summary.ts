import { type List, Rec } from "../../protocol/mod.ts";

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** What a table's cell shows in the place of a nested value, such as `[list 3 items]`. */
export function summaryOf(value: Rec | List): string {
  if (value instanceof Rec) return `{record ${counted(value.size, "field")}}`;
  return value.length > 0 && value.every((item) => item instanceof Rec)
    ? `[table ${counted(value.length, "row")}]`
    : `[list ${counted(value.length, "item")}]`;
}
