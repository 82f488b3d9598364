/** Runs the hooks of `$env.config.hooks`. */
import type { Engine } from "../engine/engine.ts";
import { parseProgram } from "../parser/program.ts";
import { Scope } from "../parser/scope.ts";
import {
  Closure,
  collect,
  isList,
  Outputs,
  type PipelineData,
  Rec,
  Stream,
  typeMismatch,
  type Value,
} from "../protocol/mod.ts";

/** A closure gets these as its arguments, and a string of code as variables. */
type HookArguments = Readonly<Record<string, Value>>;

async function runCode(engine: Engine, text: string, input: PipelineData, args: HookArguments) {
  const scope = new Scope(engine.scope);
  for (const [name, constant] of Object.entries(args)) {
    const span = { start: 0, end: 0 };
    const variable = { name, span, type: "any", mutable: false, depth: 0, constant } as const;
    scope.define("variables", name, variable);
  }
  const parse = () => parseProgram(engine, scope, { name: "hook", text });
  return engine.run(await engine.untilLoaded(parse), input);
}

/**
 * A hook is a closure, a string of code, a `{condition, code}` record, or a list of those. Its
 * changes to the environment last, and so do a string's definitions.
 */
export async function runHook(
  engine: Engine,
  hook: Value,
  args: HookArguments = {},
  input: PipelineData = null,
): Promise<PipelineData> {
  const values = Object.values(args);
  if (typeof hook === "string") return runCode(engine, hook, input, args);
  if (hook instanceof Closure) {
    const options = { keepsEnv: true, outputs: Outputs.inherited };
    return engine.call().closure(hook, options).run(input, ...values);
  }
  if (isList(hook)) {
    for (const each of hook) {
      const result = await runHook(engine, each, args);
      if (result instanceof Stream) result.drain();
    }
    return null;
  }
  if (!(hook instanceof Rec)) {
    throw typeMismatch("a closure, string, record or list as a hook", hook);
  }
  const condition = hook.get("condition") ?? true;
  const applies = condition instanceof Closure
    ? collect(engine.call().closure(condition).run(null, ...values))
    : condition;
  if (typeof applies !== "boolean") throw typeMismatch("a bool from a hook's condition", applies);
  return applies ? runHook(engine, hook.get("code") ?? null, args, input) : input;
}
