import { collect, command } from "../../protocol/mod.ts";
import { toNuon } from "../../protocol/nuon_writer.ts";

export const toNuonCommand = command({
  name: "to nuon",
  description: "Write a value as NUON, the language's own notation for data.",
  io: "any -> string",
  examples: [["Write a record", "{a: [1 2]} | to nuon", "'{a: [1, 2]}'"]],
  run: (_, input) => toNuon(collect(input)),
});
