import {
  arg,
  ByteStream,
  collect,
  command,
  ListStream,
  locate,
  type Outputs,
  type PipelineData,
  settle,
  ShellError,
  spoiledOneItem,
  toggle,
  withMetadata,
} from "../../protocol/mod.ts";

export const doCommand = command({
  name: "do",
  description: "Run a closure, giving it the pipeline's input.",
  io: "any -> any",
  required: { closure: arg("closure", "What to run") },
  rest: { rest: arg("any", "Its arguments") },
  flags: {
    "ignore-errors": toggle("Give null if it fails, or for each item that does", "i"),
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
    const run = () => runner.run(input, ...rest);
    const settled = () => settle(run(), call.outputs);
    if (!flags["ignore-errors"]) return flags["capture-errors"] ? settled() : run();
    try {
      return flags["capture-errors"] ? settled() : forgiven(run(), call.outputs);
    } catch (thrown) {
      const error = locate(thrown, call.head);
      if (error instanceof ShellError) return null;
      throw error;
    }
  },
});

/** What flows on down a pipeline stays a stream, but one that can't fail. */
function forgiven(result: PipelineData, outputs: Outputs): PipelineData {
  if (result instanceof ListStream) return withoutFailures(result);
  const isPiped = outputs.stdout === "pipe" || outputs.stderr === "pipe";
  if (!isPiped || !(result instanceof ByteStream) || result.check === undefined) {
    return collect(result);
  }
  result.check = () => result.close();
  return result;
}

/** An item that fails becomes null. Any other failure does too, and is the last item. */
function withoutFailures(items: ListStream): ListStream {
  let hasEnded = false;
  const next = () => {
    try {
      const item = hasEnded ? undefined : items.pull();
      return item instanceof ShellError ? null : item;
    } catch (thrown) {
      if (!(thrown instanceof ShellError)) throw thrown;
      hasEnded = !spoiledOneItem(thrown);
      return null;
    }
  };
  return withMetadata(ListStream.pulling(next, () => items.close()), items.metadata);
}
