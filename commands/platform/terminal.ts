import { internals } from "../../engine/call.ts";
import {
  arg,
  command,
  encodeUtf8,
  flag,
  incompatibleParameters,
  Rec,
  shellError,
  toggle,
} from "../../protocol/mod.ts";
import { stdinBytes, writeStdout } from "../../system/stdio.ts";
import { terminalSize } from "../../system/terminal.ts";
import { interrupted, withTerminal } from "../../system/terminal_events.ts";

const CONTROL_C = 3;

export const clear = command({
  name: "clear",
  description: "Clear the terminal.",
  searchTerms: ["cls"],
  io: "nothing -> nothing",
  flags: { "keep-scrollback": toggle("Keep what has scrolled off the screen", "k") },
  examples: [["Clear only what is in view", "clear --keep-scrollback"]],
  run({ flags }) {
    writeStdout(`\x1b[1;1H\x1b[2J${flags["keep-scrollback"] ? "" : "\x1b[3J"}`);
    return null;
  },
});

export const termSize = command({
  name: "term size",
  description: "Give the terminal's width and height in characters; 80 by 24 if there is none.",
  io: "nothing -> record<columns: int, rows: int>",
  examples: [["See what it gives", "term size | columns", "[columns, rows]"]],
  run() {
    const { columns, rows } = terminalSize() ?? { columns: 80, rows: 24 };
    return Rec.of({ columns, rows });
  },
});

export const termQuery = command({
  name: "term query",
  description: "Write a query to the terminal, and read its reply.",
  details: "Without a terminator, it reads until Ctrl-C.",
  io: "nothing -> binary",
  required: { query: arg("oneof<binary, string>", "What to write") },
  flags: {
    prefix: flag("oneof<binary, string>", "What the reply must start with", "p"),
    terminator: flag("oneof<binary, string>", "What ends the reply", "t"),
    keep: toggle("Leave the prefix and terminator in the result", "k"),
  },
  examples: [["Ask where the cursor is", 'term query "\\e[6n" --prefix "\\e[" --terminator R']],
  needsMainThread: true,
  run({ query, flags }, _, call) {
    const bytes = (given: Uint8Array | string = "") =>
      typeof given === "string" ? encodeUtf8(given) : given;
    const [prefix, terminator] = [bytes(flags.prefix), bytes(flags.terminator)];
    const reply: number[] = [];
    const isComplete = () =>
      terminator.length > 0 && reply.length >= prefix.length + terminator.length &&
      terminator.every((byte, i) => reply.at(i - terminator.length) === byte);
    withTerminal(() => {
      writeStdout(query);
      for (const byte of stdinBytes()) {
        if (byte === CONTROL_C && terminator.length === 0) return;
        if (byte === CONTROL_C) throw interrupted();
        if (byte !== (prefix[reply.length] ?? byte)) {
          throw shellError("error", "Input did not begin with expected sequence", {
            label: "the reply does not start with this",
            span: call.spanOf("prefix"),
          });
        }
        reply.push(byte);
        if (isComplete()) return;
      }
    });
    const end = reply.length - (isComplete() ? terminator.length : 0);
    return Uint8Array.from(flags.keep ? reply : reply.slice(prefix.length, end));
  },
});

export const isTerminal = command({
  name: "is-terminal",
  description: "Tell whether one of nook's standard streams is a terminal.",
  searchTerms: ["tty", "isatty"],
  io: "nothing -> bool",
  flags: {
    stdin: toggle("Check standard input", "i"),
    stdout: toggle("Check standard output, as by default", "o"),
    stderr: toggle("Check standard error", "e"),
  },
  examples: [["Ask only if someone can answer", "if (is-terminal --stdin) { input 'Name? ' }"]],
  run({ flags }) {
    const chosen = (["stdin", "stdout", "stderr"] as const).filter((name) => flags[name]);
    if (chosen.length > 1) throw incompatibleParameters("Only one stream may be checked");
    return Deno[chosen[0] ?? "stdout"].isTerminal();
  },
});

export const isRedirected = command({
  name: "is-redirected",
  description: "Tell whether the running custom command's result is piped or kept, not shown.",
  io: "nothing -> bool",
  examples: [["Notice a pipe", "def piped [] { is-redirected }; piped | $in", "true"]],
  run: (_, __, call) => internals(call).frame.outputs.stdout !== "inherit",
});
