/** What the main thread and its workers say to each other. */
import type { InterruptFlag, Launch, SourceFile } from "../../protocol/mod.ts";
import type { Packed } from "./packing.ts";
import type { Bell } from "./pipe.ts";

/** The first message that a worker gets. */
export interface Wiring {
  readonly interruptFlag: InterruptFlag;
  readonly bell: Bell;
  /** The memory of the pipe for its reports, and of that for the answers to its requests. */
  readonly reports: SharedArrayBuffer;
  readonly answers: SharedArrayBuffer;
}

/** One object of the code. They are numbered in the order in which they are sent. */
export type Definition =
  | { readonly kind: "node"; readonly fields: Packed }
  | { readonly kind: "routine"; readonly fields: Packed; readonly captures: Packed }
  | { readonly kind: "scope"; readonly contents: Packed }
  | { readonly kind: "built-in" | "keyword"; readonly name: string }
  | { readonly kind: "forwarded"; readonly fields: Packed };

/** Posted, not piped: a worker needs its event loop to load the commands that an order brings. */
export type Order =
  | {
    readonly kind: "begin";
    readonly definitions: readonly Definition[];
    /** JSON, which is much quicker to post than the packed tree that it holds. */
    readonly setting: string;
    readonly launch: Launch;
    readonly files: readonly SourceFile[];
  }
  | {
    readonly kind: "batch";
    readonly definitions: readonly Definition[];
    readonly items: string;
    /** Whoever raises it first has the batch: the worker to run it, or the main thread back. */
    readonly claim: Int32Array<SharedArrayBuffer>;
  }
  | { readonly kind: "end" };

export type Report =
  | { readonly kind: "ready" | "ended" }
  /** It could not take in an order, and will run nothing more. */
  | { readonly kind: "broken" }
  | { readonly kind: "request"; readonly request: Packed }
  | {
    readonly kind: "results";
    /** How many items it ran, which is fewer than it was given if they proved slow. */
    readonly count: number;
    readonly milliseconds: number;
    readonly outcome: Packed;
  };

export function claim(cell: Int32Array<SharedArrayBuffer>): boolean {
  return Atomics.exchange(cell, 0, 1) === 0;
}
