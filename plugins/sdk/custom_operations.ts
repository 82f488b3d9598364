import { CellPath } from "../../protocol/cell_path.ts";
import { shellError } from "../../protocol/error.ts";
import type { Value } from "../../protocol/value.ts";
import { readOperator } from "../../protocol/wire/dialect.ts";
import { headerTree } from "../../protocol/wire/header.ts";
import type { Node, Tree } from "../../protocol/wire/node.ts";
import { isInsensitive } from "../../protocol/wire/paths_and_ranges.ts";
import { readCustomData } from "../../protocol/wire/value_reader.ts";
import type { Wire } from "../../protocol/wire/wire.ts";
import type { PluginHandles } from "./handles.ts";
import type { Data } from "./output.ts";

/** The response to a `CustomValueOp`. */
export async function customOperation(
  [subject, operation]: [Node, Node],
  wire: Wire,
  handles: PluginHandles,
): Promise<Tree> {
  const own = handles.customValue(readCustomData(subject.field("item")));
  const values = wire.valuesAt(subject.field("span").span());
  const result = (data: Data) => ({
    PipelineData: headerTree({ kind: "value", value: (data ?? null) as Value }, values),
  });
  const [name, payload] = operation.variant();
  switch (name) {
    case "ToBaseValue":
      return result(await own.base());
    case "FollowPathInt":
    case "FollowPathString":
      return result(await own.step(pathOf(payload), (data) => handles.normalize(data)));
    case "Operation": {
      const [operator, right] = payload.pair();
      const [item, span] = [readOperator(operator.field("item")), operator.field("span").span()];
      return result(await own.apply(item, wire.values.read(right.reader), span));
    }
    case "PartialCmp": {
      const order = own.compare(wire.values.read(payload.reader)) ?? NaN;
      return { Ordering: ["Less", "Equal", "Greater"][Math.sign(order) + 1] };
    }
  }
  throw shellError("not_supported", `A ${own.typeName} does not support ${name}.`);
}

/** Before 0.108 the payload was the spanned key alone. */
function pathOf(payload: Node): CellPath {
  const member = payload.optional("index") ?? payload.optional("column_name") ?? payload;
  const item = member.field("item");
  return new CellPath([{
    key: item.reader.peek() === "string" ? item.string() : item.count(),
    optional: payload.optional("optional")?.bool() ?? false,
    insensitive: isInsensitive(payload),
    span: member.field("span").span(),
  }]);
}
