import { flag, incorrectValue, type Span } from "../../protocol/mod.ts";

export const primaryKeyFlag = {
  "primary-key": flag(
    "oneof<list<string>, string>",
    "The column or columns that identify a row",
    "k",
  ),
};

export function keyColumns(given: string | readonly string[] | undefined, span: Span) {
  if (typeof given === "string") return [given];
  if (given?.length === 0) throw incorrectValue("a primary key needs a column", span);
  return given;
}
