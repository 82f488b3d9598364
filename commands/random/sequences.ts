import {
  arg,
  type ByteKind,
  ByteStream,
  type Call,
  type Chunk,
  command,
  Filesize,
  flag,
  type Int,
  shellError,
  toggle,
} from "../../protocol/mod.ts";
import { charactersFrom, MOST_BYTES, randomBytes } from "./source.ts";

const UPPER = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const LOWER = "abcdefghijklmnopqrstuvwxyz";
const DIGITS = "0123456789";
const ALPHANUMERIC = UPPER + LOWER + DIGITS;
const SYMBOLS = "!\"#$%&'()*+,-./:;<=>?@[]^_`{|}~";
const LONGEST_PASSWORD = 128;

function drawn(kind: ByteKind, size: Int | Filesize, call: Call, draw: (count: number) => Chunk) {
  const length = Number(size instanceof Filesize ? size.bytes : size);
  if (length < 0) {
    throw shellError("invalid_value", "Invalid value", {
      label: `expected a non-negative int or filesize, but got ${length}`,
      span: call.spanOf("length"),
    });
  }
  return ByteStream.from(kind, length <= MOST_BYTES ? [draw(length)] : chunks(length, draw));
}

function* chunks(length: number, draw: (count: number) => Chunk): Generator<Chunk> {
  for (let left = length; left > 0; left -= MOST_BYTES) yield draw(Math.min(left, MOST_BYTES));
}

export const randomBinary = command({
  name: "random binary",
  description: "Draw random bytes.",
  io: "nothing -> binary",
  required: { length: arg("oneof<int, filesize>", "How many bytes") },
  examples: [["A 256-bit key", "random binary 32"]],
  run: ({ length }, _, call) => drawn("binary", length, call, randomBytes),
});

export const randomChars = command({
  name: "random chars",
  description: "Draw random ASCII letters and digits.",
  io: "nothing -> string",
  flags: { length: flag("oneof<int, filesize>", "How many characters; 25 by default", "l") },
  examples: [["A short token", "(random chars --length 8) =~ '^[A-Za-z0-9]{8}$'", "true"]],
  run: ({ flags: { length = 25 } }, _, call) =>
    drawn("string", length, call, (count) => charactersFrom(ALPHANUMERIC, count)),
});

export const randomPass = command({
  name: "random pass",
  description: "Draw a password.",
  searchTerms: ["password", "secret"],
  io: "nothing -> string",
  flags: {
    chars: flag("int", `How many characters, up to ${LONGEST_PASSWORD}; 12 by default`, "c"),
    "no-uppercase": toggle("Leave out capital letters", "u"),
    "no-lowercase": toggle("Leave out small letters", "l"),
    "no-numbers": toggle("Leave out digits", "n"),
    "no-symbols": toggle("Leave out punctuation", "s"),
    "include-ambiguous": toggle("Allow O, 0, l and 1"),
    "include-similar": toggle("Allow i, l and 1"),
    "require-each-type": toggle("Use every kind of character that is allowed"),
  },
  examples: [["A PIN", "(random pass -c 6 -uls) =~ '^[0-9]{6}$'", "true"]],
  run({ flags }, _, call) {
    const failure = (label: string, cause: string) =>
      shellError("error", "Password generation failed", { label, span: call.spanOf(cause) });
    const { chars = 12 } = flags;
    if (chars < 1 || chars > LONGEST_PASSWORD) {
      throw failure(`the length must be from 1 to ${LONGEST_PASSWORD}`, "chars");
    }
    const allowed = (flags["include-ambiguous"] ? "O0l1" : "") +
      (flags["include-similar"] ? "il1" : "");
    const kinds = [
      flags["no-uppercase"] ? "" : UPPER,
      flags["no-lowercase"] ? "" : LOWER,
      flags["no-numbers"] ? "" : DIGITS,
      flags["no-symbols"] ? "" : SYMBOLS,
    ].filter(Boolean).map((kind) => kind.replace(/[O0l1i]/g, (c) => allowed.includes(c) ? c : ""));
    if (kinds.length === 0) throw failure("at least one character type is needed", "no-symbols");
    const needed = flags["require-each-type"] ? kinds : [];
    // Drawing afresh until every kind appears keeps all such passwords equally likely.
    while (true) {
      const password = charactersFrom(kinds.join(""), Math.max(Number(chars), needed.length));
      if (needed.every((kind) => [...password].some((c) => kind.includes(c)))) return password;
    }
  },
});
