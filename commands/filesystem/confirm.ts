import { checkInterrupt } from "../../protocol/mod.ts";
import { writeStderr } from "../../system/stdio.ts";

/** Asks on standard error, and reads a line. Anything but yes is no. */
export function confirm(question: string): boolean {
  writeStderr(`${question} [y/N] `);
  // A byte at a time, to leave the next answer for the next question.
  const byte = new Uint8Array(1);
  let answer = "";
  while (Deno.stdin.readSync(byte) !== null && byte[0] !== 10) {
    answer += String.fromCharCode(byte[0]!);
  }
  checkInterrupt();
  return /^\s*y(es)?\s*$/i.test(answer);
}
