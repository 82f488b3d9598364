import { internals } from "../../engine/call.ts";
import { arg, command, Halt } from "../../protocol/mod.ts";
import { Child } from "../../system/child.ts";
import { withPath } from "../../system/files.ts";
import { replaceProcess } from "../../system/replace_process.ts";
import { commandLine } from "./command_line.ts";

export const exec = command({
  name: "exec",
  description: "Replace nook with another program.",
  details: "On Windows, and when its output goes to a file, nook waits for the program and exits.",
  io: "nothing -> any",
  rest: { command: arg("oneof<glob, any>", "The program, then its arguments") },
  passesUnknown: true,
  examples: [["Hand over to another shell", "exec bash --login"]],
  needsMainThread: true,
  run({ command: words }, _, call) {
    const line = commandLine(words, call);
    const [stdout, stderr] = [call.outputs.stdout, call.outputs.stderr]
      .map((target) => typeof target === "object" ? target : "inherit" as const);
    const { code } = withPath(line.program, call.head, () => {
      if (stdout === "inherit" && stderr === "inherit") {
        replaceProcess(line, () => internals(call).engine.close());
      }
      return new Child({ ...line, stdin: "inherit", stdout: stdout!, stderr: stderr! }).wait();
    });
    throw new Halt("exit", code);
  },
});
