/** `$env.config`: its defaults, and how an assignment changes it. */
import { Rec, typeMismatch, type Value } from "../protocol/mod.ts";

export function defaultConfig(): Rec {
  return Rec.of({
    filesize: Rec.of({ unit: "metric", show_unit: true, precision: 1 }),
    table: Rec.of({ mode: "rounded", index_mode: "always", show_empty: true }),
    hooks: Rec.of({
      pre_prompt: [],
      pre_execution: [],
      env_change: Rec.empty,
      display_output: null,
      command_not_found: null,
    }),
    plugins: Rec.empty,
    float_precision: 2,
    recursion_limit: 50,
  });
}

/** Settings that the new value leaves out stay as they were. */
export function mergedConfig(old: Value | undefined, given: Value): Rec {
  if (!(given instanceof Rec)) throw typeMismatch("record", given);
  const base = old instanceof Rec ? old : defaultConfig();
  return given.entries().reduce((config, [key, value]) => {
    const before = config.get(key);
    const isSection = before instanceof Rec && value instanceof Rec && key !== "plugins";
    return config.with(
      key,
      isSection ? Rec.from([...before.entries(), ...value.entries()]) : value,
    );
  }, base);
}
