/** The run-time library that generated code calls. */
import type { Node, Variable } from "../parser/ast.ts";
import {
  cantConvert,
  CellPath,
  Closure,
  coerceText,
  columnDefinedTwice,
  describeType,
  expandShorthand,
  Float,
  Glob,
  Halt,
  hasType,
  isInt,
  isList,
  type List,
  listFrom,
  normalizePath,
  operate,
  type Outputs,
  type PathMember,
  type PipelineData,
  Range,
  Rec,
  settle,
  ShellError,
  shellError,
  textStyleOf,
  toText,
  type Type,
  typeMismatch,
  typeName,
  upsertCell,
  type Value,
  valuesEqual,
} from "../protocol/mod.ts";
import { forgetFacts } from "../protocol/list_facts.ts";
import type { OperandSpans } from "../protocol/operand_types.ts";
import { RecordBuilder } from "../protocol/record_builder.ts";
import { acceptEach, acceptStrictly, conform, spreadItems } from "../protocol/conform.ts";
import { namesOnePath } from "../system/files.ts";
import { Runner } from "./closures.ts";
import { Compiled } from "./compiled.ts";
import { enterFile, leaveFile, storeEnv } from "./environment.ts";
import { errorRecord } from "./error_record.ts";
import { checkExits, guardInput, watchExit } from "./exits.ts";
import type { Frame } from "./frame.ts";
import { changeOverlay } from "./overlays.ts";
import { redirectOutputs, writeRedirected } from "./redirection.ts";

function toBool(value: Value): boolean {
  if (typeof value === "boolean") return value;
  throw value instanceof ShellError ? value : cantConvert(value, "boolean");
}

function recordInsert(fields: RecordBuilder, key: Value, value: Value): void {
  const name = coerceText(key);
  if (fields.has(name)) throw columnDefinedTwice(name);
  fields.add(name, value);
}

function recordSpread(fields: RecordBuilder, record: Value): void {
  if (record === null) return;
  if (!(record instanceof Rec)) {
    throw shellError("cannot_spread_as_record", "Not a record", {
      label: `cannot spread value of type ${typeName(record)}`,
    });
  }
  const { keys, values } = record;
  for (let i = 0; i < keys.length; i++) recordInsert(fields, keys[i]!, values[i]!);
}

function checkType(value: Value, type: Type): Value {
  if (type === "glob" && typeof value === "string") return new Glob(value);
  if (hasType(value, type) || conform(value, type) !== undefined) return value;
  throw typeMismatch(describeType(type), value);
}

