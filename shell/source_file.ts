import type { ProgramSource } from "../parser/program.ts";
import { decodeUtf8, shellError } from "../protocol/mod.ts";
import { withPath } from "../system/files.ts";

/** The program in the file at an absolute path. */
export function readSource(path: string): ProgramSource {
  const text = decodeUtf8(withPath(path, undefined, () => Deno.readFileSync(path)));
  if (text !== undefined) return { name: path, path, text: text.replace(/^\ufeff/, "") };
  throw shellError("non_utf8", "The script is not UTF-8 text.", { label: path });
}
