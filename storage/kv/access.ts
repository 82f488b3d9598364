/** Which store a command means, and values to its entries and back. */
import {
  type Call,
  type Environment,
  joinPath,
  resolvePath,
  type Resource,
  ShellError,
  shellError,
  type Span,
  type Value,
} from "../../protocol/mod.ts";
import { fromNuon } from "../../protocol/nuon_reader.ts";
import { toNuon } from "../../protocol/nuon_writer.ts";
import { userFolder } from "../../system/user_folders.ts";
import { connections } from "../connections.ts";
import { sessionFile } from "../sessions.ts";
import { FileStore } from "./file_store.ts";
import { MemoryStore } from "./memory_store.ts";
import type { Entry, Store } from "./store.ts";

export const DEFAULT_TABLE = "std_kv_store";
/** Under the user's data folder. */
export const UNIVERSAL_FILE = "nushell/std_kv_variables.sqlite3";

const memory: Resource<Store> = { open: () => new MemoryStore() };

function universalPath(env: Environment): string {
  const chosen = env.text("NU_UNIVERSAL_KV_PATH");
  if (chosen !== undefined) return resolvePath(chosen, env);
  return joinPath(userFolder("data", env), UNIVERSAL_FILE);
}

export function universalStore(call: Call): FileStore {
  return new FileStore(universalPath(call.env), call.resource(connections), call.env);
}

export function storeOf(call: Call, isUniversal: boolean): Store {
  if (isUniversal) return universalStore(call);
  const { env, launch: { session } } = call;
  if (session === undefined) return call.resource(memory);
  return new FileStore(sessionFile(session, "kv", env), call.resource(connections), env);
}

export function checkTableName(name: string, span: Span): string {
  if (/^(?!sqlite_|nook_)\w+$/i.test(name)) return name;
  throw shellError("incorrect_value", "Invalid table name", {
    label: "use ASCII letters, digits and _, and start with neither sqlite_ nor nook_",
    span,
  });
}

export function entryOf(key: string, value: Value, expiresAt?: number): Entry {
  const text = typeof value === "number" ? String(value) : toNuon(value, { exact: true });
  // Anything else may hold a custom value, which is stored as what it stands for.
  return { key, text, expiresAt, value: typeof value === "object" ? undefined : value };
}

export function valueOf(entry: Entry): Value {
  const { key, text } = entry;
  try {
    return entry.value ??= fromNuon(text);
  } catch (cause) {
    if (!(cause instanceof ShellError)) throw cause;
    throw shellError("cant_convert", `The value stored under '${key}' is not NUON.`, {
      label: `it reads: ${text.slice(0, 200)}`,
      help: "`kv set` replaces it, and `kv drop` removes it.",
    });
  }
}
