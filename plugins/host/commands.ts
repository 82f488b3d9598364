import { internals } from "../../engine/call.ts";
import {
  type Arguments,
  type Call,
  type Command,
  flagKey,
  type List,
  type Signature,
  Stream,
  type Value,
} from "../../protocol/mod.ts";
import type { Argument, CallArguments } from "../../protocol/wire/call_arguments.ts";
import { Plugins } from "./plugin.ts";
import type { PluginRecord } from "./registry_file.ts";

/** A plugin's commands, as the engine sees any other. */
export function commandsOf(record: PluginRecord): Command[] {
  return record.commands.map((description) => ({
    ...description,
    kind: "plugin",
    // Nothing can be loaded once a program runs, and a plugin that doesn't say may call anything.
    needs: description.needs ?? ["*"],
    run(args, input, call) {
      const plugin = Plugins.of(internals(call)).get(record);
      const given = callArguments(description.signature, args, call);
      try {
        return plugin.run(description, given, input, internals(call));
      } catch (thrown) {
        if (input instanceof Stream) input.close();
        throw thrown;
      }
    },
  }));
}

function callArguments(signature: Signature, args: Arguments, call: Call): CallArguments {
  const { required, optional, rest, flags } = signature;
  const fixed = [...required, ...optional].map(({ name }) => name);
  const others = rest === undefined ? [] : args[rest.name] as List;
  const count = others.length > 0
    ? fixed.length
    : fixed.findLastIndex((name) => args[name] !== undefined) + 1;
  const positional: Argument[] = [
    ...fixed.slice(0, count).map((name) => ({
      value: (args[name] ?? null) as Value,
      span: call.spanOf(name),
    })),
    ...others.map((value, index) => ({ value, span: call.spanOf(rest!.name, index) })),
  ];
  const named = new Map<string, Argument>();
  for (const flag of flags) {
    const [value, span] = [args.flags[flagKey(flag)], call.spanOf(flagKey(flag))];
    // A switch is false both when it is left out and when it is written `--name=false`.
    const isAbsent = value === undefined || (flag.isSwitch && !value && span === call.head);
    if (!isAbsent) named.set(flagKey(flag), { value, span });
  }
  return { head: call.head, positional, named };
}
