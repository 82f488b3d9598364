import { CellPath } from "./cell_path.ts";
import { DateTime } from "./datetime.ts";
import { factsOf, LONG_LIST } from "./list_facts.ts";
import { Range } from "./range.ts";
import { Rec } from "./record.ts";
import {
  Closure,
  CustomValue,
  Duration,
  Filesize,
  Float,
  Glob,
  isList,
  type List,
  type Value,
} from "./value.ts";

/** What a value is, without looking inside it. */
export type Kind =
  | "nothing"
  | "bool"
  | "int"
  | "float"
  | "string"
  | "binary"
  | "filesize"
  | "duration"
  | "datetime"
  | "range"
  | "cell-path"
  | "glob"
  | "closure"
  | "error"
  | "list"
  | "record"
  | "custom";

export type SimpleType = Exclude<Kind, "list" | "record" | "custom"> | "any" | "number";
export type Fields<T> = readonly (readonly [string, T])[];

export type Type =
  | SimpleType
  | { readonly kind: "list"; readonly item: Type }
  /** Lists the fields that are required; a value may have more. */
  | { readonly kind: "record" | "table"; readonly fields: Fields<Type> }
  | { readonly kind: "oneof"; readonly options: readonly Type[] }
  | { readonly kind: "custom"; readonly name: string };

export function listOf(item: Type): Type {
  return { kind: "list", item };
}

export function kindOf(value: Value): Kind {
  switch (typeof value) {
    case "string":
      return "string";
    case "number":
    case "bigint":
      return "int";
    case "boolean":
      return "bool";
  }
  if (value === null) return "nothing";
  if (value instanceof Rec) return "record";
  if (isList(value)) return "list";
  if (value instanceof Float) return "float";
  if (value instanceof DateTime) return "datetime";
  if (value instanceof Filesize) return "filesize";
  if (value instanceof Duration) return "duration";
  if (value instanceof Uint8Array) return "binary";
  if (value instanceof Range) return "range";
  if (value instanceof Closure) return "closure";
  if (value instanceof CellPath) return "cell-path";
  if (value instanceof Glob) return "glob";
  return value instanceof CustomValue ? "custom" : "error";
}

/** The full type, which takes a walk through the whole value. */
export function typeOf(value: Value): Type {
  const kind = kindOf(value);
  switch (kind) {
    case "record":
      return { kind, fields: (value as Rec).entries().map(([key, cell]) => [key, typeOf(cell)]) };
    case "list":
      return typeOfItems((value as List).values().map(typeOf));
    case "custom":
      return { kind, name: (value as CustomValue).typeName };
    default:
      return kind;
  }
}

/** The type of a list whose items have these types: a table if they are all records. */
export function typeOfItems(items: Iterable<Type>): Type {
  let item: Type | undefined;
  for (const next of items) item = item === undefined ? next : union(item, next);
  return typeof item === "object" && item.kind === "record"
    ? { kind: "table", fields: item.fields }
    : listOf(item ?? "any");
}

/** The alternatives of a `oneof`; any other type is its own only alternative. */
export function optionsOf(type: Type): readonly Type[] {
  return typeof type === "object" && type.kind === "oneof" ? type.options : [type];
}

/** The type of a list's or table's items; `undefined` for other types. */
export function itemOf(type: Type): Type | undefined {
  if (typeof type === "string") return undefined;
  if (type.kind === "table") return { kind: "record", fields: type.fields };
  return type.kind === "list" ? type.item : undefined;
}

/** A longer `oneof` says nothing useful, and would make finding a list's type quadratic. */
const MOST_OPTIONS = 64;

/** The narrowest type that holds the values of both. */
export function union(a: Type, b: Type): Type {
  if (a === b) return a;
  if (a === "any" || b === "any") return "any";
  const options = [...optionsOf(a)];
  for (const added of optionsOf(b)) {
    const merged = options.some((option, i) => {
      const both = merge(option, added);
      if (both !== undefined) options[i] = both;
      return both !== undefined;
    });
    if (!merged) options.push(added);
  }
  if (options.length > MOST_OPTIONS) return "any";
  return options.length === 1 ? options[0]! : { kind: "oneof", options };
}

