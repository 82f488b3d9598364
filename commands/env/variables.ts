import { internals } from "../../engine/call.ts";
import { setVariable } from "../../engine/environment.ts";
import {
  arg,
  type Call,
  cantConvert,
  collect,
  command,
  didYouMean,
  isAutomaticVariable,
  isList,
  Rec,
  shellError,
  toggle,
  type Value,
} from "../../protocol/mod.ts";

function load(variables: Value, call: Call): void {
  if (!(variables instanceof Rec)) throw cantConvert(variables, "record");
  const automatic = variables.keys.find(isAutomaticVariable);
  if (automatic !== undefined) {
    throw shellError("automatic_env_var_set_manually", `${automatic} cannot be set manually.`, {
      label: "it is set automatically",
    });
  }
  for (const [name, value] of variables.entries()) setVariable(internals(call).frame, name, value);
}

export const loadEnv = command({
  name: "load-env",
  description: "Set an environment variable for each field of a record.",
  io: "record -> nothing, nothing -> nothing, any -> nothing",
  optional: { update: arg("record", "The variables, if they are not piped in") },
  examples: [["Set two at once", "{A: 1, B: 2} | load-env; $env.A + $env.B", "3"]],
  run({ update }, input, call) {
    load(update ?? collect(input), call);
    return null;
  },
});

export const withEnv = command({
  name: "with-env",
  description: "Run a closure with some environment variables set.",
  io: "any -> any",
  required: {
    variable: arg("any", "A record of the variables"),
    block: arg("closure", "What to run"),
  },
  examples: [["Set one for a moment", "with-env {LEVEL: 3} { $env.LEVEL }", "3"]],
  run({ variable, block }, input, call) {
    const outer = call.env;
    let runner;
    try {
      load(isList(variable) && variable.length === 1 ? variable[0]! : variable, call);
      runner = call.closure(block, { outputs: call.outputs });
    } finally {
      call.env = outer;
    }
    return runner.run(input);
  },
});

export const hideEnv = command({
  name: "hide-env",
  description: "Remove environment variables from the current scope.",
  category: "core",
  searchTerms: ["unset"],
  io: "nothing -> nothing",
  rest: { name: arg("string", "Their names") },
  flags: { "ignore-errors": toggle("Pass over names that are not set", "i") },
  examples: [["Remove one", "$env.TOKEN = 'x'; hide-env TOKEN; 'TOKEN' in $env", "false"]],
  run({ name: names, flags }, _, call) {
    names.forEach((name, i) => {
      if (call.env.get(name) === undefined && !flags["ignore-errors"]) {
        throw shellError("env_variable_not_found", `Environment variable '${name}' not found`, {
          label: "environment variable not found",
          span: call.spanOf("name", i),
          help: didYouMean(name, call.env.record.keys),
        });
      }
      if (name === "PWD") return;
      const { frame, engine } = internals(call);
      const outer = frame === engine.top ? undefined : frame.inherited.get(name);
      const isShadowed = outer !== undefined && outer !== (call.env.get(name) ?? outer);
      call.env = isShadowed ? call.env.with(name, outer) : call.env.without(name);
    });
    return null;
  },
});
