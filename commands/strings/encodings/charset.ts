/** `decode` and `encode`, over the character encodings of the WHATWG Encoding Standard. */
import {
  arg,
  command,
  decodeUtf8,
  encodeUtf8,
  isAscii,
  memoized,
  shellError,
  type Span,
  toggle,
} from "../../../protocol/mod.ts";
import { collectedText, wholeBytes } from "../text_cells.ts";
import { guessEncoding } from "./guess.ts";
import { legacyEncoder } from "./legacy_encoder.ts";

const decoderOf = memoized((label: string) =>
  new TextDecoder(label.toLowerCase() === "utf16" ? "utf-16" : label)
);

/** The encoding that a byte-order mark names. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : undefined;
}

/** The standard's name for the encoding that has this label. */
function encodingNamed(label: string, span: Span): string {
  try {
    return decoderOf(label).encoding;
  } catch {
    throw shellError("error", `${label} is not a valid encoding.`, {
      label: "invalid encoding",
      span,
      help: "Use a label from https://encoding.spec.whatwg.org, such as utf-8 or windows-1252.",
    });
  }
}

export const decode = command({
  name: "decode",
  description: "Read bytes as text in some character encoding.",
  details: "A byte-order mark overrides the encoding. Given neither, the bytes are read as UTF-8 " +
    "if they can be, and otherwise the encoding is guessed.",
  io: "binary -> string",
  isConst: true,
  optional: { encoding: arg("string", "The encoding, such as utf-16, latin1 or shift-jis") },
  examples: [
    ["Read Latin-1", "0x[74 68 e9] | decode latin1", "'thé'"],
    ["Follow a byte-order mark", "0x[ff fe 6f 00 6b 00] | decode", "'ok'"],
  ],
  run({ encoding }, input, call) {
    const bytes = wholeBytes(input);
    const named = encoding === undefined
      ? undefined
      : encodingNamed(encoding, call.spanOf("encoding"));
    const known = markedEncoding(bytes) ?? named;
    if (known !== undefined) return decoderOf(known).decode(bytes);
    return decodeUtf8(bytes) ?? decoderOf(guessEncoding(bytes)).decode(bytes);
  },
});

export const encode = command({
  name: "encode",
  description: "Turn text into bytes in some character encoding.",
  io: "string -> binary",
  isConst: true,
  required: { encoding: arg("string", "The encoding, such as utf-8, latin1 or shift-jis") },
  flags: {
    "ignore-errors": toggle("Write a character that the encoding lacks as an HTML entity", "i"),
  },
  examples: [
    ["Write Latin-1", "'thé' | encode latin1", "0x[74 68 e9]"],
    ["Escape what doesn't fit", "'π' | encode latin1 --ignore-errors | decode", "'&#960;'"],
  ],
  run({ encoding, flags }, input, call) {
    const text = collectedText(input);
    const span = call.spanOf("encoding");
    const name = encodingNamed(encoding, span);
    if (name.startsWith("utf-16")) {
      throw shellError("error", `The ${encoding} encoding is not supported for writing.`, {
        label: "invalid encoding",
        span,
      });
    }
    if (name === "utf-8" || isAscii(text)) return encodeUtf8(text);
    return legacyEncoder(name)(text, (character) => {
      if (flags["ignore-errors"]) return `&#${character.codePointAt(0)};`;
      throw shellError("error", "Error while encoding the string.", {
        label: `it has characters that are not in ${encoding}, such as '${character}'`,
        help: "--ignore-errors writes them as HTML entities.",
      });
    });
  },
});
