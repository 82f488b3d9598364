import { MAX_WIRE_NESTING } from "../limits.ts";

/** Bytes that are not what the format allows, or that pass one of its limits. */
export class WireError extends Error {}

export function checkDepth(depth: number, limit = MAX_WIRE_NESTING): void {
  if (depth > limit) throw new WireError(`nesting is deeper than the limit of ${limit} levels`);
}

export function checkSize(size: number, limit: number): void {
  if (size > limit) throw new WireError(`a message is larger than the limit of ${limit} bytes`);
}
