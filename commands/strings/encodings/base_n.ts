/** `encode` and `decode` for the bases that write bytes as ASCII. */
import {
  command,
  concatBytes,
  type Flags,
  incorrectValue,
  newBytes,
  toggle,
} from "../../../protocol/mod.ts";
import { collectedText, wholeBytes } from "../text_cells.ts";
import { fromBase32, toBase32 } from "./base32.ts";

type Switches = Readonly<Record<string, unknown>>;

interface Base {
  readonly name: string;
  readonly encodeFlags: Flags;
  readonly decodeFlags: Flags;
  /** The text `tea?`, encoded. */
  readonly sample: string;
  /** The fewest bytes that fill whole digits, and how many they fill; unless any spelling will do. */
  readonly group?: { readonly bytes: number; readonly digits: number };
  encode(bytes: Uint8Array, flags: Switches): string;
  /** May be lenient, or throw a `SyntaxError`. */
  decode(text: string, flags: Switches): Uint8Array;
}

const nopad = toggle("Without the `=` signs that pad the end");
const url = toggle("With `-` and `_` for `+` and `/`, as in URLs");

function base32(name: string, alphabet: string, sample: string): Base {
  return {
    name,
    sample,
    group: { bytes: 5, digits: 8 },
    encodeFlags: { nopad },
    decodeFlags: { nopad },
    encode: (bytes, flags) => toBase32(bytes, alphabet, !flags.nopad),
    decode: (text) => fromBase32(text, alphabet),
  };
}

const alphabetFor = (flags: Switches) => flags.url ? "base64url" : "base64";

const BASES: readonly Base[] = [
  base32("base32", "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567", "ORSWCPY="),
  base32("base32hex", "0123456789ABCDEFGHIJKLMNOPQRSTUV", "EHIM2FO="),
  {
    name: "base64",
    sample: "dGVhPw==",
    group: { bytes: 3, digits: 4 },
    encodeFlags: { url, nopad },
    decodeFlags: { url, nopad },
    encode: (bytes, flags) =>
      bytes.toBase64({ alphabet: alphabetFor(flags), omitPadding: flags.nopad === true }),
    decode(text, flags) {
      const room = newBytes(Math.ceil(text.length * 3 / 4));
      return room.subarray(0, room.setFromBase64(text, { alphabet: alphabetFor(flags) }).written);
    },
  },
  {
    name: "hex",
    sample: "7465613F",
    encodeFlags: { lower: toggle("Use lower-case letters") },
    decodeFlags: {},
    encode: (bytes, flags) => flags.lower ? bytes.toHex() : bytes.toHex().toUpperCase(),
    decode: (text) => Uint8Array.fromHex(text),
  },
];

/**
 * Whether the text is the one proper spelling of the bytes. Wrong padding and stray bits show in the
 * last group, and so does white space anywhere, by moving that group along.
 */
function isProper({ group, encode }: Base, text: string, bytes: Uint8Array, flags: Switches) {
  if (group === undefined) return true;
  const whole = Math.floor(bytes.length / group.bytes);
  const end = text.slice(whole * group.digits);
  if (bytes.length === whole * group.bytes) return end === "";
  return end === encode(bytes.subarray(whole * group.bytes), flags);
}

function decodeStrictly(base: Base, text: string, flags: Switches): Uint8Array {
  try {
    const bytes = base.decode(text, flags);
    if (isProper(base, text, bytes, flags)) return bytes;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  throw incorrectValue(
    `the input is not valid ${base.name}: it has an invalid symbol, length or padding`,
    undefined,
    /\s/.test(text) ? "Remove the white space first, as with `str trim`." : undefined,
  );
}

export const baseCommands = BASES.flatMap((base) => [
  command({
    name: `encode ${base.name}`,
    category: "formats",
    description: `Write text or bytes in ${base.name}.`,
    io: "string -> string, binary -> string",
    isConst: true,
    flags: base.encodeFlags,
    examples: [["Encode text", `'tea?' | encode ${base.name}`, `'${base.sample}'`]],
    run: ({ flags }, input) => base.encode(wholeBytes(input), flags),
  }),
  command({
    name: `decode ${base.name}`,
    category: "formats",
    description: `Read ${base.name} as the bytes that it stands for.`,
    io: "string -> binary",
    isConst: true,
    flags: base.decodeFlags,
    examples: [["Decode to text", `'${base.sample}' | decode ${base.name} | decode`, "'tea?'"]],
    run({ flags }, input) {
      const text = collectedText(input);
      // Padded texts may follow one another.
      const padding = text.indexOf("=");
      if (padding < 0 || /^=*$/.test(text.slice(padding))) return decodeStrictly(base, text, flags);
      return concatBytes(
        text.split(/(?<==)(?!=)/).map((part) => decodeStrictly(base, part, flags)),
      );
    },
  }),
]);
