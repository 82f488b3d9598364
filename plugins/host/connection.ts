import { reportError } from "../../engine/error_report.ts";
import {
  ByteStream,
  Halt,
  isInterrupted,
  ListStream,
  metadataOf,
  type PipelineData,
  raiseInterrupt,
  ShellError,
  shellError,
  Sources,
  type Span,
  Stream,
  toShellError,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";
import { Dialect } from "../../protocol/wire/dialect.ts";
import { errorTree, readError } from "../../protocol/wire/errors.ts";
import type { Handles } from "../../protocol/wire/handles.ts";
import { headerTree, readHeader } from "../../protocol/wire/header.ts";
import { WireError } from "../../protocol/wire/wire_error.ts";
import {
  NO_SPAN,
  type Node,
  type Tree,
  unknownVariant,
  writeTree,
} from "../../protocol/wire/node.ts";
import { type Receiver, Wire } from "../../protocol/wire/wire.ts";
import { clearInterrupt } from "../../system/signals.ts";
import { writeStderr } from "../../system/stdio.ts";
import { Exchange, type Request } from "./exchange.ts";
import type { Link } from "./link.ts";
import { Feed, Inbox } from "./streams.ts";

/** How long a plugin has to say Hello before it is taken to be waiting for ours. */
const ECHO_WAIT_MS = 100;
/** How long a plugin has to answer the latest input, before more is waited for. */
const ANSWER_WAIT_MS = 20;
const INTERRUPT_GRACE_MS = 1000;

/**
 * The conversation with one plugin process. There is no reading thread: whoever waits for something
 * from the plugin also takes in all else that arrives, and feeds the call that it waits for.
 */
export class Connection implements Receiver {
  readonly wire: Wire;
  /** The version in the plugin's Hello. */
  peerVersion: string | undefined;
  /** Why it can no longer be used. */
  failure: ShellError | undefined;
  isKeptAlive = false;
  lastUsed = performance.now();
  readonly #exchanges = new Map<number, Exchange>();
  readonly #awaited = new Map<number, (response: Node) => void>();
  readonly #inboxes = new Map<number, Inbox>();
  readonly #feeds = new Map<number, Feed>();
  #callCount = 0;
  #streamCount = 0;

  /** Greets the plugin in `version` if that is known, and otherwise in the one that it names. */
  constructor(readonly link: Link, handles: Handles, version: string | undefined) {
    const deadline = link.startDeadline;
    try {
      const [encoding, rest] = link.readEncoding(deadline);
      this.wire = new Wire(encoding, handles);
      this.wire.push(rest);
      if (version !== undefined) this.wire.dialect = new Dialect(version);
      else this.#listen(() => this.peerVersion !== undefined, ECHO_WAIT_MS);
      if (this.peerVersion !== undefined) this.wire.dialect = new Dialect(this.peerVersion);
      this.wire.send(this.wire.dialect.hello);
      this.#pump(new Exchange(-1, NO_SPAN), () => this.peerVersion !== undefined, deadline);
    } catch (thrown) {
      link.kill();
      throw thrown instanceof WireError ? link.rubbish(thrown) : thrown;
    }
  }

  get isIdle(): boolean {
    return this.#exchanges.size === 0;
  }

  begin(span: Span): Exchange {
    const exchange = new Exchange(this.#callCount++, span);
    this.#exchanges.set(exchange.id, exchange);
    return exchange;
  }

  /** Ends an exchange, and cuts off the streams that it still has. */
  end(exchange: Exchange): void {
    if (!this.#exchanges.delete(exchange.id)) return;
    this.lastUsed = performance.now();
    exchange.answerEngineCall = undefined;
    for (const request of exchange.requests.splice(0)) this.#answer(request, exchange);
    for (const inbox of exchange.inboxes) this.#drop(inbox);
    for (const feed of exchange.feeds) {
      if (!feed.isOver) feed.finish(shellError("interrupted", "The input was cut short."));
      this.#feeds.delete(feed.id);
    }
    if (isInterrupted()) this.#interrupt();
    else this.#flush();
  }

  /** Sends a call and waits. `read` runs as the response arrives, before any later message. */
  call<T>(
    exchange: Exchange,
    call: Tree,
    read: (kind: string, payload: Node) => T,
    deadline?: number,
  ): T {
    let outcome: { result: T } | ShellError | undefined;
    this.wire.send({ Call: [exchange.id, call] });
    this.#awaited.set(exchange.id, (response) => {
      const [kind, payload] = response.variant();
      outcome = kind === "Error" ? readError(payload) : { result: read(kind, payload) };
      exchange.isAnswered = true;
    });
    this.#pump(exchange, () => exchange.isAnswered, deadline);
    if (outcome instanceof ShellError) throw outcome;
    return outcome!.result;
  }

  /** Sends a call whose response does not matter. */
  notify(call: Tree): void {
    this.wire.send({ Call: [this.#callCount++, call] });
    this.#flush();
  }

  /** The header for our data. A stream starts to flow once the header is written. */
  outgoing(data: PipelineData, exchange: Exchange, rank = -1): Tree {
    const values = this.wire.valuesAt(exchange.span);
    const metadata = metadataOf(data);
    if (!(data instanceof ListStream || data instanceof ByteStream)) {
      return headerTree({ kind: "value", value: data, metadata }, values);
    }
    const feed = new Feed(this.#streamCount++, rank, data, this.wire, values);
    const kind = data instanceof ByteStream ? data.kind : "list";
    return (writer) => {
      writeTree(writer, headerTree({ kind, id: feed.id, metadata }, values));
      this.#feeds.set(feed.id, feed);
      exchange.feeds.add(feed);
    };
  }

  /** The data that a header of the plugin's announces. */
  incoming(node: Node, exchange: Exchange, onClose?: () => void): PipelineData {
    const header = readHeader(node, this.wire.values);
    if (header.kind === "value") return withMetadata(header.value, header.metadata);
    const inbox = new Inbox(header.id, header.kind);
    this.#inboxes.set(inbox.id, inbox);
    if (this.#exchanges.has(exchange.id)) exchange.inboxes.add(inbox);
    else this.#drop(inbox);
    const close = () => {
      exchange.inboxes.delete(inbox);
      this.#drop(inbox);
      onClose?.();
    };
    const hasNews = () => !inbox.isEmpty || inbox.hasEnded || inbox.isDropped;
    const items = ListStream.pulling(() => {
      if (inbox.isEmpty) this.#pump(exchange, hasNews);
      const item = inbox.isDropped ? undefined : inbox.take();
      if (item === undefined) return void close();
      this.wire.sendAck(inbox.id);
      if (item instanceof ShellError) throw item;
      return item;
    }, close);
    const chunks = items as Iterable<Uint8Array>;
    const stream = header.kind === "list" ? items : ByteStream.from(header.kind, chunks, items);
    return withMetadata(stream, header.metadata);
  }

  #drop(inbox: Inbox): void {
    if (!inbox.isDropped) this.wire.send({ Drop: inbox.id });
    inbox.isDropped = true;
  }

  /** Says Goodbye, and leaves the plugin to exit in its own time. */
  dismiss(): void {
    if (this.failure !== undefined) return;
    this.wire.send("Goodbye");
    this.#flush();
    this.#abandon(this.link.fault("decode", "was stopped", "its output is not complete"));
    this.link.child.abandon();
  }

  #abandon(failure: ShellError): void {
    this.failure ??= failure;
    for (const feed of this.#feeds.values()) feed.finish();
    this.#feeds.clear();
  }

  #kill(failure: ShellError): ShellError {
    this.#abandon(failure);
    this.link.kill();
    return failure;
  }

  #flush(): void {
    if (this.wire.unsent === 0) return;
    const bytes = this.wire.take();
    try {
      if (this.failure === undefined) this.link.child.write(bytes);
    } catch (thrown) {
      // Ctrl-C came with a message half written, and the plugin not reading.
      this.#killForIgnoring();
      throw thrown;
    }
  }

  /** Handles messages, and does the exchange's work, until the condition holds. */
  #pump(exchange: Exchange, isDone: () => boolean, deadline = Infinity): void {
    while (!isDone()) {
      if (this.failure !== undefined) throw this.failure;
      if (this.#deliver()) continue;
      const request = exchange.requests[0];
      if (request !== undefined && exchange.mayStart(request.rank)) {
        this.#answer(exchange.requests.shift()!, exchange);
        continue;
      }
      const patience = this.#feed(exchange);
      this.#flush();
      try {
        const bytes = patience === undefined ? this.link.read(deadline) : this.link.poll(patience);
        if (bytes !== undefined) this.wire.push(bytes);
      } catch (thrown) {
        if (!(thrown instanceof ShellError)) throw thrown;
        this.#kill(thrown);
      }
    }
  }

  #deliver(): boolean {
    try {
      return this.wire.deliver(this);
    } catch (thrown) {
      throw thrown instanceof WireError ? this.#kill(this.link.rubbish(thrown)) : thrown;
    }
  }

  /** Gives how long to wait for the plugin before feeding again; `undefined` if nothing moved. */
  #feed(exchange: Exchange): number | undefined {
    let patience: number | undefined;
    for (const feed of exchange.feeds) {
      if (feed.isOver && !feed.isPulling) {
        exchange.feeds.delete(feed);
        this.#feeds.delete(feed.id);
      } else if (feed.canMove && (feed.rank < 0 || exchange.mayStart(feed.rank))) {
        patience = feed.move() ? ANSWER_WAIT_MS : patience ?? 0;
      }
    }
    return patience;
  }

  /** As `#pump`, but it sends nothing, and gives up quietly when the time is up. */
  #listen(isDone: () => boolean, milliseconds: number): boolean {
    const deadline = performance.now() + milliseconds;
    while (!isDone()) {
      if (this.#deliver()) continue;
      this.#flush();
      const bytes = performance.now() < deadline && this.link.poll(deadline - performance.now());
      if (!bytes) return false;
      this.wire.push(bytes);
    }
    return true;
  }

  /** Passes Ctrl-C on, and stops a plugin that does not wind its calls up in time. */
  #interrupt(): void {
    if (this.failure !== undefined) return;
    const isQuiet = () => this.#awaited.size === 0 && this.#inboxes.size === 0;
    clearInterrupt();
    try {
      this.wire.send({ Signal: "Interrupt" });
      for (const exchange of this.#exchanges.values()) this.end(exchange);
      if (!this.#listen(isQuiet, INTERRUPT_GRACE_MS)) return this.#killForIgnoring();
      this.wire.send({ Signal: "Reset" });
      this.#flush();
    } catch (thrown) {
      if (thrown instanceof Halt) this.#killForIgnoring();
      else this.#kill(thrown as ShellError);
    } finally {
      raiseInterrupt();
    }
  }

  #killForIgnoring(): void {
    if (this.failure !== undefined) return;
    const failure = this.#kill(this.link.fault("decode", "ignored Ctrl-C, and was stopped"));
    writeStderr(reportError(failure, new Sources()));
  }

  onData(id: number, item: Value, isRaw: boolean): void {
    const inbox = this.#inboxOf(id);
    if (isRaw === (inbox.kind === "list")) throw new WireError("an item does not suit its stream");
    inbox.put(item);
  }

  onAck(id: number): void {
    this.#feeds.get(id)?.window.acknowledged();
  }

  onMessage(name: string, payload: Node): void {
    if (name === "Hello") this.peerVersion = Dialect.ofHello(payload).version;
    else if (name === "EngineCall") this.#onEngineCall(payload);
    else if (name === "Drop") this.#feeds.get(payload.count())?.finish();
    else if (name === "Option") {
      this.isKeptAlive = payload.optional("GcDisabled")?.bool() ?? this.isKeptAlive;
    } else if (name === "End") {
      this.#inboxOf(payload.count()).hasEnded = true;
      this.#inboxes.delete(payload.count());
    } else if (name === "CallResponse") {
      const [id, response] = payload.pair();
      if (id.count() >= this.#callCount) throw new WireError(`there is no call ${id.count()}`);
      this.#awaited.get(id.count())?.(response);
      this.#awaited.delete(id.count());
    } else throw unknownVariant("message", name);
  }

  #inboxOf(id: number): Inbox {
    const inbox = this.#inboxes.get(id);
    if (inbox === undefined) throw new WireError(`there is no stream ${id}`);
    return inbox;
  }

  #onEngineCall(payload: Node): void {
    const call = payload.field("call");
    const exchange = this.#exchanges.get(payload.field("context").count()) ??
      new Exchange(-1, NO_SPAN);
    // Its input has to be known before the next message, even if the call is put off or refused.
    const [name, fields] = call.variant();
    const hasInput = name === "EvalClosure" || name === "CallDecl";
    const input = hasInput ? this.incoming(fields.field("input"), exchange) : null;
    const rank = input instanceof Stream && exchange.answerEngineCall ? exchange.rankCount++ : -1;
    const request = { id: payload.field("id").count(), call, input, rank };
    if (rank < 0) this.#answer(request, exchange);
    else exchange.requests.push(request);
  }

  #answer(request: Request, { answerEngineCall, span }: Exchange): void {
    const respond = (response: Tree) =>
      this.wire.send({ EngineCallResponse: [request.id, response] });
    try {
      if (answerEngineCall !== undefined) return respond(answerEngineCall(request));
      throw shellError("plugin_failed_to_decode", "An engine call needs a running command.");
    } catch (thrown) {
      if (thrown instanceof WireError) throw this.#kill(this.link.rubbish(thrown));
      const error = thrown instanceof Halt
        ? shellError("interrupted", "Interrupted")
        : toShellError(thrown);
      respond({ Error: errorTree(error, span) });
      if (thrown instanceof Halt) throw thrown;
    }
  }
}
