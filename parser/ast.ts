/** The typed tree. Names are already resolved: a node holds the variable or command itself. */
import type {
  ClosureCode,
  Command,
  CommandInfo,
  Operator,
  PathMember,
  Signature,
  Span,
  Type,
  Value,
} from "../protocol/mod.ts";
import type { Token } from "./lexer.ts";
import type { Scope } from "./scope.ts";

export interface Variable {
  readonly name: string;
  readonly span: Span;
  readonly type: Type;
  readonly mutable: boolean;
  /** How many closures and definitions enclose its declaration. */
  readonly depth: number;
  /** The value of a `const`. */
  readonly constant?: Value;
  /** The expression that gave it its first value. */
  readonly origin?: Span;
  /** An `unlet` names it, so each reading must check that it still has a value. */
  mayVanish?: boolean;
}

/** Statements that run in the scope around them. */
export interface Block {
  readonly pipelines: readonly Pipeline[];
  readonly span: Span;
  readonly type: Type;
  /** It mentions `$in`, so its input is collected into a value first. */
  readonly collects: boolean;
}

/** A block with parameters, which compiles to a function: a closure's or a command's body. */
export interface Routine extends ClosureCode {
  signature: Signature;
  /** One for each of `parametersOf(signature)`. */
  parameters: readonly Variable[];
  body: Block;
  span: Span;
  /** It is written as the argument of `reduce`, which alone will run it. */
  accumulates?: boolean;
}

export type Pipeline = readonly Element[];

export interface Element {
  readonly expression: Expression;
  /** As for a block; never set on a pipeline's first element, whose `$in` is its block's. */
  readonly collects: boolean;
  readonly redirections: readonly Redirection[];
}

export interface Redirection {
  readonly source: "stdout" | "stderr" | "both";
  /** Absent when the stream goes down the pipeline, as with `e>|`. */
  readonly file?: Expression;
  readonly append: boolean;
  readonly span: Span;
}

/** What is written in front of a definition as `@name value`. */
export interface Attribute {
  readonly name: string;
  readonly value: Value;
}

export interface CustomCommand extends CommandInfo {
  readonly kind: "custom";
  /** Its routine's. Both are read again, with the body, once constants are known. */
  signature: Signature;
  readonly routine: Routine;
  /** Declared with `--env`. */
  readonly keepsEnv: boolean;
  readonly attributes: readonly Attribute[];
  /** The whole definition. */
  readonly span: Span;
}

export interface Alias extends CommandInfo {
  readonly kind: "alias";
  readonly target: CallExpression;
  /** The call as it was written. */
  readonly expansion: string;
  /** A keyword's arguments are syntax, so an alias of one keeps them unread. */
  readonly keywordWords?: readonly Token[];
  readonly usesInput: boolean;
}

/** A signature given to an external program by `extern`. */
export interface KnownExternal extends CommandInfo {
  readonly kind: "external";
  /** The words that start the program, which an import does not rename. */
  readonly words: readonly string[];
  readonly attributes: readonly Attribute[];
}

export interface Keyword extends CommandInfo {
  readonly kind: "keyword";
}

export type Callable = Command | CustomCommand | Alias | KnownExternal | Keyword;

export interface Argument {
  /** Its parameter's place in `parametersOf(signature)`. */
  readonly slot: number;
  /** Absent for a bare switch. */
  readonly value?: Expression;
  readonly spread?: boolean;
  /** The flag as it was written, if it is one. */
  readonly flag?: Span & { readonly text: string };
}

export interface ListItem {
  readonly value: Expression;
  readonly spread: boolean;
}

/** Without a key, the value is a record to spread. */
export interface RecordItem {
  readonly key?: Expression;
  readonly value: Expression;
}

export type Pattern =
  | { readonly kind: "anything" }
  | { readonly kind: "value"; readonly value: Value }
  | { readonly kind: "bind"; readonly variable: Variable }
  | { readonly kind: "either"; readonly options: readonly Pattern[] }
  | { readonly kind: "record"; readonly fields: readonly (readonly [string, Pattern])[] }
  /** `rest` is matched against the items left over; without it there may be none. */
  | { readonly kind: "list"; readonly items: readonly Pattern[]; readonly rest?: Pattern };

export interface Branch {
  readonly condition: Expression;
  readonly then: Expression;
}

export interface MatchArm {
  readonly pattern: Pattern;
  readonly guard?: Expression;
  readonly result: Expression;
}

export type OverlayChange =
  | { readonly use: string; readonly afresh: boolean }
  | { readonly hide: string; readonly keep: readonly string[] };

interface Nodes {
  /** Stands where an error was recorded. */
  garbage: unknown;
  literal: { value: Value };
  variable: { variable: Variable };
  special: { name: "in" | "env" | "nu" };
  /** Text for a parameter that takes a path or a glob; only unquoted text is expanded. */
  path: { text: Expression; isGlob: boolean; quoted: boolean };
  interpolation: { parts: readonly Expression[] };
  list: { items: readonly ListItem[] };
  record: { items: readonly RecordItem[] };
  table: { columns: readonly Expression[]; rows: readonly (readonly Expression[])[] };
  range: { from?: Expression; next?: Expression; to?: Expression; inclusive: boolean };
  access: { head: Expression; members: readonly PathMember[] };
  binary: { operator: Operator; operatorSpan: Span; left: Expression; right: Expression };
  not: { operand: Expression };
  closure: { routine: Routine };
  /** Braces of `if` and the like, parentheses, or the right of an `=`. */
  block: { block: Block };
  call: {
    command: Callable;
    head: Span;
    args: readonly Argument[];
    /** The names in sight at the call, for commands that look names up as they run. */
    scope: Scope;
  };
  /** Without a value, the variable takes the pipeline's input and passes it on. */
  let: { variable: Variable; value?: Expression; annotated: boolean };
  unlet: { variables: readonly Variable[] };
  /** A closure whose text is parsed anew each time it is made, with these variables in sight. */
  reparsed: { parse(): Routine; variables: readonly Variable[] };
  assign: {
    /** Absent for `$env`. */
    variable?: Variable;
    members: readonly PathMember[];
    target: Span;
    operator?: Operator;
    operatorSpan: Span;
    value: Expression;
  };
  /** Each `else if` is one more branch. */
  if: { branches: readonly Branch[]; otherwise?: Expression };
  match: { subject: Expression; arms: readonly MatchArm[] };
  for: { variable: Variable; items: Expression; body: Expression };
  /** `loop` has no condition. */
  while: { condition?: Expression; body: Expression };
  jump: { to: "break" | "continue" };
  return: { value?: Expression };
  /** Code from another file, which sees that file in `$env.CURRENT_FILE`; `return` ends only it. */
  included: { file?: string; body: Expression };
  /** Switches an overlay's environment on or off. Its definitions were switched while parsing. */
  overlay: { change: OverlayChange };
  try: { body: Expression; onError?: Expression; always?: Expression };
}

export type ExpressionKind = keyof Nodes;

export type Node<K extends ExpressionKind> =
  & { readonly kind: K; readonly span: Span; readonly type: Type }
  & Readonly<Nodes[K]>;

export type Expression = { [K in ExpressionKind]: Node<K> }[ExpressionKind];
export type CallExpression = Node<"call">;
