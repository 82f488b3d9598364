import { arg, collect, command, metadataOf, toggle, withMetadata } from "../../protocol/mod.ts";

export const collectCommand = command({
  name: "collect",
  description: "Read a stream to its end, and give it as one value.",
  io: "any -> any",
  upstream: { stdout: "value" },
  optional: { closure: arg("closure(any)", "What to do with the value") },
  flags: { "keep-env": toggle("Keep the closure's changes to the environment") },
  examples: [
    ["Turn a stream into a list", "1..2 | each { $in } | collect | describe", "'list<int>'"],
    ["Work on the whole", "[4 5] | collect {|all| $all.0 * $all.1 }", "20"],
  ],
  run({ closure, flags }, input, call) {
    const metadata = metadataOf(input);
    // Once a file is read in full, writing to it is safe, so it is no longer the source.
    const value = withMetadata(collect(input), metadata && { ...metadata, source: undefined });
    if (closure === undefined) return value;
    const options = { outputs: call.outputs, keepsEnv: flags["keep-env"] };
    return call.closure(closure, options).run(value, value);
  },
});
