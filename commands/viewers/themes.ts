/** A horizontal line: its left end, its body, where it meets a column's edge, and its right end. */
export type Rule = string;

export interface Theme {
  /** The lines down each side and between columns; empty where there is none. */
  readonly side: string;
  readonly divider: string;
  readonly top?: Rule;
  readonly underHeader?: Rule;
  readonly betweenRows?: Rule;
  readonly bottom?: Rule;
  /** The theme for `--collapse`, which needs a line round every cell, if not this one. */
  readonly boxed?: Theme;
}

function box(side: string, top: Rule, underHeader: Rule, bottom: Rule): Theme {
  return { side, divider: side, top, underHeader, bottom };
}

const ROUNDED = box("│", "╭─┬╮", "├─┼┤", "╰─┴╯");
const SINGLE = box("│", "┌─┬┐", "├─┼┤", "└─┴┘");
const DOUBLE = box("║", "╔═╦╗", "╠═╬╣", "╚═╩╝");
const ASCII = box("|", "+-++", "+-++", "+-++");
const HEARTS = box("❤", "❤❤❤❤", "❤❤❤❤", "❤❤❤❤");
const BARE: Theme = { side: "", divider: "" };

const sideless = (boxed: Theme): Theme => ({ ...boxed, side: "", boxed });
const headless = (boxed: Theme): Theme => ({ ...boxed, underHeader: undefined, boxed });

export const THEMES: ReadonlyMap<string, Theme> = new Map([
  ["basic", { ...ASCII, betweenRows: ASCII.underHeader }],
  ["compact", sideless(SINGLE)],
  ["compact_double", sideless(DOUBLE)],
  ["default", ROUNDED],
  ["frameless", { side: "", divider: "│", underHeader: " ─┼ ", boxed: SINGLE }],
  ["heavy", box("┃", "┏━┳┓", "┣━╋┫", "┗━┻┛")],
  ["light", { side: "", divider: " ", underHeader: " ── ", boxed: SINGLE }],
  ["none", { side: "", divider: " ", boxed: BARE }],
  ["reinforced", headless(box("│", "┏─┬┓", "├─┼┤", "┗─┴┛"))],
  ["rounded", ROUNDED],
  ["thin", { ...SINGLE, betweenRows: SINGLE.underHeader }],
  ["with_love", sideless(HEARTS)],
  ["psql", { side: "", divider: "|", underHeader: " -+ ", boxed: BARE }],
  ["markdown", { side: "|", divider: "|", underHeader: "|-||" }],
  ["dots", headless(box(":", "....", ":.::", ":.::"))],
  ["restructured", { ...box(" ", " =  ", " =  ", " =  "), side: "" }],
  ["ascii_rounded", headless(box("|", ".--.", " -  ", "'--'"))],
  ["basic_compact", headless(ASCII)],
  ["single", SINGLE],
  ["double", DOUBLE],
]);