/** The functions that IR names in its `intrinsic` instructions. */
export const INTRINSICS = {
  loadEnv: (frame: Frame) => frame.env.record,
  loadNu: (frame: Frame) => frame.engine.nu,
  storeEnv,
  noteReturn: (frame: Frame) => frame.engine.returned = true,
  enterFile,
  leaveFile,
  changeOverlay,
  storeGlobal(frame: Frame, variable: Variable, value: Value | undefined) {
    if (value !== undefined) frame.engine.globals.set(variable, value);
  },
  /** Gives what a variable holds before it has a value. */
  unlet(frame: Frame, variable: Variable | null): undefined {
    if (variable !== null) frame.engine.globals.delete(variable);
  },
  requireValue(value: Value | undefined, variable: Variable): void {
    if (value === undefined) SUPPORT.unset(variable);
  },
  reparse({ parse, variables }: Node<"reparsed">, values: List): Closure {
    const routine = parse();
    const captured = Compiled.of(routine).captures.map((variable) => {
      const at = variables.indexOf(variable);
      return at < 0 ? SUPPORT.unset(variable) : values[at]!;
    });
    return new Closure(routine, captured);
  },
  not: (value: Value) => !toBool(value),
  /** A value put into a pattern may be a name such as `x[1]`, which must still be found. */
  makeGlob: (frame: Frame, text: string) => new Glob(text, namesOnePath(text, frame.env)),
  /** A program that is piped nothing must not read nook's own input instead. */
  emptyIfNull: (input: PipelineData) => input ?? "",
  expandPath(frame: Frame, written: string) {
    if (written.includes("://")) return written;
    const path = normalizePath(expandShorthand(written, frame.env));
    return written.startsWith("./") && path[0] !== "." ? `./${path}` : path;
  },
  makeRange: (from: Value, next: Value, to: Value, inclusive: boolean) =>
    typeof from === "number" && next === null && typeof to === "number"
      ? new Range(from, to < from ? -1 : 1, to, inclusive)
      : Range.between(from, next, to, inclusive),
  interpolate(frame: Frame, parts: List) {
    let text = "";
    for (const part of parts) {
      text += typeof part === "object" ? toText(part, textStyleOf(frame.env)) : part;
    }
    return text;
  },
  listPush: (list: Value[], item: Value) => list.push(item),
  listSpread: (list: Value[], items: Value) =>
    spreadItems(items).forEach((item) => list.push(item)),
  recordStart: () => new RecordBuilder(),
  recordInsert,
  recordSpread,
  recordFinish: (fields: RecordBuilder) => fields.finish(),
  upsertCellPath: (whole: Value, members: readonly PathMember[], value: Value) =>
    upsertCell(whole, members, () => value),

  acceptEach,
  programExits: (frame: Frame) => frame.engine.exits = [],
  watchExit,
  checkExits,
  guardInput,
  redirectOutputs,
  writeRedirected,

  // A pattern's test gives `undefined` if the value does not fit.
  matchValue(value: Value, pattern: Value) {
    const fits = pattern instanceof Range
      ? (isInt(value) || value instanceof Float) && pattern.contains(value)
      : valuesEqual(value, pattern);
    return fits || undefined;
  },
  checkGuard(value: Value): void {
    if (typeof value === "boolean") return;
    throw shellError("match_guard_not_bool", "Match guard not bool.", {
      label: `expected a boolean, found ${typeName(value)}`,
    });
  },
  matchRecord: (value: Value) => value instanceof Rec || undefined,
  matchField: (record: Rec, key: string) => record.get(key),
  matchList(value: Value, length: number, hasRest: boolean) {
    if (!isList(value) || value.length < length) return undefined;
    return hasRest ? value.slice(length) : value.length === length || undefined;
  },
  matchItem: (list: List, index: number) => list[index],

  settle,
  errorRecord: (frame: Frame, error: ShellError) => errorRecord(error, frame.engine.sources),
  rethrow(error: ShellError) {
    throw error;
  },
  callHandler(frame: Frame, handler: Value, outcome: Value, outputs: Outputs) {
    const closure = acceptStrictly(handler, "closure") as Closure;
    return new Runner(frame, closure, { outputs }).run(outcome, outcome);
  },
};

export type IntrinsicName = keyof typeof INTRINSICS;

/** What the other instructions need. */
export const SUPPORT = {
  checkType,
  toBool,

  extend(whole: Value, isOwned: boolean, added: Value, type: Type, spans?: OperandSpans): Value {
    if (spans !== undefined && !(isList(whole) && isList(added))) {
      return checkType(operate("++", whole, added, spans), type);
    }
    const list = isOwned && isList(whole) ? whole as Value[] : listFrom(whole).slice();
    const items = listFrom(added);
    if (!isList(whole) || !hasType(items, type)) checkType(list.concat(items), type);
    for (let i = 0; i < items.length; i++) list.push(items[i]!);
    return list;
  },

  /** `undefined`, with nothing changed, unless this is a plain item for a place in a list. */
  replaceItem(whole: Value, isOwned: boolean, path: CellPath, item: Value, type: Type) {
    const index = path.members.length === 1 ? path.members[0]!.key : undefined;
    const isSimple = isList(whole) && typeof index === "number" && index < whole.length &&
      !(item instanceof Closure) && hasType([item], type);
    if (!isSimple) return undefined;
    const list = isOwned ? whole as Value[] : whole.slice();
    forgetFacts(list);
    list[index] = item;
    return list;
  },

  unset({ name, span }: Variable): never {
    throw shellError("variable_not_found", "Variable not found.", {
      label: `$${name} is used before it has a value, or after unlet`,
      span,
    });
  },

  caught(frame: Frame, thrown: ShellError | Halt): ShellError {
    if (thrown instanceof Halt) throw thrown;
    const code = thrown.exitCode ?? 1;
    if (frame.env.get("LAST_EXIT_CODE") !== code) {
      frame.env = frame.env.with("LAST_EXIT_CODE", code);
    }
    return thrown;
  },
};
