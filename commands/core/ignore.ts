import {
  ByteStream,
  type Chunk,
  command,
  ShellError,
  Stream,
  toggle,
  withoutLastLineEnd,
} from "../../protocol/mod.ts";

/** A program's output, with the check of how it ended made here rather than by the pipeline. */
class ProgramOutput extends ByteStream {
  constructor(private readonly output: ByteStream, private readonly forgives: boolean) {
    super(output.kind);
  }

  pull(): Chunk | undefined {
    try {
      const chunk = this.output.pull();
      if (chunk === undefined) this.output.check!();
      return chunk;
    } catch (error) {
      const isFailure = error instanceof ShellError && error.exitCode !== undefined;
      if (!isFailure || !this.forgives) throw error;
    }
  }

  close(): void {
    this.output.close();
  }

  override collect(): string | Uint8Array {
    const whole = super.collect();
    return typeof whole === "string" ? withoutLastLineEnd(whole) : whole;
  }
}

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
    const isProgram = input instanceof ByteStream && input.check !== undefined;
    const rest = isProgram ? new ProgramOutput(input, !flags["show-errors"]) : input;
    if (keepsOutput) return rest;
    if (rest instanceof Stream) rest.drain();
    return null;
  },
});
