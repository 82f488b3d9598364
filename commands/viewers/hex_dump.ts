import { type Chunk, concatBytes, encodeUtf8 } from "../../protocol/mod.ts";
import { paint } from "../shared/ansi_style.ts";
import type { Look } from "./look.ts";

const PER_LINE = 16;
const PER_GROUP = 4;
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

  const forms = Array.from({ length: 256 }, (_, byte) => {
    const [kind, character] = classify(byte);
    return [painted(byte.toString(16).padStart(2, "0"), kind), painted(character, kind)] as const;
  });
  let offset = 0;
  const line = (bytes: Uint8Array) => {
    let [digits, characters] = ["", ""];
    for (let i = 0; i < PER_LINE; i++) {
      const [pair, character] = forms[bytes[i] ?? -1] ?? ["  ", ""];
      digits += (i % PER_GROUP === 0 ? "  " : " ") + pair;
      characters += character;
    }
    const address = paint(offset.toString(16).padStart(8, "0"), look.hasColor ? CYAN : "");
    offset += PER_LINE;
    return `${address}: ${digits}   ${characters}\n`;
  };
  let held: Uint8Array = new Uint8Array(0);
  for (const chunk of chunks) {
    held = concatBytes([held, typeof chunk === "string" ? encodeUtf8(chunk) : chunk]);
    while (held.length >= PER_LINE) {
      let text = "";
      for (; held.length >= PER_LINE && text.length < 65_536; held = held.subarray(PER_LINE)) {
        text += line(held);
      }
      yield text;
    }
  }
  if (held.length > 0) yield line(held);
}
