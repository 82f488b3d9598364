/** Turns cells that fit their columns into lines of text. */
import { paint } from "../shared/ansi_style.ts";
import { displayWidth } from "../shared/display_width.ts";
import { type Alignment, type Cell, widestOf } from "./cell.ts";
import type { Look } from "./look.ts";
import type { Rule } from "./themes.ts";
import { truncate } from "./wrap.ts";

export interface Column {
  /** Either every column of a table has a header, or none has. */
  readonly header?: Cell;
  readonly cells: readonly Cell[];
  /** Not counting the padding. */
  readonly width: number;
}

export function columnOf(cells: readonly Cell[], header?: Cell): Column {
  return { header, cells, width: Math.max(widestOf(cells), header?.width ?? 0) };
}

export function totalWidth(columns: readonly Column[], { theme, padding }: Look): number {
  const inside = columns.reduce((sum, { width }) => sum + width + padding, 0);
  return inside + (columns.length - 1) * theme.divider.length + 2 * theme.side.length;
}

/** Shares out more width evenly, with any odd part going to the first columns. */
export function widened(columns: readonly Column[], extra: number): Column[] {
  return columns.map((column, i) => ({
    ...column,
    width: column.width + Math.ceil((extra - i) / columns.length),
  }));
}

/** Whether headers are written into the top line, rather than in a row. */
export function hasHeadersInRule({ settings, theme }: Look): boolean {
  return settings.get("header_on_separator") === true &&
    (theme.top ?? theme.underHeader) !== undefined;
}

function spaceBefore(alignment: Alignment, gap: number): number {
  return alignment === "left" ? 0 : alignment === "right" ? gap : gap >> 1;
}

const madeSpaces: string[] = [];

function spaces(count: number): string {
  return count < 256 ? madeSpaces[count] ??= " ".repeat(count) : " ".repeat(count);
}

class Drawing {
  /** Joined only at the end, since adding strings one to another leaves much garbage. */
  readonly #pieces: string[] = [];
  readonly #style: string;
  readonly #side: string;
  readonly #divider: string;
  /** A divider with spaces round it, by how many there are on each side. */
  readonly #joints: string[][] = [];

  constructor(readonly columns: readonly Column[], readonly look: Look) {
    this.#style = look.style("separator");
    this.#side = look.theme.side && paint(look.theme.side, this.#style);
    this.#divider = paint(look.theme.divider, this.#style);
  }

  rule(rule: Rule | undefined, withHeaders = false): void {
    if (rule === undefined) return;
    const [left, body = "", cross, right] = rule;
    const spans = this.columns.map(({ width, header }) => {
      const whole = width + this.look.padding;
      if (!withHeaders) return body.repeat(whole);
      const name = truncate(header!.text.replaceAll("\n", " "), width);
      const gap = whole - displayWidth(name);
      const before = spaceBefore("center", gap);
      const label = paint(name, header!.style) + (header!.style && this.#style);
      return body.repeat(before) + label + body.repeat(gap - before);
    }).join(cross);
    this.#pieces.push(paint(this.#side ? left + spans + right : spans, this.#style), "\n");
  }

  /** A header's lines move as one block; those of other cells are aligned one by one. */
  row(cells: readonly Cell[], isHeader = false): void {
    const { leftPadding, rightPadding } = this.look;
    const pieces = this.#pieces;
    let height = 1;
    for (const cell of cells) height = Math.max(height, cell.height);
    for (let y = 0; y < height; y++) {
      let owed = 0;
      for (let x = 0; x < cells.length; x++) {
        const { alignment, style, width, lines, text: whole } = cells[x]!;
        const text = lines === undefined ? (y === 0 ? whole : undefined) : lines[y];
        const room = this.columns[x]!.width;
        const gap = room - (text === undefined ? 0 : lines ? displayWidth(text) : width);
        const before = spaceBefore(alignment, isHeader ? room - width : gap);
        if (x === 0) pieces.push(this.#side, spaces(leftPadding + before));
        else pieces.push(this.#joint(owed, leftPadding + before));
        if (text !== undefined) pieces.push(paint(text, style));
        owed = gap - before + rightPadding;
      }
      pieces.push(spaces(owed), this.#side, "\n");
    }
  }

  #joint(before: number, after: number): string {
    return (this.#joints[before] ??= [])[after] ??= spaces(before) + this.#divider + spaces(after);
  }

  get text(): string {
    return this.#pieces.join("").slice(0, -1);
  }
}

/** `rowCount` decides whether the headers are repeated at the foot. */
export function draw(columns: readonly Column[], look: Look, rowCount = columns[0]!.cells.length) {
  const { top, underHeader, betweenRows, bottom } = look.theme;
  const drawing = new Drawing(columns, look);
  const headers = columns[0]!.header === undefined ? [] : columns.map(({ header }) => header!);
  const hasFooter = headers.length > 0 && look.needsFooter(rowCount);
  const isInRule = headers.length > 0 && hasHeadersInRule(look);
  drawing.rule(isInRule ? top ?? underHeader : top, isInRule);
  if (headers.length > 0 && !isInRule) {
    drawing.row(headers, true);
    drawing.rule(underHeader);
  }
  for (let y = 0; y < columns[0]!.cells.length; y++) {
    if (y > 0) drawing.rule(betweenRows);
    drawing.row(columns.map(({ cells }) => cells[y]!));
  }
  if (hasFooter && !isInRule) {
    drawing.rule(underHeader);
    drawing.row(headers, true);
  }
  drawing.rule(hasFooter && isInRule ? bottom ?? underHeader : bottom, hasFooter && isInRule);
  return drawing.text;
}
