/** `url encode` and `url decode`. */
import {
  command,
  concatBytes,
  decodeUtf8,
  encodeUtf8,
  memoized,
  shellError,
  toggle,
  unsupportedInput,
} from "../../../protocol/mod.ts";
import { cellPaths, mapCells } from "../../shared/cells.ts";
import { mapText, textTo } from "../../strings/text_cells.ts";

export const urlEncode = command({
  name: "url encode",
  category: "strings",
  description: "Percent-encode everything but letters, digits and `/:.`.",
  io: "string -> string, binary -> string, list<oneof<string, binary>> -> list<string>, " +
    "table -> table, record -> record",
  rest: cellPaths,
  flags: { all: toggle("Encode `/`, `:` and `.` too", "a") },
  examples: [
    ["Encode a path", "'/menu/café noir' | url encode", "'/menu/caf%C3%A9%20noir'"],
    ["Encode one part", "'a/b' | url encode --all", "'a%2Fb'"],
  ],
  run({ rest, flags }, input) {
    const unsafe = flags.all ? /[^a-zA-Z\d]/gu : /[^a-zA-Z\d/:.]/gu;
    return mapCells(input, rest, (value) => {
      if (typeof value === "string") return value.replace(unsafe, escaped);
      if (!(value instanceof Uint8Array)) throw unsupportedInput(value, "string or binary");
      const spelt = (byte: number) =>
        byte < 0x80 ? String.fromCharCode(byte).replace(unsafe, escaped) : escapedByte(byte);
      return Array.from(value, spelt).join("");
    });
  },
});

function escapedByte(byte: number): string {
  return `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
}

const escaped = memoized((character: string) =>
  Array.from(encodeUtf8(character), escapedByte).join("")
);

/** A `%` without two hex digits after it stands for itself. */
export function percentDecodedBytes(text: string): Uint8Array {
  const parts = text.split(/%([\da-f]{2})/i);
  return concatBytes(parts.map((part, i) => i % 2 ? Uint8Array.fromHex(part) : encodeUtf8(part)));
}

/** `undefined` if the bytes are not UTF-8. */
export function percentDecoded(text: string): string | undefined {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    return decodeUtf8(percentDecodedBytes(text));
  }
}

export const urlDecode = command({
  name: "url decode",
  category: "strings",
  description: "Turn percent-encoded text back into plain text.",
  io: `${textTo("string")}, string -> binary, list<string> -> list<binary>`,
  rest: cellPaths,
  flags: { binary: toggle("Give bytes, which need not be UTF-8", "b") },
  examples: [["Decode a path", "'caf%C3%A9%20noir' | url decode", "'café noir'"]],
  run: ({ rest, flags }, input) =>
    mapText(input, rest, (text) => {
      const decoded = flags.binary ? percentDecodedBytes(text) : percentDecoded(text);
      if (decoded !== undefined) return decoded;
      throw shellError("non_utf8_custom", "The decoded text is not UTF-8.", {
        help: "Use --binary, and then `decode` with the right encoding.",
      });
    }),
});
