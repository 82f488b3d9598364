/** Generators for seeded property tests. `deno task fuzz` varies the seed and the number of runs. */
import fc from "npm:fast-check@4.3.0";
import {
  CellPath,
  DateTime,
  Duration,
  Filesize,
  Float,
  Glob,
  int,
  Rec,
  type Value,
} from "../../protocol/mod.ts";
import { fromNuon } from "../../protocol/nuon_reader.ts";
import { MARK } from "../../storage/typed_json.ts";

export { fc };

export const RUNS = {
  seed: Number(Deno.env.get("NOOK_FUZZ_SEED") ?? 1),
  numRuns: Number(Deno.env.get("NOOK_FUZZ_RUNS") ?? 300),
};

export const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 8 }),
  fc.string({ unit: fc.constantFrom(..."'\"`[]{}\\;?:$-+.e019 \n\0", MARK), maxLength: 6 }),
  fc.constantFrom("true", "null", "007", "1e3", " 12 ", "2031-01-01", "[1]", "rowid"),
);
const whole = fc.oneof(fc.bigInt(-2n, 2n), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)).map(int);
const scalar: fc.Arbitrary<Value> = fc.oneof(
  fc.constantFrom(
    null,
    true,
    false,
    fromNuon("1..<5"),
    fromNuon("0.5..1.0.."),
    CellPath.of("a", 0),
  ),
  text,
  whole,
  fc.oneof(fc.double(), fc.constantFrom(0, -0, 2, NaN, Infinity)).map((number) =>
    new Float(number)
  ),
  fc.uint8Array({ maxLength: 4 }),
  whole.map((nanos) => new Duration(nanos)),
  whole.map((bytes) => new Filesize(bytes)),
  text.map((pattern) => new Glob(pattern)),
  fc.tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n), fc.integer({ min: -1439, max: 1439 }))
    .map(([nanos, minutes]) => new DateTime(nanos, minutes * 60)),
);
export const { value } = fc.letrec<{ value: Value }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    scalar,
    fc.array(tie("value"), { maxLength: 3 }),
    fc.array(fc.tuple(text, tie("value")), { maxLength: 3 }).map((fields) => Rec.from(fields)),
  ),
}));
