import {
  arg,
  command,
  flag,
  incompatibleParameters,
  incorrectValue,
  missingParameter,
  shellError,
  toggle,
} from "../../protocol/mod.ts";
import { signalName } from "../../system/signal_names.ts";

export const kill = command({
  name: "kill",
  description: "Send a signal to processes; by default, the one that asks them to end.",
  searchTerms: ["stop", "terminate", "signal"],
  io: "nothing -> any",
  rest: { pid: arg("int", "The processes' ids") },
  flags: {
    force: toggle("End them without asking, by SIGKILL", "f"),
    quiet: toggle("Say nothing of a process that can't be reached", "q"),
    signal: flag("int", "The number of the signal to send; 0 only checks", "s"),
  },
  examples: [["End a server by name", "ps | where name == httpd | each { kill $in.pid }"]],
  run({ pid: pids, flags }, _, call) {
    if (pids.length === 0) throw missingParameter("pid");
    if (flags.force && flags.signal !== undefined) {
      throw incompatibleParameters("--force is itself a choice of signal", call.spanOf("signal"));
    }
    const number = Number(flags.signal ?? (flags.force ? 9 : 15));
    const signal = number === 0 ? 0 : signalName(number);
    if (signal === undefined) throw incorrectValue("no such signal", call.spanOf("signal"));
    // A larger number would wrap round to some other process's.
    const tooLarge = pids.findIndex((pid) => Math.abs(Number(pid)) >= 2 ** 31);
    if (tooLarge >= 0) throw incorrectValue("too large for an id", call.spanOf("pid", tooLarge));
    const failures = pids.flatMap((pid, i) => {
      try {
        Deno.kill(Number(pid), signal);
        return [];
      } catch (error) {
        return [{ text: (error as Error).message, span: call.spanOf("pid", i) }];
      }
    });
    if (failures.length === 0 || flags.quiet) return null;
    throw shellError("error", "The process didn't terminate successfully", { labels: failures });
  },
});
