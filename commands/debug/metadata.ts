import { internals } from "../../engine/call.ts";
import { spanRecord } from "../../engine/error_record.ts";
import {
  arg,
  type Call,
  coerceText,
  command,
  flag,
  incompatibleParameters,
  listFrom,
  type Metadata,
  metadataOf,
  type PipelineData,
  Rec,
  type Span,
  spanAcross,
  Stream,
  typeMismatch,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";

const KNOWN_FIELDS = ["span", "source", "path_columns", "content_type"];

function asRecord(data: PipelineData, span: Span): Rec {
  const { source, pathColumns, contentType, custom } = metadataOf(data) ?? {};
  const known = Rec.of({
    span: spanRecord(span),
    source,
    path_columns: pathColumns?.length ? pathColumns : undefined,
    content_type: contentType,
  });
  return Rec.from([...known.entries(), ...custom?.entries() ?? []]);
}

function fromRecord(record: Value): Metadata {
  if (!(record instanceof Rec)) throw typeMismatch("record", record);
  const text = (key: string) => listFrom(record.get(key) ?? null).map(coerceText);
  return {
    source: text("source")[0],
    contentType: text("content_type")[0],
    pathColumns: text("path_columns"),
    custom: Rec.from(record.entries().filter(([key]) => !KNOWN_FIELDS.includes(key))),
  };
}

function inputSpan(input: PipelineData, call: Call): Span {
  return (input instanceof Stream ? input.span : undefined) ?? call.head;
}

/** Values carry no span, so a variable's is that of whatever gave it its value. */
function originOf(call: Call): Span {
  const { site, frame } = internals(call);
  const written = site.call.args[0]?.value;
  const head = written?.kind === "access" ? written.head : written;
  if (head?.kind !== "variable") return call.spanOf("expression");
  const caller = frame.site?.call.command;
  const slot = caller?.kind === "custom" ? caller.routine.parameters.indexOf(head.variable) : -1;
  if (slot < 0) return head.variable.origin ?? head.span;
  // A rest parameter has many arguments.
  return spanAcross(frame.site!.spanAt(slot), frame.site!.spanAt(slot, Infinity));
}

export const metadata = command({
  name: "metadata",
  description: "Give where a value was written, or what is known of the input.",
  io: "any -> record",
  optional: { expression: arg("any", "The value, if not the input") },
  examples: [[
    "Find a variable's source",
    "let n = 1 + 2; let span = (metadata $n).span; view span $span.start $span.end",
    "'1 + 2'",
  ]],
  run({ expression }, input, call) {
    if (input instanceof Stream) input.close();
    return expression === undefined
      ? asRecord(input, inputSpan(input, call))
      : asRecord(expression, originOf(call));
  },
});

export const metadataAccess = command({
  name: "metadata access",
  description: "Run a closure on the input, with its metadata as the argument.",
  io: "any -> any",
  required: { closure: arg("closure(record)", "What to run") },
  examples: [[
    "Read a content type",
    "'a' | metadata set -c text/csv | metadata access { |m| $m.content_type }",
    "'text/csv'",
  ]],
  run: ({ closure }, input, call) =>
    call.closure(closure, { outputs: call.outputs }).run(
      input,
      asRecord(input, inputSpan(input, call)),
    ),
});

export const metadataSet = command({
  name: "metadata set",
  description: "Change the input's metadata, and pass the input on.",
  io: "any -> any",
  optional: { closure: arg("closure(record)", "Gets the metadata, and gives the new metadata") },
  flags: {
    "datasource-filepath": flag("path", "The file that it came from", "f"),
    "path-columns": flag("list<string>", "The columns that hold paths", "p"),
    "content-type": flag("oneof<string, nothing>", "Its media type, or null for none", "c"),
    "table-width-priority-columns": flag("list<string>", "Columns to give room first", "w"),
  },
  examples: [[
    "Add a field",
    "[1] | metadata set { insert unit kg } | metadata | get unit",
    "'kg'",
  ]],
  run({ closure, flags }, input, call) {
    const changes = Rec.of({
      source: flags["datasource-filepath"],
      path_columns: flags["path-columns"],
      content_type: flags["content-type"],
      table_width_priority_columns: flags["table-width-priority-columns"],
    });
    if (closure !== undefined && changes.size > 0) {
      throw incompatibleParameters("give a closure or flags, not both");
    }
    const old = asRecord(input, inputSpan(input, call));
    const changed = closure === undefined
      ? Rec.from([...old.entries(), ...changes.entries()])
      : call.closure(closure).on(old);
    return withMetadata(input, fromRecord(changed));
  },
});
