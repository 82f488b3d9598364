import assert from "node:assert/strict";
import { readToml } from "../../../commands/formats/toml/reader.ts";
import { TomlWriter } from "../../../commands/formats/toml/writer.ts";
import { readYaml } from "../../../commands/formats/yaml/reader.ts";
import { YamlWriter } from "../../../commands/formats/yaml/writer.ts";
import { fromJson } from "../../../protocol/json_reader.ts";
import { toJson } from "../../../protocol/json_writer.ts";
import {
  CellPath,
  DateTime,
  Duration,
  Filesize,
  Float,
  Glob,
  int,
  Range,
  Rec,
  ShellError,
  type Value,
} from "../../../protocol/mod.ts";
import { fromNuon } from "../../../protocol/nuon_reader.ts";
import { toNuon } from "../../../protocol/nuon_writer.ts";
import { fc, RUNS } from "../../support/arbitraries.ts";

const PIECES = [
  ..."ab1 \n\t\r\0\"'`\\#:,.-[]{}()$|>&*!?=_é😀\u00a0",
  "true",
  "null",
  "r#",
  "..",
  "0x",
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) =>
  pieces.join("")
);
const integer = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(int);
const float = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) =>
  new Float(number)
);
const date = fc.bigInt(-(2n ** 62n), 2n ** 62n).map((nanos) => new DateTime(nanos, 19_800));
const nothing = fc.constant(null);
const ownTypes = [
  integer.map((bytes) => new Filesize(bytes)),
  integer.map((nanos) => new Duration(nanos)),
  fc.uint8Array(),
  text.map((pattern) => new Glob(pattern)),
  fc.array(fc.oneof(text, fc.nat())).map((keys) => CellPath.of(...keys)),
  fc.tuple(fc.integer(), fc.integer()).map(([from, to]) => Range.between(from, null, to, true)),
];

function values(...extras: fc.Arbitrary<Value>[]): fc.Arbitrary<Value> {
  return fc.letrec<{ value: Value }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, text, integer, float, fc.boolean(), ...extras),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.array(fc.tuple(text, tie("value")), { maxLength: 3 }).map((fields) => Rec.from(fields)),
    ),
  })).value;
}

function survives(format: string, kinds: fc.Arbitrary<Value>, trip: (value: Value) => Value) {
  const exact = (value: Value) => toNuon(value, { exact: true });
  Deno.test(`values survive ${format}`, () => {
    fc.assert(
      fc.property(kinds, (value) => assert.equal(exact(trip(value)), exact(value))),
      RUNS,
    );
  });
}

const yaml = { spec: "1.2", ignoresTags: false, verbatimKeys: false } as const;
const yamlWriter = new YamlWriter({
  spec: "1.2",
  indent: 2,
  compactLists: true,
  quote: "auto",
  closuresAsNull: false,
  sources: undefined,
});
const everything = values(nothing, date, ...ownTypes);

survives("NUON", everything, (value) => fromNuon(toNuon(value, { exact: true })));
survives(
  "laid-out NUON",
  everything,
  (value) => fromNuon(toNuon(value, { exact: true, indent: " ", rawStrings: true })),
);
survives("YAML", everything, (value) => readYaml(yamlWriter.document(value), yaml)[0]!);
survives("JSON", values(nothing), (value) => fromJson(toJson(value)));

Deno.test("values survive TOML, which puts tables after other fields", () => {
  const write = (record: Rec) => new TomlWriter(undefined).document(record);
  fc.assert(
    fc.property(text, text, values(date), (key, field, value) => {
      const written = write(Rec.of({ field, inner: Rec.from([[key, value]]) }));
      assert.equal(readToml(written).get("field"), field);
      assert.equal(write(readToml(written)), written);
    }),
    RUNS,
  );
});

Deno.test("any text gives each reader a value or a proper error", () => {
  const readers = [
    fromNuon,
    fromJson,
    (input: string) => fromJson(input, { lenient: true }),
    (input: string) => readToml(`a = ${input}`),
    (input: string) => readYaml(input, yaml),
  ];
  fc.assert(
    fc.property(text, text, (first, second) => {
      for (const read of readers) {
        try {
          read(first + second);
        } catch (error) {
          assert.ok(error instanceof ShellError, String(error));
        }
      }
    }),
    RUNS,
  );
});
