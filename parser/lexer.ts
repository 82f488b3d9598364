import { MAX_SCRIPT_NESTING } from "../protocol/limits.ts";
import { ShellError, type Span } from "../protocol/mod.ts";

/** A piece of source that knows where it stands. */
export interface Word extends Span {
  readonly text: string;
}

export interface Token extends Word {
  readonly kind: "item" | "comment" | "pipe" | "semicolon" | "newline";
}

export interface LexOptions {
  /** Characters that part items as a space does. */
  readonly blanks?: string;
  /** Characters that are items by themselves. */
  readonly specials?: string;
  readonly keepComments?: boolean;
  /** Treats `<` and `>` as brackets, as types need. */
  readonly angles?: boolean;
}

/** Part of a word, by offsets as `String.prototype.slice` takes them. */
export function slice(word: Word, from: number, to = word.text.length): Word {
  const text = word.text.slice(from, to);
  return { text, start: word.start + from, end: word.start + from + text.length };
}

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };
const OPENERS: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}": "{" };
const PIPE_REDIRECTION = /^(?:o|e|out|err|o\+e|e\+o|out\+err|err\+out)>$/;

/**
 * Cuts text into items. A bracketed or quoted stretch is one item however much it holds: only the
 * parser, which knows what shape it expects there, can say how its inside should be cut.
 */
export class Lexer {
  readonly #text: string;
  #at = 0;
  #depth = 0;

  constructor(
    private readonly source: Word,
    private readonly errors: ShellError[],
    public options: LexOptions = {},
  ) {
    this.#text = source.text;
  }

  rest(): Token[] {
    const tokens: Token[] = [];
    for (let token = this.next(); token !== undefined; token = this.next()) tokens.push(token);
    return tokens;
  }

  next(): Token | undefined {
    const text = this.#text;
    while (this.#at < text.length) {
      const from = this.#at;
      const char = text[from]!;
      if (char === "|") return this.#take("pipe", text[from + 1] === "|" ? from + 2 : from + 1);
      if (char === ";") return this.#take("semicolon", from + 1);
      if (char === " " || char === "\t" || char === "\r" || this.options.blanks?.includes(char)) {
        this.#at++;
      } else if (char === "\n") {
        return this.#take("newline", from + 1);
      } else if (char === "#") {
        const comment = this.#take("comment", this.#lineEnd(from));
        if (this.options.keepComments) return comment;
      } else {
        return this.#take("item", this.options.specials?.includes(char) ? from + 1 : this.#item());
      }
    }
    return undefined;
  }

  #take(kind: Token["kind"], to: number): Token {
    const from = this.#at;
    const { start } = this.source;
    this.#at = to;
    return { kind, text: this.#text.slice(from, to), start: start + from, end: start + to };
  }

  #lineEnd(from: number): number {
    const end = this.#text.indexOf("\n", from);
    return end < 0 ? this.#text.length : end;
  }

  #item(): number {
    const text = this.#text;
    const { blanks = "", specials = "", angles } = this.options;
    let at = this.#at;
    while (at < text.length) {
      const char = text[at]!;
      if (char === "|" && PIPE_REDIRECTION.test(text.slice(this.#at, at))) return at + 1;
      if (" \t\r\n|;".includes(char) || blanks.includes(char) || specials.includes(char)) break;
      if (char === ")" || char === "}") this.#unbalanced(at);
      at = char === "<" && angles ? this.groupEnd(at) : this.#skip(at);
    }
    return at;
  }

  /** The offset after the character at `at`, or after the whole string or group that it opens. */
  #skip(at: number): number {
    const text = this.#text;
    switch (text[at]) {
      case "(":
      case "[":
      case "{":
        return this.groupEnd(at);
      case '"':
      case "'":
      case "`":
        return this.quoteEnd(at);
      case "r":
        return text[at + 1] === "#" ? this.#rawStringEnd(at) : at + 1;
      default:
        return at + 1;
    }
  }

  /** The offset after the bracket that closes the one at `open`. */
  groupEnd(open: number): number {
    const end = ++this.#depth > MAX_SCRIPT_NESTING ? this.#tooDeep(open) : this.#closerEnd(open);
    this.#depth--;
    return end;
  }

  #closerEnd(open: number): number {
    const text = this.#text;
    const closer = CLOSERS[text[open]!]!;
    let at = open + 1;
    while (at < text.length) {
      const char = text[at]!;
      if (char === closer) return at + 1;
      if (char === ")" || char === "}" || char === "]") {
        this.#unbalanced(at, open);
        return at + 1;
      }
      if (char === "#" && " \t\r\n".includes(text[at - 1]!)) at = this.#lineEnd(at);
      else at = char === "<" && closer === ">" ? this.groupEnd(at) : this.#skip(at);
    }
    return this.#unclosed(open, closer);
  }

  /** The offset after the quote that closes the one at `open`. */
  quoteEnd(open: number): number {
    const text = this.#text;
    const quote = text[open]!;
    const interpolates = quote !== "`" && text[open - 1] === "$";
    let at = open + 1;
    while (at < text.length) {
      const char = text[at];
      if (char === quote) return at + 1;
      if (char === "\\" && quote === '"') at += 2;
      else at = char === "(" && interpolates ? this.groupEnd(at) : at + 1;
    }
    return this.#unclosed(open, quote);
  }

  #rawStringEnd(open: number): number {
    const text = this.#text;
    let at = open + 1;
    while (text[at] === "#") at++;
    // Inside a longer word, `r#` is only two more letters.
    if (text[at] !== "'") return at;
    const closer = `'${text.slice(open + 1, at)}`;
    const end = text.indexOf(closer, at + 1);
    if (end >= 0) return end + closer.length;
    return this.#abandon(
      "unexpected_eof",
      "Unclosed raw string.",
      `expected closing ${closer}`,
      open,
    );
  }

  #spanAt(at: number): Span {
    return { start: this.source.start + at, end: this.source.start + at + 1 };
  }

  /** Records a fault at `at`, and takes the rest of the text as read. */
  #abandon(kind: string, message: string, label: string, at: number): number {
    const span = this.#spanAt(at);
    this.errors.push(new ShellError(`nu::parser::${kind}`, message, { label, span }));
    return this.#text.length;
  }

  #unclosed(open: number, closer: string): number {
    const label = `unclosed: expected \`${closer}\` to end this`;
    return this.#abandon(
      "unclosed_delimiter",
      `Unclosed delimiter: expected closing ${closer}`,
      label,
      open,
    );
  }

  #tooDeep(open: number): number {
    const label = `the limit on nesting is ${MAX_SCRIPT_NESTING}`;
    return this.#abandon("nesting_too_deep", "Nesting level too deep.", label, open);
  }

  #unbalanced(at: number, open?: number): void {
    const closer = this.#text[at]!;
    const opener = open === undefined ? OPENERS[closer] : this.#text[open];
    this.errors.push(
      new ShellError("nu::parser::unbalanced_delimiter", "Unbalanced delimiter.", {
        label: `unexpected \`${closer}\`: unbalanced with \`${opener}\``,
        span: this.#spanAt(at),
        labels: open === undefined
          ? []
          : [{ text: "this is still open", span: this.#spanAt(open) }],
      }),
    );
  }
}
