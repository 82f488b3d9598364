/** What a plain YAML scalar means, under each version of the specification. */
import { DateTime, fitsInt, Float, int, type Value } from "../../../protocol/mod.ts";

export const SPECS = ["1.2", "1.1"] as const;
export type Spec = typeof SPECS[number];

// The commonest scalars, which mean the same in either version.
const SMALL_INT = /^(?:0|-?[1-9]\d{0,14})$/;
const DECIMAL = /^-?\d{1,15}\.\d+$/;

const MAY_BE_KEYWORD = /^[~fnoty]/i;
const TRUE_1_1 = /^(?:y|Y|yes|Yes|YES|on|On|ON)$/;
const FALSE_1_1 = /^(?:n|N|no|No|NO|off|Off|OFF)$/;
const INT = {
  "1.2": /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/,
  "1.1": /^[-+]?(?:0b_*[01][01_]*|0[0-7_]*|[1-9][\d_]*(?::[0-5]?\d)*|0x_*[\da-fA-F][\da-fA-F_]*)$/,
};
const FLOAT = {
  "1.2": /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/,
  "1.1":
    /^[-+]?(?:(?:\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][-+]\d+)?|\d[\d_]*(?::[0-5]?\d)+\.[\d_]*)$/,
};
const TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|[ \t]+)(\d\d?):(\d\d):(\d\d)(?:\.(\d*))?(?:[ \t]*(?:Z|([-+])(\d\d?)(?::(\d\d))?))?)?$/;

export function plainValue(text: string, spec: Spec): Value {
  // Of the words that mean something else, the longest is `false`.
  if (text.charCodeAt(0) > 0x39 && (text.length > 5 || !MAY_BE_KEYWORD.test(text))) return text;
  if (SMALL_INT.test(text)) return Number(text);
  if (DECIMAL.test(text)) return new Float(Number(text));
  if (/^(?:~|null|Null|NULL|)$/.test(text)) return null;
  if (!/^[-+.\d]/.test(text)) return boolOf(text, spec) ?? text;
  return intOf(text, spec) ?? floatOf(text, spec) ??
    (spec === "1.1" ? timestampOf(text) : undefined) ?? text;
}

export function boolOf(text: string, spec: Spec): boolean | undefined {
  if (/^(?:true|True|TRUE)$/.test(text) || (spec === "1.1" && TRUE_1_1.test(text))) return true;
  if (/^(?:false|False|FALSE)$/.test(text) || (spec === "1.1" && FALSE_1_1.test(text))) {
    return false;
  }
}

/** An integer too large for 64 bits stays as it was written. */
export function intOf(text: string, spec: Spec): Value | undefined {
  if (!INT[spec].test(text)) return undefined;
  let digits = text.replace(/^[-+]|_/g, "");
  if (spec === "1.1") digits = digits.replace(/^0(?=\d)/, "0o");
  const size = digits.split(":").reduce((total, part) => total * 60n + BigInt(part), 0n);
  const signed = text.startsWith("-") ? -size : size;
  return fitsInt(signed) ? int(signed) : text;
}

export function floatOf(text: string, spec: Spec): Float | undefined {
  if (/^\.(?:nan|NaN|NAN)$/.test(text)) return new Float(NaN);
  const sign = text.startsWith("-") ? -1 : 1;
  if (/^[-+]?\.(?:inf|Inf|INF)$/.test(text)) return new Float(sign * Infinity);
  if (!FLOAT[spec].test(text)) return undefined;
  const parts = text.replace(/^[-+]|_/g, "").split(":");
  const size = parts.reduce((total, part) => total * 60 + Number(part), 0);
  return Number.isFinite(size) ? new Float(sign * size) : undefined;
}

export function timestampOf(text: string): DateTime | undefined {
  const found = TIMESTAMP.exec(text);
  if (found === null) return undefined;
  const [, year, ...rest] = found;
  const two = (index: number) => (rest[index] ?? "").padStart(2, "0");
  return DateTime.parse(
    `${year}-${two(0)}-${two(1)}T${two(2)}:${two(3)}:${two(4)}.${rest[5] || "0"}` +
      `${rest[6] ?? "+"}${two(7)}:${two(8)}`,
  );
}
