/** A session is a folder that holds a kv store and a stor database. */
import { type Environment, incorrectValue, joinPath } from "../protocol/mod.ts";
import { userFolder } from "../system/user_folders.ts";

export const SESSION_FILES = { kv: "kv.sqlite3", stor: "stor.sqlite3" } as const;

export function sessionsFolder(env: Environment): string {
  return joinPath(userFolder("data", env), "nook", "sessions");
}

/** The name is percent-encoded, so that no name leads out of the sessions' folder. */
export function sessionFolder(name: string, env: Environment): string {
  if (name === "") throw incorrectValue("a session's name can't be empty");
  const encoded = encodeURIComponent(name.toWellFormed()).replaceAll("*", "%2A");
  return joinPath(sessionsFolder(env), encoded.replace(/^\./, "%2E"));
}

/** The name of the session that has a folder of this name, if any could. */
export function sessionNamed(folderName: string): string | undefined {
  try {
    return decodeURIComponent(folderName);
  } catch {
    return undefined;
  }
}

export function sessionFile(name: string, part: keyof typeof SESSION_FILES, env: Environment) {
  return joinPath(sessionFolder(name, env), SESSION_FILES[part]);
}
