import { arg, collect, command, locate, ShellError, toggle } from "../../protocol/mod.ts";

export const doCommand = command({
  name: "do",
  description: "Run a closure, giving it the pipeline's input.",
  io: "any -> any",
  required: { closure: arg("closure", "What to run") },
  rest: { rest: arg("any", "Its arguments") },
  flags: {
    "ignore-errors": toggle("Give null if it fails", "i"),
    "capture-errors": toggle("Wait for its externals, and fail if they do", "c"),
    env: toggle("Keep its changes to the environment"),
  },
  examples: [
    ["Pass arguments", "do {|a, b| $a + $b } 1 2", "3"],
    ["Shrug off a failure", "do -i { 1 / 0 }", "null"],
    ["Let it set a variable", "do --env { $env.MODE = 'on' }; $env.MODE", "'on'"],
  ],
  run({ closure, rest, flags }, input, call) {
    const runner = call.closure(closure, { outputs: call.outputs, keepsEnv: flags.env });
    if (!flags["ignore-errors"] && !flags["capture-errors"]) return runner.run(input, ...rest);
    try {
      return collect(runner.run(input, ...rest));
    } catch (thrown) {
      const error = locate(thrown, call.head);
      if (!flags["ignore-errors"] || !(error instanceof ShellError)) throw error;
      return null;
    }
  },
});
