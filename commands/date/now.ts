import { command, DateTime } from "../../protocol/mod.ts";

export const dateNow = command({
  name: "date now",
  description: "Get the current date and time.",
  searchTerms: ["today", "clock", "time"],
  io: "nothing -> datetime",
  examples: [["This time tomorrow", "(date now) + 1day"]],
  run: () => DateTime.now(),
});