/** One type for both, if there is one short of a `oneof`. */
function merge(a: Type, b: Type): Type | undefined {
  if (typeof a === "string" || typeof b === "string") {
    if (a === b) return a;
    return isSubtype(a, "number") && isSubtype(b, "number") ? "number" : undefined;
  }
  if (a.kind !== b.kind) return undefined;
  if ("fields" in a && "fields" in b) {
    const others = new Map(b.fields);
    const shared = a.fields.filter(([key]) => others.has(key));
    return {
      kind: a.kind,
      fields: shared.map(([key, own]) => [key, union(own, others.get(key)!)]),
    };
  }
  return isSubtype(b, a) ? a : isSubtype(a, b) ? b : undefined;
}

/** Whether every value of `type` is also one of `target`. */
export function isSubtype(type: Type, target: Type): boolean {
  if (type === target || target === "any") return true;
  if (typeof type === "object" && type.kind === "oneof") {
    return type.options.every((option) => isSubtype(option, target));
  }
  if (typeof target === "string") {
    return target === "number" && (type === "int" || type === "float");
  }
  if (target.kind === "oneof") return target.options.some((option) => isSubtype(type, option));
  if (typeof type === "string") return false;
  if (target.kind === "custom") return type.kind === "custom" && type.name === target.name;
  if (target.kind === "record") {
    if (type.kind !== "record") return false;
    const own = new Map(type.fields);
    return target.fields.every(([key, field]) => own.has(key) && isSubtype(own.get(key)!, field));
  }
  const item = itemOf(type);
  return item !== undefined && isSubtype(item, itemOf(target)!);
}

/** Whether the value belongs to the type. Unlike `typeOf`, it looks no deeper than it must. */
export function hasType(value: Value, type: Type): boolean {
  if (type === "any") return true;
  if (typeof type === "string") {
    const kind = kindOf(value);
    return kind === type || (type === "number" && (kind === "int" || kind === "float"));
  }
  switch (type.kind) {
    case "oneof":
      return type.options.some((option) => hasType(value, option));
    case "custom":
      return value instanceof CustomValue && value.typeName === type.name;
    case "record":
      return hasFields(value, type.fields);
    case "table":
    case "list": {
      const item = itemOf(type)!;
      return isList(value) && (item === "any" || allFit(value, item));
    }
  }
}

/** Passing one long list to a command again and again does not check it each time. */
function allFit(list: List, item: Type): boolean {
  if (list.length < LONG_LIST) return fitFrom(list, 0, item);
  const type = describeType(item);
  const facts = factsOf(list);
  if (!fitFrom(list, facts.fits?.type === type ? facts.fits.length : 0, item)) return false;
  facts.fits = { type, length: list.length };
  return true;
}

function fitFrom(list: List, start: number, type: Type): boolean {
  const [intsFit, stringsFit] = [hasType(0, type), hasType("", type)];
  for (let i = start; i < list.length; i++) {
    const item = list[i]!;
    if (typeof item === "number" ? intsFit : typeof item === "string" && stringsFit) continue;
    if (!hasType(item, type)) return false;
  }
  return true;
}

function hasFields(value: Value, fields: Fields<Type>): boolean {
  if (!(value instanceof Rec)) return false;
  for (let i = 0; i < fields.length; i++) {
    const field = value.get(fields[i]![0]);
    if (field === undefined || !hasType(field, fields[i]![1])) return false;
  }
  return true;
}

export function describeType(type: Type): string {
  if (typeof type === "string") return type;
  switch (type.kind) {
    case "list":
      return `list<${describeType(type.item)}>`;
    case "oneof":
      return `oneof<${type.options.map(describeType).join(", ")}>`;
    case "custom":
      return type.name;
    default:
      return describeFields(type.kind, type.fields, describeType);
  }
}

export function describeFields<T>(
  kind: string,
  fields: Fields<T>,
  describe: (field: T) => string,
): string {
  if (fields.length === 0) return kind;
  return `${kind}<${fields.map(([key, field]) => `${key}: ${describe(field)}`).join(", ")}>`;
}
