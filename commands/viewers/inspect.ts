import {
  collect,
  command,
  isList,
  metadataOf,
  Rec,
  shellError,
  toText,
  typeName,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";
import { writeStderr } from "../../system/stdio.ts";
import { paint, stripEscapes } from "../shared/ansi_style.ts";
import { columnNames } from "../shared/tables.ts";
import { Cell } from "./cell.ts";
import { type Column, columnOf, draw, totalWidth, widened } from "./draw.ts";
import { fit } from "./fit.ts";
import { Look, screenWidth } from "./look.ts";
import { THEMES } from "./themes.ts";

export const inspect = command({
  name: "inspect",
  description: "Show the data at this point of a pipeline, on standard error, and pass it on.",
  category: "debug",
  searchTerms: ["trace", "peek"],
  io: "any -> any",
  examples: [["Look between two steps", "[3 1] | inspect | math sum"]],
  run(_, input, call) {
    const metadata = metadataOf(input);
    const value = collect(input);
    if (value === null) {
      throw shellError("pipeline_mismatch", "Pipeline empty.", { label: "no input to inspect" });
    }
    writeStderr(`${report(value, new Look(call, THEMES.get("rounded")))}\n\n`);
    return withMetadata(value, metadata);
  },
});

function textOf(value: Value): string {
  if (isList(value)) return `[${value.map(textOf).join(" ")}]`;
  if (!(value instanceof Rec)) return toText(value);
  return `{${value.entries().map(([key, field]) => `${key}: ${textOf(field)}`).join(" ")}}`;
}

function columnsOf(value: Value, look: Look): Column[] {
  const rows = isList(value) ? value : [value];
  const cell = (item: Value) => new Cell(look.clean(textOf(item)));
  const names = rows.every((row) => row instanceof Rec) ? columnNames(rows) : [];
  if (names.length === 0) return [columnOf(rows.map(cell), new Cell(""))];
  return names.map((name) =>
    columnOf(rows.map((row) => cell((row as Rec).get(name) ?? null)), cell(name))
  );
}

/** The value's type above its content: two tables of one width, joined along a line. */
function report(value: Value, look: Look): string {
  const title = ["description", typeName(value)].map((text) => columnOf([new Cell(text)]));
  const [head, body] = [title, columnsOf(value, look)].map((all) =>
    fit(all, screenWidth(), look) ?? all
  ) as [Column[], Column[]];
  const extra = totalWidth(body, look) - totalWidth(head, look);
  const above = draw(widened(head, Math.max(extra, 0)), look).split("\n");
  const below = draw(widened(body, Math.max(-extra, 0)), look, 0).split("\n");
  const rising = stripEscapes(above.pop()!);
  const joint = stripEscapes(below.shift()!).replace("╭", "├").replace("╮", "┤")
    .replace(/[─┬]/g, (mark, x: number) => rising[x] !== "┴" ? mark : mark === "┬" ? "┼" : "┴");
  return [...above, paint(joint, look.style("separator")), ...below].join("\n");
}
