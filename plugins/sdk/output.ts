import { Columns } from "../../protocol/columns.ts";
import { DateTime } from "../../protocol/datetime.ts";
import { ShellError, shellError } from "../../protocol/error.ts";
import { Rec } from "../../protocol/record.ts";
import type { ByteKind, Chunk } from "../../protocol/stream.ts";
import { Float, type Value } from "../../protocol/value.ts";
import type { Input } from "./input.ts";

/** A value, or the JavaScript that plainly stands for one. */
export type Data =
  | Value
  | undefined
  | Date
  | readonly Data[]
  | { readonly [field: string]: Data };

/** What a command may give. A generator or other iterator becomes a stream. */
export type Output = Data | void | Input | Bytes | AsyncIterable<Data> | IteratorObject<Data>;

export class Bytes {
  constructor(readonly kind: ByteKind, readonly chunks: Iterable<Chunk> | AsyncIterable<Chunk>) {}
}

/** A stream of text or bytes, as an external command gives, rather than a list of pieces. */
export function bytes(kind: ByteKind, chunks: Iterable<Chunk> | AsyncIterable<Chunk>): Bytes {
  return new Bytes(kind, chunks);
}

/** One level of `Data` as a value. What lies inside it is converted as it is written. */
export function adapt(data: unknown): Value {
  if (data === undefined) return null;
  if (typeof data === "number") return new Float(data);
  if (data instanceof Date) return DateTime.local(BigInt(data.getTime()) * 1_000_000n);
  const prototype = typeof data === "object" ? Object.getPrototypeOf(data) : undefined;
  if (prototype === Object.prototype || prototype === null) {
    return new Rec(Columns.of(Object.keys(data!)), Object.values(data!));
  }
  const name = prototype?.constructor?.name ?? typeof data;
  throw shellError("cant_convert", `A plugin gave a ${name}, which is not a value.`);
}

/** Anything that a command threw, as an error for its user. */
export function asShellError(thrown: unknown): ShellError {
  if (thrown instanceof ShellError) return thrown;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  return new ShellError(undefined, message, { label: "the plugin's command failed" });
}
