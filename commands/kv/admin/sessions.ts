import {
  arg,
  command,
  DateTime,
  type Environment,
  Filesize,
  joinPath,
  Rec,
  shellError,
} from "../../../protocol/mod.ts";
import { connections } from "../../../storage/connections.ts";
import {
  SESSION_FILES,
  sessionFolder,
  sessionNamed,
  sessionsFolder,
} from "../../../storage/sessions.ts";
import { entriesOf, statOf, withPath } from "../../../system/files.ts";

function filesIn(folder: string): string[] {
  return Object.values(SESSION_FILES).map((file) => joinPath(folder, file));
}

/** The session's row, unless the folder is not one that a session would have. */
function describe(encoded: string, env: Environment): Rec | undefined {
  const path = joinPath(sessionsFolder(env), encoded);
  const files = filesIn(path).flatMap((file) => statOf(file) ?? []);
  const name = sessionNamed(encoded);
  if (files.length === 0 || name === undefined) return undefined;
  const modified = Math.max(...files.map(({ mtime }) => mtime?.getTime() ?? 0));
  return Rec.of({
    name,
    size: new Filesize(files.reduce((total, { size }) => total + size, 0)),
    modified: DateTime.local(BigInt(modified) * 1_000_000n),
    path,
  });
}

export const kvSessions = command({
  name: "kv sessions",
  description: "List the sessions on disk, each of which has its own kv store and stor database.",
  io: "any -> table",
  examples: [[
    "Find those not written to for a month",
    "kv sessions | where modified < (date now) - 30day",
  ]],
  needsMainThread: true,
  run: (_args, _input, { env }) =>
    entriesOf(sessionsFolder(env)).map(({ name }) => name).sort()
      .flatMap((name) => describe(name, env) ?? []),
});

export const kvSessionsRemove = command({
  name: "kv sessions remove",
  description: "Delete a session, with its keys and its stor tables.",
  io: "any -> nothing",
  required: { name: arg("string", "The session to delete") },
  examples: [["Delete them all", "kv sessions | each { kv sessions remove $in.name }", "[]"]],
  needsMainThread: true,
  run({ name }, _input, call) {
    const [folder, span] = [sessionFolder(name, call.env), call.spanOf("name")];
    if (statOf(folder) === undefined) {
      throw shellError("error", `There is no session named '${name}'.`, {
        label: "`kv sessions` lists them",
        span,
      });
    }
    for (const file of filesIn(folder)) call.resource(connections).disconnect(file);
    withPath(folder, span, () => Deno.removeSync(folder, { recursive: true }));
    return null;
  },
});
