/** Writes a record as changes to the TOML it was read from, so that comments and layout survive. */
import { isList, Rec, type Value } from "../../../protocol/mod.ts";
import { type Pair, type Path, readToml, type Section } from "./reader.ts";
import { isSection, isTableArray, type TomlWriter } from "./writer.ts";

function lookUp(root: Value | undefined, path: Path): Value | undefined {
  for (const key of path) {
    if (typeof key === "string") root = root instanceof Rec ? root.get(key) : undefined;
    else root = root !== undefined && isTableArray(root) ? root[key] : undefined;
  }
  return root;
}

function withSortedKeys(value: Value): Value {
  if (isList(value)) return value.map(withSortedKeys);
  if (!(value instanceof Rec)) return value;
  return Rec.from(value.map(withSortedKeys).entries().sort(([a], [b]) => a < b ? -1 : 1));
}

/** `undefined` if the changes are too deep to be made in place. */
export function revisedToml(original: string, record: Rec, writer: TomlWriter): string | undefined {
  const text = new Revision(original.endsWith("\n") ? original : `${original}\n`, record, writer)
    .text();
  const meaning = (value: Rec) => writer.document(withSortedKeys(value) as Rec);
  return meaning(readToml(text)) === meaning(record) ? text : undefined;
}

class Revision {
  /** Everything up to here is written or dropped. */
  #at = 0;
  #written = "";
  /** Each path that the original spells, as JSON, and whether it has a header of its own. */
  readonly #paths = new Map<string, "header" | "implied" | "value">();

  constructor(
    private readonly original: string,
    private readonly record: Rec,
    private readonly writer: TomlWriter,
  ) {}

  text(): string {
    const sections: Section[] = [];
    readToml(this.original, sections);
    for (const { path, pairs } of sections) {
      this.#note(path, "header");
      for (const { keys } of pairs) this.#note([...path, ...keys], "value");
    }
    for (const section of sections) this.#section(section);
    return this.#written + this.#newSections([], this.record) + this.original.slice(this.#at);
  }

  #note(path: Path, kind: "header" | "value"): void {
    this.#paths.set(JSON.stringify(path), kind);
    for (let length = 1; length < path.length; length++) {
      if (this.#kindOf(path.slice(0, length)) === undefined) {
        this.#paths.set(JSON.stringify(path.slice(0, length)), "implied");
      }
    }
  }

  #kindOf(path: Path) {
    return this.#paths.get(JSON.stringify(path));
  }

  /** Moves past the line on which `offset` lies, and gives the text passed. */
  #takeLine(offset: number): string {
    return this.original.slice(this.#at, this.#at = this.original.indexOf("\n", offset) + 1);
  }

  #section({ path, end, pairs }: Section): void {
    const table = lookUp(this.record, path);
    if (!(table instanceof Rec)) return void this.#takeLine(pairs.at(-1)?.end ?? end);
    if (path.length > 0) this.#written += this.#takeLine(end);
    this.#table(path, pairs, table);
  }

  #table(path: Path, pairs: readonly Pair[], table: Rec): void {
    const { writer } = this;
    for (const pair of pairs) {
      const value = lookUp(table, pair.keys);
      const [start, end] = [pair.start - this.#at, pair.end - this.#at];
      const lines = this.#takeLine(pair.end);
      if (value === undefined) continue;
      const text = writer.inline(value);
      const isSame = text === writer.inline(pair.value);
      this.#written += isSame ? lines : lines.slice(0, start) + text + lines.slice(end);
    }
    this.#addPairs(path, [], table);
  }

  /** Adds the new fields of a section, and of the tables in it that have no header. */
  #addPairs(section: Path, keys: readonly string[], table: Rec): void {
    for (const [key, value] of table.entries()) {
      const kind = this.#kindOf([...section, ...keys, key]);
      if (kind === "implied" && value instanceof Rec) {
        this.#addPairs(section, [...keys, key], value);
      }
      // A header at the end of the file could not name a table inside an array's earlier item.
      const canWait = isSection(value) && section.every((part) => typeof part === "string");
      if (kind === undefined && !canWait) this.#written += this.writer.pair([...keys, key], value);
    }
  }

  #newSections(path: readonly string[], table: Rec): string {
    return table.entries().map(([key, value]) => {
      const inner = [...path, key];
      const kind = this.#kindOf(inner);
      if (kind === "value" || !isSection(value)) return "";
      if (kind === undefined) return this.writer.sections(inner, value);
      if (value instanceof Rec) return this.#newSections(inner, value);
      return this.writer.sections(inner, value.filter((_, i) => !this.#kindOf([...inner, i])));
    }).join("");
  }
}
