/** Values as plain MessagePack, in which a date is the standard timestamp extension. */
import { checkNesting, MAX_NESTING } from "../../../protocol/limits.ts";
import {
  baseOf,
  type ByteStream,
  CellPath,
  Closure,
  DateTime,
  Duration,
  Filesize,
  Float,
  isInt,
  isList,
  NANOS_PER_SECOND,
  Range,
  Rec,
  shellError,
  type Sources,
  toText,
  type Value,
} from "../../../protocol/mod.ts";
import { closureText } from "../../../protocol/serialize.ts";
import { WireError } from "../../../protocol/wire/wire_error.ts";
import { readDocument } from "../../../protocol/wire/msgpack_document.ts";
import { MsgpackFramer } from "../../../protocol/wire/msgpack_framer.ts";
import { MsgpackWriter } from "../../../protocol/wire/msgpack_writer.ts";
import { collectData } from "../options.ts";

const TIMESTAMP = -1;
/** The reach of a date, either side of 1970. */
const MOST_SECONDS = 8_000_000_000_000n;

export function msgpackError(why: string) {
  return shellError("error", "Error while reading MessagePack data", { label: why });
}

export function* readMsgpack(input: ByteStream): Generator<Value, void, undefined> {
  const framer = new MsgpackFramer();
  try {
    for (let chunk; (chunk = input.pullBytes()) !== undefined;) {
      framer.push(chunk);
      for (let reader; (reader = framer.next()) !== undefined;) {
        yield readDocument(reader, { extension: readExtension, maxDepth: MAX_NESTING });
      }
    }
  } catch (error) {
    throw error instanceof WireError ? msgpackError(error.message) : error;
  } finally {
    input.close();
  }
  if (framer.hasRemainder) throw msgpackError("the data ends inside a value");
}

function readExtension(type: number, data: Uint8Array): DateTime {
  if (type !== TIMESTAMP || ![4, 8, 12].includes(data.length)) {
    throw new WireError(`Unknown MessagePack extension: type ${type}, length ${data.length}`);
  }
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const [seconds, nanos] = data.length === 4
    ? [BigInt(view.getUint32(0)), 0n]
    : data.length === 8
    ? [BigInt.asUintN(34, view.getBigUint64(0)), view.getBigUint64(0) >> 34n]
    : [view.getBigInt64(4), BigInt(view.getUint32(0))];
  if (seconds > MOST_SECONDS || seconds < -MOST_SECONDS || nanos >= NANOS_PER_SECOND) {
    throw new WireError("a timestamp is out of range");
  }
  return new DateTime(seconds * NANOS_PER_SECOND + nanos, 0);
}

function timestampBytes(date: DateTime): Uint8Array {
  const nanos = date.civil.nanosecond;
  const seconds = (date.epochNanos - BigInt(nanos)) / NANOS_PER_SECOND;
  const view = new DataView(new ArrayBuffer(12));
  view.setUint32(0, nanos);
  view.setBigInt64(4, seconds);
  return new Uint8Array(view.buffer, nanos === 0 && seconds >> 32n === 0n ? 8 : 0);
}

export function writeMsgpack(root: Value, sources: Sources | undefined): Uint8Array {
  const writer = new MsgpackWriter();
  const write = (given: Value, depth: number): void => {
    const value = baseOf(given);
    if (typeof value === "string") writer.string(value);
    else if (isInt(value)) writer.int(value);
    else if (value === null) writer.nil();
    else if (typeof value === "boolean") writer.bool(value);
    else if (value instanceof Float) writer.float(value.value);
    else if (value instanceof Rec) {
      checkNesting(depth);
      writer.map(value.size);
      value.keys.forEach((key, i) => {
        writer.string(key);
        write(value.values[i]!, depth + 1);
      });
    } else if (isList(value)) {
      checkNesting(depth);
      writer.array(value.length);
      for (const item of value) write(item, depth + 1);
    } else if (value instanceof Uint8Array) writer.binary(value);
    else if (value instanceof DateTime) writer.extension(TIMESTAMP, timestampBytes(value));
    else if (value instanceof Filesize) writer.int(value.bytes);
    else if (value instanceof Duration) writer.int(value.nanos);
    else if (value instanceof Range) write(collectData(value), depth);
    else if (value instanceof CellPath) write(value.members.map(({ key }) => key), depth);
    else writer.string(value instanceof Closure ? closureText(value, sources) : toText(value));
  };
  write(root, 1);
  return writer.take();
}
