/** The error for text that breaks the rules of its format. */
import { type ShellError, shellError } from "./error.ts";

export interface Flaw {
  readonly why: string;
  /** Counted from 1, as the column is. */
  readonly line: number;
  readonly column?: number;
  readonly help?: string;
  /** The last part of the error's code, where Nushell has one of its own for this format. */
  readonly kind?: string;
}

export function malformed(format: string, flaw: Flaw): ShellError {
  const column = flaw.column === undefined ? "" : `, column ${flaw.column}`;
  const message = `Error while parsing ${format} text at line ${flaw.line}${column}.`;
  return shellError(flaw.kind ?? "error", message, { label: flaw.why, help: flaw.help });
}

/** How many line feeds come before `end`. */
export function countLines(text: string, end = text.length): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

export function positionIn(text: string, offset: number): { line: number; column: number } {
  const lineStart = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  return { line: countLines(text, offset) + 1, column: offset - lineStart + 1 };
}
