import { internals } from "../../engine/call.ts";
import {
  type Call,
  command,
  incompatibleParameters,
  isList,
  parentOf,
  Rec,
  toggle,
  type Value,
} from "../../protocol/mod.ts";
import { statOf, withPath } from "../../system/files.ts";
import { usesColor } from "../../system/terminal.ts";
import { userFolder } from "../../system/user_folders.ts";
import { CONFIG_TEXTS } from "./config_texts.ts";
import { editFile } from "./text_editor.ts";

type ConfigFile = keyof typeof CONFIG_TEXTS;

function pathOf(file: ConfigFile, call: Call): string {
  const path = internals(call).engine.nu.get(file === "nu" ? "config-path" : "env-path");
  // The path is null only without a home, which `userFolder` explains.
  return typeof path === "string" ? path : userFolder("config", call.env);
}

function create(file: ConfigFile, path: string): void {
  withPath(path, undefined, () => {
    Deno.mkdirSync(parentOf(path), { recursive: true });
    Deno.writeTextFileSync(path, CONFIG_TEXTS[file].fresh);
  });
}

export const configEditors = (["nu", "env"] as const).map((file) =>
  command({
    name: `config ${file}`,
    category: "env",
    description: `Open ${CONFIG_TEXTS[file].name} in your editor.`,
    io: "nothing -> any",
    flags: {
      default: toggle("Give the text that a new file starts with instead", "d"),
      doc: toggle("Give a commented example instead", "s"),
    },
    needs: ["run-external"],
    examples: [["Read the commented example", `config ${file} --doc`]],
    needsMainThread: true,
    run({ flags }, _, call) {
      if (flags.default && flags.doc) throw incompatibleParameters("choose --default or --doc");
      if (flags.default || flags.doc) return CONFIG_TEXTS[file][flags.doc ? "example" : "fresh"];
      const path = pathOf(file, call);
      if (statOf(path) === undefined) create(file, path);
      editFile(call, path);
      return null;
    },
  })
);

function backUp(path: string): void {
  let copy = `${path}.old`;
  for (let n = 2; statOf(copy) !== undefined; n++) copy = `${path}.old${n}`;
  withPath(path, undefined, () => Deno.copyFileSync(path, copy));
}

export const configReset = command({
  name: "config reset",
  category: "env",
  description: "Start config.nu and env.nu afresh, keeping the old ones as NAME.old.",
  io: "nothing -> nothing",
  flags: {
    nu: toggle("Reset only config.nu", "n"),
    env: toggle("Reset only env.nu", "e"),
    "without-backup": toggle("Keep no copies", "w"),
  },
  examples: [["Reset one file", "config reset --nu; $nu.config-path | path exists", "true"]],
  needsMainThread: true,
  run({ flags }, _, call) {
    for (const file of ["nu", "env"] as const) {
      if (!flags[file] && (flags.nu || flags.env)) continue;
      const path = pathOf(file, call);
      if (!flags["without-backup"] && statOf(path) !== undefined) backUp(path);
      create(file, path);
    }
    return null;
  },
});

function* leaves(value: Value, path: readonly (string | number)[]): Generator<[string, Value]> {
  if (value instanceof Rec || isList(value)) {
    for (const [key, child] of value.entries()) yield* leaves(child, [...path, key]);
  } else yield [path.join("."), value];
}

export const configFlatten = command({
  name: "config flatten",
  category: "debug",
  description: "Give $env.config as one flat record, with dots in its keys.",
  io: "nothing -> record",
  examples: [["Read one setting", "config flatten | get 'table.padding.left'", "1"]],
  needsMainThread: true,
  run: (_, __, call) => Rec.from(leaves(call.env.setting(), [])),
});

export const configUseColors = command({
  name: "config use-colors",
  category: "env",
  description: "Say whether output is coloured, given the settings, NO_COLOR and the terminal.",
  io: "nothing -> bool",
  examples: [["Force colour", "$env.config.use_ansi_coloring = true; config use-colors", "true"]],
  needsMainThread: true,
  run: (_, __, call) => usesColor(call.env),
});
