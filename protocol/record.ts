import { Columns } from "./columns.ts";
import type { List, Value } from "./value.ts";

/** From this many fields on, `with` logs the change rather than copying the record. */
const WIDE = 96;

/** An immutable record that keeps the order of its fields, whatever their names. */
export class Rec {
  static readonly empty: Rec = new Rec(Columns.of([]), []);

  protected storedColumns: Columns;
  protected storedValues: List;

  /** `values` matches `columns` in length and order, and is not copied. */
  constructor(columns: Columns, values: List) {
    this.storedColumns = columns;
    this.storedValues = values;
  }

  /** For names fixed in our own source; fields that are `undefined` are left out. */
  static of(fields: { readonly [name: string]: Value | undefined }): Rec {
    const names: string[] = [];
    const values: Value[] = [];
    for (const name in fields) {
      const value = fields[name];
      if (value === undefined) continue;
      names.push(name);
      values.push(value);
    }
    return new Rec(Columns.of(names), values);
  }

  /** For names that come from data. A repeated name keeps its first place and its last value. */
  static from(entries: Iterable<readonly [string, Value]>): Rec {
    const fields = entries instanceof Map ? entries as Map<string, Value> : new Map(entries);
    return new Rec(Columns.of([...fields.keys()]), [...fields.values()]);
  }

  get columns(): Columns {
    return this.storedColumns;
  }

  get values(): List {
    return this.storedValues;
  }

  get keys(): readonly string[] {
    return this.columns.names;
  }

  get size(): number {
    return this.storedValues.length;
  }

  get(key: string): Value | undefined {
    const index = this.storedColumns.indexOf(key);
    return index < 0 ? undefined : this.storedValues[index];
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  /** The field's name as this record spells it: `key` itself, else its last match in any case. */
  keyIgnoringCase(key: string): string | undefined {
    return this.has(key) ? key : this.columns.nameIgnoringCase(key);
  }

  entries(): [string, Value][] {
    const values = this.values;
    return this.keys.map((key, i) => [key, values[i]!]);
  }

  /** A copy with the field replaced in place, or added at the end. */
  with(key: string, value: Value): Rec {
    const { columns, values } = this;
    if (values.length >= WIDE) return new EditLog(columns, values).append(key, value);
    const index = columns.indexOf(key);
    const copy: Value[] = new Array(values.length + (index < 0 ? 1 : 0));
    for (let i = 0; i < values.length; i++) copy[i] = values[i]!;
    copy[index < 0 ? values.length : index] = value;
    return new Rec(index < 0 ? columns.extend(key) : columns, copy);
  }

  without(key: string): Rec {
    const index = this.columns.indexOf(key);
    if (index < 0) return this;
    return new Rec(Columns.of(this.keys.toSpliced(index, 1)), this.values.toSpliced(index, 1));
  }

  /** The same columns with other values. */
  map(change: (value: Value, key: string) => Value): Rec {
    const keys = this.keys;
    return new Rec(this.columns, this.values.map((value, i) => change(value, keys[i]!)));
  }
}

/** A record whose stored fields are brought up to date only when they are read as a whole. */
abstract class DeferredRec extends Rec {
  protected abstract settle(): void;

  override get columns(): Columns {
    this.settle();
    return this.storedColumns;
  }

  override get values(): List {
    this.settle();
    return this.storedValues;
  }
}

/** A record that is costly to make and seldom read. The fields in `known` are read without making it. */
export class LazyRec extends DeferredRec {
  #make: (() => Rec) | undefined;

  constructor(known: Rec, make: () => Rec) {
    super(known.columns, known.values);
    this.#make = make;
  }

  protected settle(): void {
    if (this.#make === undefined) return;
    ({ columns: this.storedColumns, values: this.storedValues } = this.#make());
    this.#make = undefined;
  }

  override get size(): number {
    return this.values.length;
  }

  override get(key: string): Value | undefined {
    if (super.get(key) === undefined) this.settle();
    return super.get(key);
  }
}

/**
 * Successive changes to one wide record. Each version is the base plus a prefix of the log, so a
 * loop that keeps changing the newest version takes constant time a step, and older versions still
 * read as they did.
 */
class EditLog {
  readonly keys: string[] = [];
  readonly values: Value[] = [];
  readonly latest = new Map<string, Value>();
  #size: number;

  constructor(readonly baseColumns: Columns, readonly baseValues: List) {
    this.#size = baseValues.length;
  }

  /** Replaying a log much longer than its record would cost more than the copies it saved. */
  get isLong(): boolean {
    return this.keys.length > 2 * this.#size;
  }

  append(key: string, value: Value): Rec {
    if (!this.latest.has(key) && this.baseColumns.indexOf(key) < 0) this.#size++;
    this.keys.push(key);
    this.values.push(value);
    this.latest.set(key, value);
    return new EditedRec(this, this.keys.length, this.#size);
  }

  replay(steps: number): [Columns, List] {
    const values = this.baseValues.slice();
    const added = new Map<string, Value>();
    for (let i = 0; i < steps; i++) {
      const index = this.baseColumns.indexOf(this.keys[i]!);
      if (index >= 0) values[index] = this.values[i]!;
      else added.set(this.keys[i]!, this.values[i]!);
    }
    if (added.size === 0) return [this.baseColumns, values];
    for (const value of added.values()) values.push(value);
    return [Columns.of([...this.baseColumns.names, ...added.keys()]), values];
  }
}

class EditedRec extends DeferredRec {
  #log: EditLog | undefined;
  readonly #steps: number;
  readonly #size: number;

  constructor(log: EditLog, steps: number, size: number) {
    super(log.baseColumns, log.baseValues);
    this.#log = log;
    this.#steps = steps;
    this.#size = size;
  }

  protected settle(): void {
    if (this.#log === undefined) return;
    [this.storedColumns, this.storedValues] = this.#log.replay(this.#steps);
    this.#log = undefined;
  }

  get #logIfNewest(): EditLog | undefined {
    return this.#log?.keys.length === this.#steps ? this.#log : undefined;
  }

  override get size(): number {
    return this.#size;
  }

  override get(key: string): Value | undefined {
    const log = this.#logIfNewest;
    if (log === undefined) this.settle();
    const edited = log?.latest.get(key);
    return edited === undefined ? super.get(key) : edited;
  }

  override with(key: string, value: Value): Rec {
    const log = this.#logIfNewest;
    return log === undefined || log.isLong ? super.with(key, value) : log.append(key, value);
  }
}
