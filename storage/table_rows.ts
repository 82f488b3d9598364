/** Reading a whole table. */
import { itemsOf, type List, listFrom, ListStream, type Rec, type Value } from "../protocol/mod.ts";
import { query } from "./query.ts";
import { RowStream } from "./rows.ts";
import { type Database, quoteName } from "./sqlite.ts";

function selectAll(table: string): string {
  return `SELECT * FROM ${quoteName(table)}`;
}

/** Lets SQLite count the rows, or find the last ones, without decoding them all. */
class TableStream extends ListStream {
  #rows: ListStream;
  #isUnread = true;

  constructor(
    private readonly database: Database,
    private readonly table: string,
    private readonly whole: RowStream,
  ) {
    super();
    this.#rows = whole;
  }

  pull(): Value | undefined {
    this.#isUnread = false;
    this.#rows.span = this.span;
    return this.#rows.pull();
  }

  override skipToLast(kept: number): number {
    const { database, table, whole } = this;
    // The open cursor keeps a table as it is, but a view may give other rows each time.
    const isStable = this.#isUnread && whole.cursor.isOpen &&
      !database.scalar("SELECT 1 FROM pragma_table_list(?) WHERE type != 'table'", table);
    if (!isStable) return 0;
    const length = Number(database.scalar(`SELECT count(*) FROM ${quoteName(table)}`));
    const skipped = Math.max(length - kept, 0);
    const rest = `${selectAll(table)} LIMIT -1 OFFSET ?`;
    this.#rows = itemsOf(kept === 0 ? [] : query(database, rest, [skipped]));
    whole.close();
    return skipped;
  }

  close(): void {
    this.#rows.close();
  }
}

export function streamTable(database: Database, table: string): ListStream | List {
  const rows = query(database, selectAll(table));
  return rows instanceof RowStream ? new TableStream(database, table, rows) : rows;
}

export function readTable(database: Database, table: string): readonly Rec[] {
  return listFrom(query(database, selectAll(table))) as readonly Rec[];
}
