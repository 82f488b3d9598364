/** Calls of the commands that only compute, with awkward input, arguments and flags. */
import { CATALOG } from "../../commands/catalog.ts";
import { Registry } from "../../engine/registry.ts";
import { type Command, flagKey, type Shape } from "../../protocol/mod.ts";
import { fc } from "../support/arbitraries.ts";
import type { Trial } from "./trials.ts";

const PURE_CATEGORIES =
  /^(bits|bytes|chart|conversions|date|filters|formats|generators|hash|math|path|random|strings|viewers)$/;
const PURE_OTHERS =
  /^(ansi|url |describe|debug$|error make|metadata|ast|nu-highlight|commandline complete)/;
/** These start threads, which the runner has no permission for, or write to the terminal. */
const LEFT_OUT = /^(par-each|inspect)$/;

const words = (text: string) => text.trim().split(/\s+/);
const INTS = words(
  "0 1 2 3 -1 -2 8 64 300 9007199254740993 9223372036854775807 -9223372036854775808",
);
const FLOATS = words("0.0 -0.0 0.5 -1.5 1e300 5e-324 inf -inf NaN");
const STRINGS = [
  ...words(
    String
      .raw`'' a b a.b 'é😀' "e\u{301}" "a\nb\n" "\u{0}" '12' '-1.5' '(' '\' '{a}' '(?<a>.*)' '$1' '%' '%Y%.f%:z' ','`,
  ),
  ...words(
    "'__proto__' 'constructor' 'utf-16' 'little' 'left' 'UTC' 'red' '0xff0000' '/a/../b.c' '2031-01-02' 'sec' 'kb'",
  ),
  "' a  b '",
].map((text) => /^\w/.test(text) ? `'${text}'` : text);
const RECORDS = [
  "{}",
  "{a: 1}",
  "{a: null, b: [1 2]}",
  "{a: {b: x}, '': 2}",
  "{__proto__: 1, '0': 2}",
  "{year: 9999999999, day: 0}",
  "{tag: a, content: [{}]}",
  "{scheme: a, host: b, port: -1}",
  "{msg: a, label: {text: b, span: {start: 9, end: -1}}}",
];
const TABLES = [
  "[[a b]; [1 x] [2 y]]",
  "[{a: 1} {b: 2} {}]",
  "[{}]",
  "[[a]; [[{b: 1}]] [[]] [null]]",
];

const SAMPLES: Record<string, readonly string[]> = {
  int: INTS,
  float: FLOATS,
  number: [...INTS, ...FLOATS],
  string: STRINGS,
  path: STRINGS,
  directory: STRINGS,
  glob: ["('*' | into glob)"],
  bool: ["true", "false"],
  nothing: ["null"],
  binary: ["0x[]", "0x[00]", "0x[FF FE 41]", "0x[01 02 03 04 05 06 07 08 09]"],
  filesize: words("0b 1kb -1b 9223372036854775807b"),
  duration: words("0ns 1sec -1day 15000wk"),
  datetime: words(
    "1970-01-01T00:00:00Z 0001-01-01T00:00:00+14:00 9999-12-31T23:59:59.999999999-12:00",
  ),
  range: words("0..2 1..<1 3..1 -2..-1 0..2..7 0.5..2.5 9223372036854775806..9223372036854775807"),
  "cell-path": words("$.a $.b? $.0 $.a.b $.0.a $.9? $.a! $. $.9223372036854775807"),
  closure: [
    "{|| }",
    "{|x| $x }",
    "{|| true }",
    "{|| 1 }",
    "{|| [$in] }",
    "{|| {out: 1} }",
    "{|| error make {msg: x} }",
  ],
  condition: ["true", "a == 1", "{|x| $x }"],
  record: RECORDS,
  table: TABLES,
};

function literal(shape: Shape, depth = 2): fc.Arbitrary<string> {
  const kind = typeof shape === "string" ? shape : shape.kind;
  if (Object.hasOwn(SAMPLES, kind)) return fc.constantFrom(...SAMPLES[kind]!);
  if (typeof shape !== "string") {
    if (shape.kind === "oneof") {
      return fc.oneof(...shape.options.map((each) => literal(each, depth)));
    }
    if (shape.kind === "list") {
      return fc.array(literal(shape.item, depth - 1), { maxLength: 3 }).map((items) =>
        `[${items.join(", ")}]`
      );
    }
  }
  const kinds = Object.keys(SAMPLES).filter((each) => each !== "condition").map((each) =>
    literal(each as Shape)
  );
  if (depth <= 0) return fc.oneof(...kinds);
  const list = literal({ kind: "list", item: "any" }, depth);
  const record = literal("any", depth - 1).map((item) => `{a: ${item}}`);
  return fc.oneof(...kinds, { arbitrary: list, weight: 6 }, { arbitrary: record, weight: 3 });
}

function callOf(
  { name, signature: { io, required, optional, rest, flags } }: Command,
): fc.Arbitrary<Trial> {
  const anything = literal("any");
  // `do` hides a value's type from the parser, so that the command itself meets the wrong one.
  const hidden = anything.map((text) => `(do { ${text} })`);
  const mostly = (shape: Shape) => fc.oneof({ arbitrary: literal(shape), weight: 6 }, hidden);
  const input = fc.oneof(hidden, ...io.flatMap(([type]) => Array(3).fill(literal(type as Shape))));
  const streamed = fc.constantFrom("", "", "", "", "| each { $in } ");
  const positional = fc.tuple(
    fc.tuple(...[...required, ...optional].map(({ shape }) => mostly(shape))),
    rest === undefined ? fc.constant([]) : fc.array(mostly(rest.shape), { maxLength: 2 }),
    fc.nat(optional.length + 2),
  ).map(([named, others, extra]) => [...named, ...others].slice(0, required.length + extra));
  const given = flags.map((flag) => {
    const word = `${flag.name === "" ? "-" : "--"}${flagKey(flag)}`;
    const whole = flag.isSwitch
      ? fc.constant(word)
      : mostly(flag.shape).map((text) => `${word} ${text}`);
    return flag.isRequired
      ? whole
      : fc.oneof(whole, { arbitrary: fc.constant(""), weight: Math.max(2, flags.length >> 1) });
  });
  return fc.tuple(input, streamed, positional, fc.tuple(...given)).map((
    [data, stage, args, named],
  ) => ({
    code: `${data} ${stage}| ${[name, ...args, ...named].filter(Boolean).join(" ")}`,
  }));
}

/** Calls of the commands whose names have one of the prefixes; of all, if there are none. */
export async function calls(prefixes: readonly string[]): Promise<fc.Arbitrary<Trial>[]> {
  const registry = new Registry(CATALOG);
  await registry.load(["*"]);
  return registry.names()
    .filter((name) =>
      PURE_OTHERS.test(name) ||
      CATALOG.some((group) => group.names.includes(name) && PURE_CATEGORIES.test(group.category))
    )
    .filter((name) => !LEFT_OUT.test(name))
    .filter((name) => prefixes.length === 0 || prefixes.some((prefix) => name.startsWith(prefix)))
    .map((name) => callOf(registry.loaded(name)!));
}
