import { arg, command, Halt, toggle } from "../../protocol/mod.ts";

export const exit = command({
  name: "exit",
  description: "End nook.",
  category: "shells",
  searchTerms: ["quit"],
  io: "nothing -> nothing",
  optional: { exit_code: arg("int", "The exit status; by default 0") },
  flags: { abort: toggle("End at once with SIGABRT, cleaning nothing up") },
  examples: [["Signal a failure", "exit 1"]],
  run({ exit_code = 0, flags }) {
    if (flags.abort) Deno.kill(Deno.pid, "SIGABRT");
    throw new Halt("exit", Number(BigInt.asUintN(8, BigInt(exit_code))));
  },
});
