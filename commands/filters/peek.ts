import {
  arg,
  ByteStream,
  command,
  isList,
  kindOf,
  ListStream,
  metadataOf,
  type PipelineData,
  Rec,
  Stream,
  withMetadata,
} from "../../protocol/mod.ts";
import { countOf } from "../shared/counts.ts";
import { pulled, resumed } from "./streams.ts";

export const peek = command({
  name: "peek",
  category: "default",
  description: "Note the input's type, and its first items, in its metadata, and pass it all on.",
  io: "list<any> -> list<any>, table -> table, any -> any",
  optional: { n: arg("int", "How many items of a list or stream to note") },
  examples: [["Look ahead", "1.. | each { $in } | peek 2 | metadata | get peek.value", "[1, 2]"]],
  run({ n }, input, call) {
    const count = countOf(n ?? 0, call.spanOf("n"));
    const metadata = metadataOf(input);
    let output = input;
    let value = isList(input) ? input.slice(0, count) : undefined;
    if (input instanceof ListStream) {
      value = pulled(input, count);
      output = resumed(value, input);
    }
    const seen = Rec.of({
      type: outerType(input),
      stream: input instanceof Stream,
      value: n === undefined ? undefined : value,
    });
    const custom = (metadata?.custom ?? Rec.empty).with("peek", seen);
    return withMetadata(output, { ...metadata, custom });
  },
});

function outerType(data: PipelineData): string {
  if (data instanceof ByteStream) return data.kind === "unknown" ? "byte stream" : data.kind;
  return data instanceof ListStream ? "list" : kindOf(data);
}
