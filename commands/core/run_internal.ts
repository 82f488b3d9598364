import { internals } from "../../engine/call.ts";
import { arg, command, didYouMean, shellError } from "../../protocol/mod.ts";

export const runInternal = command({
  name: "run-internal",
  description: "Run a built-in command by name, whatever else has taken that name.",
  io: "any -> any",
  needs: ([name]) => [name ?? "*"],
  required: { name: arg("string", "The command") },
  rest: { args: arg("any", "Its positional arguments") },
  examples: [[
    "Choose one as the script runs",
    "let verb = 'first'; [7 8 9] | run-internal $verb 2",
    "[7, 8]",
  ]],
  needsMainThread: true,
  run({ name, args }, input, call) {
    const { registry } = internals(call).engine;
    const found = registry.loaded(name);
    if (found !== undefined) return internals(call).run(found, input, { positional: args });
    throw shellError("command_not_found", "Command not found", {
      label: "no built-in command has this name",
      span: call.spanOf("name"),
      help: didYouMean(name, registry.names()),
    });
  },
});
