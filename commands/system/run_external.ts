import {
  arg,
  ByteStream,
  type Call,
  command,
  Halt,
  isSequence,
  type PipelineData,
  Rec,
  type Resource,
  Stream,
  toText,
} from "../../protocol/mod.ts";
import { Child, type ChildOptions } from "../../system/child.ts";
import { checkStatus, ChildStream } from "../../system/child_stream.ts";
import { withPath } from "../../system/files.ts";
import type { ExitStatus } from "../../system/process_host.ts";
import { clearInterrupt } from "../../system/signals.ts";
import { needsTable } from "../shared/output.ts";
import { type CommandLine, commandLine } from "./command_line.ts";

/** How long a child may take to go by itself, once its pipes are closed or Ctrl-C is pressed. */
const GRACE_MS = 200;

/** The children that may still be running. None outlives the engine. */
const CHILDREN: Resource<Set<Child>> = {
  isPerThread: true,
  open: () => new Set(),
  close: (children) => children.forEach((child) => child.end(GRACE_MS)),
};

export const runExternal = command({
  name: "run-external",
  description: "Run a program, as `^program` does.",
  io: "any -> any",
  rest: { command: arg("oneof<glob, any>", "The program, then its arguments") },
  needs: (_, { isPiped }) => isPiped ? ["table"] : [],
  examples: [
    ["Run a program whose name is in a variable", "let p = 'echo'; run-external $p hi", "'hi'"],
    ["Feed it text", "'abc' | run-external tr a-z A-Z", "'ABC'"],
  ],
  waits: true,
  run({ command: words }, input, call) {
    let stream: ChildStream;
    try {
      stream = start(commandLine(words, call), input, call);
    } catch (error) {
      if (input instanceof Stream) input.close();
      throw error;
    }
    const { stdout, stderr } = call.outputs;
    if (stdout === "pipe" || stdout === "value" || stderr === "pipe") return stream;
    checkStatus(waitInForeground(stream), call.head);
    if (call.env.get("LAST_EXIT_CODE") !== 0) call.env = call.env.with("LAST_EXIT_CODE", 0);
    return null;
  },
});

function start(line: CommandLine, input: PipelineData, call: Call): ChildStream {
  const { stdout, stderr } = call.outputs;
  const options: ChildOptions = {
    ...line,
    stdin: stdinFor(input, call),
    stdout: stdout === "value" || stdout === "capture" ? "pipe" : stdout,
    stderr: stderr === "value" ? "pipe" : stderr,
  };
  const children = call.resource(CHILDREN);
  for (const child of children) if (child.status !== undefined) children.delete(child);
  const child = withPath(line.program, call.head, () => new Child(options));
  children.add(child);
  return new ChildStream(child, stderr === "capture");
}

function stdinFor(input: PipelineData, call: Call): ChildOptions["stdin"] {
  if (input === null) return "inherit";
  // A subclass, such as that of `tee`, must see the bytes go by.
  if (input instanceof ChildStream && input.constructor === ChildStream) return input.child;
  if (input instanceof Uint8Array) return ByteStream.from("binary", [input]);
  const shown = needsTable(input) ? plainTable(input, call) : input;
  if (shown instanceof ByteStream) return shown;
  return ByteStream.from("string", isSequence(shown) ? [] : [toText(shown)]);
}

/** Structured input reaches a program as the table that a person would see, without colour. */
function plainTable(input: PipelineData, call: Call): PipelineData {
  const { env } = call;
  const config = env.get("config");
  if (config instanceof Rec) call.env = env.with("config", config.with("use_ansi_coloring", false));
  try {
    return call.invoke("table", input);
  } finally {
    call.env = env;
  }
}

/**
 * At a terminal Ctrl-C reaches the child too, and is its business: an editor or another shell goes
 * on. Only if the child ends soon after does the program around it stop as well.
 */
function waitInForeground(stream: ChildStream): ExitStatus {
  const { child } = stream;
  while (true) {
    try {
      return child.wait();
    } catch (thrown) {
      const isShared = thrown instanceof Halt && thrown.reason === "interrupt" &&
        Deno.stdin.isTerminal();
      if (isShared && !child.isFed && !child.endsWithin(GRACE_MS) && clearInterrupt()) continue;
      stream.close();
      throw thrown;
    }
  }
}
