import {
  arg,
  collect,
  command,
  followPath,
  followRow,
  ListStream,
  type PathMember,
  type PipelineData,
  rowOutOfRange,
  ShellError,
  toggle,
  withMetadata,
} from "../../protocol/mod.ts";
import { loosen, pathFlags } from "./path_flags.ts";

export const get = command({
  name: "get",
  description: "Fetch what a cell path leads to.",
  searchTerms: ["column", "cell", "index"],
  isConst: true,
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
    const paths = loosen([cell_path, ...rest], flags);
    if (rest.length === 0 && input instanceof ListStream) {
      return followStream(input, paths[0]!.members);
    }
    const value = collect(input);
    const found = paths.map(({ members }) => followPath(value, members));
    return rest.length === 0 ? found[0]! : found;
  },
});

/** Columns are read as the rows go by, and a row number reads no further than that row. */
function followStream(rows: ListStream, members: readonly PathMember[]): PipelineData {
  for (const [depth, member] of members.entries()) {
    if (typeof member.key === "string") {
      rows = withMetadata(rows.map((row) => followRow(row, member)), undefined);
      continue;
    }
    let length = 0;
    for (const row of rows) {
      if (row instanceof ShellError) throw row;
      if (length++ === member.key) return followPath(row, members.slice(depth + 1));
    }
    if (member.optional) return null;
    throw rowOutOfRange({ length }, member.span);
  }
  return rows;
}
