/** The view of `--collapse`, in which nested tables share their lines with the outer one. */
import { baseOf, isList, Rec, type Value } from "../../protocol/mod.ts";
import { paint } from "../shared/ansi_style.ts";
import { displayWidth } from "../shared/display_width.ts";
import { Cell } from "./cell.ts";
import type { Look } from "./look.ts";
import type { Theme } from "./themes.ts";
import { wrap } from "./wrap.ts";

/** A cell, or boxes side by side or one above another. Its size includes its left and top lines. */
interface Box {
  readonly width: number;
  readonly height: number;
  readonly cell?: Cell;
  readonly parts?: readonly Box[];
  readonly isRow?: boolean;
}

/** The ways in which lines leave a point. */
const [UP, DOWN, LEFT, RIGHT] = [1, 2, 4, 8];

/** Text wider than this is wrapped, however much room there is, and to this width. */
const [LONG_TEXT, LONG_TEXT_WRAP] = [50, 30];

function themeOf({ theme }: Look): Theme {
  return theme.boxed ?? theme;
}

/** The thickness of the lines between cells: across, and down. */
function borders(look: Look): [number, number] {
  const { divider, top } = themeOf(look);
  return [divider.length, Number(top !== undefined)];
}

function stacked(parts: readonly Box[], isRow: boolean): Box {
  const sum = (side: "width" | "height") => parts.reduce((all, part) => all + part[side], 0);
  const most = (side: "width" | "height") =>
    parts.reduce((all, part) => Math.max(all, part[side]), 0);
  return {
    width: (isRow ? sum : most)("width"),
    height: (isRow ? most : sum)("height"),
    parts,
    isRow,
  };
}

/** Lays a value out with no text wider than `widest`. */
function boxOf(given: Value, look: Look, widest: number): Box {
  const value = baseOf(given);
  const inner = (item: Value) => boxOf(item, look, widest);
  const leaf = (whole: Cell): Box => {
    const room = Math.min(widest, whole.width > LONG_TEXT ? LONG_TEXT_WRAP : widest);
    const cell = whole.width > room ? whole.withText(wrap(whole.text, room, false)) : whole;
    const [across, down] = borders(look);
    return { cell, width: cell.width + look.padding + across, height: cell.height + down };
  };
  if (value instanceof Rec && value.size > 0) {
    const keys = value.keys.map((key) => leaf(look.keyCell(key)));
    const { width } = stacked(keys, false);
    const rows = keys.map((key, i) => stacked([{ ...key, width }, inner(value.values[i]!)], true));
    return stacked(rows, false);
  }
  if (!isList(value) || value.length === 0) {
    return leaf(isList(value) || value instanceof Rec ? new Cell("") : look.cell(value));
  }
  const names = value[0] instanceof Rec ? value[0].keys : [];
  if (
    names.length === 0 || !value.every((row) => row instanceof Rec && row.columns.hasNames(names))
  ) {
    return stacked(value.map(inner), false);
  }
  const column = (name: string, i: number) =>
    stacked(
      [leaf(look.keyCell(name)), ...value.map((row) => inner((row as Rec).values[i]!))],
      false,
    );
  return stacked(names.map(column), true);
}

class Canvas {
  /** For each line, the points that borders pass through, and the text that starts at a point. */
  readonly #lines: { links: Map<number, number>; texts: Map<number, string> }[];

  constructor(whole: Box, readonly look: Look) {
    this.#lines = Array.from(
      { length: whole.height + borders(look)[1] },
      () => ({ links: new Map(), texts: new Map() }),
    );
    this.#place(whole, 0, 0, whole.width, whole.height);
  }

  /** The last part of a box takes whatever room the others leave. */
  #place(
    { cell, parts = [], isRow }: Box,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ) {
    for (const part of parts) {
      const isLast = part === parts.at(-1);
      if (isRow) this.#place(part, left, top, isLast ? right : left += part.width, bottom);
      else this.#place(part, left, top, right, isLast ? bottom : top += part.height);
    }
    if (cell === undefined) return;
    const [, down] = borders(this.look);
    for (const x of [left, right]) {
      for (let y = top; y < bottom + down; y++) {
        this.#link(x, y, (y > top ? UP : 0) | (y < bottom ? DOWN : 0));
      }
    }
    for (const y of down === 0 ? [] : [top, bottom]) {
      this.#link(left, y, RIGHT);
      this.#link(right, y, LEFT);
    }
    cell.text.split("\n").forEach((line, i) => {
      const text = " ".repeat(this.look.leftPadding) + paint(line, cell.style);
      this.#lines[top + down + i]!.texts.set(left, text);
    });
  }

  #link(x: number, y: number, ways: number): void {
    const { links } = this.#lines[y]!;
    links.set(x, (links.get(x) ?? 0) | ways);
  }

  draw(): string {
    const theme = themeOf(this.look);
    const [across] = borders(this.look);
    return this.#lines.map(({ links, texts }) => {
      const points = [...links.keys()].sort((a, b) => a - b);
      return points.map((x, i) => {
        const ways = links.get(x)!;
        const text = texts.get(x) ?? "";
        const gap = (points[i + 1] ?? x + across) - x - across - displayWidth(text);
        return junction(ways, theme) + text +
          (ways & RIGHT ? theme.top?.[1] ?? " " : " ").repeat(gap);
      }).join("");
    }).join("\n");
  }
}

function junction(ways: number, { top, underHeader, bottom, side, divider }: Theme): string {
  const rule = !(ways & UP) ? top : ways & DOWN ? underHeader : bottom;
  if (top === undefined || !(ways & (LEFT | RIGHT))) return side || divider;
  return rule![!(ways & LEFT) ? 0 : ways & RIGHT ? 2 : 3]!;
}

/** `undefined` if it can't be made to fit. */
export function collapsed(value: Value, width: number, look: Look): string | undefined {
  let box = boxOf(value, look, width);
  if (box.width >= width) {
    let [fits, overflows] = [0, width];
    while (overflows - fits > 1) {
      const middle = (fits + overflows) >> 1;
      if (boxOf(value, look, middle).width < width) fits = middle;
      else overflows = middle;
    }
    if (fits === 0) return undefined;
    box = boxOf(value, look, fits);
  }
  return new Canvas(box, look).draw();
}
