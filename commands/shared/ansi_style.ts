/** Styles as Nushell's configuration writes them, and the escape codes that show them. */
import {
  isList,
  Rec,
  shellError,
  type Span,
  typeMismatch,
  type Value,
} from "../../protocol/mod.ts";
import { BASIC_COLORS, COLOR_SUFFIXES, xtermColors } from "./ansi_colors.ts";

export const RESET = "\x1b[0m";

/** Colours are the parameters that select them as the foreground, such as `31` or `38;5;9`. */
interface Style {
  readonly fg?: string;
  readonly bg?: string;
  readonly attributes?: readonly number[];
}

/** Name, letter and code. `normal` has no code: it adds nothing. */
const ATTRIBUTES: readonly (readonly [string, string, number?])[] = [
  ["bold", "b", 1],
  ["dimmed", "d", 2],
  ["italic", "i", 3],
  ["underline", "u", 4],
  ["blink", "l", 5],
  ["reverse", "r", 7],
  ["hidden", "h", 8],
  ["strike", "s", 9],
  ["strikethrough", "s", 9],
  ["normal", "n"],
];

/** In a style, unlike in the `ansi` command, `b` is black and `u` is blue. */
const STYLE_SHORT_NAMES: Readonly<Record<string, string>> = { black: "b", blue: "u" };

let namedStyles: Map<string, Style> | undefined;

function listNamedStyles(): Map<string, Style> {
  const styles = new Map<string, Style>();
  for (const [name, usualShort, code] of BASIC_COLORS) {
    const short = STYLE_SHORT_NAMES[name] ?? usualShort;
    const fg = String(code);
    styles.set(name, { fg }).set(short, { fg });
    styles.set(`bg_${name}`, { bg: fg }).set(`bg_${short}`, { bg: fg });
    for (const suffix of [...COLOR_SUFFIXES, "blink", "strike"]) {
      const style = { fg, attributes: attributeCodes(suffix) };
      styles.set(`${name}_${suffix}`, style);
      styles.set(
        short + (suffix === "blink" ? "bl" : suffix === "strike" ? "st" : suffix[0]),
        style,
      );
    }
  }
  xtermColors().forEach(([name, short], i) => {
    styles.set(name, { fg: `38;5;${i}` }).set(short, { fg: `38;5;${i}` });
  });
  return styles;
}

/** The parameters for `#rrggbb`; `undefined` if the text is not such a colour. */
export function hexColor(text: string): string | undefined {
  if (!/^#[\da-f]{6}$/i.test(text)) return undefined;
  return `38;2;${[1, 3, 5].map((at) => parseInt(text.slice(at, at + 2), 16)).join(";")}`;
}

function styleNamed(name: string): Style {
  if (name.startsWith("#")) return { fg: hexColor(name) };
  return (namedStyles ??= listNamedStyles()).get(name) ?? { fg: "39" };
}

function colorOf(value: Value | undefined): string | undefined {
  if (value === undefined) return undefined;
  if (typeof value !== "string") return "39";
  return value.startsWith("#") ? hexColor(value) : styleNamed(value).fg ?? "39";
}

/** Reads names (`bold underline`), letters (`bu`), or a list of either. */
function attributeCodes(value: Value, span?: Span): number[] {
  if (isList(value)) return value.flatMap((item) => attributeCodes(item, span));
  if (typeof value !== "string") throw typeMismatch("a string or a list of strings", value, span);
  return (value.toLowerCase().match(/\S+/g) ?? []).flatMap((word) => {
    const named = ATTRIBUTES.find(([name]) => name === word);
    return [...named?.[1] ?? word].flatMap((letter) => {
      const attribute = ATTRIBUTES.find(([, known]) => known === letter);
      if (attribute !== undefined) return attribute[2] ?? [];
      throw shellError("error", "Invalid ANSI attribute.", {
        label: `unknown attribute '${word}'`,
        span,
        help: `Give a list of: ${ATTRIBUTES.map(([name]) => name).join(", ")}.`,
      });
    });
  });
}

function asBackground(color: string): string {
  return color.replace(/^\d+/, (code) => String(Number(code) + 10));
}

/**
 * The escape code that starts a style: a name (`green_bold`), a hex colour, or a record with any of
 * `fg`, `bg` and `attr`. It is empty if the style changes nothing, as any other value does.
 */
export function styleCode(value: Value, span?: Span): string {
  let style: Style = {};
  if (typeof value === "string") style = styleNamed(value);
  else if (value instanceof Rec) {
    const attributes = attributeCodes(value.get("attr") ?? "", span);
    style = { fg: colorOf(value.get("fg")), bg: colorOf(value.get("bg")), attributes };
  }
  const attributes = [...new Set(style.attributes)].sort();
  const parts = [...attributes, style.bg && asBackground(style.bg), style.fg].filter(Boolean);
  return parts.length === 0 ? "" : `\x1b[${parts.join(";")}m`;
}

/** Text between a code from `styleCode` and a reset. */
export function paint(text: string, code: string): string {
  return code === "" ? text : code + text + RESET;
}

/** A control sequence, a string such as a title or a link, or a short escape. Ends may be missing. */
// deno-lint-ignore no-control-regex
const ESCAPE = /\x1b(?:\[[ -?]*[@-~]?|\][^\x07\x1b]*\x07?|[PX^_][^\x1b]*|[ -/]*[0-~]?)/g;

export function stripEscapes(text: string): string {
  return text.includes("\x1b") ? text.replace(ESCAPE, "") : text;
}
