/** Literals that are one bare word. Each reader gives `undefined` if the word is not of its kind. */
import { DateTime } from "./datetime.ts";
import { ShellError } from "./error.ts";
import { fitsInt, type Int, int } from "./int.ts";
import type { Span } from "./span.ts";
import { bytesPerUnit, nanosPerUnit, scaleDecimal } from "./units.ts";
import { Duration, Filesize, Float, type Value } from "./value.ts";

/** A piece of text, and where it stands. */
interface Word extends Span {
  readonly text: string;
}

const RADIXES: Readonly<Record<string, readonly [radix: number, digits: RegExp]>> = {
  "0x": [16, /^[0-9a-f]+$/i],
  "0o": [8, /^[0-7]+$/],
  "0b": [2, /^[01]+$/],
};

export function invalidLiteral(label: string, span: Span): ShellError {
  return new ShellError("nu::parser::error", "Invalid literal.", { label, span });
}

export function readInt(word: Word): Int | undefined {
  const text = word.text.replaceAll("_", "");
  if (/^[+-]?\d+$/.test(text)) {
    if (text.length < 16) return Number(text) + 0;
    return fitsInt(BigInt(text)) ? int(BigInt(text)) : undefined;
  }
  if (!/^0[xob]/.test(text)) return undefined;
  const [radix, digits] = RADIXES[text.slice(0, 2)]!;
  if (!digits.test(text.slice(2)) || BigInt(text) >> 64n !== 0n) {
    throw invalidLiteral(`invalid digits for radix ${radix} in a 64-bit int`, word);
  }
  return int(BigInt.asIntN(64, BigInt(text)));
}

export function readFloat(word: Word): Float | undefined {
  const text = word.text.replaceAll("_", "");
  if (/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text)) return new Float(Number(text));
  if (/^[+-]?nan$/i.test(text)) return new Float(NaN);
  if (!/^[+-]?inf(?:inity)?$/i.test(text)) return undefined;
  return new Float(text.startsWith("-") ? -Infinity : Infinity);
}

export function readNumber(word: Word): Int | Float | undefined {
  return readInt(word) ?? readFloat(word);
}

/** `strict` is for where nothing but this kind will do, so that a near miss gets its own error. */
function readQuantity(
  word: Word,
  kind: string,
  scaleOf: (unit: string) => bigint | undefined,
  strict: boolean,
): Int | undefined {
  const [, amount, unit] = /^([.-]?\d.*?)(?<![a-zµμ])([a-zµμ]+)$/is.exec(word.text) ?? [];
  const scale = unit === undefined || amount!.startsWith("0x") ? undefined : scaleOf(unit);
  if (scale === undefined) return undefined;
  const scaled = scaleDecimal(amount!.replaceAll("_", ""), scale);
  if (scaled === undefined) {
    if (strict) throw invalidLiteral(`a ${kind} value must be a number`, word);
    return undefined;
  }
  if (!fitsInt(scaled)) throw invalidLiteral(`this ${kind} is too large for 64 bits`, word);
  return int(scaled);
}

export function readFilesize(word: Word, strict = false): Filesize | undefined {
  const bytes = readQuantity(word, "filesize", bytesPerUnit, strict);
  return bytes === undefined ? undefined : new Filesize(bytes);
}

export function readDuration(word: Word, strict = false): Duration | undefined {
  const nanos = readQuantity(word, "duration", nanosPerUnit, strict);
  return nanos === undefined ? undefined : new Duration(nanos);
}

export function readBinary(word: Word): Uint8Array | undefined {
  const [, prefix, inside] = /^(0[xob])\[(.*)\]$/s.exec(word.text) ?? [];
  if (prefix === undefined) return undefined;
  const [radix, pattern] = RADIXES[prefix]!;
  const width = radix === 16 ? 2 : radix === 8 ? 3 : 8;
  const written = inside!.replace(/#.*|[\s,;]/g, "");
  const digits = written.padStart(Math.ceil(written.length / width) * width, "0");
  const bytes = new Uint8Array(digits.length / width);
  for (let i = 0; i < bytes.length; i++) {
    const group = digits.slice(i * width, (i + 1) * width);
    const byte = pattern.test(group) ? parseInt(group, radix) : 256;
    if (byte > 255) {
      throw new ShellError("nu::parser::invalid_binary_string", "Invalid binary string.", {
        label: `'${group}' is not a byte in base ${radix}`,
        span: word,
      });
    }
    bytes[i] = byte;
  }
  return bytes;
}

/** Any such literal; `undefined` for a word that is only text. */
export function readScalar(word: Word): Value | undefined {
  const { text } = word;
  if (text === "null") return null;
  if (text === "true" || text === "false") return text === "true";
  if (!/^[-+._\dinIN]/.test(text)) return undefined;
  if (/^\d{1,15}$/.test(text)) return Number(text);
  return readBinary(word) ?? readFilesize(word) ?? readDuration(word) ?? DateTime.parse(text) ??
    readNumber(word);
}
