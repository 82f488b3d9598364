import {
  arg,
  CellPath,
  collect,
  command,
  CustomValue,
  followPath,
  isList,
  ListStream,
  type PathMember,
  type PipelineData,
  rowOutOfRange,
  toggle,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";
import { cellReader, checked } from "../shared/tables.ts";
import { loosen, loosened, pathFlags } from "./path_flags.ts";

export const get = command({
  name: "get",
  description: "Fetch what a cell path leads to.",
  searchTerms: ["column", "cell", "index"],
  isConst: true,
  borrowsInput: true,
  io: "list<any> -> any, table -> any, record -> any, nothing -> nothing",
  required: { cell_path: arg("cell-path", "The way to the data") },
  rest: { rest: arg("cell-path", "Further paths; the results then come as a list") },
  flags: {
    ...pathFlags,
    sensitive: toggle("Match the case of names; kept for old scripts, as it is the default", "s"),
  },
  examples: [
    ["A column", "[[pet legs]; [hen 2] [cat 4]] | get legs", "[2, 4]"],
    ["A nested cell", "{box: {sides: [3 5]}} | get box.sides.1", "5"],
    ["Null for what is missing", "{a: 1} | get -o a z", "[1, null]"],
  ],
  run({ cell_path, rest, flags }, input) {
    if (rest.length === 0) return follow(input, loosened(cell_path, flags).members);
    const value = collect(input);
    return loosen([cell_path, ...rest], flags).map(({ members }) => followValue(value, members));
  },
});

function follow(input: PipelineData, members: readonly PathMember[]): PipelineData {
  if (input instanceof ListStream) return followStream(input, members);
  if (input instanceof CustomValue) {
    const [first, ...inner] = members;
    const rows = typeof first?.key === "string" ? input.streamField?.(first.key) : undefined;
    if (rows instanceof ListStream) return inner.length === 0 ? rows : followStream(rows, inner);
    if (rows !== undefined) return followPath(rows, inner);
  }
  return followValue(collect(input), members);
}

/** An input list is only borrowed, so the empty path gives a copy. */
function followValue(value: Value, members: readonly PathMember[]): Value {
  return members.length === 0 && isList(value) ? value.slice() : followPath(value, members);
}

/** Columns are read as the rows go by, and a row number reads no further than that row. */
function followStream(rows: ListStream, members: readonly PathMember[]): PipelineData {
  const depth = members.findIndex(({ key }) => typeof key === "number");
  if (depth < 0) return withMetadata(rows.map(cellReader(new CellPath(members))), undefined);
  const { key, optional, span } = members[depth]!;
  let length = 0;
  for (const row of rows) {
    checked(row);
    if (length++ === key) return followPath(row, members.toSpliced(depth, 1));
  }
  if (optional) return null;
  throw rowOutOfRange({ length }, span);
}
