import { ShellError } from "../error.ts";
import type { Span } from "../span.ts";
import type { Value } from "../value.ts";
import { NU_VERSION } from "../version.ts";
import { Dialect } from "./dialect.ts";
import { errorTree, readError } from "./errors.ts";
import type { Handles } from "./handles.ts";
import { JsonFramer, jsonLines } from "./json.ts";
import { MAX_MESSAGE_BYTES } from "../limits.ts";
import { type Framer, MsgpackFramer } from "./msgpack_framer.ts";
import type { MsgpackReader } from "./msgpack_reader.ts";
import { MsgpackWriter } from "./msgpack_writer.ts";
import { encodeTree, Node, readBytes, type Tree, unknownVariant, writeTree } from "./node.ts";
import { ValueReader } from "./value_reader.ts";
import { ValueWriter } from "./value_writer.ts";

export type Encoding = "msgpack" | "json";

/** Takes the messages that arrive. Those of streams come decoded, as there are so many of them. */
export interface Receiver {
  /** An item of a list stream, or a byte stream's chunk or error. */
  onData(id: number, item: Value, isRaw: boolean): void;
  onAck(id: number): void;
  /** Any other. The payload may be kept. */
  onMessage(name: string, payload: Node): void;
}

const DATA = encodeTree({ Data: [null, null] }, 2);
const LIST_ITEM = encodeTree({ List: null }, 1);
const ACK = encodeTree({ Ack: null }, 1);

/** Either end of a plugin connection, between messages and bytes. It does no I/O itself. */
export class Wire {
  dialect = new Dialect(NU_VERSION);
  readonly values: ValueReader;
  readonly #framer: Framer;
  readonly #writer = new MsgpackWriter();

  constructor(readonly encoding: Encoding, readonly handles: Handles) {
    this.values = new ValueReader(handles);
    this.#framer = encoding === "json" ? new JsonFramer() : new MsgpackFramer();
  }

  valuesAt(span: Span): ValueWriter {
    return new ValueWriter(span, this.dialect, this.handles, this.encoding === "json");
  }

  /** How many bytes `take` would give, more or less. */
  get unsent(): number {
    return this.#writer.length;
  }

  take(): Uint8Array {
    const bytes = this.#writer.take();
    return this.encoding === "json" ? jsonLines(bytes) : bytes;
  }

  /** If a value in it can't be sent, this throws and nothing of the message is left. */
  send(message: Tree): void {
    const start = this.#writer.length;
    try {
      writeTree(this.#writer, message);
      this.#checkSizeFrom(start);
    } catch (error) {
      this.#writer.length = start;
      throw error;
    }
  }

  /** As `send`, for an item of a list stream. Gives the message's size. */
  sendItem(id: number, item: Value, values: ValueWriter): number {
    const writer = this.#writer;
    const start = writer.length;
    try {
      writer.raw(DATA);
      writer.int(id);
      writer.raw(LIST_ITEM);
      values.write(writer, item);
      this.#checkSizeFrom(start);
    } catch (error) {
      writer.length = start;
      throw error;
    }
    return writer.length - start;
  }

  sendChunk(id: number, chunk: Uint8Array | ShellError, span: Span): number {
    const raw = chunk instanceof ShellError ? { Err: errorTree(chunk, span) } : { Ok: chunk };
    this.send({ Data: [id, { Raw: raw }] });
    return chunk instanceof ShellError ? 0 : chunk.length;
  }

  sendAck(id: number): void {
    this.#writer.raw(ACK);
    this.#writer.int(id);
  }

  #checkSizeFrom(start: number): void {
    if (this.#writer.length - start <= MAX_MESSAGE_BYTES) return;
    throw new ShellError("nu::shell::value_too_large", "A value is too large for a plugin.", {
      label: `one message may have ${MAX_MESSAGE_BYTES} bytes`,
      help: "Send the data as a stream.",
    });
  }

  push(chunk: Uint8Array): void {
    this.#framer.push(chunk);
  }

  /** Hands over the next message, or says that no whole one has arrived. */
  deliver(receiver: Receiver): boolean {
    const reader = this.#framer.next();
    if (reader === undefined) return false;
    if (reader.accept(DATA)) this.#deliverData(reader, receiver);
    else if (reader.accept(ACK)) receiver.onAck(Number(reader.int()));
    else {
      // Kept, since the receiver may read on, and so reuse the buffer, before it is done.
      const [name, payload] = new Node(this.#framer.keep(reader)).variant();
      if (name === "Ack") receiver.onAck(payload.count());
      else if (name === "Data") this.#deliverData(payload.pair()[0].reader, receiver);
      else receiver.onMessage(name, payload);
    }
    return true;
  }

  #deliverData(reader: MsgpackReader, receiver: Receiver): void {
    const id = Number(reader.int());
    if (reader.accept(LIST_ITEM)) return receiver.onData(id, this.values.read(reader), false);
    const [kind, item] = new Node(reader).variant();
    if (kind === "List") return receiver.onData(id, this.values.read(item.reader), false);
    if (kind !== "Raw") throw unknownVariant("stream item", kind);
    const [outcome, content] = item.variant();
    receiver.onData(id, outcome === "Ok" ? readBytes(content.reader) : readError(content), true);
  }
}
