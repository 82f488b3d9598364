/** Makes a RETURNING clause hand its rows over as a cursor's query does, so that text is whole. */
import { taking } from "./cursor.ts";
import { isBlank, outermost, tokensOf } from "./sql_text.ts";
import { type Database, quoteName, type ResultColumn, type Statement } from "./sqlite.ts";

/** `columns` are those of the statement as it stands. */
export function prepareReturning(
  database: Database,
  sql: string,
  columns: readonly ResultColumn[],
): Statement {
  const tokens = tokensOf(sql).map((token) => isBlank(token) ? " " : token);
  const [start] = outermost(tokens, (word) => word === "RETURNING");
  const list = tokens.splice(start! + 1);
  const ends = [...outermost(list, (word) => word === ","), list.length];
  const items = ends.map((end, i) => list.slice((ends[i - 1] ?? -1) + 1, end).join("").trim());
  const stars = items.filter((item) => item === "*").length;
  const starWidth = (columns.length - items.length + stars) / stars;
  const expressions: string[] = [];
  for (const item of items) {
    const at = expressions.length;
    const named = columns.slice(at, at + starWidth).map(({ name }) => quoteName(name));
    expressions.push(...item === "*" ? named : [withoutAlias(item, columns[at]!.name)]);
  }
  return database.prepare(`${tokens.join("")} ${taking(database, expressions)}`);
}

/** An item has an alias if it ends in its column's name, other than as a column of a table. */
function withoutAlias(item: string, name: string): string {
  const quoted = ['"', "'", "`"].map((mark) => mark + name.replaceAll(mark, mark + mark) + mark);
  const alias = [...quoted, `[${name}]`, name].find((spelling) => item.endsWith(spelling));
  const before = alias === undefined ? "" : item.slice(0, item.length - alias.length).trimEnd();
  return before === "" || before.endsWith(".") ? item : before.replace(/(?<![\w$.])AS$/i, "");
}
