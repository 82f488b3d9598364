import { type Environment, quote } from "../../../protocol/mod.ts";

export interface Suggestion {
  /** Takes the place of the text from `start` to `end`. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** What a menu shows: the thing itself, without quotes. */
  readonly label: string;
  readonly description?: string;
  readonly kind?: "command" | "flag" | "variable" | "cell-path" | "file" | "directory" | "value";
  /** Nothing more can be added to it, so a space may follow. */
  readonly isWhole?: boolean;
}

export interface Matching {
  readonly algorithm: string;
  readonly isCaseSensitive: boolean;
}

export function matchingOf(env: Environment): Matching {
  return {
    algorithm: String(env.setting("completions", "algorithm")),
    isCaseSensitive: env.setting("completions", "case_sensitive") === true,
  };
}

export function matcher(typed: string, { algorithm, isCaseSensitive }: Matching) {
  const fold = (text: string) => isCaseSensitive ? text : text.toLowerCase();
  const wanted = fold(typed);
  return (candidate: string): boolean => {
    const text = fold(candidate);
    if (algorithm === "substring") return text.includes(wanted);
    if (algorithm !== "fuzzy") return text.startsWith(wanted);
    let at = 0;
    return [...wanted].every((char) => (at = text.indexOf(char, at) + 1) > 0);
  };
}

/** In order of name, but with those that start as typed first. */
export function sorted(suggestions: readonly Suggestion[], typed: string): Suggestion[] {
  const rank = ({ label }: Suggestion) => (label.startsWith(typed) ? "0" : "1") + label;
  return suggestions.toSorted((a, b) => rank(a) < rank(b) ? -1 : Number(rank(a) > rank(b)));
}

/** The text that a word spells so far, whether or not its quotes are closed. */
export function unquoted(typed: string): string {
  if (typed[0] === '"') return typed.replace(/\\(.)|"/gs, "$1");
  return typed[0] === "'" || typed[0] === "`" ? typed.replaceAll(typed[0], "") : typed;
}

/** A word that the parser reads back as exactly this text. */
export function asWord(text: string): string {
  const isBare = /^[\p{L}_][\p{L}\p{M}\p{N}_.\/:@+-]*$/u.test(text) &&
    !/^(?:true|false|null|inf|infinity|nan)$/i.test(text);
  if (isBare) return text;
  return text.includes("'") ? quote(text) : `'${text}'`;
}
