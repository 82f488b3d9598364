import {
  baseOf,
  type Call,
  command,
  DateTime,
  flag,
  isList,
  type List,
  listFrom,
  Rec,
  relativeDateText,
  shellError,
  textStyleOf,
  toggle,
  toText,
  type Value,
} from "../../../protocol/mod.ts";
import { dateFormatter } from "../../../protocol/strftime.ts";
import { buildText, type TextBuffer } from "../../../protocol/text_buffer.ts";
import { ESCAPES } from "../../shared/display_width.ts";
import { summaryOf } from "../../shared/summary.ts";
import { cellsByName, columnNames } from "../../shared/tables.ts";
import { converted } from "../content_types.ts";
import { collectData } from "../options.ts";
import { escapeHtml } from "./escape.ts";
import { COLORS, themes } from "./themes.ts";

/** Text without any of these is the same in HTML. */
// deno-lint-ignore no-control-regex
const MARKUP = /[<>&"'/\n\x1b]/;

export const toHtml = command({
  name: "to html",
  description: "Write a value as an HTML page.",
  io: "any -> string, nothing -> any",
  flags: {
    "html-color": toggle("Turn ANSI colours into HTML ones", "c"),
    "no-color": toggle("Drop ANSI colours", "n"),
    dark: toggle("Use light text on a dark background", "d"),
    partial: toggle("Write only the content, not a whole page", "p"),
    theme: flag("string", "The colours to use, by name in any case", "t"),
    list: toggle("List the themes", "l"),
    raw: toggle("Take text as HTML, without escaping it", "r"),
  },
  examples: [[
    "Write a list",
    "['<' 2] | to html --partial",
    `'<div style="background-color:white;color:black;"><ol><li>&lt;</li><li>2</li></ol></div>'`,
  ]],
  run({ flags }, input, call) {
    if (flags.list) return themes();
    const color = paletteOf(flags.theme, call);
    const background = color(flags.dark ? "black" : "white");
    const foreground = color(flags.dark ? "white" : "black");
    const textHtml = (text: string) => {
      if (!MARKUP.test(text)) return text;
      const html = (flags.raw ? text : escapeHtml(text)).replaceAll("\n", "<br>");
      if (flags["html-color"]) return withColors(html, color);
      return flags["no-color"] ? html.replace(ESCAPES, "") : html;
    };
    const write = (value: Value, buffer: TextBuffer) => {
      if (typeof value === "number") buffer.addInt(value);
      else if (value instanceof Uint8Array) {
        buffer.add(`<pre>${value.toHex().replace(/..(?!$)/g, "$& ")}</pre>`);
      } else buffer.add(textHtml(briefText(baseOf(value), call)));
    };
    const items = listFrom(collectData(input));
    const style = `background-color:${background};color:${foreground};`;
    const page = buildText((buffer) => {
      buffer.add(
        flags.partial ? `<div style="${style}">` : `<html><style>body { ${style} }</style><body>`,
      );
      writeBody(items, write, buffer);
      buffer.add(flags.partial ? "</div>" : "</body></html>");
    });
    return converted(input, page, "text/html; charset=utf-8");
  },
});

/** Gives the CSS for one of `COLORS`. */
function paletteOf(name: string | undefined, call: Call): (color: string) => string {
  if (name === undefined) return (color) => color === "purple" ? "magenta" : color;
  const theme = themes().find((each) =>
    String(each.get("name")).toLowerCase() === name.toLowerCase()
  );
  if (theme !== undefined) return (color) => String(theme.get(color));
  throw shellError("type_mismatch", "Type mismatch.", {
    label: `Unknown HTML theme '${name}'`,
    span: call.spanOf("theme"),
    help: "`to html --list` gives the themes.",
  });
}

function briefText(value: Value, call: Call): string {
  if (typeof value !== "object") return toText(value);
  if (value instanceof Rec || isList(value)) return summaryOf(value);
  if (value instanceof DateTime) {
    const pattern = call.env.setting("datetime_format", "table");
    return typeof pattern === "string" ? dateFormatter(pattern)(value) : relativeDateText(value);
  }
  return toText(value, textStyleOf(call.env));
}

function writeBody(
  items: List,
  write: (value: Value, buffer: TextBuffer) => void,
  buffer: TextBuffer,
): void {
  const names = columnNames(items.filter((item) => item instanceof Rec));
  if (names.length === 0 && items.length <= 1) return write(items[0] ?? null, buffer);
  /** There is at least one value. */
  const addAll = (before: string, values: List, between: string, after: string) => {
    for (let i = 0; i < values.length; i++) {
      buffer.add(i === 0 ? before : between);
      write(values[i]!, buffer);
    }
    buffer.add(after);
  };
  if (names.length === 0) return addAll("<ol><li>", items, "</li><li>", "</li></ol>");
  addAll("<table><thead><tr><th>", names, "</th><th>", "</th></tr></thead><tbody>");
  const cellsOf = cellsByName(names);
  for (const item of items) {
    addAll("<tr><td>", item instanceof Rec ? cellsOf(item) : [item], "</td><td>", "</td></tr>");
  }
  buffer.add("</tbody></table>");
}

/** Wraps each stretch that ANSI codes colour or make bold in a span, and drops the codes. */
function withColors(html: string, color: (name: string) => string): string {
  let [ink, weight, closer] = ["", "", ""];
  const marked = html.replace(ESCAPES, (escape) => {
    if (!escape.endsWith("m")) return "";
    // The numbers after 38 and 48 spell one colour, and are not codes themselves.
    const codes = escape.slice(2, -1).replace(/[34]8;(?:5;\d+|2(?:;\d+){3})/g, "38");
    for (const code of codes.split(";").map(Number)) {
      if (code === 0 || code === 39) ink = "";
      if (code === 0 || code === 22) weight = "";
      if (code === 1) weight = "font-weight:bold;";
      const name = COLORS[code - (code >= 90 ? 90 : 30)];
      if (name !== undefined) ink = `color:${color(name)};`;
    }
    const before = closer;
    closer = ink + weight === "" ? "" : "</span>";
    return closer === "" ? before : `${before}<span style='${ink}${weight}'>`;
  });
  return marked + closer;
}
