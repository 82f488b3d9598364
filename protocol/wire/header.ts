/** What a pipeline's data is announced by: nothing, a whole value, or the number of a stream. */
import { Rec } from "../record.ts";
import type { ByteKind, Metadata } from "../stream.ts";
import type { Value } from "../value.ts";
import { WireError } from "./wire_error.ts";
import { Node, spanTree, type Tree, unknownVariant } from "./node.ts";
import type { ValueReader } from "./value_reader.ts";
import type { ValueWriter } from "./value_writer.ts";

export type StreamKind = "list" | ByteKind;

export type Header =
  & ({ readonly kind: "value"; readonly value: Value } | StreamHeader)
  & { readonly metadata?: Metadata };

export interface StreamHeader {
  readonly kind: StreamKind;
  readonly id: number;
}

const BYTE_TYPES = { binary: "Binary", string: "String", unknown: "Unknown" } as const;

export function headerTree(header: Header, values: ValueWriter): Tree {
  const metadata = header.metadata && metadataTree(header.metadata, values);
  if (header.kind === "value") {
    return header.value === null ? "Empty" : { Value: [values.tree(header.value), metadata] };
  }
  const fields = { id: header.id, span: spanTree(values.span), metadata };
  if (header.kind === "list") return { ListStream: fields };
  return { ByteStream: { ...fields, type: BYTE_TYPES[header.kind] } };
}

function metadataTree(metadata: Metadata, values: ValueWriter): Tree {
  const custom = (metadata.custom ?? Rec.empty).entries();
  return {
    data_source: metadata.source === undefined ? "None" : { FilePath: metadata.source },
    path_columns: metadata.pathColumns ?? [],
    content_type: metadata.contentType,
    custom: Object.fromEntries(custom.map(([name, value]) => [name, values.tree(value)])),
  };
}

export function readHeader(node: Node, values: ValueReader): Header {
  const [variant, payload] = node.variant();
  if (variant === "Empty") return { kind: "value", value: null };
  if (variant === "Value") {
    // Read in order, since reaching the metadata first would take another pass over the value.
    const { reader } = payload;
    if (reader.array() !== 2) throw new WireError("expected a value and its metadata");
    const value = values.read(reader);
    return { kind: "value", value, metadata: readMetadata(new Node(reader).present(), values) };
  }
  if (variant !== "ListStream" && variant !== "ByteStream") throw unknownVariant("header", variant);
  const type = payload.optional("type")?.string();
  const byteKind = type === "Binary" ? "binary" : type === "String" ? "string" : "unknown";
  return {
    kind: variant === "ListStream" ? "list" : byteKind,
    id: payload.field("id").count(),
    metadata: readMetadata(payload.optional("metadata"), values),
  };
}

function readMetadata(node: Node | undefined, values: ValueReader): Metadata | undefined {
  if (node === undefined) return undefined;
  const [origin, path] = node.optional("data_source")?.variant() ?? [];
  const columns = node.optional("path_columns")?.items().map((column) => column.string());
  const customFields = node.optional("custom");
  const custom = customFields && values.record(customFields.reader);
  return {
    source: origin === "FilePath" ? path?.string() : undefined,
    contentType: node.optional("content_type")?.string(),
    pathColumns: columns?.length ? columns : undefined,
    custom: custom?.size ? custom : undefined,
  };
}
