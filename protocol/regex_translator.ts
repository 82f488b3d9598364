/** Rewrites Nushell's regex syntax (Rust's, with the additions of fancy-regex) as JavaScript's. */
import { memberSource, readClass, readEscape, WORD } from "./regex_classes.ts";
import { RegexFault, RegexScanner } from "./regex_scanner.ts";

export interface Translation {
  readonly source: string;
  /**
   * For searching from the start of a text, if it differs. A pattern such as `\w+@` that fails at the
   * start of a word fails all through it, and trying each place would take quadratic time. This one
   * begins only where such a run does.
   */
  readonly guardedSource: string | undefined;
  readonly flags: string;
  /** For each of the pattern's groups, from 0: its name, and its number in `source`. */
  readonly names: readonly (string | undefined)[];
  readonly slots: readonly number[];
  /** Empty groups that mark where `\K` moves the start of the match. */
  readonly startSlots: readonly number[];
}

/** Groups are numbered last, because a possessive repeat adds one in front of those it holds. */
interface Group {
  name?: string;
  slot: number;
}

/** Source text, a group's opening bracket, a back-reference, or the guard on a leading run. */
type Token = string | { opens: Group } | { repeats: Group | number | string } | { guard: string };

function isGuard(token: Token): token is { guard: string } {
  return typeof token !== "string" && "guard" in token;
}

/** A guard holds only where a match begins, and only if the run can give characters back. */
function unguarded(tokens: Token[]): Token[] {
  return tokens.filter((token) => !isGuard(token));
}

const WORD_START = `(?<!${WORD})(?=${WORD})`;
const WORD_END = `(?<=${WORD})(?!${WORD})`;

/** What follows a backslash, longest first. JavaScript's own `\b` knows only ASCII. */
const ASSERTIONS: readonly (readonly [string, string])[] = [
  ["A", "^"],
  ["z", "$"],
  ["Z", "(?=\\n*$)"],
  ["<", WORD_START],
  [">", WORD_END],
  ["b{start}", WORD_START],
  ["b{end}", WORD_END],
  ["b{start-half}", `(?<!${WORD})`],
  ["b{end-half}", `(?!${WORD})`],
  ["b", `(?:${WORD_START}|${WORD_END})`],
  ["B", `(?!${WORD_START}|${WORD_END})`],
];

const LINE_BREAK = String.raw`(?:\r\n|(?!\r\n)[\n-\r\x85\u2028\u2029])`;

export function translateRegex(pattern: string): Translation {
  return new Translator(pattern).translate();
}

class Translator extends RegexScanner {
  readonly #groups: Group[] = [{ slot: 0 }];
  readonly #startMarks: Group[] = [];
  #flags: ReadonlySet<string> = new Set();
  /** Whether the result has the `i` flag, so that only exceptions need a modifier. */
  readonly #ignoresCase = /^\(\?[a-zA-Z]*i[a-zA-Z]*\)/.test(this.pattern);
  #isBehind = false;

  translate(): Translation {
    const tokens = this.#alternatives();
    if (!this.atEnd) throw this.fault("a closing parenthesis has no opening one");
    let count = 0;
    for (const token of tokens) {
      if (typeof token !== "string" && "opens" in token) token.opens.slot = ++count;
    }
    const sourceOf = (token: Token) => {
      if (typeof token === "string") return token;
      if (isGuard(token)) return token.guard;
      return "opens" in token ? "(" : `(?:\\${this.#resolve(token.repeats).slot})`;
    };
    const refersBack = tokens.some((token) => typeof token !== "string" && "repeats" in token);
    return {
      source: unguarded(tokens).map(sourceOf).join(""),
      guardedSource: tokens.some(isGuard) && !refersBack
        ? tokens.map(sourceOf).join("")
        : undefined,
      flags: `sv${this.#ignoresCase ? "i" : ""}${this.#startMarks.length > 0 ? "d" : ""}`,
      names: this.#groups.map((group) => group.name),
      slots: this.#groups.map((group) => group.slot),
      startSlots: this.#startMarks.map((group) => group.slot),
    };
  }

