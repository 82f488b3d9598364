/** Exports as NUON or JSON. */
import {
  bytesOf,
  encodeUtf8,
  extensionOf,
  parentOf,
  type PipelineData,
  type Span,
  type Value,
} from "../protocol/mod.ts";
import { fromNuon } from "../protocol/nuon_reader.ts";
import { toNuon } from "../protocol/nuon_writer.ts";
import { statOf, withPath } from "../system/files.ts";
import { writeAll } from "../system/stdio.ts";
import { fromTypedJson, toTypedJson } from "./typed_json.ts";

/** Both formats give back every value exactly. */
export interface TextFormat {
  write(value: Value): string;
  read(text: string): Value;
}

export const NUON: TextFormat = {
  write: (value) => toNuon(value, { exact: true }),
  read: fromNuon,
};
const TYPED_JSON: TextFormat = { write: (value) => toTypedJson(value), read: fromTypedJson };

export function textFormatOf(path: string): TextFormat | undefined {
  const extension = extensionOf(path).toLowerCase();
  return extension === "nuon" ? NUON : extension === "json" ? TYPED_JSON : undefined;
}

/** A list with an item on each line, so that a change to one item is a change to one line. */
export function listLines(items: readonly Value[], format: TextFormat, indent = ""): string {
  if (items.length === 0) return "[]";
  return `[\n${items.map((item) => `${indent}  ${format.write(item)}`).join(",\n")}\n${indent}]`;
}

export function readText(data: PipelineData, format: TextFormat): Value {
  return format.read(bytesOf(data).texts().toArray().join(""));
}

/** Has `fill` make a file beside `path`, which then takes its place: there is never half a file. */
export function replaceFile(path: string, span: Span, fill: (draft: string) => void): void {
  const old = statOf(path);
  const target = old === undefined ? path : withPath(path, span, () => Deno.realPathSync(path));
  const draft = `${target}.${crypto.randomUUID().slice(0, 8)}.tmp`;
  withPath(path, span, () => {
    using file = Deno.openSync(draft, { createNew: true, write: true, mode: old?.mode ?? 0o600 });
    try {
      fill(draft);
      file.syncSync();
      Deno.renameSync(draft, target);
    } catch (thrown) {
      Deno.removeSync(draft);
      throw thrown;
    }
  });
  syncFolder(parentOf(target));
}

/** Makes a rename last through a power cut. */
function syncFolder(path: string): void {
  try {
    using folder = Deno.openSync(path);
    folder.syncSync();
  } catch {
    // Windows, and some file systems, can't do it.
  }
}

export function writeText(path: string, text: string, span: Span): void {
  const write = (to: string) => {
    using file = Deno.openSync(to, { write: true });
    writeAll(file, encodeUtf8(text));
  };
  // A device or a pipe, such as /dev/stdout, must not be replaced.
  if (statOf(path)?.isFile === false) withPath(path, span, () => write(path));
  else replaceFile(path, span, write);
}
