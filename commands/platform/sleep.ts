import { arg, command } from "../../protocol/mod.ts";
import { sleep } from "../../system/signals.ts";

export const sleepCommand = command({
  name: "sleep",
  description: "Do nothing for a while.",
  searchTerms: ["delay", "wait", "pause"],
  io: "nothing -> nothing",
  required: { duration: arg("duration", "How long") },
  rest: { rest: arg("duration", "More time to add") },
  examples: [["Wait a moment", "sleep 1ms 500us", "null"]],
  waits: true,
  run({ duration, rest }) {
    sleep(
      [duration, ...rest].reduce((total, { nanos }) => total + Math.max(Number(nanos), 0), 0) / 1e6,
    );
    return null;
  },
});
