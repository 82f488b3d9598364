import { stdinBytes, writeStderr } from "../../system/stdio.ts";

const NEWLINE = 10;

/** Asks on standard error, and reads a line. Anything but yes is no. */
export function confirm(question: string): boolean {
  writeStderr(`${question} [y/N] `);
  let answer = "";
  for (const byte of stdinBytes()) {
    if (byte === NEWLINE) break;
    answer += String.fromCharCode(byte);
  }
  return /^\s*y(es)?\s*$/i.test(answer);
}
