import { shellError } from "./error.ts";
import { notSupported } from "./faults.ts";
import { memoized } from "./memo.ts";
import { RegexFault } from "./regex_scanner.ts";
import { translateRegex, type Translation } from "./regex_translator.ts";
import type { Span } from "./span.ts";

const CACHE_SIZE = 256;
/** How many replacements are joined at a time. A longer chain of pieces is costly to keep alive. */
const BATCH = 1024;

/**
 * Compiles a pattern in Nushell's regex syntax, to test with. The result is shared, and its groups
 * may be numbered otherwise than the pattern's: use `Regex` to read captures.
 */
export const compileRegex: (pattern: string) => RegExp = memoized((pattern: string) =>
  build(pattern, "").regex
);

function build(pattern: string, flags: string, span?: Span): Translation & { regex: RegExp } {
  try {
    const translation = translateRegex(pattern);
    const source = translation.guardedSource ?? translation.source;
    return { ...translation, regex: new RegExp(source, translation.flags + flags) };
  } catch (error) {
    if (error instanceof RegexFault && error.isUnsupported) {
      throw notSupported(`${error.message} in a regular expression`, span);
    }
    if (!(error instanceof RegexFault || error instanceof SyntaxError)) throw error;
    const why = error instanceof RegexFault ? error.message : error.message.split(": ").at(-1);
    throw shellError("invalid_value", "Invalid value.", {
      label: `expected a valid regular expression, but got '${pattern}' (${why})`,
      span,
    });
  }
}

/** The characters that mean something in a pattern, each behind a backslash. */
export function escapeRegex(text: string): string {
  return text.replace(/[\\.+*?()|[\]{}^$#]/g, "\\$&");
}

function matchFrom(regex: RegExp, text: string, from: number): RegExpExecArray | null {
  regex.lastIndex = from;
  return regex.exec(text);
}

const searchers = new Map<string, Regex>();

/** A pattern whose matches and groups read as they do in Nushell. */
export class Regex {
  /** The name of each group, if it has one. Group 0 is the whole match. */
  readonly names: readonly (string | undefined)[];
  readonly #slots: readonly number[];
  readonly #startSlots: readonly number[];
  readonly #regex: RegExp;
  /** For a search that starts inside a run, where a guarded pattern can't begin. */
  readonly #unguarded: RegExp | undefined;

  private constructor(pattern: string, span: Span | undefined) {
    const { regex, names, slots, startSlots, ...forms } = build(pattern, "g", span);
    this.names = names;
    this.#slots = slots;
    this.#startSlots = startSlots;
    this.#regex = regex;
    this.#unguarded = forms.guardedSource ? new RegExp(forms.source, `${forms.flags}y`) : undefined;
  }

  /** `span` is blamed if the pattern is not valid. */
  static of(pattern: string, span?: Span): Regex {
    let regex = searchers.get(pattern);
    if (regex === undefined) {
      if (searchers.size >= CACHE_SIZE) searchers.clear();
      searchers.set(pattern, regex = new Regex(pattern, span));
    }
    return regex;
  }

  /** The first match, or the one after `previous`. An empty match never touches the one before. */
  find(text: string, previous?: RegExpExecArray): RegExpExecArray | undefined {
    const from = previous === undefined ? 0 : previous.index + previous[0].length;
    let match = this.#search(text, from);
    if (previous !== undefined && match?.index === from && match[0] === "") {
      match = this.#search(text, from + (text.codePointAt(from)! > 0xffff ? 2 : 1));
    }
    return match;
  }

  #search(text: string, from: number): RegExpExecArray | undefined {
    const match = (from > 0 && this.#unguarded && matchFrom(this.#unguarded, text, from)) ||
      matchFrom(this.#regex, text, from);
    if (match === null) return undefined;
    if (match[0] === "" && text.codePointAt(match.index - 1)! > 0xffff) {
      // V8 tries assertions between the halves of a surrogate pair.
      return this.#search(text, match.index + 1);
    }
    for (const slot of this.#startSlots) {
      const start = match.indices![slot]?.[0] ?? match.index;
      match[0] = match[0].slice(start - match.index);
      match.index = start;
    }
    return match;
  }

  /** A group's text; `undefined` if it took no part in the match. */
  group(match: RegExpExecArray, number: number): string | undefined {
    const slot = this.#slots[number];
    return slot === undefined ? undefined : match[slot];
  }

  replace(text: string, all: boolean, replacement: (match: RegExpExecArray) => string): string {
    let result = "";
    let copied = 0;
    let pieces: string[] | undefined;
    for (let match = this.find(text); match; match = all ? this.find(text, match) : undefined) {
      const piece = text.slice(copied, match.index) + replacement(match);
      copied = match.index + match[0].length;
      if (copied < BATCH) result += piece;
      else if ((pieces ??= []).push(piece) === BATCH) result += pieces.splice(0).join("");
    }
    return result + (pieces?.join("") ?? "") + text.slice(copied);
  }

  /** Fills in `$1`, `$name`, `${name}` and `$$`. A group that doesn't exist is empty. */
  expander(template: string): (match: RegExpExecArray) => string {
    if (!template.includes("$")) return () => template;
    const parts = template.split(/\$(\$|\{[\p{Alpha}\p{N}_]+\}|[\p{Alpha}\p{N}_]+)/u).map(
      (part, i) => {
        if (i % 2 === 0 || part === "$") return part;
        const name = part.startsWith("{") ? part.slice(1, -1) : part;
        const named = this.names.indexOf(name);
        return named < 0 && /^\d+$/.test(name) ? Number(name) : named;
      },
    );
    return (match) => {
      let text = "";
      for (const part of parts) {
        text += typeof part === "string" ? part : this.group(match, part) ?? "";
      }
      return text;
    };
  }
}
