import {
  arg,
  ByteStream,
  collect,
  Columns,
  command,
  flag,
  isList,
  itemsOf,
  ListStream,
  memoized,
  memoizedAt,
  Rec,
  Regex,
  type Resource,
  shellError,
  type Span,
  toggle,
  type Value,
} from "../../protocol/mod.ts";
import { writeStderr } from "../../system/stdio.ts";
import { countOf } from "../shared/counts.ts";
import { textOf } from "./text_cells.ts";

/** A group with no name, or whose name a later group repeats, is named for its position. */
function columnsFor(names: readonly (string | undefined)[]): Columns {
  const taken = new Set(names);
  return Columns.of(names.map((name, i) => {
    if (name !== undefined && names.lastIndexOf(name) === i) return name;
    let numbered = `capture${i}`;
    while (taken.has(numbered)) numbered += "_";
    return numbered;
  }));
}

/** Splits a pattern into its fields and the literal text round them: one more literal than fields. */
function readTemplate(pattern: string, span: Span): { literals: string[]; fields: string[] } {
  const literals = [""];
  const fields: string[] = [];
  // In a closing `{{name}`, the first brace is literal and the second opens the field.
  const tokens = /\{(?=\{[^{}]*\}$)|\{\{|\{([^}]*)(\}?)|[^{]+/g;
  for (const [token, name, closing] of pattern.matchAll(tokens)) {
    if (name === undefined) literals.push(literals.pop() + (token === "{{" ? "{" : token));
    else if (closing === "") {
      throw shellError("delimiter_error", "Delimiter error.", {
        label: "found an opening `{` without a closing `}`",
        span,
        help: "Write `{{` for a literal brace.",
      });
    } else if (name !== "") {
      fields.push(name);
      literals.push("");
    }
  }
  return { literals, fields };
}

/**
 * Each field takes as little as it can, so it ends at the next literal's first occurrence. If the
 * rest fails from there it fails from any later one too, so there is never a need to go back.
 */
function templateMatcher(pattern: string, span: Span): (item: Value) => Rec | undefined {
  const { literals, fields } = readTemplate(pattern, span);
  const isKept = fields.map((name) => name !== "_");
  const columns = columnsFor(fields.filter((_, i) => isKept[i]));
  const width = columns.names.length;
  const prefix = literals[0]!;
  const suffix = literals.at(-1)!;
  const last = fields.length - 1;
  if (last < 0) return (item) => textOf(item) === prefix ? Rec.empty : undefined;
  return (item) => {
    const text = textOf(item);
    if (prefix !== "" && !text.startsWith(prefix)) return undefined;
    const values = new Array<Value>(width);
    let filled = 0;
    let start = prefix.length;
    for (let i = 0; i < last; i++) {
      const literal = literals[i + 1]!;
      const end = text.indexOf(literal, start);
      if (end < 0) return undefined;
      if (isKept[i]) values[filled++] = text.slice(start, end);
      start = end + literal.length;
    }
    const end = text.length - suffix.length;
    if (end < start || (suffix !== "" && !text.endsWith(suffix))) return undefined;
    if (isKept[last]) values[filled] = text.slice(start, end);
    return new Rec(columns, values);
  };
}

const matcherOf = memoizedAt(templateMatcher);
const groupColumns = memoized((regex: Regex) => columnsFor(regex.names.slice(1)));

/** A row for each match in each item. */
function regexRows(items: ListStream, regex: Regex): ListStream {
  const columns = groupColumns(regex);
  const width = columns.names.length;
  let text = "";
  let match: RegExpExecArray | undefined;
  return ListStream.pulling(() => {
    match &&= regex.find(text, match);
    while (match === undefined) {
      const item = items.pull();
      if (item === undefined) return undefined;
      match = regex.find(text = textOf(item));
    }
    const values = new Array<Value>(width);
    for (let i = 0; i < width; i++) values[i] = regex.group(match, i + 1) ?? null;
    return new Rec(columns, values);
  }, () => items.close());
}

/** Nushell's own limit. Scripts mostly give the flag to allow more, which needs nothing here. */
const USUAL_BACKTRACKING = 1_000_000;

/** As a resource, it is given once however often `parse` runs. */
const BACKTRACKING_WARNING: Resource<boolean> = {
  isPerThread: true,
  open() {
    writeStderr(
      "Warning: `parse --backtrack` can't lower the limit, as nook's matching has none.\n",
    );
    return true;
  },
};

export const parse = command({
  name: "parse",
  description: "Turn text into rows by matching it against a pattern.",
  details: "In a simple pattern, `{name}` fills a column, `{_}` skips text and `{{` is a brace. " +
    "Text that doesn't match gives no row. Use `lines` first to match line by line.",
  io: "string -> table, list<any> -> table",
  isConst: true,
  required: { pattern: arg("string", "The pattern that the text should fit") },
  flags: {
    regex: toggle("The pattern is a regular expression, with a column for each group", "r"),
    backtrack: flag(
      "int",
      "How much backtracking to allow; there is no limit, so a low one gives a warning",
      "b",
    ),
  },
  examples: [
    ["Name the parts", "'7:ant' | parse '{id}:{title}'", "[[id, title]; ['7', ant]]"],
    [
      "Get a row for each match",
      "'a=1 b=2' | parse --regex '(?<key>\\w)=(\\d)'",
      "[[key, capture1]; [a, '1'], [b, '2']]",
    ],
  ],
  run({ pattern, flags }, input, call) {
    if (flags.backtrack !== undefined) {
      const limit = countOf(flags.backtrack, call.spanOf("backtrack"));
      if (flags.regex && limit < USUAL_BACKTRACKING) call.resource(BACKTRACKING_WARNING);
    }
    const span = call.spanOf("pattern");
    const matcher = flags.regex ? Regex.of(pattern, span) : matcherOf(pattern, span);
    const items = itemsOf(input instanceof ByteStream ? collect(input) : input);
    const rows = matcher instanceof Regex ? regexRows(items, matcher) : items.map(matcher);
    return input instanceof ListStream || isList(input) ? rows : rows.collect();
  },
});
