import { command, concatBytes, decodeUtf8, Rec, shellError, Stream } from "../../protocol/mod.ts";
import { ChildStream } from "../../system/child_stream.ts";

export const complete = command({
  name: "complete",
  description: "Wait for an external command, and give its output, errors and exit code.",
  details: "A failure of the command is not an error here: look at `exit_code`.",
  io: "any -> record",
  upstream: { stderr: "capture" },
  examples: [[
    "Look into a failure",
    "^sh -c 'printf oops >&2; exit 3' | complete",
    "{stdout: '', stderr: oops, exit_code: 3}",
  ]],
  run(_, input) {
    if (!(input instanceof ChildStream)) {
      if (input instanceof Stream) input.close();
      throw shellError("error", "Complete only works with external commands", {
        label: "the input did not come straight from one",
      });
    }
    const textIfAny = (bytes: Uint8Array) => decodeUtf8(bytes) ?? bytes;
    const stdout = concatBytes([...input] as Uint8Array[]);
    return Rec.of({
      stdout: textIfAny(stdout),
      stderr: input.capturesErrors ? textIfAny(input.child.captured) : undefined,
      exit_code: input.child.wait().code,
    });
  },
});
