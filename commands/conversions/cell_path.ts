import {
  cantConvert,
  CellPath,
  collect,
  command,
  followPath,
  int,
  isInt,
  isList,
  type PathMember,
  Rec,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";

const MEMBERS = "table<value: any, optional: bool, insensitive: bool>";

export const intoCellPath = command({
  name: "into cell-path",
  description: "Make a cell path from column names and row numbers.",
  searchTerms: ["convert"],
  io: `cell-path -> cell-path, int -> cell-path, list<any> -> cell-path, ${MEMBERS} -> cell-path`,
  examples: [
    ["From names and numbers", "[users 0 name] | into cell-path", "$.users.0.name"],
    ["With an optional step", "[{value: tag, optional: true}] | into cell-path", "$.tag?"],
  ],
  run(_, input) {
    const value = collect(input);
    if (value instanceof CellPath) return value;
    if (!isInt(value) && !isList(value)) throw unsupportedInput(value, "int or list");
    return new CellPath((isList(value) ? value : [value]).map(memberOf));
  },
});

function memberOf(value: Value): PathMember {
  if (value instanceof Rec) {
    const { key } = memberOf(followPath(value, CellPath.of("value").members));
    const insensitive = isOn(value, "insensitive") && typeof key === "string";
    return { key, optional: isOn(value, "optional"), insensitive };
  }
  if (typeof value !== "string" && !isInt(value)) throw cantConvert(value, "int or string");
  return CellPath.from(isInt(value) ? Number(value) : value).members[0]!;
}

function isOn(member: Rec, name: string): boolean {
  const value = member.get(name);
  if (value !== undefined && typeof value !== "boolean") throw cantConvert(value, "boolean");
  return value === true;
}

export const splitCellPath = command({
  name: "split cell-path",
  description: "List the steps of a cell path.",
  io: `cell-path -> ${MEMBERS}`,
  examples: [[
    "Two steps",
    "$.tags?.0 | split cell-path",
    "[[value, optional, insensitive]; [tags, true, false], [0, false, false]]",
  ]],
  run(_, input) {
    const path = collect(input);
    if (!(path instanceof CellPath)) throw unsupportedInput(path, "cell-path");
    return path.members.map(({ key, optional, insensitive }) =>
      Rec.of({ value: typeof key === "number" ? int(BigInt(key)) : key, optional, insensitive })
    );
  },
});
