/** Characters and sets of characters in Nushell's regex syntax, as JavaScript's `v` mode spells them. */
import type { RegexScanner } from "./regex_scanner.ts";

export const WORD = String.raw`[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}]`;

const SHORTHANDS: Readonly<Record<string, string>> = {
  d: "\\p{Nd}",
  D: "\\P{Nd}",
  s: "\\p{White_Space}",
  S: "\\P{White_Space}",
  w: WORD,
  W: `[^${WORD}]`,
  h: "[0-9A-Fa-f]",
  H: "[^0-9A-Fa-f]",
};

const CONTROLS: Readonly<Record<string, number>> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  e: 27,
};

const POSIX = new Map([
  ["alnum", "0-9A-Za-z"],
  ["alpha", "A-Za-z"],
  ["ascii", "\\x00-\\x7f"],
  ["blank", "\\t "],
  ["cntrl", "\\x00-\\x1f\\x7f"],
  ["digit", "0-9"],
  ["graph", "\\x21-\\x7e"],
  ["lower", "a-z"],
  ["print", "\\x20-\\x7e"],
  ["punct", "\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e"],
  ["space", "\\t-\\r "],
  ["upper", "A-Z"],
  ["word", "0-9A-Za-z_"],
  ["xdigit", "0-9A-Fa-f"],
]);

/** Names that `\p{…}` takes and JavaScript does not. */
const EXTRA_PROPERTIES = new Map([
  ["alnum", "[\\p{Alphabetic}\\p{Nd}]"],
  ["blank", "[\\p{Zs}\\t]"],
  ["word", WORD],
  ["graph", "[^\\p{White_Space}\\p{C}]"],
  ["print", "\\P{C}"],
  ["whitespace", "\\p{White_Space}"],
]);

const HEX_DIGITS: Readonly<Record<string, RegExp>> = {
  x: /[\da-f]{2}/iy,
  u: /[\da-f]{4}/iy,
  U: /[\da-f]{8}/iy,
};

/** One code point, or the source of a set. */
export type Member = number | string;

/** Source that means the member, both inside a class and outside one. */
export function memberSource(member: Member): string {
  if (typeof member === "string") return member;
  const character = String.fromCodePoint(member);
  return /\w/.test(character) ? character : `\\u{${member.toString(16)}}`;
}

/** Reads what follows a backslash, where that stands for a character or a set. */
export function readEscape(scanner: RegexScanner): Member {
  const letter = scanner.next("a backslash has nothing after it");
  if (letter === "p" || letter === "P") return readProperty(scanner, letter === "P");
  const digits = HEX_DIGITS[letter];
  if (digits !== undefined) {
    const hex = scanner.take(/\{([\da-f]{1,8})\}/iy)?.[1] ?? scanner.take(digits)?.[0];
    const code = parseInt(hex ?? "", 16);
    if (code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return code;
    throw scanner.fault("invalid hex escape");
  }
  const known = SHORTHANDS[letter] ?? CONTROLS[letter];
  if (known !== undefined) return known;
  if (/[a-zA-Z\d]/.test(letter) && !"kgABGKRNOzZ".includes(letter)) {
    throw scanner.fault(`invalid escape \\${letter}`);
  }
  return letter.codePointAt(0)!;
}

function readProperty(scanner: RegexScanner, negated: boolean): string {
  const written = scanner.take(/\{([^}]*)\}/y)?.[1] ?? scanner.next();
  const [, caret, key, operator, value] = /^(\^)?(?:(.*?)(!=|=|:))?(.*)$/s.exec(written)!;
  const set = key === undefined
    ? EXTRA_PROPERTIES.get(value!.toLowerCase()) ??
      findProperty(["", "Script="], value!) ?? findProperty(["", "Script="], value!.slice(2), value)
    : findProperty(spellings(key).map((spelling) => `${spelling}=`), value!);
  if (set === undefined) throw scanner.fault(`unknown Unicode property '${written}'`);
  return negated !== (caret !== undefined || operator === "!=") ? `[^${set}]` : set;
}

/** If `prefixed` is given, it must be the name behind an optional `Is`. */
function findProperty(keys: string[], name: string, prefixed = "is"): string | undefined {
  if (!/^is/i.test(prefixed)) return undefined;
  const candidates = keys.flatMap((key) => spellings(name).map((value) => `\\p{${key}${value}}`));
  return candidates.find((candidate) => {
    try {
      return /^\\p\{[\w=]+\}$/.test(candidate) && new RegExp(candidate, "u");
    } catch {
      return false;
    }
  });
}

/** Nushell ignores case and separators in property names; JavaScript wants the one true spelling. */
function spellings(name: string): string[] {
  const words = name.trim().split(/[\s_-]+|(?<=[a-z])(?=[A-Z])/);
  const titled = words.map((word) => word.slice(0, 1).toUpperCase() + word.slice(1).toLowerCase());
  return [name, titled.join("_"), words.join("_").toUpperCase(), words.join("").toLowerCase()];
}

/** Reads a bracketed class, from just after its `[`. Set operators apply from left to right. */
export function readClass(scanner: RegexScanner): string {
  const negation = scanner.eat("^") ? "^" : "";
  let set = readUnion(scanner, scanner.take(/\]|-+/y)?.[0] ?? "");
  while (!scanner.eat("]")) {
    const operator = scanner.take(/&&|--|~~/y)![0];
    const [left, right] = [`[${set}]`, `[${readUnion(scanner, "")}]`];
    set = operator === "~~" ? `[${left}--${right}][${right}--${left}]` : left + operator + right;
  }
  return `[${negation}${set}]`;
}

function readUnion(scanner: RegexScanner, leading: string): string {
  let union = leading === "" ? "" : memberSource(leading.charCodeAt(0));
  while (!["]", "&&", "--", "~~"].some((end) => scanner.sees(end))) {
    if (scanner.eat("[")) {
      union += readPosix(scanner) ?? readClass(scanner);
      continue;
    }
    const first = readMember(scanner);
    union += memberSource(first);
    if (scanner.take(/-(?![\]-])/y) === undefined) continue;
    const last = readMember(scanner);
    if (typeof first !== "number" || typeof last !== "number" || last < first) {
      throw scanner.fault("invalid range in a character class");
    }
    union += `-${memberSource(last)}`;
  }
  return union;
}

function readMember(scanner: RegexScanner): Member {
  const character = scanner.next("invalid character class: it has no closing bracket");
  return character === "\\" ? readEscape(scanner) : character.codePointAt(0)!;
}

function readPosix(scanner: RegexScanner): string | undefined {
  const start = scanner.position;
  const [, negation, name = ""] = scanner.take(/:(\^?)([a-z]+):\]/y) ?? [];
  if (POSIX.has(name)) return `[${negation}${POSIX.get(name)}]`;
  scanner.position = start;
  return undefined;
}
