/** `split row` and `split column`, which cut text at a separator in the same way. */
import {
  arg,
  ByteStream,
  type Call,
  coerceText,
  columnDefinedTwice,
  Columns,
  command,
  flag,
  type FlagValues,
  itemsOf,
  ListStream,
  type PipelineData,
  Rec,
  Regex,
  toggle,
} from "../../protocol/mod.ts";
import { countOf } from "../shared/counts.ts";
import { textOf } from "./text_cells.ts";

const splitFlags = {
  number: flag("int", "Make at most this many parts; the last holds the remainder", "n"),
  right: toggle("With --number, the first part holds the remainder instead"),
  regex: toggle("The separator is a regular expression", "r"),
};

/** `text.split`, which leaves compiled code for the runtime, and so takes twice as long on a line. */
function partsOf(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let end; (end = text.indexOf(separator, start)) >= 0; start = end + separator.length) {
    parts.push(text.slice(start, end));
  }
  parts.push(text.slice(start));
  return parts;
}

/** The same parts, each cut only when it is read, so that those of a large text are never all held. */
function streamedParts(text: string, separator: string): ListStream {
  let start = 0;
  return ListStream.pulling(() => {
    if (start > text.length) return undefined;
    const found = text.indexOf(separator, start);
    const part = text.slice(start, found < 0 ? text.length : found);
    start += part.length + separator.length;
    return part;
  });
}

function regexParts(text: string, regex: Regex, limit: number, isFromRight: boolean): string[] {
  const bounds = [0];
  for (let cut = regex.find(text); cut; cut = regex.find(text, cut)) {
    bounds.push(cut.index, cut.index + cut[0].length);
  }
  const spare = bounds.length + 1 - 2 * limit;
  if (spare > 0) bounds.splice(isFromRight ? 1 : -spare, spare);
  bounds.push(text.length);
  const parts = new Array<string>(bounds.length / 2);
  for (let i = 0; i < parts.length; i++) parts[i] = text.slice(bounds[2 * i], bounds[2 * i + 1]);
  return parts;
}

function splitter(separator: string, flags: FlagValues<typeof splitFlags>, call: Call) {
  const limit = countOf(flags.number ?? Infinity, call.spanOf("number"));
  if (limit === 0) return () => [];
  if (flags.regex || separator === "") {
    const regex = Regex.of(separator, call.spanOf("separator"));
    return (text: string) => regexParts(text, regex, limit, flags.right);
  }
  return (text: string) => {
    const parts = partsOf(text, separator);
    if (parts.length <= limit) return parts;
    const kept = flags.right ? parts.splice(parts.length - limit + 1) : parts.splice(0, limit - 1);
    return flags.right ? [parts.join(separator), ...kept] : [...kept, parts.join(separator)];
  };
}

/** A stream of bytes, unlike a string, is split without the line ends that it finishes with. */
function withoutLastLineEnds(input: PipelineData): PipelineData {
  if (!(input instanceof ByteStream)) return input;
  const text = coerceText(input.collect());
  let end = text.length;
  while (text[end - 1] === "\n" || text[end - 1] === "\r") end--;
  return text.slice(0, end);
}

function flatParts(input: PipelineData, split: (text: string) => string[]): ListStream {
  const items = itemsOf(input);
  let parts: string[] = [];
  let index = 0;
  return ListStream.pulling(() => {
    while (index >= parts.length) {
      const item = items.pull();
      if (item === undefined) return undefined;
      parts = split(coerceText(item));
      index = 0;
    }
    return parts[index++];
  }, () => items.close());
}

export const splitRow = command({
  name: "split row",
  description: "Cut text into a list at each separator.",
  io: "string -> list<string>, list<string> -> list<string>",
  isConst: true,
  required: { separator: arg("string", "What lies between the items") },
  flags: splitFlags,
  examples: [
    ["Cut at commas", "'red,green,blue' | split row ','", "[red, green, blue]"],
    ["Cut once, at the last dot", "'a.tar.gz' | split row . --number 2 --right", "[a.tar, gz]"],
    ["Cut at runs of spaces", "'a  b   c' | split row --regex ' +'", "[a, b, c]"],
  ],
  run({ separator, flags }, input, call) {
    const isPlain = !flags.regex && flags.number === undefined && separator !== "";
    const data = withoutLastLineEnds(input);
    if (isPlain && typeof data === "string") return streamedParts(data, separator);
    return flatParts(data, splitter(separator, flags, call));
  },
});

/** Makes rows of parts. Given names, it leaves out the parts that have none. */
function rowMaker(names: readonly string[]): (parts: string[]) => Rec {
  let columns = Columns.of(names);
  return (parts) => {
    if (names.length > 0 && parts.length > names.length) parts.length = names.length;
    if (parts.length !== columns.names.length) {
      columns = Columns.of(parts.map((_, i) => names[i] ?? `column${i}`));
    }
    // The copy has no spare room, which counts if the rows are kept.
    return new Rec(columns, parts.slice());
  };
}

export const splitColumn = command({
  name: "split column",
  description: "Cut text into the columns of a row at each separator.",
  io: "string -> table, list<string> -> table",
  isConst: true,
  required: { separator: arg("string", "What lies between the columns") },
  rest: { rest: arg("string", "Names for the columns") },
  flags: { "collapse-empty": toggle("Leave out empty parts", "c"), ...splitFlags },
  examples: [
    ["Number the columns", "'a:b' | split column ':'", "[[column0, column1]; [a, b]]"],
    [
      "Name them",
      "['x=1' 'y=a=b'] | split column '=' key value --number 2",
      "[[key, value]; [x, '1'], [y, 'a=b']]",
    ],
  ],
  run({ separator, rest, flags }, input, call) {
    const split = splitter(separator, flags, call);
    const repeated = rest.findIndex((name, i) => rest.indexOf(name) < i);
    if (repeated >= 0) throw columnDefinedTwice(rest[repeated]!, call.spanOf("rest", repeated));
    const makeRow = rowMaker(rest);
    return itemsOf(withoutLastLineEnds(input)).map((item) => {
      const parts: string[] = split(textOf(item));
      return makeRow(flags["collapse-empty"] ? parts.filter((part) => part !== "") : parts);
    });
  },
});
