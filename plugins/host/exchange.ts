import type { PipelineData, Span } from "../../protocol/mod.ts";
import type { Node, Tree } from "../../protocol/wire/node.ts";
import type { Feed, Inbox } from "./streams.ts";

/** A plugin's engine call. */
export interface Request {
  readonly id: number;
  readonly call: Node;
  readonly input: PipelineData;
  /** Its place among those whose input is a stream; -1 for any other. */
  readonly rank: number;
}

/**
 * One call, from its sending until its output has ended, and the work that belongs to it. Work that
 * may wait for a stream is done only by whoever waits for this call: done further in, it could wait
 * for a feed that is being pulled further out, which would never return.
 */
export class Exchange {
  readonly feeds = new Set<Feed>();
  readonly inboxes = new Set<Inbox>();
  /** Engine calls that read a stream, and are yet to be answered. */
  readonly requests: Request[] = [];
  rankCount = 0;
  isAnswered = false;
  /** Without it, the plugin's engine calls are refused. */
  answerEngineCall?: (request: Request) => Tree;

  constructor(readonly id: number, readonly span: Span) {}

  /** An engine call's input may be an earlier one's output, so must wait while that is pulled. */
  mayStart(rank: number): boolean {
    for (const feed of this.feeds) if (feed.isPulling && feed.rank <= rank) return false;
    return true;
  }
}
