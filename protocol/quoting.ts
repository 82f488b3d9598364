const SPECIAL = /[[\]:`{}#'";()|$,.=!?\s\u0085\p{Nd}]/u;
// deno-lint-ignore no-invalid-regexp -- The linter does not know `(?i:…)`.
const RESERVED = /^(?:true|false|null|&&||[+-]?(?i:inf|infinity|nan))$/;

/** Whether the text would be read as something else if it stood as a bare word in NUON. */
export function needsQuotes(text: string): boolean {
  return SPECIAL.test(text) || RESERVED.test(text);
}

/** A double-quoted literal that reads back as exactly this text. */
export function quote(text: string): string {
  return `"${/["\\]/.test(text) ? text.replace(/["\\]/g, "\\$&") : text}"`;
}

export const ESCAPES: ReadonlyMap<string, string> = new Map([
  ...[..."\"'\\/(){}$^#|~"].map((char) => [char, char] as const),
  ["0", "\0"],
  ["a", "\x07"],
  ["b", "\b"],
  ["e", "\x1b"],
  ["f", "\f"],
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
]);

/** The text that the inside of a double-quoted literal spells. A bad escape is reported and kept. */
export function undoEscapes(
  text: string,
  report: (why: string, from: number, to: number) => void,
): string {
  const escape = /\\(?:u\{([0-9a-f]{1,6})\}|((?:x[0-7][0-9a-f]))|(.?))/gis;
  return text.replace(escape, (whole, point?: string, byte?: string, char = "", at = 0) => {
    const code = parseInt(point ?? byte?.slice(1) ?? "", 16);
    if (code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return String.fromCodePoint(code);
    const known = ESCAPES.get(char);
    if (known !== undefined) return known;
    const why = point !== undefined || char === "u"
      ? "invalid unicode escape: write \\u{…} with 1 to 6 hex digits, up to 10FFFF"
      : `unrecognized escape sequence '${whole}'; for a backslash, write \\\\ or use single quotes`;
    report(why, at, at + whole.length);
    return whole;
  });
}
