import {
  arg,
  type CellPath,
  command,
  flag,
  followPath,
  listFrom,
  Rec,
  shellError,
  textStyleOf,
  toggle,
  toText,
  type Value,
} from "../../protocol/mod.ts";
import { usesColor } from "../../system/terminal.ts";
import { stripEscapes } from "../shared/ansi_style.ts";
import { displayWidth } from "../shared/display_width.ts";
import { iconFor, namePainter } from "./file_names.ts";
import { screenWidth } from "./look.ts";

export const grid = command({
  name: "grid",
  description: "Lay values out in columns, down and then across, as `ls` does in other shells.",
  io: "list<any> -> string",
  optional: { column: arg("cell-path", "The column of a table to show; `name` by default") },
  flags: {
    width: flag("int", "The width to fit, in terminal columns", "w"),
    color: toggle("Colour the values as the names of files", "c"),
    icons: toggle("Put a Nerd Fonts icon before each", "i"),
    separator: flag("string", "What to put between columns", "s"),
  },
  examples: [["A narrow grid", "[ant bee cat dog] | grid -w 10 -s ' '", '"ant cat\\nbee dog\\n"']],
  run({ column, flags }, input, call) {
    const { env } = call;
    const painted = flags.color && usesColor(env) ? namePainter(env, false) : String;
    const style = textStyleOf(env);
    const texts = listFrom(input).map((item) => {
      const text = toText(shownPart(item, column), style);
      if (!flags.color && !flags.icons) return text;
      const name = stripEscapes(text);
      return (flags.icons ? `${iconFor(name, env)} ` : "") + painted(name);
    });
    const width = Number(flags.width ?? screenWidth());
    const text = texts.length === 0 ? "" : laidOut(texts, width, flags.separator ?? " │ ");
    if (text !== undefined) return text;
    throw shellError("error", `Couldn't fit grid into ${width} columns`, {
      label: "a value is wider than that",
      span: call.spanOf("width"),
    });
  },
});

function shownPart(item: Value, column: CellPath | undefined): Value {
  if (column !== undefined) return followPath(item, column.members);
  return item instanceof Rec && item.has("name") ? item.get("name")! : item;
}

/** Uses the fewest lines that fit; `undefined` if even one column does not. */
function laidOut(texts: readonly string[], width: number, separator: string): string | undefined {
  const sizes = texts.map(displayWidth);
  const gap = displayWidth(separator);
  const area = sizes.reduce((sum, size) => sum + size, 0);
  if (sizes.some((size) => size > width)) return undefined;
  const widestIn = widestFinder(sizes);
  for (let height = Math.max(1, Math.floor(area / (width + 1)));; height++) {
    const widths: number[] = [];
    for (let top = 0; top < texts.length; top += height) widths.push(widestIn(top, top + height));
    // As in Nushell, a grid of several lines and columns leaves the last place on a line free.
    const room = widths.length > 1 && height > 1 ? width - 1 : width;
    if (widths.reduce((sum, each) => sum + gap + each) > room) continue;
    const place = (i: number, x: number) => {
      if (i >= texts.length) return "";
      return x === widths.length - 1
        ? texts[i]
        : texts[i] + " ".repeat(widths[x]! - sizes[i]!) + separator;
    };
    const line = (y: number) => `${widths.map((_, x) => place(x * height + y, x)).join("")}\n`;
    return Array.from({ length: height }, (_, y) => line(y)).join("");
  }
}

/** Finds the largest size in a stretch by hopping from each to the next larger one. */
function widestFinder(sizes: readonly number[]): (from: number, to: number) => number {
  const nextLarger = new Int32Array(sizes.length);
  for (let i = sizes.length - 1; i >= 0; i--) {
    let next = i + 1;
    while (next < sizes.length && sizes[next]! <= sizes[i]!) next = nextLarger[next]!;
    nextLarger[i] = next;
  }
  return (from, to) => {
    while (nextLarger[from]! < Math.min(to, sizes.length)) from = nextLarger[from]!;
    return sizes[from]!;
  };
}
