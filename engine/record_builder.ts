import {
  coerceText,
  columnDefinedTwice,
  Columns,
  Rec,
  shellError,
  typeName,
  type Value,
} from "../protocol/mod.ts";

/** Up to this many names, a scan finds a repeat sooner than a set does. */
const SCAN_LIMIT = 16;

/** Gathers the fields of a record whose names are known only as it is made. */
export class RecordBuilder {
  readonly #names: string[] = [];
  readonly #values: Value[] = [];
  #seen: Set<string> | undefined;

  insert(key: Value, value: Value): void {
    const name = coerceText(key);
    if (this.#names.length >= SCAN_LIMIT) this.#seen ??= new Set(this.#names);
    if (this.#seen?.has(name) ?? this.#names.includes(name)) throw columnDefinedTwice(name);
    this.#seen?.add(name);
    this.#names.push(name);
    this.#values.push(value);
  }

  spread(record: Value): void {
    if (record === null) return;
    if (!(record instanceof Rec)) {
      throw shellError("cannot_spread_as_record", "Not a record", {
        label: `cannot spread value of type ${typeName(record)}`,
      });
    }
    const { keys, values } = record;
    for (let i = 0; i < keys.length; i++) this.insert(keys[i]!, values[i]!);
  }

  finish(): Rec {
    return new Rec(Columns.of(this.#names), this.#values);
  }
}
