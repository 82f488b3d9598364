import { arg, command } from "../../protocol/mod.ts";

export const echo = command({
  name: "echo",
  description: "Give back its arguments: one as it is, several as a list.",
  details:
    "It prints nothing itself. To write to the terminal in the middle of a script, use `print`.",
  io: "nothing -> any",
  isConst: true,
  rest: { rest: arg("any", "The values") },
  examples: [["Make a list", "echo 1 2 3", "[1, 2, 3]"]],
  run: ({ rest }) => rest.length === 0 ? "" : rest.length === 1 ? rest[0]! : rest,
});
