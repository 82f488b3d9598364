/** The table that an import fills, whose columns may have to be made or changed as rows come. */
import {
  baseOf,
  incompatibleParameters,
  type Rec,
  shellError,
  type Value,
} from "../protocol/mod.ts";
import {
  type ColumnKind,
  declarationOf,
  isNative,
  kindOfDeclaration,
  kindOfValue,
  widen,
} from "./column_types.ts";
import { type Database, foldName, quoteName } from "./sqlite.ts";
import { columnsOf, columnSql, createTableSql, primaryKeyOf } from "./tables.ts";

export interface TargetColumn {
  readonly name: string;
  /** The type that the table has for it now. */
  type: string;
  /** What it holds; `undefined` while that is only null. */
  kind: ColumnKind | undefined;
  /** Whether its kind was settled before this import. */
  isDeclared: boolean;
  /** For an older column without a type: whether it has yet to be searched for values. */
  isUnsearched?: boolean;
}

export interface TargetOptions {
  readonly primaryKey?: readonly string[];
  /** Add columns that an existing table lacks. */
  readonly alter?: boolean;
  /** Update the row that has the same key, if there is one. */
  readonly upsert?: boolean;
  /** Change no value and no column, not even to suit the other. */
  readonly isExact?: boolean;
}

export class TargetTable {
  readonly #columns = new Map<string, TargetColumn>();
  readonly #isNew: boolean;
  readonly primaryKey: readonly string[];
  /** Whether the table may be made afresh with other types, which is how SQLite changes them. */
  #canRebuild: boolean | undefined;

  /** Creates the table if need be, to suit `sample`. */
  constructor(
    readonly database: Database,
    readonly name: string,
    sample: readonly Rec[],
    readonly options: TargetOptions,
  ) {
    const existing = columnsOf(database, name);
    this.#isNew = existing.length === 0;
    this.primaryKey = this.#isNew ? options.primaryKey ?? [] : primaryKeyOf(existing);
    if (this.#isNew) this.#create(sample);
    for (const { name, type } of existing) {
      const isUnsearched = type === "" && !options.isExact;
      const kind = isUnsearched ? undefined : kindOfDeclaration(type);
      const column = { name, type, kind, isDeclared: !isUnsearched, isUnsearched };
      this.#columns.set(foldName(name), column);
    }
    this.#checkKey();
  }

  #create(sample: readonly Rec[]): void {
    let columns: TargetColumn[] = [];
    sample.forEach((row, index) => {
      if (row.columns !== sample[index - 1]?.columns) {
        columns = row.keys.map((key) => this.#columns.get(foldName(key)) ?? this.#note(key));
      }
      row.values.forEach((value, i) => {
        if (value !== null) columns[i]!.kind = widen(columns[i]!.kind, kindOfValue(baseOf(value)));
      });
    });
    if (this.#columns.size === 0) {
      throw shellError("error", "Can't create a table without columns.", {
        label: "the records are empty",
      });
    }
    for (const column of this.#columns.values()) column.type = declarationOf(column.kind ?? "any");
    this.database.exec(createTableSql(this.name, [...this.#columns.values()], this.primaryKey));
    this.#canRebuild = true;
  }

  #note(name: string): TargetColumn {
    const column = { name, type: "", kind: undefined, isDeclared: false };
    this.#columns.set(foldName(name), column);
    return column;
  }

  #checkKey(): void {
    const { primaryKey, upsert } = this.options;
    const spell = (names: readonly string[]) => names.map(foldName).sort().join("\0");
    // An upsert may name any unique columns, and SQLite checks that they are.
    if (primaryKey !== undefined && !upsert && spell(primaryKey) !== spell(this.primaryKey)) {
      throw incompatibleParameters(`'${this.name}' already exists, without that primary key`);
    }
    const unique = `SELECT 1 FROM pragma_index_list(?) WHERE "unique"`;
    if (upsert && this.primaryKey.length === 0 && !this.database.scalar(unique, this.name)) {
      throw incompatibleParameters(`--upsert needs a primary key, and '${this.name}' has none`);
    }
  }

  #holdsOnlyNull(column: string): boolean {
    const sql = `SELECT 1 FROM ${quoteName(this.name)} WHERE ${quoteName(column)} NOTNULL LIMIT 1`;
    return this.database.scalar(sql) === undefined;
  }

  /** Only a table just as an import would define it, that nothing else in the schema mentions. */
  #isRebuildable(): boolean {
    if (this.#canRebuild !== undefined) return this.#canRebuild;
    const { database, name } = this;
    const mentions = database.all(
      `SELECT sql FROM sqlite_schema WHERE sql NOTNULL AND (tbl_name = ?1 COLLATE NOCASE
        OR (type != 'table' OR sql LIKE '%references%') AND instr(lower(sql), lower(?1)))`,
      name,
    );
    const own = createTableSql(name, columnsOf(database, name), this.primaryKey);
    return this.#canRebuild = mentions.length === 1 && mentions[0]![0] === own;
  }

  /** The column for a record's field, added if that is allowed; else `undefined`. */
  columnFor(key: string, value: Value): TargetColumn | undefined {
    const known = this.#columns.get(foldName(key));
    if (known !== undefined || !(this.#isNew || this.options.alter)) return known;
    const kind = value === null ? undefined : kindOfValue(baseOf(value));
    const canChange = this.#isRebuildable();
    const column = this.#note(key);
    // Where the type could not be changed later, leaving it out is what keeps any value as it is.
    column.kind = canChange || (kind !== undefined && !isNative(kind)) ? kind : "any";
    column.type = declarationOf(column.kind ?? "any");
    this.database.exec(`ALTER TABLE ${quoteName(this.name)} ADD COLUMN ${columnSql(column)}`);
    return column;
  }

  /** Changes what a column holds. Rows bound for the old kind must have been written. */
  retype(column: TargetColumn, kind: ColumnKind): void {
    // The search may read the whole table, so it waits until there is a value to find a type for.
    column.isDeclared = column.isUnsearched === true &&
      !(this.#isRebuildable() && this.#holdsOnlyNull(column.name));
    column.isUnsearched = false;
    column.kind = column.isDeclared ? "any" : kind;
    if (column.type === "") return;
    // Every guessed type is dropped until `finish`, so that this happens once, not once a column.
    this.#rebuild((each) => each.isDeclared ? each.type : "");
  }

  /** Declares each column as what it turned out to hold. */
  finish(): void {
    this.#rebuild((each) => each.isDeclared ? each.type : declarationOf(each.kind ?? "any"));
  }

  #rebuild(typeOf: (column: TargetColumn) => string): void {
    const columns = [...this.#columns.values()];
    if (columns.every((column) => column.type === typeOf(column))) return;
    for (const column of columns) column.type = typeOf(column);
    const [table, scratch] = [quoteName(this.name), `nook_${crypto.randomUUID()}`];
    this.database.exec(`${createTableSql(scratch, columns, this.primaryKey)};
      INSERT INTO "${scratch}" SELECT * FROM ${table};
      DROP TABLE ${table};
      PRAGMA legacy_alter_table = ON;
      ALTER TABLE "${scratch}" RENAME TO ${table};
      PRAGMA legacy_alter_table = OFF`);
  }
}
