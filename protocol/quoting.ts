const SPECIAL = /[[\]:`{}#'";()|$,.=!?\s\u0085\p{Nd}]/u;
const RESERVED = /^(?:true|false|null|&&|)$/;
const FLOAT_WORD = /^[+-]?(?:inf|infinity|nan)$/i;

/** Whether the text would be read as something else if it stood as a bare word in NUON. */
export function needsQuotes(text: string): boolean {
  return SPECIAL.test(text) || RESERVED.test(text) || FLOAT_WORD.test(text);
}

/** A double-quoted literal that reads back as exactly this text. */
export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}
