/** Bounds on what data may ask for. Each is far above anything real, and is refused at once. */
import { type ShellError, shellError } from "./error.ts";

/** Lists and records inside one another, in any format. */
export const MAX_NESTING = 500;

/** Items gathered into one list. V8 can hold no longer an array. */
export const MAX_LIST_ITEMS = 2 ** 27;

/** Brackets inside one another in a script. */
export const MAX_SCRIPT_NESTING = 128;

/** Errors reported from one parse. */
export const MAX_PARSE_ERRORS = 100;

/** Values that YAML aliases, or characters that XML entities, may add to a document. */
export const MAX_ALIAS_EXPANSION = 10_000_000;

/** Strings that one pattern of braces may stand for. */
export const MAX_BRACE_EXPANSION = 50_000_000;

/** Bytes that one compressed input, or one archive, may unpack to. */
export const MAX_UNPACKED_BYTES = 500 * 1024 * 1024;

/** Cells in one sheet of a workbook, counting the empty ones between those that are filled. */
export const MAX_SHEET_CELLS = 50_000_000;

/** Bytes in one plugin message or MessagePack document. */
export const MAX_MESSAGE_BYTES = 512 * 1024 * 1024;

/** Lists and records inside one another, in a value that goes to or from a plugin. */
export const MAX_WIRE_NESTING = 256;

export function pastLimit(what: string, limit: number): ShellError {
  return shellError("limit_exceeded", "The data is past one of nook's limits.", {
    label: `the limit on ${what} is ${limit}`,
  });
}

export function checkNesting(depth: number): void {
  if (depth > MAX_NESTING) throw pastLimit("nesting", MAX_NESTING);
}
