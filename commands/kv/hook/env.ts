import { toJson } from "../../../protocol/json_writer.ts";
import {
  arg,
  command,
  DateTime,
  decodeUtf8,
  encodeUtf8,
  Filesize,
  incorrectValue,
  isList,
  Rec,
  ShellError,
  toText,
  type Value,
} from "../../../protocol/mod.ts";
import { toNuon } from "../../../protocol/nuon_writer.ts";
import { DEFAULT_TABLE, universalStore, valueOf } from "../../../storage/kv/access.ts";
import { type Entry, soonestExpiry } from "../../../storage/kv/store.ts";
import { SHELLS, syntaxOf } from "./shell_syntax.ts";

/** Exported with the variables, so that the next run knows which to remove. */
const NAMES = "NOOK_KV_NAMES";
/** Linux starts no program whose environment has a string of 128 KiB, or is too large in all. */
const VARIABLE_BYTES = 127 * 1024;
const TOTAL_BYTES = 512 * 1024;

function textOf(value: Value): string | undefined {
  if (value instanceof Uint8Array) return decodeUtf8(value);
  if (value instanceof Rec || isList(value)) return toJson(value);
  if (value instanceof DateTime) return value.toString();
  // A filesize's usual text is rounded.
  return value instanceof Filesize ? toNuon(value) : toText(value);
}

/** `undefined` if no environment can hold it. One bad value must not stop all the others. */
function variableText(entry: Entry): string | undefined {
  try {
    const text = textOf(valueOf(entry));
    return text?.includes("\0") ? undefined : text;
  } catch (error) {
    if (error instanceof ShellError) return undefined;
    throw error;
  }
}

function variablesOf(entries: readonly Entry[]): Map<string, string> {
  const variables = new Map<string, string>();
  let room = TOTAL_BYTES;
  for (const entry of entries) {
    const text = variableText(entry);
    if (text === undefined) continue;
    // The name is there twice: once more in the list of names.
    const size = encodeUtf8(text).length + 2 * entry.key.length;
    if (size > Math.min(room, VARIABLE_BYTES)) continue;
    room -= size;
    variables.set(entry.key, text);
  }
  return variables;
}

/** Whole seconds until the first key lapses, or -1 if none will. */
function secondsFresh(entries: readonly Entry[]): number {
  const soonest = soonestExpiry(entries);
  return soonest === Infinity ? -1 : Math.max(0, Math.floor((soonest - Date.now()) / 1000));
}

export const kvEnv = command({
  name: "kv env",
  description: "Give the code that makes another shell's variables match the universal store.",
  details: "The hook from `nook init SHELL` evaluates it whenever the store has changed. " +
    "Keys that are no variable names, or that the shell reserves, are skipped.",
  io: "any -> string",
  required: { shell: arg("string", "bash, zsh or fish", { choices: SHELLS }) },
  examples: [[
    "See what fish would run",
    "kv set -u EDITOR vi; kv env fish | lines | first",
    `"set -gx EDITOR 'vi'"`,
  ]],
  needsMainThread: true,
  run({ shell }, _input, call) {
    const syntax = syntaxOf(shell);
    if (syntax === undefined) {
      throw incorrectValue("must be bash, zsh or fish", call.spanOf("shell"));
    }
    const isUsable = (name: string) => /^[A-Za-z_]\w*$/.test(name) && !syntax.isReserved(name);
    const store = universalStore(call);
    const entries = store.list(DEFAULT_TABLE, "").filter(({ key }) => isUsable(key));
    const variables = variablesOf(entries);
    const gone = (call.env.text(NAMES) ?? "").split(" ")
      .filter((name) => isUsable(name) && !variables.has(name));
    return [
      ...gone.map(syntax.unset),
      ...[...variables].map(([name, text]) => syntax.export(name, text)),
      syntax.export(NAMES, [...variables.keys()].join(" ")),
      syntax.assign("__nook_fresh_for", store.isWriteAhead ? 0 : secondsFresh(entries)),
      "",
    ].join("\n");
  },
});
