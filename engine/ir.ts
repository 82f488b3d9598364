/**
 * The register IR. Control flow is structured, as in WebAssembly: `block`, `loop`, `iterate`, `if`,
 * `try` and `redirect` each open a region that `end` closes, and a jump names a region. So it maps
 * straight onto JavaScript, whose optimiser wants loops, not gotos.
 */
import type { Routine, Variable } from "../parser/ast.ts";
import type {
  Columns,
  Operator,
  Parameter,
  PathMember,
  Span,
  Type,
  Upstream,
  Value,
} from "../protocol/mod.ts";
import type { OperandSpans } from "../protocol/operand_types.ts";
import type { Site } from "./frame.ts";
import type { IntrinsicName } from "./intrinsics.ts";

export type Register = number;

/** Register 0 holds the routine's input on entry. */
export const INPUT: Register = 0;

export type Operand = Register | "frame" | { readonly constant: unknown } | readonly Register[];

/** Where an expression's result goes, which decides where external commands in it write. */
export type Sink =
  /** It is the routine's own result, so the caller decides. */
  | "caller"
  /** These three name the `Outputs` to take from the routine's own. */
  | "statements"
  | "piped"
  | "valued"
  | Upstream;

interface Operations {
  "load-literal": { to: Register; value: Value };
  /** A borrowed value is not kept, so the variable stays its only holder. */
  "load-variable": { to: Register; variable: Variable; isBorrowed?: boolean };
  "store-variable": { variable: Variable; from: Register };
  /** `++=`, or without `spans`, `append`. Works in place if the variable alone holds its list. */
  "extend-variable": { variable: Variable; from: Register; type: Type; spans?: OperandSpans };
  /** Likewise `update`, if the path names an item of a list. Gives whether it did. */
  "replace-item": { to: Register; variable: Variable; path: Register; from: Register };
  /** Reads a `reduce` closure's result, and lets its next round own the list if this one does. */
  "hand-back": { to: Register; variable: Variable };
  "move": { to: Register; from: Register };
  /** Turns a stream into a value. */
  "collect": { register: Register };
  /** Reads a stream to its end, for its effects. */
  "drain": { register: Register };
  "check-type": { register: Register; type: Type };
  /** Checks, and perhaps converts, an argument. With `mayOmit`, null counts as none. */
  "accept": { register: Register; parameter: Parameter; mayOmit: boolean };
  "binary-op": { to: Register; operator: Operator; right: Register; spans: OperandSpans };
  "follow-cell-path": { register: Register; members: readonly PathMember[] };
  "make-list": { to: Register; items: readonly Register[] };
  "make-record": { to: Register; columns: Columns; values: readonly Register[] };
  "make-closure": { to: Register; routine: Routine };
  /** Calls a function of the run-time library. `view ir` shows its name as the operation. */
  "intrinsic": { to?: Register; name: IntrinsicName; operands: readonly Operand[] };
  /** Checks the input first. `args` has a place for each of the command's parameters. */
  "call": {
    to: Register;
    site: Site;
    input?: Register;
    args: readonly (Register | undefined)[];
    sink: Sink;
  };
  "return": { from: Register };

  "block": { label: number };
  "loop": { label: number };
  "iterate": { label: number; to: Register; items: Register };
  /** `break` leaves the labelled region; `continue` starts a loop's next round. */
  "jump": { label: number; to: "break" | "continue" };
  /** Leaves the region if a pattern's test put nothing in the register. */
  "jump-if-absent": { label: number; register: Register };
  /** Without `unless`, the register must hold a bool. With it, any other value enters. */
  "if": { register: Register; unless?: boolean };
  "else": unknown;
  "try": unknown;
  "catch": { to: Register };
  "finally": unknown;
  /** Within the region, `caller` means the outputs in this register. */
  "redirect": { outputs: Register };
  "load-outputs": { to: Register; sink: Sink };
  "end": unknown;
}

export type Operation = { [K in keyof Operations]: { op: K } & Operations[K] }[keyof Operations];
export type Instruction = Readonly<Operation & { span: Span }>;

export function editsInPlace(
  each: Instruction,
): each is Extract<Instruction, { op: "extend-variable" | "replace-item" }> {
  return each.op === "extend-variable" || each.op === "replace-item";
}

export interface Ir {
  readonly instructions: readonly Instruction[];
  readonly registers: number;
  /** The variables that get their first value here, parameters included. */
  readonly declared: ReadonlySet<Variable>;
  readonly mentioned: ReadonlySet<Variable>;
  /** The closures that it makes and the custom commands that it calls. */
  readonly routines: ReadonlySet<Routine>;
}
