import { ShellError, shellError } from "./error.ts";
import { cantConvert, typeName } from "./faults.ts";
import { needsQuotes, quote } from "./quoting.ts";
import { Range } from "./range.ts";
import { Rec } from "./record.ts";
import type { Span } from "./span.ts";
import { closestName } from "./suggest.ts";
import { CustomValue, isList, type List, type Value } from "./value.ts";

/** One step of a cell path: a column by name or a row by number. */
export interface PathMember {
  readonly key: string | number;
  /** `?`: gives null where the step finds nothing. */
  readonly optional: boolean;
  /** `!`: matches the name in any case. */
  readonly insensitive: boolean;
  readonly span?: Span;
}

export class CellPath {
  constructor(readonly members: readonly PathMember[]) {}

  static of(...keys: (string | number)[]): CellPath {
    return new CellPath(keys.map((key) => ({ key, optional: false, insensitive: false })));
  }

  /** A string stands for one column and an int for one row. */
  static from(value: Value, span?: Span): CellPath {
    if (value instanceof CellPath) return value;
    if (typeof value === "string" || (typeof value === "number" && value >= 0)) {
      return new CellPath([{ key: value, optional: false, insensitive: false, span }]);
    }
    const help = typeof value === "number" ? "Row numbers can't be negative." : undefined;
    throw cantConvert(value, "cell-path", span, help);
  }

  /** A copy with `?` or `!` added to every member, as `--optional` and `--ignore-case` ask. */
  loosened(optional: boolean, insensitive = false): CellPath {
    if (!optional && !insensitive) return this;
    return new CellPath(this.members.map((member) => ({
      key: member.key,
      optional: optional || member.optional,
      insensitive: insensitive || member.insensitive,
      span: member.span,
    })));
  }

  /** The members joined by dots: the name of a column made from this path. */
  get columnName(): string {
    return this.members.map((member) => member.key).join(".");
  }

  toString(): string {
    const members = this.members.map(({ key, optional, insensitive }) =>
      (typeof key === "string" && needsQuotes(key) ? quote(key) : key) +
      (insensitive ? "!" : "") + (optional ? "?" : "")
    );
    return `$.${members.join(".")}`;
  }
}

/** Reads what a path leads to. An optional member that finds nothing ends the walk with null. */
export function followPath(value: Value, members: readonly PathMember[]): Value {
  let current = value;
  for (let i = 0; i < members.length; i++) {
    if (isList(current)) members = rowFirst(members, i);
    const next = followMember(current, members[i]!);
    if (next === undefined) return null;
    current = next;
  }
  return current;
}

/** On a table, `a.b.0` is read as `0.a.b`, so that the other rows need not have the columns. */
export function rowFirst(members: readonly PathMember[], from: number): readonly PathMember[] {
  let row = from;
  while (row < members.length && typeof members[row]!.key === "string") row++;
  if (row === from || row === members.length) return members;
  return members.toSpliced(row, 1).toSpliced(from, 0, members[row]!);
}

/** One step; `undefined` when an optional member finds nothing. */
export function followMember(value: Value, member: PathMember): Value | undefined {
  const found = lookUp(value, member);
  if (found !== undefined || member.optional) return found;
  throw misspelling(value, member) ?? missingMember(value, member);
}

/** Reading a column whose name is nearly right has an error code of its own. */
function misspelling(value: Value, { key, span, insensitive }: PathMember): ShellError | undefined {
  if (!(value instanceof Rec) || typeof key !== "string" || insensitive) return undefined;
  const isMostOf = (part: string, whole: string) =>
    part.length * 2 >= whole.length && whole.includes(part);
  const names = value.keys.filter((name) => name.length > 1);
  const near = value.keyIgnoringCase(key) ?? closestName(key, names) ??
    names.find((name) => isMostOf(name, key) || isMostOf(key, name));
  if (near === undefined) return undefined;
  return shellError("name_not_found", "Name not found", {
    label: `cannot find column '${key}': did you mean '${near}'?`,
    span,
  });
}

function lookUp(value: Value, member: PathMember): Value | undefined {
  const { key } = member;
  if (typeof key === "string") {
    if (value instanceof Rec) return value.get(fieldName(value, member));
    if (isList(value)) return columnOf(value, key, member);
  } else {
    if (isList(value) || value instanceof Uint8Array) return value[key];
    if (value instanceof Range) {
      const next = value.counter();
      for (let i = 0; i < key && next() !== undefined; i++);
      return next();
    }
  }
  if (value instanceof CustomValue) {
    if (value.follow === undefined) return lookUp(value.toBase(), member);
    return value.follow(key, member.optional, member.insensitive);
  }
  if (value instanceof ShellError) throw value;
  if (value === null && member.optional) return undefined;
  throw unfollowable(value, member);
}

function columnOf(rows: List, name: string, member: PathMember): List {
  return rows.map((row) => (row instanceof Rec ? row.get(name) : null) ?? followRow(row, member));
}

/** A column's cell in one row of a table: null where an optional member finds nothing. */
export function followRow(row: Value, member: PathMember): Value {
  if (row instanceof Rec || row instanceof CustomValue) return followMember(row, member) ?? null;
  if (row instanceof ShellError) throw row;
  if (row === null && member.optional) return null;
  throw missingMember(row, member);
}

/** The field that a member names in this record, whether or not the record has it. */
export function fieldName(record: Rec, member: PathMember): string {
  const key = String(member.key);
  return member.insensitive ? record.keyIgnoringCase(key) ?? key : key;
}

/** The error for a member that names nothing in `value`. */
export function missingMember(value: Value, { key, span }: PathMember): ShellError {
  if (typeof key === "number") {
    return rowOutOfRange(isList(value) || value instanceof Uint8Array ? value : undefined, span);
  }
  const near = value instanceof Rec ? closestName(key, value.keys) : undefined;
  return shellError("column_not_found", `Cannot find column '${key}'`, {
    label: `column '${key}' is missing here`,
    span,
    help: near === undefined
      ? `If only some rows have it, write '${key}?' to get null from the others.`
      : `Did you mean '${near}'?`,
  });
}

export function rowOutOfRange(rows: Pick<List, "length"> | undefined, span?: Span): ShellError {
  const limit = rows === undefined
    ? ""
    : rows.length === 0
    ? " (empty content)"
    : ` (max: ${rows.length - 1})`;
  return shellError("access_beyond_end", `Row number too large${limit}.`, {
    label: "index too large",
    span,
  });
}

/** The error for a member applied to a value of the wrong kind. */
export function unfollowable(value: Value, { span }: PathMember): ShellError {
  if (value instanceof Rec) {
    return shellError("type_mismatch", "Type mismatch.", {
      label: "can't access record values with a row index",
      span,
      help: "If the column's name is a number, put it in quotes.",
    });
  }
  return shellError("incompatible_path_access", "Data cannot be accessed with a cell path", {
    label: `${typeName(value)} doesn't support cell paths`,
    span,
  });
}
