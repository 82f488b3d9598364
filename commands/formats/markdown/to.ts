import {
  type Call,
  command,
  flag,
  type FlagValues,
  isList,
  type List,
  listFrom,
  Rec,
  type TextStyle,
  textStyleOf,
  toggle,
  toText,
  utf8Length,
  type Value,
} from "../../../protocol/mod.ts";
import { buildText, type TextBuffer } from "../../../protocol/text_buffer.ts";
import { cellsByName, columnNames } from "../../shared/tables.ts";
import { CONTENT_TYPES, converted } from "../content_types.ts";
import { escapeHtml } from "../html/escape.ts";
import { choiceOf, collectData } from "../options.ts";

const LIST_STYLES = ["unordered", "ordered", "none"] as const;
const LEAST_WIDTH = 3;
const BLOCK_MARKS = new Map([["h1", "# "], ["h2", "## "], ["h3", "### "], ["blockquote", "> "]]);

const flags = {
  pretty: toggle("Line up the columns of tables", "p"),
  "per-element": toggle("Write each item as a heading, quote, table or list item", "e"),
  center: flag("list<cell-path>", "The columns to centre", "c"),
  "escape-md": toggle("Escape the characters that Markdown gives a meaning", "m"),
  "escape-html": toggle("Escape the characters that HTML gives a meaning", "t"),
  "escape-all": toggle("Escape for both Markdown and HTML", "a"),
  list: flag("string", "How to mark items: unordered, ordered or none", "l", {
    choices: LIST_STYLES,
  }),
};

export const toMd = command({
  name: "to md",
  description: "Write a table or list as Markdown.",
  io: "any -> string",
  flags,
  examples: [
    ["Write a table", "[[n]; [1]] | to md", '"| n |\\n| --- |\\n| 1 |"'],
    ["Write a heading and a list", "[{h2: Tea} green] | to md --per-element", '"## Tea\\n* green"'],
  ],
  run({ flags }, input, call) {
    const writer = new MarkdownWriter(flags, call);
    const items = listFrom(collectData(input));
    const text = flags["per-element"] ? writer.elements(items) : writer.whole(items);
    return converted(input, text.trim(), CONTENT_TYPES.md);
  },
});

function isSimple(value: Value): boolean {
  return !isList(value) && !(value instanceof Rec);
}

function blockMark(value: Value | undefined): string | undefined {
  if (!(value instanceof Rec) || value.size !== 1) return undefined;
  return BLOCK_MARKS.get(value.keys[0]!.toLowerCase());
}

class MarkdownWriter {
  readonly #listStyle: typeof LIST_STYLES[number];
  readonly #textStyle: TextStyle;
  #itemCount = 0;

  constructor(private readonly style: FlagValues<typeof flags>, call: Call) {
    this.#textStyle = textStyleOf(call.env);
    this.#listStyle = choiceOf(style.list, LIST_STYLES, call.spanOf("list"));
  }

  whole(items: List): string {
    if (items.every(isSimple)) return items.map((item) => this.#item(item)).join("");
    const isOneBlock = items.length === 1 && blockMark(items[0]) !== undefined;
    return isOneBlock
      ? this.#block(items[0] as Rec)
      : this.#table(items.some(isList) ? items.flat() : items);
  }

  elements(items: List): string {
    // Neighbouring records with the same columns are the rows of one table.
    const groups: Value[][] = [];
    for (const item of items) {
      const last = groups.at(-1)?.[0];
      const joins = item instanceof Rec && last instanceof Rec && blockMark(item) === undefined &&
        item.columns.hasNames(last.keys);
      if (joins) groups.at(-1)!.push(item);
      else groups.push([item]);
    }
    let wasTable = false;
    return groups.map((group) => {
      const [first] = group as [Value];
      const isTable = !isSimple(first) && blockMark(first) === undefined;
      const gap = wasTable && !isTable ? "\n" : "";
      wasTable = isTable && first instanceof Rec;
      if (isTable) return `${this.#table(group.flat())}\n`;
      return gap + (isSimple(first) ? this.#item(first) : this.#block(first as Rec));
    }).join("");
  }

  #text(value: Value): string {
    const { style } = this;
    let text = toText(value, this.#textStyle);
    if (style["escape-html"] || style["escape-all"]) text = escapeHtml(text);
    if (!style["escape-md"] && !style["escape-all"]) {
      return text.includes("\\") ? text.replaceAll("\\", "\\\\") : text;
    }
    return text.replace(/[\\`*_{}[\]()<>#+.!-]/g, "\\$&");
  }

  #item(value: Value): string {
    const marks = { unordered: "* ", ordered: `${++this.#itemCount}. `, none: "" };
    return `${marks[this.#listStyle]}${this.#text(value)}\n`;
  }

  #block(record: Rec): string {
    return `${blockMark(record)}${this.#text(record.values[0]!)}\n`;
  }

  #table(items: List): string {
    const names = columnNames(items.filter((item) => item instanceof Rec));
    if (names.length === 0) {
      return items.map((item) => item instanceof Rec ? "\n" : `${this.#text(item)}\n`).join("");
    }
    const cellsOf = cellsByName(names);
    const rowOf = (item: Value) => item instanceof Rec ? cellsOf(item) : [item];
    const centred = names.map((name) =>
      this.style.center?.some((path) => path.members[0]?.key === name)
    );
    const widths = this.style.pretty ? this.#widths([names, ...items.map(rowOf)]) : undefined;
    const rules = centred.map((isCentred, i) => {
      const dashes = "-".repeat(widths?.[i] ?? LEAST_WIDTH);
      return isCentred ? `:${dashes}:` : ` ${dashes} `;
    });
    const addRow = (cells: List, buffer: TextBuffer) => {
      for (let i = 0; i < cells.length; i++) {
        const text = this.#cell(cells[i]!);
        buffer.add(i === 0 ? "| " : " | ");
        buffer.add(widths === undefined ? text : padded(text, widths[i]!, centred[i]));
      }
      buffer.add(" |\n");
    };
    return buildText((buffer) => {
      addRow(names, buffer);
      buffer.add(`|${rules.join("|")}|\n`);
      for (const item of items) addRow(rowOf(item), buffer);
    });
  }

  #cell(value: Value): string {
    const text = this.#text(value);
    return text.includes("|") ? text.replaceAll("|", "\\|") : text;
  }

  /** Nushell lines columns up by their bytes. */
  #widths(rows: readonly List[]): number[] {
    return rows[0]!.map((_, i) =>
      rows.reduce((most, row) => Math.max(most, utf8Length(this.#cell(row[i] ?? ""))), LEAST_WIDTH)
    );
  }
}

function padded(text: string, width: number, isCentred = false): string {
  const spare = width - utf8Length(text);
  const before = isCentred ? spare >> 1 : 0;
  return " ".repeat(before) + text + " ".repeat(spare - before);
}
