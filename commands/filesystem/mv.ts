import { arg, command, Rec, toggle } from "../../protocol/mod.ts";
import { linkStatOf, requireStat } from "../../system/files.ts";
import { checkTransfer, move } from "../../system/transfer.ts";
import { mayReplace, planTransfers, progressMeter, transferFlags } from "./transfer_plan.ts";

export const mv = command({
  name: "mv",
  description: "Move or rename files and folders.",
  searchTerms: ["move", "rename"],
  io: "nothing -> nothing, nothing -> table<source: string, destination: string, message: string>",
  rest: { paths: arg("oneof<glob, string>", "What to move, and lastly where to") },
  flags: {
    force: toggle("Don't ask, even with --interactive", "f"),
    verbose: toggle("Give a table of what was moved", "v"),
    ...transferFlags,
  },
  examples: [
    ["Rename a file", "touch draft; mv draft final; ls | get name", "[final]"],
    ["Move files into a folder", "touch a.log b.log; mkdir old; mv *.log old; ls | length", "1"],
  ],
  run({ paths, flags }, _, call) {
    const policy = { ...flags, interactive: flags.interactive && !flags.force };
    const moved: Rec[] = [];
    for (const { from, to } of planTransfers(paths, flags, call)) {
      if (linkStatOf(to) !== undefined && !mayReplace(policy, from, to)) continue;
      const source = requireStat(from, false);
      if (!onlyChangesCase(from, to)) checkTransfer(from, source, to);
      move(from, to, progressMeter(flags));
      moved.push(Rec.of({ source: from, destination: to, message: `renamed ${from} -> ${to}` }));
    }
    return flags.verbose ? moved : null;
  },
});

/** Where names ignore case, such a rename looks like a move of a file onto itself. */
function onlyChangesCase(from: string, to: string): boolean {
  return Deno.build.os !== "linux" && from !== to && from.toLowerCase() === to.toLowerCase();
}
