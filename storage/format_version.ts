import { shellError } from "../protocol/mod.ts";

/** The version of every stored format: kv stores, stor databases and their text exports. */
export const FORMAT_VERSION = 1;

/** Nushell records no version, which reads as 0 and means the same as 1. */
export function checkFormatVersion(version: number, path: string): void {
  if (version <= FORMAT_VERSION) return;
  throw shellError("unsupported_format", "The data is in a newer format than this nook reads.", {
    label: `${path} has format version ${version}, and this nook reads up to ${FORMAT_VERSION}`,
    help: "Upgrade nook. The file was left as it is.",
  });
}
