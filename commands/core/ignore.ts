import { ByteStream, command, ShellError, Stream, toggle } from "../../protocol/mod.ts";

export const ignore = command({
  name: "ignore",
  description: "Let the commands before it finish, and throw their output away.",
  searchTerms: ["silent", "quiet", "discard"],
  io: "any -> any",
  isConst: true,
  upstream: (flags) => flags.includes("stderr") ? { stderr: "null" } : {},
  flags: {
    stderr: toggle("Discard an external's standard error, and keep its output", "e"),
    stdout: toggle("Discard its output, even with --stderr", "o"),
    "show-errors": toggle("Fail if an external fails", "x"),
  },
  examples: [["Run only for the effect", "[1 2] | each { $in + 1 } | ignore", "null"]],
  run({ flags }, input) {
    const keepsOutput = flags.stderr && !flags.stdout;
    const isForgiven = (error: unknown) =>
      !flags["show-errors"] && input instanceof ByteStream && error instanceof ShellError &&
      error.exitCode !== undefined;
    function* chunks(stream: ByteStream) {
      try {
        yield* stream;
        stream.check?.();
      } catch (error) {
        if (!isForgiven(error)) throw error;
      }
    }
    const rest = input instanceof ByteStream
      ? ByteStream.from(input.kind, chunks(input), input)
      : input;
    if (keepsOutput) return rest;
    if (rest instanceof Stream) rest.drain();
    return null;
  },
});
