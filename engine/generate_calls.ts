/** Writes a call, with each argument already in its parameter's place. */
import { flagKey, parametersOf, Stream } from "../protocol/mod.ts";
import { EngineCall } from "./call.ts";
import { Compiled } from "./compiled.ts";
import { inputTest } from "./inline.ts";
import type { Instruction } from "./ir.ts";
import { absentValue } from "./named_arguments.ts";
import type { SourceNames } from "./source_names.ts";

type CallInstruction = Instruction & { op: "call" };

export function callSource(names: SourceNames, call: CallInstruction): string {
  const { of } = names;
  const { to, site, input, args, sink } = call;
  const { command, head } = site.call;
  const given = input === undefined ? "null" : `r${input}`;
  const check = input === undefined || !site.checksInput
    ? ""
    : `if (!(${inputTest(given, command.signature, of)})) ${of(site)}.checkInput(${given});`;
  const context = `${names.outputs(sink)}, ${of(site)}`;
  if (command.kind !== "custom") {
    const run = `${of(command)}.run(${argumentsSource(names, call)}, ${given}, ` +
      `new ${of(EngineCall)}(f, ${context}))`;
    return `${check} r${to} = ${run}; if (r${to} instanceof ${of(Stream)}) r${to}.span ??= ${
      of(head)
    };`;
  }
  // Were it interpreted first, V8 would see two functions called here, and inline neither.
  const callee = of(Compiled.of(command.routine).markHot());
  const values = args.map((register) => register === undefined ? "undefined" : `r${register}`);
  const all = ["t", given, names.captures(command.routine), ...values];
  const run = `r${to} = ${callee}.run(${all.join(", ")});`;
  return `${check} t = f.enter(f.env, ${context}); ` +
    (command.keepsEnv ? `try { ${run} } finally { f.env = t.env; }` : run);
}

/** An object literal such as `namedArguments` would make. */
function argumentsSource({ of }: SourceNames, { site, args }: CallInstruction): string {
  const { kind, signature } = site.call.command;
  // Only our own commands' parameter names are known to be harmless as source text.
  const key = (name: string) => kind === "built-in" ? JSON.stringify(name) : `[${of(name)}]`;
  const parameters = parametersOf(signature);
  const flagSlot = parameters.length - signature.flags.length;
  const fields = parameters.map((parameter, slot) => {
    const flag = signature.flags[slot - flagSlot];
    const value = args[slot] === undefined
      ? of(absentValue(signature, parameter))
      : `r${args[slot]}`;
    return `${key(flag ? flagKey(flag) : parameter.name)}: ${value}`;
  });
  const flags = `flags: {${fields.splice(flagSlot).join(", ")}}`;
  return `{${[...fields, flags].join(", ")}}`;
}
