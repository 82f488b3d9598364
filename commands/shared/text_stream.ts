import {
  ByteStream,
  type Chunk,
  type ListStream,
  ShellError,
  type Value,
} from "../../protocol/mod.ts";

/** Items pass one at a time, so that each shows at once, until this many have come without a pause. */
const RUSH_ITEMS = 2000;
const PAUSE_MS = 20;
const BATCH_CHARACTERS = 16 * 1024;

/** The text of each item in turn. A flood of items is batched, to save a write for each. */
export function textStream(items: ListStream, textOf: (item: Value) => string): ByteStream {
  return ByteStream.from("string", batches(items, textOf), items);
}

/** As `textStream`, for items that may be binary. */
export function batchedChunks(items: ListStream, chunkOf: (item: Value) => Chunk): ByteStream {
  return ByteStream.from("unknown", batches(items, chunkOf), items);
}

function* batches(items: ListStream, chunkOf: (item: Value) => Chunk): Generator<Chunk> {
  let batch = "";
  let rushed = 0;
  let lastTime = Date.now();
  try {
    for (let item = items.pull(); item !== undefined; item = items.pull()) {
      if (item instanceof ShellError) throw item;
      const chunk = chunkOf(item);
      if (typeof chunk !== "string") {
        yield* [batch, chunk];
        batch = "";
        continue;
      }
      batch += chunk;
      if (Date.now() - lastTime > PAUSE_MS) rushed = 0;
      if (++rushed > RUSH_ITEMS && batch.length < BATCH_CHARACTERS) continue;
      yield batch;
      batch = "";
      lastTime = Date.now();
    }
  } catch (error) {
    if (batch !== "") yield batch;
    throw error;
  }
  if (batch !== "") yield batch;
}
