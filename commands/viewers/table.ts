import { collect, command, isList, Rec, toText, type Value } from "../../protocol/mod.ts";
import { displayWidth } from "../shared/display_width.ts";

export const table = command({
  name: "table",
  description: "Draw data as a table.",
  io: "any -> any",
  examples: [["Draw a list", "[a b] | table"]],
  run(_, input) {
    const value = collect(input);
    if (value instanceof Rec) return draw(value.entries(), false);
    if (!isList(value)) return toText(value);
    if (value.length === 0) return draw([["empty list"]], false);
    const names = [...new Set(value.flatMap((row) => row instanceof Rec ? row.keys : []))];
    if (names.length === 0) return draw(value.map((item, i) => [i, item]), false);
    const cell = (row: Value, name: string) => row instanceof Rec ? row.get(name) ?? "" : row;
    const rows = value.map((row, i) => [i, ...names.map((name) => cell(row, name))]);
    return draw([["#", ...names], ...rows], true);
  },
});

function draw(rows: Value[][], hasHeader: boolean): string {
  const texts = rows.map((row) => row.map((cell) => toText(cell)));
  const widths = (texts[0] ?? []).map((_, i) =>
    texts.reduce((most, row) => Math.max(most, displayWidth(row[i]!)), 0)
  );
  const rule = (left: string, mid: string, right: string) =>
    `${left}${widths.map((width) => "─".repeat(width + 2)).join(mid)}${right}\n`;
  const lines = texts.map((row, r) => {
    const cells = row.map((text, i) => {
      const gap = widths[i]! - displayWidth(text);
      const before = hasHeader && r === 0 ? gap >> 1 : typeof rows[r]![i] === "number" ? gap : 0;
      return " ".repeat(before) + text + " ".repeat(gap - before);
    });
    return `│ ${cells.join(" │ ")} │\n${hasHeader && r === 0 ? rule("├", "┼", "┤") : ""}`;
  });
  return rule("╭", "┬", "╮") + lines.join("") + rule("╰", "┴", "╯");
}
