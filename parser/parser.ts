import {
  type Command,
  type ErrorDetails,
  ShellError,
  type Sources,
  type Span,
  type Type,
  typeOf,
  type Value,
} from "../protocol/mod.ts";
import type { Annotations } from "./annotations.ts";
import type { Callable, Expression, Node } from "./ast.ts";
import { KEYWORDS } from "./keywords.ts";
import { Lexer, type LexOptions, type Token, type Word } from "./lexer.ts";
import { type Module, Scope } from "./scope.ts";

/** Where `use` and `source` get their text. Paths are absolute, except those of built-in modules. */
export interface SourceFiles {
  readonly cwd: string;
  /** Folders to search, after those in the constant `NU_LIB_DIRS`. */
  readonly libraryFolders: readonly string[];
  expand(path: string): string;
  /** The real path of a file or folder, if there is one. */
  find(path: string): { path: string; isFolder: boolean } | undefined;
  read(path: string): string;
}

/** What the parser asks of the world outside it. */
export interface ParserHost {
  readonly sources: Sources;
  /** A built-in or plugin command. */
  builtin(name: string): Command | undefined;
  /** Notes commands that must be loaded before the program runs. */
  require(names: readonly string[]): void;
  readonly files: SourceFiles;
  /** Runs an expression now. Throws if it is not constant, or fails. */
  evaluate(expression: Expression): Value;
}

/** Tracks whether a stretch of code mentions `$in`. */
export class InputUse {
  used = false;
  /** Calls in it that can't take their input. Nushell lets these pass where `$in` is used. */
  readonly mismatches: ShellError[] = [];
}

/** Where in the program the parser stands. */
export interface Place {
  readonly scope: Scope;
  readonly input: InputUse;
  /** What is known of the type of `$in`. */
  readonly inputType: Type;
  /** Only the outline matters, so code in brackets is passed over. */
  readonly skims: boolean;
  /** How many closures and definitions lie around it. */
  readonly depth: number;
  readonly inLoop: boolean;
  /** An alias sees only what is defined above it, so that it can save a name about to be taken. */
  readonly inAlias: boolean;
  /** The module whose top level this is, if it is one. */
  readonly module: Module | undefined;
  /** The files being read, outermost first. */
  readonly files: readonly string[];
}

interface Reading {
  readonly kind: string;
  readonly end: number;
  readonly place: Place;
  readonly result: Expression;
  readonly errors: readonly ShellError[];
}

/** The state of one parse. The grammar itself is in the functions that take this. */
export class Parser {
  readonly errors: ShellError[] = [];
  /** One for each key, so that a warning is not repeated. */
  readonly warnings = new Map<unknown, ShellError>();
  /** The modules read so far, by file, so that each is parsed once. */
  readonly modules = new Map<string, Module>();
  /** By where each starts. */
  readonly #readings = new Map<number, Reading>();
  #attempts = 0;
  place: Place;
  /** Set only when the parse is for an editor. */
  annotations: Annotations | undefined;

  constructor(readonly host: ParserHost, scope: Scope, file?: string) {
    const files = file === undefined ? [] : [file];
    this.place = {
      scope,
      input: new InputUse(),
      inputType: "any",
      skims: false,
      depth: 0,
      inLoop: false,
      inAlias: false,
      module: undefined,
      files,
    };
  }

  get scope(): Scope {
    return this.place.scope;
  }

  /** Runs `parse` with some of the place changed. */
  within<T>(change: Partial<Place>, parse: () => T): T {
    const outer = this.place;
    this.place = { ...outer, ...change };
    try {
      return parse();
    } finally {
      this.place = outer;
    }
  }

  inNewScope<T>(parse: () => T): T {
    return this.within({ scope: new Scope(this.scope), module: undefined }, parse);
  }

  lex(word: Word, options?: LexOptions): Token[] {
    const before = this.errors.length;
    const tokens = new Lexer(word, this.errors, options).rest();
    for (let i = before; i < this.errors.length; i++) {
      if (this.errors[i]!.code === "nu::parser::nesting_too_deep") return [];
    }
    this.annotations?.tokens.push(tokens);
    return tokens;
  }

  findCommand(name: string): Callable | undefined {
    const outermost = () => KEYWORDS.get(name) ?? this.host.builtin(name);
    return this.scope.find("commands", name, outermost, !this.place.inAlias);
  }

  /** Records an error, and gives a node to stand in for what could not be read. */
  fail(kind: string, message: string, details: ErrorDetails): Expression {
    return this.record(new ShellError(`nu::parser::${kind}`, message, details));
  }

  record(error: ShellError): Expression {
    this.errors.push(error);
    return { kind: "garbage", span: error.labels[0]?.span ?? { start: 0, end: 0 }, type: "any" };
  }

  expected(what: string, span: Span, help?: string): Expression {
    const label = `expected ${what}`;
    return this.fail("parse_mismatch", `Parse mismatch: ${label}.`, { label, span, help });
  }

  /** As `expected`, for a word that is not of its parameter's shape, which has a code of its own. */
  expectedShape(what: string, span: Span, help?: string): Expression {
    const label = `expected ${what}`;
    const details = { label, span, help };
    return this.fail("parse_mismatch_with_full_string_msg", `Parse mismatch: ${label}.`, details);
  }

  /** Runs `parse`, and hands back the errors that it raised instead of keeping them. */
  attempt<T>(parse: () => T): { result: T; errors: ShellError[] } {
    const before = this.errors.length;
    this.#attempts++;
    const result = parse();
    this.#attempts--;
    return { result, errors: this.errors.splice(before) };
  }

  /** Takes back the outcome of an `attempt`, errors and all. */
  keep<T>({ result, errors }: { result: T; errors: readonly ShellError[] }): T {
    for (const error of errors) this.errors.push(error);
    return result;
  }

  /**
   * Reads code in brackets only once, however many shapes are tried on the word that holds it.
   * Otherwise the time would double with each level of nesting.
   */
  once(kind: string, span: Span, parse: () => Expression): Expression {
    const { place } = this;
    if (place.skims) return { kind: "garbage", span, type: "any" };
    const known = this.#readings.get(span.start);
    if (known?.place === place && known.kind === kind && known.end === span.end) {
      return this.keep(known);
    }
    const before = this.errors.length;
    const result = parse();
    if (this.#attempts > 0) {
      const errors = this.errors.slice(before);
      this.#readings.set(span.start, { kind, end: span.end, place, result, errors });
    }
    return result;
  }

  /** Runs something that throws its error, and records that. */
  catching<T>(run: () => T): T | undefined {
    try {
      return run();
    } catch (thrown) {
      if (!(thrown instanceof ShellError)) throw thrown;
      this.errors.push(thrown);
    }
  }

  /** The value of a constant expression; `undefined`, with the reason recorded, if it has none. */
  constant(expression: Expression): Value | undefined {
    if (expression.kind === "literal") return expression.value;
    if (expression.kind === "garbage" || this.#hasErrorIn(expression.span)) return undefined;
    const { result, errors: [cause] } = this.attempt(() =>
      this.catching(() => this.host.evaluate(expression))
    );
    if (cause === undefined) return result;
    this.fail("error", "Parse-time evaluation of this constant failed.", {
      label: cause.message,
      span: expression.span,
      inner: [cause],
    });
  }

  #hasErrorIn({ start, end }: Span): boolean {
    return this.errors.some(({ labels }) =>
      labels.some(({ span }) => span !== undefined && span.start >= start && span.start <= end)
    );
  }
}

export function literal(value: Value, span: Span): Node<"literal"> {
  return { kind: "literal", value, span, type: typeOf(value) };
}
