/** One connection, for one call. Every value crosses it as text. */
import "./global_require.ts";
// @ts-types="npm:@types/pg@8.23.1"
import pg from "npm:pg@8.23.1";
// @ts-types="npm:@types/pg-copy-streams@1.2.5"
import copyStreams from "npm:pg-copy-streams@7.0.0";
// @ts-types="npm:@types/pg-cursor@2.7.2"
import Cursor from "npm:pg-cursor@2.22.0";
import { type Call, flag, isInt, Rec, ShellError, type Span } from "../sdk/mod.ts";

export type Row = (string | null)[];
export type Field = Pick<pg.FieldDef, "name" | "dataTypeID" | "tableID" | "columnID">;

export const quoteName = pg.escapeIdentifier;
export const quoteText = pg.escapeLiteral;

export const connectionFlags = {
  url: flag("string", "Where to connect, as postgres://user@host/database", "u"),
};

const DEFAULT_CONNECT_SECONDS = 15;
const AS_TEXT = {
  rowMode: "array",
  types: { getTypeParser: () => (text: string) => text },
} as const;
/** The forms that our readers expect, whatever the server is set to. */
const SETTINGS = "set datestyle = iso; set intervalstyle = postgres; set bytea_output = hex; " +
  "set extra_float_digits = 3; set client_encoding = utf8; select pg_backend_pid()";

/** The client reads the PG variables from this process, so they are made the caller's first. */
function newClient(url: string | undefined, variables: Rec): pg.Client {
  for (const name in Deno.env.toObject()) if (name.startsWith("PG")) Deno.env.delete(name);
  for (const [name, value] of variables.entries()) {
    const isText = typeof value === "string" || isInt(value);
    if (isText && name.startsWith("PG")) Deno.env.set(name, String(value));
  }
  const seconds = Number(Deno.env.get("PGCONNECT_TIMEOUT") ?? DEFAULT_CONNECT_SECONDS);
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: seconds * 1000 });
  // A lost connection also fails the query that is running, or the next.
  client.on("error", () => {});
  return client;
}

export function postgresError(thrown: unknown, span: Span): unknown {
  if (thrown instanceof ShellError || !(thrown instanceof Error)) return thrown;
  if (!(thrown instanceof pg.DatabaseError)) {
    const reason = thrown instanceof AggregateError ? thrown.errors[0].message : thrown.message;
    return new ShellError("postgres::connection", "The connection to PostgreSQL failed.", {
      label: reason,
      span,
      help: "Give --url, or set PGHOST, PGPORT, PGUSER, PGPASSWORD and PGDATABASE.",
    });
  }
  const help = [thrown.detail, thrown.hint, thrown.where].filter(Boolean).join("\n") || undefined;
  const details = { label: `SQLSTATE ${thrown.code}`, span, help };
  return new ShellError(`postgres::${thrown.code}`, `PostgreSQL: ${thrown.message}`, details);
}

export class Database {
  #running = 0;
  #backend: string | undefined;

  private constructor(private readonly client: pg.Client) {}

  /** It closes when the call is over, which undoes a transaction that was not committed. */
  static async open(given: string | undefined, call: Call): Promise<Database> {
    const [config, variables] = await Promise.all([call.config(), call.env()]);
    const configured = config instanceof Rec ? config.get("url") : undefined;
    const url = given ?? (typeof configured === "string" ? configured : undefined);
    try {
      const database = new Database(newClient(url, variables));
      call.signal.addEventListener("abort", () => database.#close(() => newClient(url, variables)));
      await database.client.connect();
      const results = await database.client.query({ text: SETTINGS, ...AS_TEXT });
      database.#backend = [results].flat().at(-1)!.rows[0]![0];
      return database;
    } catch (thrown) {
      throw postgresError(thrown, call.spanOf("url"));
    }
  }

  async #close(connectAgain: () => pg.Client): Promise<void> {
    const mustCancel = this.#running > 0 && this.#backend !== undefined;
    try {
      void this.client.end();
      if (!mustCancel) return;
      // The server would notice that we have gone only once it had something to send.
      const other = connectAgain();
      await other.connect();
      await other.query("select pg_cancel_backend($1)", [this.#backend]).finally(() => other.end());
    } catch {
      // Nobody is left to tell, and the statement's transaction can no longer commit.
    }
  }

  async #busy<T>(work: Promise<T>): Promise<T> {
    this.#running++;
    try {
      return await work;
    } finally {
      this.#running--;
    }
  }

  async query(text: string, values: Row = []): Promise<Row[]> {
    return (await this.#busy(this.client.query<Row>({ text, values, ...AS_TEXT }))).rows;
  }

  copy(statement: string, lines: string): Promise<void> {
    const stream = this.client.query(copyStreams.from(statement));
    return this.#busy(
      new Promise((resolve, reject) => stream.on("error", reject).on("finish", resolve).end(lines)),
    );
  }

  /** A statement's rows, fetched `size` at a time. The first batch comes even if it is empty. */
  async *batches(text: string, values: Row, size: number): AsyncGenerator<[Row[], Field[]]> {
    const cursor = this.client.query(new Cursor<Row>(text, values, AS_TEXT));
    const read = () =>
      new Promise<[Row[], Field[]]>((resolve, reject) =>
        cursor.read(
          size,
          (error, rows, result) => error ? reject(error) : resolve([rows, result?.fields ?? []]),
        )
      );
    let batch: [Row[], Field[]];
    do yield batch = await this.#busy(read()); while (batch[0].length === size);
  }
}
