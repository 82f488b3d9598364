import { internals } from "../../engine/call.ts";
import { exportedVariables } from "../../engine/environment.ts";
import { Closure, command, Rec, toggle, toText, typeName } from "../../protocol/mod.ts";
import { toNuon } from "../../protocol/nuon_writer.ts";
import { mapItems } from "../shared/cells.ts";

function escaped(control: string): string {
  return { "\n": "\\n", "\r": "\\r", "\t": "\\t" }[control] ??
    `\\u{${control.charCodeAt(0).toString(16)}}`;
}

export const debug = command({
  name: "debug",
  description: "Show each value as one line of text.",
  io: "list<any> -> list<string>, any -> string",
  flags: {
    raw: toggle("Show its type and its exact value", "r"),
    "raw-value": toggle("Show its exact value", "v"),
  },
  examples: [
    ["See a table's rows", "[[a]; [1]] | debug", "['{a: 1}']"],
    ["Tell text from a number", "['1' 1] | debug --raw", "['string \"1\"', 'int 1']"],
  ],
  run: ({ flags }, input) =>
    mapItems(input, (value) => {
      if (!flags.raw && !flags["raw-value"]) return toText(value);
      const exact = value instanceof Closure
        ? toText(value)
        : toNuon(value).replace(/\p{Cc}/gu, escaped);
      return flags["raw-value"] ? exact : `${typeName(value)} ${exact}`;
    }),
});

export const debugEnv = command({
  name: "debug env",
  description: "Give the environment as an external program would get it.",
  io: "nothing -> record",
  examples: [["Numbers become text", "$env.N = 5; (debug env).N", "'5'"]],
  run: (_, __, call) => Rec.from(Object.entries(exportedVariables(internals(call).frame))),
});
