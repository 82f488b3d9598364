/** Works out what the cursor is in the middle of. */
import type { EngineCall } from "../../../engine/call.ts";
import type { CallNote, ValueNote } from "../../../parser/annotations.ts";
import { Lexer, type Token, type Word } from "../../../parser/lexer.ts";
import type { Scope } from "../../../parser/scope.ts";
import type { ShellError, Span } from "../../../protocol/mod.ts";
import { preview } from "../highlight/preview.ts";
import {
  asWord,
  matcher,
  type Matching,
  matchingOf,
  type Suggestion,
  unquoted,
} from "./suggestion.ts";

/** Stands at the cursor, so that the parser finds a word there even if none is begun. */
const MARKER = "_";
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const MOST_NESTING = 50;

/** The text with its open quotes and brackets closed. */
function closed(text: string): string {
  for (let depth = 0; depth < MOST_NESTING; depth++) {
    const errors: ShellError[] = [];
    new Lexer({ text, start: 0, end: text.length }, errors).rest();
    const open = errors.find(({ code }) => code === "nu::parser::unclosed_delimiter");
    if (open === undefined) break;
    const opener = text[open.labels[0]!.span!.start]!;
    text += CLOSERS[opener] === undefined ? opener : `\n${CLOSERS[opener]}`;
  }
  return text;
}

export class Spot {
  /** The innermost call that has the cursor in one of its words, and that word. */
  readonly note: CallNote | undefined;
  readonly word: Token | undefined;
  /** The innermost value around the cursor, if it is that word or lies inside it. */
  readonly value: ValueNote | undefined;
  /** The calls that end before that one starts. */
  readonly earlier: readonly CallNote[];
  readonly #origin: number;

  /** `line` ends at the cursor. */
  constructor(readonly call: EngineCall, readonly line: string) {
    const { notes, origin } = preview(call.engine, closed(line + MARKER), call.scope);
    const holds = ({ start, end }: Word) =>
      start <= origin + line.length && origin + line.length < end;
    this.#origin = origin;
    for (const note of notes.calls) {
      const word = note.words.find(holds);
      if (word && word.start >= (this.word?.start ?? 0)) [this.note, this.word] = [note, word];
    }
    for (const value of notes.values.filter(({ word }) => holds(word))) {
      if (value.word.start >= ((this.value?.word ?? this.word)?.start ?? 0)) this.value = value;
    }
    const start = this.note?.words[0]?.start ?? 0;
    this.earlier = notes.calls.filter(({ words }) => words.at(-1)!.end < start);
  }

  get scope(): Scope {
    return (this.value ?? this.note)?.scope ?? this.call.scope;
  }

  /** Where a word starts in the line. */
  startOf(word: Span): number {
    return word.start - this.#origin;
  }

  /** The text from an offset up to the cursor, as something to complete. */
  from(start: number): Stem {
    return new Stem(this.line.slice(start), start, matchingOf(this.call.env));
  }
}

/** What has been typed of something, and where it starts. */
export class Stem {
  constructor(readonly typed: string, readonly start: number, readonly matching: Matching) {}

  get matches(): (candidate: string) => boolean {
    return matcher(unquoted(this.typed), this.matching);
  }

  suggest(label: string, traits: Partial<Suggestion> = {}): Suggestion {
    const { start, typed } = this;
    return { text: label, label, start, end: start + typed.length, isWhole: true, ...traits };
  }

  /** Those of the texts that match, quoted if need be. */
  among(texts: Iterable<string>, description?: string): Suggestion[] {
    return [...texts].filter(this.matches)
      .map((text) => this.suggest(text, { text: asWord(text), kind: "value", description }));
  }
}