  #resolve(target: Group | number | string): Group {
    if (typeof target === "object") return target;
    const group = this.#groups.find(({ name }, i) => name === target || (i > 0 && i === target));
    if (group === undefined) throw new RegexFault(`there is no group '${target}' to refer back to`);
    return group;
  }

  #alternatives(): Token[] {
    const tokens: Token[] = [];
    for (this.#skipIgnored(); !this.atEnd && !this.sees(")"); this.#skipIgnored()) {
      const piece = this.eat("|") ? ["|"] : this.#piece();
      const isFirst = tokens.length === 0 || tokens.at(-1) === "|";
      for (const token of isFirst ? piece : unguarded(piece)) tokens.push(token);
    }
    return tokens;
  }

  #skipIgnored(): void {
    const isVerbose = this.#flags.has("x");
    while (this.take(/\(\?#(?:\\.|[^\\)])*\)/sy) ?? (isVerbose && this.take(/[ \t\r\n]+|#.*/y)));
  }

  #piece(): Token[] {
    const assertion = this.#assertion();
    const isOneCharacter = assertion === undefined && !this.sees("(") && !this.sees("\\R");
    const atom = assertion ?? this.#atom();
    this.#skipIgnored();
    const repeat = this.#repeat();
    if (repeat === undefined) return atom;
    if (atom.length === 0) throw this.fault("there is nothing to repeat");
    this.#skipIgnored();
    const isLazy = this.eat("?") !== this.#flags.has("U");
    const body = assertion ? ["(?:", ...atom, ")"] : unguarded(atom);
    const repeated = [...body, repeat, isLazy ? "?" : ""];
    if (this.eat("+")) return this.#atomic(repeated);
    const isRun = isOneCharacter && /[*+]|,\}/.test(repeat);
    const isLast = /^\)*$/.test(this.pattern.slice(this.position));
    return isRun && !isLast ? [{ guard: `(?<!${atom.join("")})` }, ...repeated] : repeated;
  }

  /** A brace that starts no count is an ordinary character. */
  #repeat(): string | undefined {
    const simple = this.take(/[*+?]/y);
    if (simple !== undefined) return simple[0];
    const counted = this.take(
      this.#flags.has("x") ? /\{\s*(?:\d+|\d*\s*,\s*\d*)\s*\}/y : /\{(?:\d+|\d*,\d*)\}/y,
    );
    return counted?.[0].replace(/\s/g, "").replace("{,", "{0,");
  }

  /** A look-ahead is never re-entered, so matching what it captured gives nothing back. */
  #atomic(tokens: Token[]): Token[] {
    if (this.#isBehind) return ["(?:", ...tokens, ")"];
    const group = { slot: 0 };
    return ["(?:(?=", { opens: group }, ...tokens, "))", { repeats: group }, ")"];
  }

  #assertion(): Token[] | undefined {
    const byLine = this.#flags.has("m");
    const knowsCr = this.#flags.has("R");
    if (this.eat("^")) return [!byLine ? "^" : knowsCr ? "(?<=^|\\n|\\r(?!\\n))" : "(?<=^|\\n)"];
    if (this.eat("$")) return [!byLine ? "$" : knowsCr ? "(?=$|\\r|(?<!\\r)\\n)" : "(?=$|\\n)"];
    if (!this.sees("\\")) return undefined;
    if (this.eat("\\K")) {
      const mark = { slot: 0 };
      this.#startMarks.push(mark);
      return [{ opens: mark }, ")"];
    }
    return ASSERTIONS.find(([name]) => this.eat(`\\${name}`))?.slice(1);
  }

  #atom(): Token[] {
    if (this.eat("(")) return this.#group();
    if (this.eat("[")) return this.#cased(readClass(this));
    if (this.eat("\\")) return this.#escape();
    if (this.eat(".")) {
      return [this.#flags.has("s") ? "." : this.#flags.has("R") ? "[^\\r\\n]" : "[^\\n]"];
    }
    const character = this.next();
    if ("*+?".includes(character)) throw this.fault("there is nothing to repeat");
    return this.#cased(memberSource(character.codePointAt(0)!));
  }

  #cased(token: Token): Token[] {
    const ignoresCase = this.#flags.has("i");
    if (ignoresCase === this.#ignoresCase) return [token];
    return [ignoresCase ? "(?i:" : "(?-i:", token, ")"];
  }

  #escape(): Token[] {
    const reference = this.take(/(\d+)|k<([^>]+)>|k'([^']+)'/y);
    if (reference) return this.#backReference(reference[1] ?? reference[2] ?? reference[3]!);
    if (this.eat("R")) return [LINE_BREAK];
    if (this.eat("N")) return ["[^\\n]"];
    if (this.eat("O")) return ["."];
    if (this.sees("G")) throw new RegexFault("\\G", true);
    if (this.sees("g")) throw new RegexFault("subroutine calls", true);
    if (this.sees("k")) throw this.fault("\\k needs a group's name in angle brackets");
    return this.#cased(memberSource(readEscape(this)));
  }

  #backReference(name: string): Token[] {
    if (!/^[-+]?\d+$/.test(name)) return this.#cased({ repeats: name });
    const origin = { "-": this.#groups.length, "+": this.#groups.length - 1 }[name[0]!] ?? 0;
    return this.#cased({ repeats: origin + Number(name) });
  }

  #group(): Token[] {
    const named = this.take(/\?P?<(?![=!])([^>]+)>|\?'([^']+)'/y);
    if (named !== undefined || !this.sees("?")) return this.#capture(named?.[1] ?? named?.[2]);
    const look = this.take(/\?<?[=!]/y)?.[0];
    if (look !== undefined) {
      const wasBehind = this.#isBehind;
      this.#isBehind = look.includes("<");
      const body = this.#body();
      this.#isBehind = wasBehind;
      return [`(${look}`, ...unguarded(body), ")"];
    }
    if (this.eat("?>")) return this.#atomic(unguarded(this.#body()));
    const reference = this.take(/\?P=([^)]+)\)/y);
    if (reference !== undefined) return this.#backReference(reference[1]!);
    if (this.sees("?(")) throw new RegexFault("conditional groups", true);
    if (this.sees("?P>")) throw new RegexFault("subroutine calls", true);
    return this.#flagGroup();
  }

  #capture(name: string | undefined): Token[] {
    const group = { name, slot: 0 };
    // A repeated name belongs to its last group.
    const namesake = name && this.#groups.find((other) => other.name === name);
    if (namesake) namesake.name = undefined;
    this.#groups.push(group);
    return [{ opens: group }, ...this.#body(), ")"];
  }

  #flagGroup(): Token[] {
    const match = this.take(/\?(?!-?\))([imsxuUR]*)(?:-([imsxUR]*))?([:)])/y);
    if (match === undefined) throw this.fault("unknown group flag");
    const outer = this.#flags;
    this.#flags = outer.union(new Set(match[1])).difference(new Set(match[2]));
    if (match[3] === ")") return [];
    const body = this.#body();
    this.#flags = outer;
    return ["(?:", ...body, ")"];
  }

  #body(): Token[] {
    const tokens = this.#alternatives();
    if (!this.eat(")")) throw this.fault("an opening parenthesis has no closing one");
    return tokens;
  }
}
