/** The two kinds of value that were structures until 0.114, and have been text since. */
import { CellPath, type PathMember } from "../cell_path.ts";
import { fitsInt, int } from "../int.ts";
import { Range } from "../range.ts";
import type { Span } from "../span.ts";
import { Float, type Value } from "../value.ts";
import type { Dialect } from "./dialect.ts";
import { WireError } from "./wire_error.ts";
import type { MsgpackWriter } from "./msgpack_writer.ts";
import { type Node, readFloat, spanTree, type Tree } from "./node.ts";

export function rangeTree(range: Range, dialect: Dialect): Tree {
  if (dialect.since(114)) return range.toString();
  const number = (value: number | bigint): Tree =>
    range.isFloat ? (writer: MsgpackWriter) => writer.float(Number(value)) : value;
  const end = range.end === undefined
    ? "Unbounded"
    : { [range.inclusive ? "Included" : "Excluded"]: number(range.end) };
  const fields = { start: number(range.start), step: number(range.step), end };
  return { [range.isFloat ? "FloatRange" : "IntRange"]: fields };
}

export function readRange(node: Node): Range {
  if (node.reader.peek() === "string") return parseRange(node.string());
  const [kind, fields] = node.variant();
  const isFloat = kind === "FloatRange";
  const number = ({ reader }: Node) => isFloat ? readFloat(reader) : reader.int();
  const [bound, limit] = fields.field("end").variant();
  const end = bound === "Unbounded" ? undefined : number(limit);
  const [start, step] = [number(fields.field("start")), number(fields.field("step"))];
  return new Range(start, step, end, bound !== "Excluded", isFloat);
}

function parseRange(text: string): Range {
  const refusal = () => new WireError(`'${text}' is not a range`);
  const number = (word: string): Value => {
    if (word === "") return null;
    if (/^-?\d{1,19}$/.test(word) && fitsInt(BigInt(word))) return int(BigInt(word));
    const value = Number(word.replace("inf", "Infinity"));
    if (Number.isNaN(value)) throw refusal();
    return new Float(value);
  };
  const parts = text.replace(/\.\.[<=]/, "..").split("..").map(number);
  if (parts.length < 2 || parts.length > 3) throw refusal();
  const second = parts.length === 3 ? parts[1]! : null;
  try {
    return Range.between(parts[0]!, second, parts.at(-1)!, !text.includes("..<"));
  } catch {
    throw refusal();
  }
}

export function casingOf(insensitive: boolean): string {
  return insensitive ? "Insensitive" : "Sensitive";
}

export function isInsensitive(member: Node): boolean {
  return member.optional("casing")?.string() === casingOf(true);
}

export function cellPathTree(path: CellPath, span: Span, dialect: Dialect): Tree {
  if (dialect.since(114)) return path.toString();
  return {
    members: path.members.map(({ key, optional, insensitive }) => ({
      [typeof key === "string" ? "String" : "Int"]: {
        val: key,
        span: spanTree(span),
        optional,
        casing: casingOf(insensitive),
      },
    })),
  };
}

export function readCellPath(node: Node): CellPath {
  if (node.reader.peek() === "string") return parseCellPath(node.string());
  return new CellPath(
    node.field("members").items().map((member) => {
      const [kind, fields] = member.variant();
      const key = kind === "Int" ? fields.field("val").count() : fields.field("val").string();
      return { key, optional: fields.field("optional").bool(), insensitive: isInsensitive(fields) };
    }),
  );
}

const MEMBER = /\.(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|`([^`]*)`|([^.?!]+))([?!]*)/sy;

function parseCellPath(text: string): CellPath {
  const members: PathMember[] = [];
  const path = text === "$." ? "" : text.startsWith("$.") ? text.slice(1) : `.${text}`;
  for (MEMBER.lastIndex = 0; MEMBER.lastIndex < path.length;) {
    const found = MEMBER.exec(path);
    if (found === null) throw new WireError(`'${text}' is not a cell path`);
    const [, escaped, single, backtick, bare = "", marks = ""] = found;
    const key = escaped?.replace(/\\(.)/gs, "$1") ?? single ?? backtick ??
      (/^\d+$/.test(bare) ? Number(bare) : bare);
    members.push({ key, optional: marks.includes("?"), insensitive: marks.includes("!") });
  }
  return new CellPath(members);
}
