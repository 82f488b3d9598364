/** The history: one SQLite file that all open shells share, laid out as Nushell's is. */
import { internals } from "../../engine/call.ts";
import {
  type Call,
  expandShorthand,
  type Int,
  joinPath,
  resolvePath,
  type Resource,
  ShellError,
  shellError,
} from "../../protocol/mod.ts";
import { plainCell } from "../../storage/cells.ts";
import { connections } from "../../storage/connections.ts";
import { queryAll } from "../../storage/query.ts";
import type { Cell, Database } from "../../storage/sqlite.ts";
import { statOf } from "../../system/files.ts";

/** Times are in milliseconds. */
export interface NewEntry {
  readonly command: string;
  readonly started: number | null;
  readonly session: Int | null;
  readonly host: string | null;
  readonly cwd: string | null;
  readonly milliseconds: number | null;
  readonly status: Int | null;
}

export interface Entry extends NewEntry {
  readonly id: number;
}

interface Session {
  readonly id: number;
  readonly started: number;
}

export const SESSION: Resource<Session> = {
  open() {
    const started = Date.now();
    return { id: started * 1000 + Deno.pid % 1000, started };
  },
};

const SCHEMA = `CREATE TABLE IF NOT EXISTS history (
  id INTEGER PRIMARY KEY AUTOINCREMENT, command_line TEXT NOT NULL, start_timestamp INTEGER,
  session_id INTEGER, hostname TEXT, cwd TEXT, duration_ms INTEGER, exit_status INTEGER,
  more_info TEXT
) STRICT`;

const FIELDS = ["command", "started", "session", "host", "cwd", "milliseconds", "status"] as const;
const COLUMNS =
  "command_line, start_timestamp, session_id, hostname, cwd, duration_ms, exit_status";

/** How many entries a search looks at, and how many a hint. A hint is sought on every key. */
const MOST_MATCHES = 2000;
const HINT_REACH = 20_000;

function entriesIn(database: Database): Entry[] {
  return queryAll(database, `SELECT ${COLUMNS}, id FROM history ORDER BY id`).map(({ values }) => {
    const [command, started, session, host, cwd, milliseconds, status, id] = values;
    return { command, started, session, host, cwd, milliseconds, status, id } as Entry;
  });
}

export function entriesInFile(path: string, call: Call): Entry[] {
  return entriesIn(call.resource(connections).connect(path, call.env));
}

export class History {
  constructor(
    private readonly database: Database,
    private readonly session: Session,
    private readonly settings: { readonly maxSize: number; readonly isIsolated: boolean },
  ) {}

  entries(): Entry[] {
    return entriesIn(this.database);
  }

  #insert(entry: NewEntry): void {
    const cells = FIELDS.map((field) => plainCell(entry[field]));
    this.database.run(`INSERT INTO history (${COLUMNS}) VALUES (?, ?, ?, ?, ?, ?, ?)`, ...cells);
  }

  append(entries: readonly NewEntry[]): void {
    this.database.transaction(() => entries.forEach((entry) => this.#insert(entry)));
  }

  /** Records an entry before it runs, so that it is kept even if it takes the shell down. */
  begin(command: string, cwd: string): bigint {
    const [started, session, host] = [Date.now(), this.session.id, Deno.hostname()];
    this.#insert({ command, started, session, host, cwd, milliseconds: null, status: null });
    const id = this.database.scalar("SELECT last_insert_rowid()") as bigint;
    this.database.run("DELETE FROM history WHERE id <= ?", id - BigInt(this.settings.maxSize));
    return id;
  }

  finish(id: bigint, milliseconds: number, status: number): void {
    const sql = "UPDATE history SET duration_ms = ?, exit_status = ? WHERE id = ?";
    this.database.run(sql, BigInt(milliseconds), BigInt(status), id);
  }

  /** Leaves no trace of the entries in the file, since they may be cleared for being secret. */
  clear(): void {
    this.database.exec("DELETE FROM history; VACUUM; PRAGMA wal_checkpoint(TRUNCATE)");
  }

  /** Newest first. With isolation, what other shells have added since this one began is left out. */
  #search(condition: string, limit: number, ...cells: Cell[]): string[] {
    const { id, started } = this.session;
    const others = this.settings.isIsolated ? started : Number.MAX_SAFE_INTEGER;
    const sql = `SELECT command_line FROM history WHERE ${condition}
      AND (session_id = ? OR coalesce(start_timestamp, 0) < ?) ORDER BY id DESC LIMIT ${limit}`;
    return this.database.all(sql, ...cells, BigInt(id), BigInt(others)).map(([text]) =>
      String(text)
    );
  }

  /** Each distinct entry that starts with the text, or that has it anywhere in either case. */
  matching(text: string, where: "start" | "anywhere"): string[] {
    const condition = where === "start"
      ? "instr(command_line, ?) = 1"
      : "instr(lower(command_line), lower(?)) > 0";
    return [...new Set(this.#search(condition, MOST_MATCHES, text))];
  }

  /** The newest entry that carries the text further, preferring one typed in the same folder. */
  likeliest(text: string, cwd: string): string | undefined {
    const longer = `id > (SELECT max(id) FROM history) - ${HINT_REACH}
      AND command_line > ? AND command_line < ?`;
    const bounds = [text, `${text}\u{10ffff}`];
    const [newest] = this.#search(longer, 1, ...bounds);
    return newest && (this.#search(`${longer} AND cwd = ?`, 1, ...bounds, cwd)[0] ?? newest);
  }
}

const prepared = new WeakSet<Database>();

function prepare(database: Database): void {
  try {
    // With a write-ahead log, shells don't wait for each other, nor each entry for the disk.
    database.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL");
  } catch (thrown) {
    // SQLite refuses at once if another shell is making the same change, which will do.
    if (!(thrown instanceof ShellError)) throw thrown;
  }
  database.exec(SCHEMA);
  prepared.add(database);
}

function pathOf(call: Call): string | undefined {
  const chosen = call.env.setting("history", "path");
  if (chosen === "") return internals(call).engine.nu.get("history-path") as string ?? undefined;
  if (typeof chosen !== "string") return undefined;
  const path = resolvePath(expandShorthand(chosen, call.env), call.env);
  return statOf(path)?.isDirectory ? joinPath(path, "history.sqlite3") : path;
}

/** `undefined` if the settings turn history off, or there is no home to keep it in. */
export function historyOf(call: Call): History | undefined {
  const { env } = call;
  const path = pathOf(call);
  if (path === undefined) return undefined;
  const database = call.resource(connections).connectPrivately(path, env);
  if (!prepared.has(database)) prepare(database);
  return new History(database, call.resource(SESSION), {
    maxSize: Number(env.setting("history", "max_size")),
    isIsolated: env.setting("history", "isolation") === true,
  });
}

export function requireHistory(call: Call): History {
  const history = historyOf(call);
  if (history !== undefined) return history;
  throw shellError("error", "There is no history file.", {
    label: "$env.config.history.path is null, or HOME is not set",
  });
}
