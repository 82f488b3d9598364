import { internals } from "../../../engine/call.ts";
import { command } from "../../../protocol/mod.ts";
import { DEFAULT_TABLE, universalStore, valueOf } from "../../../storage/kv/access.ts";
import { loadVariables } from "../loaded_variables.ts";

export const kvLoadEnv = command({
  name: "kv load-env",
  description: "Make each universal key a variable of $env, and remove those whose keys have gone.",
  io: "any -> nothing",
  examples: [["Load them once", "kv set -u PAGER less; kv load-env; $env.PAGER", "'less'"]],
  needsMainThread: true,
  run(_args, _input, call) {
    const entries = universalStore(call).list(DEFAULT_TABLE, "");
    call.env = loadVariables(call.env, entries.map((entry) => [entry.key, valueOf(entry)]));
    return null;
  },
});

export const kvUniversalVariableHook = command({
  name: "kv universal-variable-hook",
  description: "Give a closure that keeps $env in step with the universal store.",
  details: "Add it to $env.config.hooks.pre_execution.",
  io: "any -> closure",
  needs: ["kv load-env"],
  examples: [[
    "Run the hook by hand",
    "kv set -u THEME dark; do --env (kv universal-variable-hook); $env.THEME",
    "'dark'",
  ]],
  needsMainThread: true,
  run: (_args, _input, call) => internals(call).evaluateSource("{|| kv load-env }"),
});
