import assert from "node:assert/strict";
import { decode, encode, ExtData } from "npm:@msgpack/msgpack@3.1.2";
import { Float, INT_MAX, INT_MIN, type Rec, type Value } from "../../../protocol/mod.ts";
import { WireError } from "../../../protocol/wire/wire_error.ts";
import { readDocument } from "../../../protocol/wire/msgpack_document.ts";
import { MsgpackFramer } from "../../../protocol/wire/msgpack_framer.ts";
import { MsgpackReader } from "../../../protocol/wire/msgpack_reader.ts";
import { MsgpackWriter } from "../../../protocol/wire/msgpack_writer.ts";

function written(write: (writer: MsgpackWriter) => void): Uint8Array {
  const writer = new MsgpackWriter();
  write(writer);
  return writer.take();
}

function read(bytes: Uint8Array | number[]): Value {
  const framer = new MsgpackFramer();
  framer.push(Uint8Array.from(bytes));
  return readDocument(framer.next()!);
}

const SIZES = [0, 1, 2, 4, 8, 12, 13, 15, 16, 31, 32, 255, 256, 65535, 65536];

Deno.test("integers at each width's edges match the reference codec", () => {
  for (let bits = 0; bits < 53; bits++) {
    for (const value of [2 ** bits - 1, 2 ** bits, -(2 ** bits), -(2 ** bits) - 1]) {
      assert.deepEqual(written((writer) => writer.int(value)), encode(value));
      assert.equal(read(encode(value)), value);
    }
  }
  for (const value of [INT_MAX, INT_MIN, 2n ** 53n]) {
    assert.equal(decode(written((writer) => writer.int(value)), { useBigInt64: true }), value);
    assert.equal(read(encode(value, { useBigInt64: true })), value);
  }
});

Deno.test("floats stay floats, with their special values", () => {
  for (const value of [1, -0, 0.1, NaN, -Infinity]) {
    assert.deepEqual(read(written((writer) => writer.float(value))), new Float(value));
  }
  assert.deepEqual(read(encode(0.5, { forceFloat32: true })), new Float(0.5));
});

Deno.test("strings, binary, arrays and extensions of each size match the reference codec", () => {
  for (const size of SIZES) {
    for (const text of ["a", "é", "\ufeff", "😀"].map((letter) => letter.repeat(size))) {
      assert.deepEqual(written((writer) => writer.string(text)), encode(text));
      assert.equal(read(encode(text)), text);
    }
    const data = new Uint8Array(size).fill(7);
    assert.deepEqual(written((writer) => writer.binary(data)), encode(data));
    assert.deepEqual(read(encode(data)), data);
    assert.deepEqual(read(encode([...data])), [...data]);
    const extension = encode(new ExtData(-3, data));
    assert.deepEqual(written((writer) => writer.extension(-3, data)), extension);
    assert.deepEqual(new MsgpackReader(extension).extension(), { type: -3, data });
  }
});

Deno.test("a map keeps the order of any keys", () => {
  const keys = ["2", "__proto__", "1", "", "é"];
  const bytes = written((writer) => {
    writer.map(keys.length);
    for (const key of keys) {
      writer.string(key);
      writer.nil();
    }
  });
  assert.deepEqual((read(bytes) as Rec).keys, keys);
});

Deno.test("documents come out whole however the chunks fall", () => {
  const documents = [[1, [300, "x".repeat(300)]], "é", [], 2 ** 40, null, new Array(20).fill(true)];
  const bytes = Uint8Array.from(documents.flatMap((document) => [...encode(document)]));
  for (const size of [1, 2, 3, 7, 100, bytes.length]) {
    const framer = new MsgpackFramer();
    const found: Value[] = [];
    for (let at = 0; at < bytes.length; at += size) {
      framer.push(bytes.subarray(at, at + size));
      for (let next = framer.next(); next; next = framer.next()) found.push(readDocument(next));
    }
    assert.deepEqual(found, documents);
    assert.ok(!framer.hasRemainder);
  }
});

for (
  const [fault, bytes, mention] of [
    ["a reserved marker", [0xc1], /reserved/],
    ["a string that is not UTF-8", [0xa1, 0xff], /UTF-8/],
    ["a key that is a number", [0x81, 1, 1], /not a string/],
    ["a repeated key", [0x82, 0xa1, 97, 1, 0xa1, 97, 2], /twice/],
    ["an integer past 64 signed bits", [0xcf, ...new Array(8).fill(0xff)], /too big/],
    ["a huge declared string", [0xdb, 0xff, 0xff, 0xff, 0xff], /limit/],
    ["a huge declared array", [0xdd, 0xff, 0xff, 0xff, 0xff], /limit/],
    ["deep nesting", [...new Array(100_000).fill(0x91), 0], /limit/],
  ] as [string, number[], RegExp][]
) {
  Deno.test(`${fault} is refused`, () => {
    assert.throws(
      () => read(bytes),
      (error) => error instanceof WireError && mention.test(error.message),
    );
  });
}
