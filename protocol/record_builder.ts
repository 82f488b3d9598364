import { Columns } from "./columns.ts";
import { Rec } from "./record.ts";
import type { Value } from "./value.ts";

/** Up to this many names, a scan beats a hash table, and takes far less memory. */
const SCAN_LIMIT = 12;

/** The fields of a record that is being read or built, whose names may not repeat. */
export class RecordBuilder<T = Value> {
  readonly #names: string[] = [];
  readonly #fields: T[] = [];
  #positions: Map<string, number> | undefined;

  get(name: string): T | undefined {
    const index = this.#positions === undefined
      ? this.#names.indexOf(name)
      : this.#positions.get(name) ?? -1;
    return index < 0 ? undefined : this.#fields[index];
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /** `name` must be new. */
  add<Field extends T>(name: string, field: Field): Field {
    this.#positions?.set(name, this.#names.length);
    if (this.#names.push(name) > SCAN_LIMIT) {
      this.#positions ??= new Map(this.#names.map((each, i) => [each, i]));
    }
    this.#fields.push(field);
    return field;
  }

  finish(valueOf?: (field: T) => Value): Rec {
    // Either copy has no spare room.
    const values = valueOf ? this.#fields.map(valueOf) : this.#fields.slice() as Value[];
    return new Rec(Columns.of(this.#names), values);
  }
}
