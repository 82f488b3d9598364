/**
 * The platform decodes every legacy encoding but encodes only UTF-8. So an encoder is made by
 * decoding each byte sequence that the encoding has, and keeping the table in reverse.
 */
import { memoized } from "../../../protocol/mod.ts";
import { unitsIn } from "../character_table.ts";

/** `substitute` gives ASCII text to stand for a character that the encoding lacks, or throws. */
type Encoder = (text: string, substitute: (character: string) => string) => Uint8Array;

/** By code point. */
type Table = Map<number, readonly number[]>;

/** Ranges of lead bytes. Where two sequences give one character, the earlier range wins. */
const LEAD_BYTES: Readonly<Record<string, readonly (readonly [number, number])[]>> = {
  shift_jis: [[0x81, 0x9f], [0xe0, 0xec], [0xfa, 0xfc]],
  "euc-jp": [[0x8e, 0x8e], [0xa1, 0xfe]],
  "euc-kr": [[0x81, 0xfe]],
  big5: [[0xa1, 0xfe]],
  gbk: [[0x81, 0xfe]],
  gb18030: [[0x81, 0xfe]],
};

function* sequencesOf(encoding: string): Generator<number[]> {
  if (encoding !== "gb18030") {
    for (let byte = 0x80; byte <= 0xff; byte++) yield [byte];
  }
  for (const [first, last] of LEAD_BYTES[encoding] ?? []) {
    for (let lead = first; lead <= last; lead++) {
      for (let trail = 0x40; trail <= 0xfe; trail++) yield [lead, trail];
    }
  }
  if (encoding === "gb18030") { for (let i = 0; i < GB_BASIC_COUNT; i++) yield gbFourBytes(i); }
}

/** GB18030 counts through four-byte sequences: first the rest of the basic plane, later the others. */
const GB_BASIC_COUNT = 39420;
const GB_ASTRAL_START = 189000;

function gbFourBytes(index: number): number[] {
  const digit = (unit: number, base: number) => Math.floor(index / unit) % base;
  return [
    0x81 + digit(12600, 126),
    0x30 + digit(1260, 10),
    0x81 + digit(10, 126),
    0x30 + index % 10,
  ];
}

/** Where the standard writes a character otherwise than by the first sequence that reads as it. */
const OVERRIDES: Readonly<Record<string, readonly (readonly [string, number[]])[]>> = {
  shift_jis: [["¥", [0x5c]], ["‾", [0x7e]], ["−", [0x81, 0x7c]]],
  "euc-jp": [["¥", [0x5c]], ["‾", [0x7e]], ["−", [0xa1, 0xdd]]],
  big5: [["十", [0xa4, 0x51]], ["卅", [0xa4, 0xca]], ["═", [0xf9, 0xf9]]],
};

const tableOf = memoized((encoding: string): Table => {
  const table: Table = new Map();
  const decoder = new TextDecoder(encoding);
  for (const sequence of sequencesOf(encoding)) {
    const character = decoder.decode(Uint8Array.from(sequence));
    const point = character.codePointAt(0)!;
    const isOne = point !== 0xfffd && character.length === unitsIn(point);
    if (isOne && !table.has(point)) table.set(point, sequence);
  }
  for (const [character, sequence] of OVERRIDES[encoding] ?? []) {
    table.set(character.codePointAt(0)!, sequence);
  }
  return table;
});

/** ISO-2022-JP is EUC-JP's pairs without their top bits, between escapes that switch sets. */
const encodeIso2022Jp: Encoder = (text, substitute) => {
  const table = tableOf("euc-jp");
  const bytes: number[] = [];
  let inPairs = false;
  for (const character of text) {
    const pair = table.get(character.codePointAt(0)!);
    const isPair = pair?.length === 2 && pair[0] !== 0x8e;
    if (isPair !== inPairs) bytes.push(0x1b, isPair ? 0x24 : 0x28, 0x42);
    inPairs = isPair;
    if (isPair) bytes.push(pair[0]! & 0x7f, pair[1]! & 0x7f);
    else pushAscii(bytes, character < "\x80" ? character : substitute(character));
  }
  if (inPairs) bytes.push(0x1b, 0x28, 0x42);
  return new Uint8Array(bytes);
};

function pushAscii(bytes: number[], text: string): void {
  for (let i = 0; i < text.length; i++) bytes.push(text.charCodeAt(i));
}

export function legacyEncoder(encoding: string): Encoder {
  if (encoding === "iso-2022-jp") return encodeIso2022Jp;
  return (text, substitute) => {
    const table = tableOf(encoding);
    const bytes: number[] = [];
    for (let at = 0, point; at < text.length; at += unitsIn(point)) {
      point = text.codePointAt(at)!;
      if (point < 0x80) {
        bytes.push(point);
        continue;
      }
      const sequence = point > 0xffff && encoding === "gb18030"
        ? gbFourBytes(GB_ASTRAL_START + point - 0x10000)
        : table.get(point);
      if (sequence === undefined) pushAscii(bytes, substitute(String.fromCodePoint(point)));
      else for (const byte of sequence) bytes.push(byte);
    }
    return new Uint8Array(bytes);
  };
}
