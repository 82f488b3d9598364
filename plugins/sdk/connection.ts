import type { ShellError } from "../../protocol/error.ts";
import type { Span } from "../../protocol/span.ts";
import type { Chunk } from "../../protocol/stream.ts";
import { encodeUtf8 } from "../../protocol/utf8.ts";
import type { Value } from "../../protocol/value.ts";
import { readError } from "../../protocol/wire/errors.ts";
import { headerTree, readHeader, type StreamKind } from "../../protocol/wire/header.ts";
import type { Node, Tree } from "../../protocol/wire/node.ts";
import type { Wire } from "../../protocol/wire/wire.ts";
import { Input } from "./input.ts";
import { asShellError, Bytes, type Output } from "./output.ts";
import { IncomingStream, OutgoingStream } from "./streams.ts";

/** Items wait to be written together until there are this many bytes, or the plugin pauses. */
const BATCH_BYTES = 32 * 1024;
/** A producer that never pauses still has its items written, and hears the shell, this often. */
const BATCH_MS = 10;

/** The streams that belong to one call, and end with it. */
export class Scope {
  readonly incoming = new Set<IncomingStream>();
  readonly outgoing = new Set<OutgoingStream>();

  constructor(readonly span: Span) {}

  close(reason: ShellError): void {
    for (const stream of this.incoming) stream.drop(reason);
    for (const stream of this.outgoing) stream.finish(reason);
  }
}

type Items = Iterable<unknown> | AsyncIterable<unknown>;

/** The plugin's end of the wire: it batches writes, and keeps track of streams and engine calls. */
export class Connection {
  readonly incoming = new Map<number, IncomingStream>();
  readonly outgoing = new Map<number, OutgoingStream>();
  readonly #awaited = new Map<number, (response: Node) => void>();
  #streamCount = 0;
  #engineCallCount = 0;
  #isFlushDue = false;

  constructor(readonly wire: Wire, private readonly write: (bytes: Uint8Array) => void) {}

  send(message: Tree): void {
    this.wire.send(message);
    this.flush();
  }

  flush(): void {
    if (this.wire.unsent > 0) this.write(this.wire.take());
  }

  #flushSoon(): void {
    if (this.wire.unsent >= BATCH_BYTES) return this.flush();
    if (this.#isFlushDue) return;
    this.#isFlushDue = true;
    setImmediate(() => {
      this.#isFlushDue = false;
      this.flush();
    });
  }

  /** `read` runs as the response arrives, so a stream in it is known before its first item. */
  engineCall<T>(context: number, call: Tree, read: (kind: string, payload: Node) => T): Promise<T> {
    return new Promise((resolve, reject) => {
      const id = this.#engineCallCount++;
      this.send({ EngineCall: { context, id, call } });
      this.#awaited.set(id, (response) => {
        const [kind, payload] = response.variant();
        kind === "Error" ? reject(readError(payload)) : resolve(read(kind, payload));
      });
    });
  }

  answered(id: number, response: Node): void {
    this.#awaited.get(id)?.(response);
    this.#awaited.delete(id);
  }

  input(node: Node, scope: Scope): Input {
    const header = readHeader(node, this.wire.values);
    if (header.kind === "value") return new Input(header, header.metadata);
    const stream: IncomingStream = new IncomingStream(header.kind, {
      acknowledge: () => {
        this.wire.sendAck(header.id);
        this.#flushSoon();
      },
      drop: () => {
        scope.incoming.delete(stream);
        this.send({ Drop: header.id });
      },
    });
    this.incoming.set(header.id, stream);
    scope.incoming.add(stream);
    return new Input(stream, header.metadata);
  }

  /** Has `announce` send the data's header, and then sends any stream. Settles at its end. */
  async output(data: Output, scope: Scope, announce: (header: Tree) => void): Promise<void> {
    const values = this.wire.valuesAt(scope.span);
    const metadata = data instanceof Input ? data.metadata : undefined;
    const streamed = streamOf(data);
    if (streamed === undefined) {
      const value = data instanceof Input ? await data.collect() : (data ?? null) as Value;
      return announce(headerTree({ kind: "value", value, metadata }, values));
    }
    const [kind, items] = streamed;
    const id = this.#streamCount++;
    announce(headerTree({ kind, id, metadata }, values));
    const sendItem = (item: unknown) => this.wire.sendItem(id, item as Value, values);
    const sendChunk = (chunk: unknown) => {
      const raw = typeof chunk === "string" ? encodeUtf8(chunk) : chunk as Exclude<Chunk, string>;
      return this.wire.sendChunk(id, raw, scope.span);
    };
    const send = kind === "list" ? sendItem : sendChunk;
    await new Promise<void>((resolve) => {
      const stream: OutgoingStream = new OutgoingStream(id, (error) => {
        if (error !== undefined) send(error);
        this.send({ End: id });
        this.outgoing.delete(id);
        scope.outgoing.delete(stream);
        resolve();
      });
      this.outgoing.set(id, stream);
      scope.outgoing.add(stream);
      this.#pour(items, stream, send).then(
        () => stream.finish(),
        (thrown) => stream.finish(asShellError(thrown)),
      );
    });
  }

  async #pour(items: Items, stream: OutgoingStream, send: (item: unknown) => number) {
    let due = performance.now() + BATCH_MS;
    for await (const item of items) {
      if (stream.isOver) return;
      stream.window.sent(send(item));
      this.#flushSoon();
      if (!stream.window.isOpen) await stream.room();
      else if (performance.now() > due) await new Promise((resume) => setImmediate(resume));
      else continue;
      if (stream.isOver) return;
      due = performance.now() + BATCH_MS;
    }
  }
}

function streamOf(data: Output): [StreamKind, Items] | undefined {
  if (data instanceof Bytes) return [data.kind, data.chunks];
  if (data instanceof Input) {
    if (data.kind === "value") return undefined;
    return [data.kind, data.kind === "list" ? data : data.chunks()];
  }
  const isStream = data instanceof Iterator || Symbol.asyncIterator in Object(data);
  return isStream ? ["list", data as Items] : undefined;
}
