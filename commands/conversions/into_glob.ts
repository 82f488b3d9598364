import { command, Glob, unsupportedInput } from "../../protocol/mod.ts";
import { cellPaths, mapCells } from "../shared/cells.ts";

export const intoGlob = command({
  name: "into glob",
  description: "Make text a pattern, so that commands expand its wildcards.",
  searchTerms: ["convert", "wildcard"],
  io: "glob -> glob, string -> glob, list<string> -> list<glob>, table -> table, record -> record",
  rest: cellPaths,
  examples: [["A pattern held in a string", "'*.txt' | into glob | describe", "'glob'"]],
  run: ({ rest }, input) =>
    mapCells(input, rest, (value) => {
      if (value instanceof Glob) return value;
      if (typeof value !== "string") throw unsupportedInput(value, "string");
      return new Glob(value);
    }),
});
