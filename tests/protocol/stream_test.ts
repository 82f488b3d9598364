import assert from "node:assert/strict";
import { ByteStream, encodeUtf8, ListStream } from "../../protocol/mod.ts";

function watched() {
  const state = { closed: 0, stream: ListStream.pulling(() => 1, () => state.closed++) };
  return state;
}

Deno.test("leaving a loop early closes the source, once", () => {
  const source = watched();
  const mapped = source.stream.map((item) => item);
  for (const _ of mapped) break;
  mapped.close();
  assert.equal(source.closed, 1);
});

Deno.test("a generator that never started still closes its upstream", () => {
  const source = watched();
  ListStream.from(source.stream, source.stream).close();
  assert.equal(source.closed, 1);
});

Deno.test("text is never cut inside a character", () => {
  const bytes = [...encodeUtf8("aé€😀")].map((byte) => Uint8Array.of(byte));
  assert.equal(ByteStream.from("string", bytes).collect(), "aé€😀");
  assert.throws(() => ByteStream.from("string", bytes.slice(0, -1)).collect(), /not UTF-8/);
});
