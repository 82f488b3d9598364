/** Finding equal values by hashing, for commands that would otherwise compare every pair. */
import {
  type Columns,
  CustomValue,
  DateTime,
  Duration,
  Filesize,
  Float,
  isList,
  kindOf,
  type List,
  Rec,
  ShellError,
  toText,
  type Value,
  valuesEqual,
} from "../../protocol/mod.ts";

/** Numbers each distinct value, from 0, in the order in which they are first added. */
export class ValueSet {
  readonly values: Value[] = [];
  /**
   * Open addressing over pairs: a value's number plus one (0 if the slot is free), and its hash. It
   * starts as a plain array, since making a typed one takes longer than filling a small set.
   */
  #slots: number[] | Int32Array = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

  static of(values: Iterable<Value>): ValueSet {
    const set = new ValueSet();
    for (const value of values) set.add(value);
    return set;
  }

  /** The value's number, or -1. */
  indexOf(value: Value): number {
    return this.#slots[this.#slotOf(value, hashOf(value))]! - 1;
  }

  has(value: Value): boolean {
    return this.indexOf(value) >= 0;
  }

  /** Adds the value if it is new, and gives its number. */
  add(value: Value): number {
    const hash = hashOf(value);
    const slot = this.#slotOf(value, hash);
    const slots = this.#slots;
    if (slots[slot] !== 0) return slots[slot]! - 1;
    const size = slots[slot] = this.values.push(value);
    slots[slot + 1] = hash;
    if (size * 4 > slots.length) this.#grow();
    return size - 1;
  }

  #slotOf(value: Value, hash: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    while (slots[slot] !== 0) {
      if (slots[slot + 1] === hash && isSame(this.values[slots[slot]! - 1]!, value)) break;
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = this.#slots = new Int32Array(Math.max(old.length * 2, 128));
    const mask = slots.length - 1;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i] === 0) continue;
      let slot = (old[i + 1]! << 1) & mask;
      while (slots[slot] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[i]!;
      slots[slot + 1] = old[i + 1]!;
    }
  }
}

/** Stricter than `==`: 1 is not 1.0, floats and time zones must match exactly, and NaN is itself. */
function isSame(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object") return false;
  if (a instanceof Rec) {
    if (!(b instanceof Rec) || a.size !== b.size) return false;
    if (a.columns === b.columns) return allSame(a.values, b.values);
    return a.keys.every((key, i) => b.has(key) && isSame(a.values[i]!, b.get(key)!));
  }
  if (isList(a)) return isList(b) && a.length === b.length && allSame(a, b);
  if (a instanceof Float) return b instanceof Float && Object.is(a.value, b.value);
  if (a instanceof DateTime && b instanceof DateTime && a.offsetSeconds !== b.offsetSeconds) {
    return false;
  }
  return kindOf(a) === kindOf(b) && valuesEqual(a, b);
}

function allSame(a: List, b: List): boolean {
  for (let i = 0; i < a.length; i++) if (!isSame(a[i]!, b[i]!)) return false;
  return true;
}

function hashOf(value: Value): number {
  if (typeof value === "string") return hashText(value);
  if (typeof value === "number") return mix(value | 0, value / 0x100000000 | 0);
  if (typeof value === "bigint") return mix(Number(value & 0xffffffffn), Number(value >> 32n));
  if (typeof value === "boolean" || value === null) return value ? 1 : 2;
  if (value instanceof Rec) return hashRecord(value);
  if (isList(value) || value instanceof Uint8Array) {
    let hash = value.length;
    for (let i = 0; i < value.length; i++) hash = mix(hash, hashOf(value[i]!));
    return hash;
  }
  if (value instanceof Float) return hashFloat(value.value);
  if (value instanceof Filesize) return hashOf(value.bytes);
  if (value instanceof Duration) return hashOf(value.nanos);
  if (value instanceof DateTime) return hashOf(value.epochNanos);
  if (value instanceof ShellError) throw value;
  return value instanceof CustomValue ? hashOf(value.toBase()) : hashText(toText(value));
}

const nameHashes = new WeakMap<Columns, number[]>();

function hashNames(columns: Columns): number[] {
  return columns.names.map(hashText);
}

/** A sum, because the order of the fields doesn't count. */
function hashRecord({ columns, values }: Rec): number {
  const names = nameHashes.getOrInsertComputed(columns, hashNames);
  let hash = 0;
  for (let i = 0; i < values.length; i++) hash = hash + mix(names[i]!, hashOf(values[i]!)) | 0;
  return hash;
}

const floatBits = new DataView(new ArrayBuffer(8));

function hashFloat(number: number): number {
  if (Number.isNaN(number)) return 3;
  floatBits.setFloat64(0, number);
  return mix(floatBits.getInt32(0), floatBits.getInt32(4));
}

/** FNV-1a. */
function hashText(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return mix(hash, text.length);
}

/** Spreads two words over all the bits of one, with MurmurHash3's finaliser. */
function mix(a: number, b: number): number {
  let hash = Math.imul(a, 0x9e3779b1) + b | 0;
  hash = Math.imul(hash ^ hash >>> 16, 0x85ebca6b);
  hash = Math.imul(hash ^ hash >>> 13, 0xc2b2ae35);
  return hash ^ hash >>> 16;
}
