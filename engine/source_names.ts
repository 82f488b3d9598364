/**
 * How generated source refers to things. Nothing that a user wrote enters it: variables are
 * numbered, and every name and literal is reached through the table of constants.
 */
import type { Routine, Variable } from "../parser/ast.ts";
import { locate, type Span } from "../protocol/mod.ts";
import { Compiled } from "./compiled.ts";
import { SUPPORT } from "./intrinsics.ts";
import { editsInPlace, type Ir, type Sink } from "./ir.ts";
import { NO_ITEMS } from "./named_arguments.ts";

/** V8 folds named constants into optimised code, but a huge routine would need too many names. */
const MOST_NAMED_CONSTANTS = 2000;

export class SourceNames {
  readonly constants: unknown[] = [];
  readonly variables = new Map<Variable, string>();
  /** Variables whose lists change in place; each has a flag that says it holds the only reference. */
  readonly edited = new Set<Variable>();
  readonly #indexes = new Map<unknown, number>();
  readonly #spans: Span[] = [];

  constructor({ instructions }: Ir) {
    for (const each of instructions) {
      if (editsInPlace(each) || each.op === "hand-back") this.edited.add(each.variable);
    }
  }

  /** The source that stands for any value, class or function. */
  readonly of = (value: unknown): string => {
    const isLiteral = value === null || value === undefined || typeof value === "boolean" ||
      Number.isSafeInteger(value);
    if (isLiteral) return `(${value})`;
    const index = this.#indexes.getOrInsertComputed(value, () => this.constants.push(value) - 1);
    return index < MOST_NAMED_CONSTANTS ? `k${index}` : `k[${index}]`;
  };

  /** Names the constants that have been used, given that `k` is the table. */
  constantDeclarations(): string {
    const named = this.constants.slice(0, MOST_NAMED_CONSTANTS).map((_, i) => `k${i} = k[${i}]`);
    return `const ${named.join(", ")};`;
  }

  variable(variable: Variable): string {
    return this.variables.getOrInsert(variable, `v${this.variables.size}`);
  }

  /** Says that the variable's value is now held elsewhere too. It ends with `separator`. */
  disown(variable: Variable, separator = ";"): string {
    return this.edited.has(variable) ? `${this.variable(variable)}own = false${separator}` : "";
  }

  /** Notes which instruction is running, so that an error without a span can be given this one. */
  at(span: Span): string {
    return `at = ${this.#spans.push(span) - 1}`;
  }

  blame(thrown: string): string {
    return `${this.of(locate)}(${thrown}, ${this.of(this.#spans)}[at])`;
  }

  outputs(sink: Sink): string {
    if (typeof sink === "string") return sink === "caller" ? "f.outputs" : `f.outputs.${sink}`;
    return `f.outputs.toward(${this.of(sink.stdout ?? "pipe")}, ${this.of(sink.stderr)})`;
  }

  captures(routine: Routine): string {
    const { captures } = Compiled.of(routine);
    if (captures.length === 0) return this.of(NO_ITEMS);
    // A command can be called before the `let` that it captures has run.
    const values = captures.map((variable) => {
      const name = this.variable(variable);
      const unset = `${this.of(SUPPORT.unset)}(${this.of(variable)})`;
      return `(${this.disown(variable, ",")} ${name} === undefined ? ${unset} : ${name})`;
    });
    return `[${values.join(", ")}]`;
  }
}
