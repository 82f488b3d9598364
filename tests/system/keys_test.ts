import assert from "node:assert/strict";
import { encodeUtf8 } from "../../protocol/mod.ts";
import { type Key, KeyDecoder } from "../../system/keys.ts";

function decode(...chunks: (string | Uint8Array)[]): Key[] {
  const decoder = new KeyDecoder();
  const keys: Key[] = [];
  for (const chunk of chunks) {
    decoder.push(typeof chunk === "string" ? encodeUtf8(chunk) : chunk);
    for (let key; (key = decoder.next()) !== undefined;) keys.push(key);
  }
  return keys;
}

function names(chunks: string[], expected: string): void {
  Deno.test(`${JSON.stringify(chunks)} is the keys ${expected}`, () => {
    assert.equal(decode(...chunks).map(({ name }) => name).join(" "), expected);
  });
}

names(["a \r\t\x7f"], "a space enter tab backspace");
names(["\x01\x1f\0"], "control+a control+_ control+space");
names(["\x1b[A\x1bOB\x1b[1;5D\x1b[3~\x1b[Z"], "up down control+left delete shift+backtab");
names(["\x1bb\x1b\r\x1b\x7f"], "alt+b alt+enter alt+backspace");
names(["\x1b[13;2u\x1b[27;2;13~"], "shift+enter shift+enter");
names(["\x1b", "b"], "esc b");
names(["\x1b[1;", "3C"], "alt+right");
names(["\x1b[99~x"], "unknown x");
names(["\x1b[\x03"], "alt+[ control+c");

Deno.test("a character split between reads is one key", () => {
  const bytes = encodeUtf8("😀");
  assert.deepEqual(decode(bytes.slice(0, 2), bytes.slice(2)).map(({ text }) => text), ["😀"]);
});

Deno.test("a bracketed paste is one key, whatever it holds", () => {
  const keys = decode("\x1b[200~a\r", "\tb\x03\x1b[2", "01~");
  assert.deepEqual(keys.map(({ name, text }) => [name, text]), [["paste", "a\n\tb\x03"]]);
});
