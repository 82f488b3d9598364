/** Bytes that are not what the format allows, or that pass one of its limits. */
export class WireError extends Error {}

/** The most bytes in one plugin message or MessagePack document. */
export const MAX_MESSAGE_BYTES = 512 * 1024 * 1024;

/** A buffer that has grown past this is handed over whole, rather than copied and kept. */
export const LARGE_BUFFER_BYTES = 1024 * 1024;

/** The most lists and records that may lie one inside another in a value. */
export const MAX_VALUE_DEPTH = 256;

export function checkDepth(depth: number, limit = MAX_VALUE_DEPTH): void {
  if (depth > limit) throw new WireError(`nesting is deeper than the limit of ${limit} levels`);
}

export function checkSize(size: number, limit: number): void {
  if (size > limit) throw new WireError(`a message is larger than the limit of ${limit} bytes`);
}
