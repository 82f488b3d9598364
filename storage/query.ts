/** Runs users' SQL, and gives its rows as values. */
import {
  Columns,
  isList,
  type List,
  listFrom,
  ListStream,
  Rec,
  shellError,
  type Value,
} from "../protocol/mod.ts";
import { fromCell, plainCell } from "./cells.ts";
import { kindOfDeclaration } from "./column_types.ts";
import { Cursor, prepareWrapped, readIfSmall } from "./cursor.ts";
import { splitStatements, type SqlStatement } from "./sql_text.ts";
import type { Cell, Database, ResultColumn, Statement } from "./sqlite.ts";

/** A list if all the rows came in one batch, which leaves the database unlocked; else a stream. */
export type Rows = List | ListStream;

const REMEMBERED_TEXTS = 64;
const splits = new Map<string, SqlStatement[]>();

/** A query in a loop is cut up once. */
function splitRemembering(text: string): SqlStatement[] {
  let statements = splits.get(text);
  if (statements === undefined) {
    if (splits.size >= REMEMBERED_TEXTS) splits.clear();
    splits.set(text, statements = splitStatements(text));
  }
  return statements;
}

/** Runs each statement in turn, and gives the rows of the last. */
export function query(database: Database, text: string, parameters: List | Rec = []): Rows {
  const statements = splitRemembering(text);
  const cells = bind(statements, parameters);
  let rows: Rows = [];
  for (const [i, statement] of statements.entries()) {
    if (rows instanceof ListStream) rows.drain();
    rows = execute(database, statement, cells[i]!);
  }
  return rows;
}

/** All the rows of one statement. */
export function queryAll(database: Database, sql: string, ...parameters: Value[]): readonly Rec[] {
  return listFrom(query(database, sql, parameters)) as readonly Rec[];
}

function parameterError(label: string) {
  return shellError("error", "The parameters don't match the SQL.", { label });
}

/** The cells for each statement. SQLite would take a missing parameter for null. */
function bind(statements: readonly SqlStatement[], parameters: List | Rec): Cell[][] {
  if (isList(parameters)) {
    let wanted = 0;
    for (const { uses } of statements) {
      for (const { position } of uses) wanted = Math.max(wanted, position + 1);
    }
    if (wanted !== parameters.length) {
      throw parameterError(`the SQL takes ${wanted} parameters, and got ${parameters.length}`);
    }
    return statements.map(({ uses }) => uses.map((use) => plainCell(parameters[use.position]!)));
  }
  const unused = new Set(parameters.keys);
  const cells = statements.map(({ uses }) =>
    uses.map(({ name, position }) => {
      if (name === undefined) throw parameterError(`parameter ${position + 1} has no name`);
      const key = parameters.has(name) ? name : name.slice(1);
      if (!parameters.has(key)) throw parameterError(`no value was given for ${name}`);
      unused.delete(key);
      return plainCell(parameters.get(key)!);
    })
  );
  for (const key of unused) throw parameterError(`the SQL has no parameter named '${key}'`);
  return cells;
}

function execute(database: Database, statement: SqlStatement, cells: Cell[]): Rows {
  const { source, sql, verb } = statement;
  if (verb === "SELECT" || verb === "VALUES") return select(database, statement, cells);
  database.prepareToWrite();
  const changesOnlyRows = /^(?:INSERT|REPLACE|UPDATE|DELETE)$/.test(verb);
  if (!changesOnlyRows) database.forgetSchema();
  // A pragma does its work as it is compiled, so it can't be reused.
  const compiled = changesOnlyRows ? database.cached(sql) : database.prepare(sql);
  const rows = compiled.all(cells);
  if (rows.length === 0) return [];
  return rowReader((cells.length === 0 ? compiled : database.prepare(source)).columns)(rows.flat());
}

interface SelectPlan {
  readonly width: number;
  readonly read: (cells: readonly Cell[]) => Rec[];
  /** Whether its last result was one batch, as its next then probably is. */
  wasSmall: boolean;
  wrapped?: Statement;
}

function select(database: Database, { source, sql }: SqlStatement, cells: Cell[]): Rows {
  const plan = database.remember(`plan of ${source}`, (): SelectPlan => {
    const { columns } = database.prepare(source);
    return { width: columns.length, read: rowReader(columns), wasSmall: false };
  });
  const { width, read } = plan;
  const all = plan.wasSmall &&
    readIfSmall(plan.wrapped ??= prepareWrapped(database, sql, width), cells);
  if (all) return read(all);
  const cursor = new Cursor(database, sql, width, cells);
  let rows = read(cursor.next()!);
  plan.wasSmall = cursor.isDone;
  if (cursor.isDone) return rows;
  let index = 0;
  return ListStream.pulling(() => {
    while (index === rows.length) {
      const batch = cursor.next();
      if (batch === undefined) return undefined;
      rows = read(batch);
      index = 0;
    }
    return rows[index++];
  }, () => cursor.close());
}

/** A repeated name gets a number, as in `id_2`, since a record holds each field once. */
function distinctNames(names: readonly string[]): string[] {
  const taken = new Set(names);
  const seen = new Set<string>();
  return names.map((name) => {
    let distinct = name;
    for (let n = 2; seen.has(name) && taken.has(distinct); n++) distinct = `${name}_${n}`;
    seen.add(name);
    taken.add(distinct);
    return distinct;
  });
}

function rowReader(results: readonly ResultColumn[]): (cells: readonly Cell[]) => Rec[] {
  const columns = Columns.of(distinctNames(results.map(({ name }) => name)));
  const kinds = results.map(({ type }) => kindOfDeclaration(type));
  const width = kinds.length;
  return (cells) => {
    const rows: Rec[] = [];
    for (let start = 0; start < cells.length; start += width) {
      const values = new Array<Value>(width);
      for (let i = 0; i < width; i++) values[i] = fromCell(cells[start + i] as Cell, kinds[i]!);
      rows.push(new Rec(columns, values));
    }
    return rows;
  };
}
