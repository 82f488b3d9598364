import type { Span } from "./span.ts";

export interface Label {
  readonly text: string;
  /** Absent until the engine fills in the span of whatever was running. */
  span?: Span;
}

export interface ErrorDetails {
  /** A few words shown under the source that caused the error. */
  readonly label?: string;
  /** Where the label points. Left out, it is the command or operator that was running. */
  readonly span?: Span;
  readonly labels?: readonly Label[];
  /** How to mend it. */
  readonly help?: string;
  readonly url?: string;
  readonly inner?: readonly ShellError[];
  /** The status of the external command whose failure this is. */
  readonly exitCode?: number;
}

/** The one error type: thrown by the parser, engine, commands and plugins, and also a value. */
export class ShellError implements Error {
  static {
    // An `Error` by descent only: its constructor takes a stack trace, which no user ever sees, and
    // which made `try` in a loop ten times slower.
    Object.setPrototypeOf(this.prototype, Error.prototype);
  }

  declare readonly name: string;
  readonly message: string;
  /** Nushell's code for the same fault, such as `nu::shell::type_mismatch`: scripts test it. */
  readonly code: string | undefined;
  readonly labels: Label[];
  readonly help: string | undefined;
  readonly url: string | undefined;
  readonly inner: readonly ShellError[];
  readonly exitCode: number | undefined;

  constructor(code: string | undefined, message: string, details: ErrorDetails = {}) {
    this.message = message;
    this.code = code;
    this.labels = [...details.labels ?? []];
    if (details.label !== undefined || details.span !== undefined) {
      this.labels.unshift({ text: details.label ?? "", span: details.span });
    }
    this.help = details.help;
    this.url = details.url;
    this.inner = details.inner ?? [];
    this.exitCode = details.exitCode;
  }

  /** Points every label that has no span yet at `span`. */
  at(span: Span | undefined): this {
    if (span === undefined) return this;
    if (this.labels.length === 0) this.labels.push({ text: "" });
    for (const label of this.labels) label.span ??= span;
    return this;
  }
}

/** A run-time error; `kind` is the last part of its code. */
export function shellError(kind: string, message: string, details?: ErrorDetails): ShellError {
  return new ShellError(`nu::shell::${kind}`, message, details);
}

/** Unwinds the whole program, past any `try`. */
export class Halt extends Error {
  constructor(readonly reason: "exit" | "interrupt" | "closed-pipe", readonly status: number) {
    super(reason);
  }
}

export function tooLarge(why: string): ShellError {
  return shellError("value_too_large", "A value grew too large to hold.", {
    label: why,
    help: "Stream the data rather than collecting it into one value.",
  });
}

/** Turns anything thrown into an error fit to show, so that no JavaScript trace reaches a user. */
export function toShellError(thrown: unknown): ShellError {
  if (thrown instanceof ShellError) return thrown;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  if (thrown instanceof RangeError && message.includes("call stack")) {
    return shellError("nesting_too_deep", "Nesting is too deep.", { label: "ran out of stack" });
  }
  if (thrown instanceof RangeError && /length|allocation|maximum size/.test(message)) {
    return tooLarge(message);
  }
  if (message.includes("(os error ")) return shellError("io", "I/O error", { label: message });
  return shellError("internal_error", "nook hit a fault of its own.", {
    label: message,
    help: "This is a bug in nook. Please report it, with the program that caused it.",
  });
}

/** Prepares a caught exception for rethrowing, blaming `span` if nothing else is blamed yet. */
export function locate(thrown: unknown, span: Span | undefined): ShellError | Halt {
  return thrown instanceof Halt ? thrown : toShellError(thrown).at(span);
}
