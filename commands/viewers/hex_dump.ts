import { type Chunk, concatBytes, encodeUtf8 } from "../../protocol/mod.ts";
import { paint } from "../shared/ansi_style.ts";
import type { Look } from "./look.ts";

const PER_LINE = 16;
const PER_GROUP = 4;
const PER_PIECE = 256 * PER_LINE;
const CYAN = "\x1b[36m";
const CLASSES = ["null_char", "printable", "whitespace", "ascii_other", "non_ascii"];

/** A byte's class, by which it is coloured, and the character that stands for it. */
function classify(byte: number): [string, string] {
  if (byte === 0) return ["null_char", "0"];
  if (byte > 0x7f) return ["non_ascii", "×"];
  if (byte > 0x20 && byte < 0x7f) return ["printable", String.fromCharCode(byte)];
  if (byte === 0x20) return ["whitespace", " "];
  return [9, 10, 12, 13].includes(byte) ? ["whitespace", "_"] : ["ascii_other", "•"];
}

/** A title, then lines of an offset, bytes in hexadecimal, and the same bytes as characters. */
export function* hexDump(chunks: Iterable<Chunk>, look: Look, length?: number): Generator<string> {
  const painted = (text: string, kind: string) => paint(text, look.style(`binary_${kind}`));
  const size = length === undefined
    ? "unknown (stream)"
    : `${length} (0x${length.toString(16)}) bytes`;
  const legend = look.hasColor ? ` | ${CLASSES.map((kind) => painted(kind, kind)).join(" ")}` : "";
  yield `Length: ${size}${legend}\n`;

  const bytes = Array.from({ length: 256 }, (_, byte) => classify(byte));
  const pairs = bytes.map(([kind], byte) =>
    ` ${painted(byte.toString(16).padStart(2, "0"), kind)}`
  );
  const glyphs = bytes.map(([kind, character]) => painted(character, kind));
  let offset = 0;
  let held: Uint8Array = new Uint8Array(0);
  const line = (start: number) => {
    let digits = "";
    let characters = "";
    for (let i = start; i < start + PER_LINE; i++) {
      if (i % PER_GROUP === 0) digits += " ";
      digits += i < held.length ? pairs[held[i]!] : "   ";
      if (i < held.length) characters += glyphs[held[i]!];
    }
    const address = paint(offset.toString(16).padStart(8, "0"), look.hasColor ? CYAN : "");
    offset += PER_LINE;
    return `${address}: ${digits}   ${characters}\n`;
  };
  for (const chunk of chunks) {
    held = concatBytes([held, typeof chunk === "string" ? encodeUtf8(chunk) : chunk]);
    while (held.length >= PER_LINE) {
      const length = Math.min(held.length - held.length % PER_LINE, PER_PIECE);
      let text = "";
      for (let start = 0; start < length; start += PER_LINE) text += line(start);
      held = held.subarray(length);
      yield text;
    }
  }
  if (held.length > 0) yield line(0);
}
