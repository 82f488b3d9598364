import assert from "node:assert/strict";
import { decode } from "npm:@msgpack/msgpack@3.1.2";
import { PluginHandles } from "../../../plugins/sdk/handles.ts";
import {
  CellPath,
  DateTime,
  Duration,
  encodeUtf8,
  Filesize,
  Float,
  Glob,
  int,
  Range,
  Rec,
  ShellError,
  type Value,
} from "../../../protocol/mod.ts";
import { toNuon } from "../../../protocol/nuon_writer.ts";
import { Dialect } from "../../../protocol/wire/dialect.ts";
import { JsonFramer } from "../../../protocol/wire/json.ts";
import { WireError } from "../../../protocol/wire/wire_error.ts";
import { type Encoding, Wire } from "../../../protocol/wire/wire.ts";

/** Whole numbers below a bound, the same on every run. */
function seeded(seed: number): (bound: number) => number {
  return (bound) => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0, (seed >>> 8) % bound);
}

function anyValue(random: (bound: number) => number, depth = 3): Value {
  const some = <T>(make: () => T) => Array.from({ length: random(4) }, make);
  const text = () => some(() => [...'a1."\\\0\n{?! é😀\ufeff'][random(14)]).join("");
  const whole = () => int(BigInt.asIntN(64, BigInt(random(999) - 499) << BigInt(random(60))));
  const member = () => ({
    key: random(2) ? text() : random(9),
    optional: !random(2),
    insensitive: false,
  });
  const makers: (() => Value)[] = [
    () => [null, true, false][random(3)]!,
    whole,
    text,
    () => new Float([1, -0, 0.1, 1e300, 2 ** 70, -5e-324][random(6)]!),
    () => Uint8Array.from(some(() => random(256))),
    () => new Filesize(whole()),
    () => new Duration(whole()),
    () => new DateTime(BigInt(whole()), (random(24) - 12) * 1800),
    () => Range.between(random(9), null, random(2) ? null : random(9) - 4, true),
    () => Range.between(new Float(0.5), new Float(0.75), new Float(random(9) + 1), false),
    () => new CellPath(some(member)),
    () => new Glob(text(), !random(2)),
    () => some(() => anyValue(random, depth - 1)),
    () => Rec.from(some(() => [text(), anyValue(random, depth - 1)] as const)),
  ];
  return makers[random(makers.length - (depth > 0 ? 0 : 2))]!();
}

function wireOf(encoding: Encoding, version = "0.115.1"): Wire {
  const wire = new Wire(encoding, new PluginHandles([]));
  wire.dialect = new Dialect(version);
  return wire;
}

function encoded(wire: Wire, value: Value): Uint8Array {
  wire.sendItem(7, value, wire.valuesAt({ start: 1, end: 2 }));
  return wire.take();
}

function received(wire: Wire, bytes: Uint8Array): Value[] {
  const items: Value[] = [];
  wire.push(bytes);
  while (wire.deliver({ onData: (_, item) => items.push(item), onAck() {}, onMessage() {} }));
  return items;
}

for (const encoding of ["msgpack", "json"] as const) {
  for (const version of ["0.101.0", "0.115.1"]) {
    Deno.test(`every value survives ${encoding} in ${version}, cut anywhere`, () => {
      const [random, wire] = [seeded(1), wireOf(encoding, version)];
      for (let i = 0; i < 2000; i++) {
        const value = anyValue(random);
        const bytes = encoded(wire, value);
        const cut = random(bytes.length);
        const items = [bytes.subarray(0, cut), bytes.subarray(cut)].flatMap((part) =>
          received(wire, part)
        );
        assert.equal(toNuon(items, { exact: true }), toNuon([value], { exact: true }));
      }
    });
  }

  Deno.test(`damaged ${encoding} gives a value or a proper error`, () => {
    const random = seeded(2);
    let refusals = 0;
    for (let i = 0; i < 5000; i++) {
      const wire = wireOf(encoding, i % 2 ? "0.101.0" : "0.115.1");
      const bytes = encoded(wire, anyValue(random));
      bytes[random(bytes.length)] = random(256);
      try {
        received(wire, bytes);
      } catch (error) {
        assert.ok(error instanceof WireError || error instanceof ShellError, error as Error);
        refusals++;
      }
    }
    assert.ok(refusals > 1000);
  });
}

Deno.test("an item is what the reference codec reads as Nushell's message", () => {
  const span = { start: 1, end: 2 };
  assert.deepEqual(decode(encoded(wireOf("msgpack"), Rec.of({ a: [null] }))), {
    Data: [7, {
      List: { Record: { val: { a: { List: { vals: [{ Nothing: { span } }], span } } }, span } },
    }],
  });
});

Deno.test("JSON can't carry a float that is not finite, and says so", () => {
  assert.throws(() => encoded(wireOf("json"), new Float(Infinity)), ShellError);
});

Deno.test("an endless JSON message is refused at the limit", () => {
  const framer = new JsonFramer(100);
  framer.push(encodeUtf8(`{"Data":"${"x".repeat(100)}`));
  assert.throws(() => framer.next(), /larger than the limit/);
});
