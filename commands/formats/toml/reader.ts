/**
 * Reads TOML. The quick packages for it reorder keys that look like integers and round times, and
 * the exact one is over ten times slower than this.
 */
import { checkNesting } from "../../../protocol/limits.ts";
import { type Rec, type Value } from "../../../protocol/mod.ts";
import { RecordBuilder } from "../../../protocol/record_builder.ts";
import { TomlScanner } from "./scanner.ts";

/** A number in it is a position in an array of tables. */
export type Path = readonly (string | number)[];

/** A line of `keys = value`, and where the value's text starts and ends. */
export interface Pair {
  readonly keys: readonly string[];
  readonly value: Value;
  readonly start: number;
  readonly end: number;
}

/** A header, which ends at `end`, and the pairs under it. The top of the file has an empty path. */
export interface Section {
  readonly path: Path;
  readonly end: number;
  readonly pairs: Pair[];
}

/** Given an `outline`, it also notes there how the text is laid out. */
export function readToml(text: string, outline?: Section[]): Rec {
  return new TomlReader(text).document(outline);
}

/** A table that later lines may still add to. */
class Table {
  readonly fields = new RecordBuilder<Field>();

  constructor(public origin: "header" | "implied" | "dotted") {}

  finished(): Rec {
    return this.fields.finish(finishedField);
  }

  /** The field, made as an empty table if there is none. */
  ensure(key: string, origin: Table["origin"]): Field {
    return this.fields.get(key) ?? this.fields.add(key, new Table(origin));
  }
}

type Field = Table | TableArray | Value;

function finishedField(field: Field): Value {
  if (field instanceof TableArray) return [...field.earlier, field.last!.finished()];
  return field instanceof Table ? field.finished() : field;
}

/** Only its last table can still be added to, so the others are kept in their smaller, final form. */
class TableArray {
  readonly earlier: Rec[] = [];
  last: Table | undefined;

  beginTable(): void {
    if (this.last !== undefined) this.earlier.push(this.last.finished());
    this.last = new Table("implied");
  }
}

class TomlReader extends TomlScanner {
  document(outline: Section[] | undefined): Rec {
    const root = new Table("header");
    let table = root;
    let path: Path = [];
    outline?.push({ path, end: 0, pairs: [] });
    while (this.peekBelow() !== undefined) {
      if (this.text[this.at] === "[") {
        [table, path] = this.#header(root);
        outline?.push({ path, end: this.at, pairs: [] });
      } else {
        const pair = this.#pair(table, path.length);
        outline?.at(-1)?.pairs.push(pair);
      }
      if ((this.peek() ?? "\n") !== "\n") this.fail("expected the end of the line");
    }
    return root.finished();
  }

  #duplicate(key: string, at: number): never {
    this.fail(`duplicate key '${key}'`, at);
  }

  #header(root: Table): [Table, Path] {
    const start = this.at;
    const isArray = this.accept("[[");
    if (!isArray) this.at++;
    const keys = this.keys();
    this.expect(isArray ? "]]" : "]");
    const path: (string | number)[] = [];
    let table = root;
    keys.forEach((key, i) => {
      const isLast = i === keys.length - 1;
      if (isLast && isArray && !table.fields.has(key)) table.fields.add(key, new TableArray());
      const field = table.ensure(key, "implied");
      checkNesting(path.push(key) + 1);
      if (field instanceof TableArray && (isArray || !isLast)) {
        if (isLast) field.beginTable();
        path.push(field.earlier.length);
        table = field.last!;
      } else if (field instanceof Table && (!isLast || (!isArray && field.origin === "implied"))) {
        table = field;
      } else this.#duplicate(key, start);
    });
    table.origin = "header";
    return [table, path];
  }

  #pair(table: Table, depth: number): Pair {
    const lineStart = this.at;
    const keys = this.keys();
    checkNesting(depth + keys.length);
    for (let i = 0; i < keys.length - 1; i++) {
      const field = table.ensure(keys[i]!, "dotted");
      if (!(field instanceof Table) || field.origin === "header") {
        this.#duplicate(keys[i]!, lineStart);
      }
      table = field;
    }
    const key = keys.at(-1)!;
    if (table.fields.has(key)) this.#duplicate(key, lineStart);
    this.expect("=");
    this.peek();
    const start = this.at;
    const value = this.#value(depth + keys.length);
    table.fields.add(key, value);
    return { keys, value, start, end: this.at };
  }

  #value(depth: number): Value {
    const opener = this.text[this.at];
    if (opener !== "[" && opener !== "{") return this.scalar();
    checkNesting(depth + 1);
    if (opener === "[") {
      const items: Value[] = [];
      this.#each("]", () => items.push(this.#value(depth + 1)));
      // The copy has no spare room.
      return items.slice();
    }
    const table = new Table("header");
    this.#each("}", () => this.#pair(table, depth));
    return table.finished();
  }

  /** Reads items, parted by commas, from an opening bracket to `closer`. */
  #each(closer: string, readItem: () => void): void {
    this.at++;
    while (this.peekBelow() !== closer) {
      readItem();
      if (this.peekBelow() !== closer && !this.accept(",")) this.fail(`expected , or ${closer}`);
    }
    this.at++;
  }
}
