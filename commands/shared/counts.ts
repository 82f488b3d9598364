/** Arguments that say how many rows or bytes. */
import {
  ByteStream,
  Filesize,
  incompatibleParameters,
  incorrectValue,
  type Int,
  type PipelineData,
  shellError,
  type Span,
  wrongInputType,
} from "../../protocol/mod.ts";

/** A count that can't be negative. One too large for a double is as good as endless. */
export function countOf(count: Int, span: Span): number {
  if (count >= 0) return Number(count);
  throw shellError(
    "needs_positive_value",
    "A negative value was passed where a positive one is required.",
    {
      label: "use a positive value",
      span,
    },
  );
}

/** A size that must be at least 1. */
export function sizeOf(size: Int, span: Span): number {
  if (size === 0) throw incorrectValue("this can't be zero", span);
  return countOf(size, span);
}

export function isBinary(input: PipelineData): input is Uint8Array | ByteStream {
  return input instanceof Uint8Array || (input instanceof ByteStream && input.kind !== "string");
}

/** A stream of text has neither items nor bytes to count. */
export function refuseText(input: PipelineData, wanted: string): void {
  if (!(input instanceof ByteStream) || input.kind !== "string") return;
  input.close();
  throw wrongInputType("string", wanted);
}

/** A count of rows, or of bytes if the input is binary; only then may it be a file size. */
export function amountOf(amount: Int | Filesize, input: PipelineData, span: Span): number {
  refuseText(input, "a list, range or binary");
  if (!(amount instanceof Filesize)) return countOf(amount, span);
  if (isBinary(input)) return countOf(amount.bytes, span);
  throw incompatibleParameters("a file size can only measure binary input", span);
}

/** The bytes from `start` up to `end`; a stream stays one. */
export function byteSlice(input: Uint8Array | ByteStream, start: number, end: number) {
  if (input instanceof Uint8Array) return input.subarray(start, end);
  return ByteStream.from("binary", chunksBetween(input, start, end), input);
}

function* chunksBetween(input: ByteStream, start: number, end: number): Generator<Uint8Array> {
  for (let offset = 0; offset < end;) {
    const chunk = input.pullBytes();
    if (chunk === undefined) break;
    const part = chunk.subarray(Math.max(start - offset, 0), end - offset);
    offset += chunk.length;
    if (part.length > 0) yield part;
  }
  input.close();
}
