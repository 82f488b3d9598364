/** Runs users' SQL, and gives its rows as values. */
import {
  isList,
  type List,
  listFrom,
  ListStream,
  type Rec,
  shellError,
  type Value,
} from "../protocol/mod.ts";
import { plainCell } from "./cells.ts";
import { Cursor, prepareWrapped, readIfSmall, takenBy } from "./cursor.ts";
import { prepareReturning } from "./returning.ts";
import { RowReader, RowStream } from "./rows.ts";
import { parseSql } from "./sql_templates.ts";
import { isAboutRows, type SqlStatement } from "./sql_text.ts";
import type { Cell, Database, Statement } from "./sqlite.ts";

/** A list if all the rows came in one batch, which leaves the database unlocked; else a stream. */
export type Rows = List | RowStream;

/** Runs each statement in turn, and gives the rows of the last. */
export function query(database: Database, text: string, parameters: List | Rec = []): Rows {
  const { statements, withLiterals } = parseSql(database, text);
  const cells = bind(statements, parameters);
  let rows: Rows = [];
  for (let i = 0; i < statements.length; i++) {
    if (rows instanceof ListStream) rows.drain();
    rows = execute(database, statements[i]!, withLiterals(cells[i]!));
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
  if (isAboutRows(statement)) return change(database, statement, cells);
  database.forgetSchema();
  // A pragma does its work as it is compiled, so it can't be reused.
  const compiled = database.prepare(sql);
  const rows = compiled.all(cells);
  if (rows.length === 0) return [];
  const { columns } = cells.length === 0 ? compiled : database.prepare(source);
  return new RowReader(columns).all(rows.flat());
}

function change(database: Database, statement: SqlStatement, cells: Cell[]): Rows {
  if (!statement.isReturning) {
    database.cached(statement.sql).run(cells);
    return [];
  }
  const { compiled, reader } = database.remember(statement, () => {
    const { columns } = database.prepare(statement.source);
    const compiled = prepareReturning(database, statement.sql, columns);
    return { compiled, reader: new RowReader(columns) };
  });
  return reader.all(takenBy(compiled, cells));
}

interface SelectPlan {
  readonly reader: RowReader;
  /** Whether its last result was one batch, as its next then probably is. */
  wasSmall: boolean;
  wrapped?: Statement;
}

function select(database: Database, statement: SqlStatement, cells: Cell[]): Rows {
  const { source, sql } = statement;
  const plan = database.remember(statement, (): SelectPlan => ({
    reader: new RowReader(database.prepare(source).columns),
    wasSmall: false,
  }));
  const { reader } = plan;
  const all = plan.wasSmall &&
    readIfSmall(plan.wrapped ??= prepareWrapped(database, sql, reader.width), cells);
  if (all) return reader.all(all);
  const cursor = new Cursor(database, sql, reader.width, cells);
  const first = cursor.next()!;
  plan.wasSmall = cursor.isDone;
  return cursor.isDone ? reader.all(first) : new RowStream(reader, cursor, first);
}
