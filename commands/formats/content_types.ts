import { metadataOf, type PipelineData, withMetadata } from "../../protocol/mod.ts";

/** Media types, by the extension of a file. */
export const CONTENT_TYPES = {
  css: "text/css",
  csv: "text/csv",
  gif: "image/gif",
  gz: "application/gzip",
  html: "text/html",
  jpeg: "image/jpeg",
  jpg: "image/jpeg",
  js: "text/javascript",
  json: "application/json",
  jsonl: "application/x-ndjson",
  log: "text/plain",
  md: "text/markdown",
  msgpack: "application/x-msgpack",
  ndjson: "application/x-ndjson",
  nu: "application/x-nuscript",
  nuon: "application/x-nuon",
  pdf: "application/pdf",
  png: "image/png",
  svg: "image/svg+xml",
  text: "text/plain",
  toml: "text/x-toml",
  tsv: "text/tab-separated-values",
  txt: "text/plain",
  xml: "text/xml",
  yaml: "application/yaml",
  yml: "application/yaml",
  zip: "application/zip",
} as const;

export function contentTypeOf(extension: string): string | undefined {
  const types: Readonly<Record<string, string>> = CONTENT_TYPES;
  return Object.hasOwn(types, extension) ? types[extension] : undefined;
}

/** A conversion's result with its input's metadata. Only text and bytes have a content type. */
export function converted(input: PipelineData, result: PipelineData, contentType?: string) {
  const metadata = metadataOf(input);
  if (metadata === undefined && contentType === undefined) return result;
  return withMetadata(result, { ...metadata, contentType });
}
