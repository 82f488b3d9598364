import type { Shape } from "../protocol/mod.ts";
import type { Expression } from "./ast.ts";
import type { CallWords } from "./calls.ts";
import type { Token, Word } from "./lexer.ts";
import type { Scope } from "./scope.ts";

export interface ValueNote {
  readonly word: Word;
  readonly shape: Shape;
  readonly expression: Expression;
  readonly scope: Scope;
}

export interface CallNote {
  /** All its words, the command's name among them. */
  readonly words: readonly Token[];
  /** Absent for an external program. */
  readonly found: CallWords | undefined;
  readonly scope: Scope;
}

/**
 * What the parser made of each piece of text, for highlighting and completion. The tree won't do:
 * it has no trace of comments, definitions, or anything that failed. A word that is read more than
 * once has several notes, of which the last holds.
 */
export class Annotations {
  readonly tokens: Token[][] = [];
  readonly values: ValueNote[] = [];
  readonly calls: CallNote[] = [];
  /** The names of new variables. */
  readonly declarations: Word[] = [];
}
