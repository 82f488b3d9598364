import {
  ByteStream,
  type Call,
  type Chunk,
  CustomValue,
  isSequence,
  type PipelineData,
  Rec,
  textStyleOf,
  toText,
} from "../../protocol/mod.ts";

/** Whether showing the data takes the `table` command, which must then be loaded. */
export function needsTable(data: PipelineData): boolean {
  return isSequence(data) || data instanceof Rec || data instanceof CustomValue ||
    data instanceof Uint8Array;
}

/** Writes data as a person should see it, ending with a newline unless told otherwise. */
export function display(data: PipelineData, call: Call, write: (chunk: Chunk) => void, end = "\n") {
  const isTable = needsTable(data);
  const shown = isTable ? call.invoke("table", data) : data;
  if (shown instanceof ByteStream) return shown.forEach(write);
  if (shown === null || isSequence(shown)) return;
  const text = toText(shown, textStyleOf(call.env));
  write(isTable && text.endsWith("\n") ? text : text + end);
}
