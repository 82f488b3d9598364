import {
  arg,
  ByteStream,
  type Chunk,
  command,
  itemsOf,
  type PipelineData,
  toggle,
  toText,
} from "../../protocol/mod.ts";
import { writeStderr, writeStdout } from "../../system/stdio.ts";
import { display } from "../shared/output.ts";

export const print = command({
  name: "print",
  description: "Write values, or else the input, to the terminal now.",
  category: "strings",
  searchTerms: ["display", "log"],
  io: "nothing -> nothing, any -> nothing",
  needs: (literals) => literals.length > 0 && !literals.includes(undefined) ? [] : ["table"],
  rest: { rest: arg("any", "The values") },
  flags: {
    "no-newline": toggle("Don't end each value with a newline", "n"),
    stderr: toggle("Write to standard error", "e"),
    raw: toggle("Write text and binary as they are, and other values without a table", "r"),
  },
  examples: [["Report progress", "print -e 'halfway there'"]],
  run({ rest, flags }, input, call) {
    const write: (chunk: Chunk) => void = flags.stderr ? writeStderr : writeStdout;
    const end = flags["no-newline"] ? "" : "\n";
    for (const data of rest.length > 0 ? rest : [input]) {
      if (flags.raw) displayRaw(data, write, end);
      else display(data, call, write, end);
    }
    return null;
  },
});

function displayRaw(data: PipelineData, write: (chunk: Chunk) => void, end: string): void {
  if (data instanceof ByteStream) return data.forEach(write);
  itemsOf(data).forEach((item) => write(item instanceof Uint8Array ? item : toText(item) + end));
}
