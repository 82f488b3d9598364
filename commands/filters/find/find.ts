import {
  arg,
  ByteStream,
  type Call,
  CellPath,
  collect,
  command,
  CustomValue,
  type Environment,
  escapeRegex,
  flag,
  type FlagValues,
  Glob,
  incompatibleParameters,
  isList,
  isSequence,
  itemsOf,
  type List,
  numberOf,
  Rec,
  Regex,
  textStyleOf,
  toggle,
  toText,
  type Value,
} from "../../../protocol/mod.ts";
import { paint, stripEscapes, styleCode } from "../../shared/ansi_style.ts";
import { checked } from "../../shared/tables.ts";

const findFlags = {
  regex: flag("string", "Search with a regular expression instead of terms", "r"),
  "ignore-case": toggle("Match letters in any case", "i"),
  multiline: toggle("Search a string whole, rather than line by line", "m"),
  dotall: toggle("Let `.` in the regular expression match a line break", "s"),
  columns: flag("list<string>", "Search only these columns", "c"),
  "no-highlight": toggle("Don't colour the matches", "n"),
  invert: toggle("Keep what does not match", "v"),
  rfind: toggle("Colour only the last match in each string", "R"),
};
type Options = FlagValues<typeof findFlags>;

export const find = command({
  name: "find",
  description: "Keep the items, rows or lines that contain a term, and colour the matches.",
  searchTerms: ["search", "grep", "filter"],
  needs: ["lines"],
  io: "list<any> -> list<any>, string -> any",
  rest: { rest: arg("any", "The terms; any one of them is enough") },
  flags: findFlags,
  examples: [
    ["In any cell", "[[pet food]; [hen corn] [cat fish]] | find -n fi | get pet", "[cat]"],
    ["Leave out comments", "['# note' code] | find --invert --regex '^#'", "[code]"],
  ],
  run({ rest, flags }, input, call) {
    const search = searchFor(rest, flags, call);
    const matches = matcher(search, rest, flags, call.env);
    const colour = flags["no-highlight"] || flags.invert
      ? checked
      : painter(search, flags, call.env);
    const sift = (item: Value) => matches(item) === flags.invert ? undefined : colour(item);
    if (input instanceof ByteStream && flags.multiline) {
      input.close();
      throw incompatibleParameters("--multiline needs a whole string; collect the stream first");
    }
    const hasLines = input instanceof ByteStream ||
      (typeof input === "string" && !flags.multiline && input.includes("\n"));
    const data = hasLines ? call.invoke("lines", input) : input;
    return isSequence(data) ? itemsOf(data).map(sift) : sift(collect(data)) ?? null;
  },
});

function searchFor(terms: List, flags: Options, call: Call): Regex {
  if (flags.regex !== undefined && terms.length > 0) {
    throw incompatibleParameters("give terms or --regex, not both", call.spanOf("rest"));
  }
  if (flags.regex === undefined && flags.dotall) {
    throw incompatibleParameters("--dotall only works with --regex", call.spanOf("dotall"));
  }
  const modes = (flags["ignore-case"] ? "(?i)" : "") + (flags.dotall ? "(?s)" : "");
  const style = textStyleOf(call.env);
  const pattern = flags.regex ?? terms.map((term) => escapeRegex(toText(term, style))).join("|");
  return Regex.of(modes + pattern, call.spanOf("regex"));
}

/** Terms match part of a string, but the whole of any other value. */
function matcher(search: Regex, terms: List, flags: Options, env: Environment) {
  const { columns = [] } = flags;
  const style = textStyleOf(env);
  const spellings = new Set(terms.map((term) => toText(term, style)));
  const skipsNumbers = terms.length > 0 &&
    terms.every((term) => typeof term === "string" && !/^-?(?:[\d.]+|inf|NaN)$/.test(term));
  const [only] = spellings.size === 1 && !flags["ignore-case"] ? spellings : [];
  const isIn = (text: string) =>
    only === undefined ? search.find(text) !== undefined : text.includes(only);
  const matches = (value: Value): boolean => {
    if (typeof value === "string") return isIn(value);
    if (skipsNumbers && numberOf(value) !== undefined) return false;
    if (value instanceof Rec) return value.values.some(matches);
    if (isList(value)) return value.some(matches);
    if (value instanceof Uint8Array) return false;
    const text = toText(value, style);
    const isText = value instanceof Glob || value instanceof CellPath ||
      value instanceof CustomValue;
    if (terms.length === 0 || isText) return isIn(text);
    return spellings.has(text);
  };
  if (columns.length === 0) return matches;
  return (row: Value) =>
    row instanceof Rec
      ? columns.some((name) => row.has(name) && matches(row.get(name)!))
      : matches(row);
}

function painter(search: Regex, { columns = [], rfind }: Options, env: Environment) {
  const [plain, marked] = ["string", "search_result"].map((name) => {
    const style = env.setting("color_config", name);
    const code = typeof style === "string" || style instanceof Rec ? styleCode(style) : "";
    return (text: string) => paint(text, code);
  }) as [(text: string) => string, (text: string) => string];
  const colourText = (original: string) => {
    const text = stripEscapes(original);
    const found: RegExpExecArray[] = [];
    for (let match = search.find(text); match; match = search.find(text, match)) found.push(match);
    if (found.length === 0) return original;
    let coloured = "";
    let end = 0;
    for (const { 0: match, index } of rfind ? found.slice(-1) : found) {
      coloured += plain(text.slice(end, index)) + marked(match);
      end = index + match.length;
    }
    return coloured + plain(text.slice(end));
  };
  const colour = (value: Value): Value => {
    if (typeof value === "string") return colourText(value);
    return isList(value) ? value.map(colour) : value instanceof Rec ? value.map(colour) : value;
  };
  return (item: Value) =>
    item instanceof Rec && columns.length > 0
      ? item.map((cell, name) => columns.includes(name) ? colour(cell) : cell)
      : colour(item);
}
