/** What a person does at the terminal, one event at a time. Read these inside `withTerminal`. */
import { Halt, shellError } from "../protocol/mod.ts";
import { type Key, KeyDecoder } from "./keys.ts";
import { awaitStdin } from "./stdio.ts";
import { inRawMode, type TerminalSize, terminalSize } from "./terminal.ts";

export type TerminalEvent =
  | { readonly type: "key"; readonly key: Key }
  | { readonly type: "focus"; readonly isGained: boolean }
  | { readonly type: "resize"; readonly size: TerminalSize }
  | MouseEvent;

export interface MouseEvent {
  readonly type: "mouse";
  /** The terminal's code for the button, the motion and the keys held. */
  readonly code: number;
  readonly column: number;
  readonly row: number;
  readonly isRelease: boolean;
}

// deno-lint-ignore no-control-regex
const REPORT = /^\x1b\[(?:([IO])|<(\d+);(\d+);(\d+)([Mm]))/;
const RESIZE_CHECK_MS = 100;

/** Holds what was typed ahead, for the next command that asks. */
let keys: KeyDecoder | undefined;
let unread = new Uint8Array(0);

export function withTerminal<T>(read: () => T): T {
  if (Deno.stdin.isTerminal()) return inRawMode(read);
  throw shellError("io::uncategorized_error", "I/O error", {
    label: "this needs a terminal, and standard input is not one",
  });
}

/** `undefined` if the time runs out. */
export function nextEvent(milliseconds = Infinity): TerminalEvent | undefined {
  const deadline = performance.now() + milliseconds;
  const before = terminalSize();
  while (true) {
    const event = decoded();
    if (event !== undefined) return event;
    const left = deadline - performance.now();
    if (awaitStdin(Math.min(left, RESIZE_CHECK_MS))) {
      const buffer = new Uint8Array(4096);
      const count = Deno.stdin.readSync(buffer);
      if (count === null) throw shellError("io::unexpected_eof", "The terminal has closed.");
      unread = buffer.subarray(0, count);
      continue;
    }
    const size = terminalSize();
    if (size && (size.columns !== before?.columns || size.rows !== before.rows)) {
      return { type: "resize", size };
    }
    if (left <= 0) return undefined;
  }
}

/** Hands bytes to the key decoder one escape sequence at a time, less those that are reports. */
function decoded(): TerminalEvent | undefined {
  keys ??= new KeyDecoder();
  while (true) {
    const key = keys.next();
    if (key !== undefined) return { type: "key", key };
    if (unread.length === 0) return undefined;
    const report = REPORT.exec(String.fromCharCode(...unread.subarray(0, 32)));
    const end = report?.[0].length ?? unread.indexOf(0x1b, 1);
    const piece = end < 0 ? unread : unread.subarray(0, end);
    unread = unread.subarray(piece.length);
    if (report === null) keys.push(piece);
    else if (report[1] !== undefined) return { type: "focus", isGained: report[1] === "I" };
    else {
      const [code, column, row] = report.slice(2, 5).map(Number) as [number, number, number];
      return {
        type: "mouse",
        code,
        column: column - 1,
        row: row - 1,
        isRelease: report[5] === "m",
      };
    }
  }
}

/** The next key, or `undefined` if something else happened that may call for drawing afresh. */
export function nextKey(): Key | undefined {
  const event = nextEvent();
  return event?.type === "key" ? event.key : undefined;
}

/** Raw mode turns Ctrl-C into a key. This gives it back its meaning. */
export function interrupted(): Halt {
  return new Halt("interrupt", 130);
}
