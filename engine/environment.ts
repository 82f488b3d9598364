/** The environment's way in from the process and out to children, and assignment to it. */
import {
  Closure,
  coerceText,
  Environment,
  isList,
  LazyRec,
  LIST_SEPARATOR,
  parentOf,
  type PathMember,
  Rec,
  ShellError,
  upsertCell,
  type Value,
} from "../protocol/mod.ts";
import { NU_VERSION } from "../protocol/version.ts";
import { Runner } from "./closures.ts";
import { defaultConfig, mergedConfig } from "./config.ts";
import type { Frame } from "./frame.ts";

export function inheritedEnvironment(
  variables: Readonly<Record<string, string>> = Deno.env.toObject(),
  cwd: string = Deno.cwd(),
): Environment {
  const fields = new Map<string, Value>(Object.entries(variables));
  for (const [name, value] of fields) {
    if (name.toUpperCase() === "PATH") fields.set(name, (value as string).split(LIST_SEPARATOR));
  }
  fields.set("PWD", cwd);
  fields.set("NU_VERSION", NU_VERSION);
  for (const name of ["NU_LIB_DIRS", "NU_PLUGIN_DIRS"]) {
    fields.set(name, variables[name]?.split(LIST_SEPARATOR) ?? []);
  }
  fields.set("ENV_CONVERSIONS", Rec.empty);
  fields.set("LAST_EXIT_CODE", 0);
  fields.set("config", new LazyRec(Rec.empty, defaultConfig));
  return new Environment(Rec.from(fields));
}

export function storeEnv(frame: Frame, members: readonly PathMember[], value: Value): void {
  const [first, ...rest] = members;
  const name = first!.key as string;
  if (rest.length > 0) {
    const old = frame.env.get(name) ?? (typeof rest[0]!.key === "string" ? Rec.empty : []);
    value = upsertCell(old, rest, () => value);
  }
  setVariable(frame, name, value);
}

/** Sets a variable as an assignment does: `config` and `ENV_CONVERSIONS` take effect at once. */
export function setVariable(frame: Frame, name: string, value: Value): void {
  frame.env = frame.env.with(
    name,
    name === "config" ? mergedConfig(frame.env.get(name), value) : value,
  );
  if (name !== "ENV_CONVERSIONS" || !(value instanceof Rec)) return;
  for (const key of value.keys) {
    const text = frame.env.get(key);
    const convert = conversion(frame.env, key, "from_string");
    if (typeof text !== "string" || convert === undefined) continue;
    frame.env = frame.env.with(key, new Runner(frame, convert).on(text));
  }
}

const FILE_VARIABLES = ["FILE_PWD", "CURRENT_FILE"];

/** Names the file whose code is about to run. Gives the environment for `leaveFile`. */
export function enterFile(frame: Frame, path: string | null): Environment {
  const outer = frame.env;
  if (path !== null) frame.env = outer.with("FILE_PWD", parentOf(path)).with("CURRENT_FILE", path);
  return outer;
}

export function leaveFile(frame: Frame, outer: Environment): void {
  for (const name of FILE_VARIABLES) {
    const value = outer.get(name);
    frame.env = value === undefined ? frame.env.without(name) : frame.env.with(name, value);
  }
}

function conversion(env: Environment, name: string, direction: string): Closure | undefined {
  const all = env.record.get("ENV_CONVERSIONS");
  const pair = all instanceof Rec && all.size > 0
    ? all.get(all.keyIgnoringCase(name) ?? name)
    : undefined;
  const closure = pair instanceof Rec ? pair.get(direction) : undefined;
  return closure instanceof Closure ? closure : undefined;
}

/** The variables as a child process gets them. Those with no form as text are left out. */
export function exportedVariables(frame: Frame): Record<string, string> {
  const exported: Record<string, string> = Object.create(null);
  for (const [name, stored] of frame.env.record.entries()) {
    const convert = typeof stored === "string"
      ? undefined
      : conversion(frame.env, name, "to_string");
    const value = convert === undefined ? stored : new Runner(frame, convert).on(stored);
    const isPath = isList(value) && name.toUpperCase() === "PATH";
    if (!isPath && (value === null || isList(value) || value instanceof Rec)) continue;
    try {
      exported[name] = isPath ? value.map(coerceText).join(LIST_SEPARATOR) : coerceText(value);
    } catch (error) {
      if (!(error instanceof ShellError)) throw error;
    }
  }
  return exported;
}
