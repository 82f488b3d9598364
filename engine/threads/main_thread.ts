/** A worker's way to have the main thread do what only that can. */
import {
  type Arguments,
  ByteStream,
  type Call,
  type Chunk,
  CustomValue,
  ListStream,
  type Operator,
  type PipelineData,
  Stream,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";
import { internals } from "../call.ts";
import { Shared } from "./packing.ts";
import { type Cargo, cargoOf, type Recording, type Services } from "./services.ts";

const MOST_PIECES = 1024;

export class MainThread {
  constructor(private readonly exchange: (request: unknown) => unknown) {}

  ask<K extends keyof Services>(
    name: K,
    ...args: Parameters<Services[K]>
  ): ReturnType<Services[K]> {
    return this.exchange([name, ...args]) as ReturnType<Services[K]>;
  }

  /** Runs the command of this call. Its input is read here first; its result may stay a stream. */
  run(args: Arguments, input: PipelineData, call: Call, baseEnv: Call["env"]): PipelineData {
    const { site, frame, outputs, env } = internals(call);
    const answer = this.ask("run", {
      command: new Shared(site.call.command),
      scope: new Shared(site.call.scope),
      args,
      input: cargoOf(input, input instanceof Stream ? readOut(input) : undefined),
      env: env === baseEnv ? undefined : env,
      outputs,
      depth: frame.depth,
    });
    if (answer.env !== undefined) call.env = answer.env;
    return withMetadata(this.#received(answer.result), answer.result.metadata);
  }

  #received({ kind, content }: Cargo): PipelineData {
    if (kind === "value") return content as Value;
    const pieces = this.#pieces(content as number);
    const upstream = { close: () => this.ask("close", content as number) };
    return kind === "list"
      ? ListStream.from(pieces, upstream)
      : ByteStream.from(kind, pieces as Iterable<Chunk>, upstream);
  }

  /** Asks for ever more at a time, so that a reader who wants few items has few more made. */
  *#pieces(stream: number): Generator<Value> {
    for (let count = 1;; count = Math.min(count * 2, MOST_PIECES)) {
      const pieces = this.ask("pull", stream, count);
      if (pieces.length === 0) return;
      yield* pieces;
    }
  }
}

/**
 * A program's output and a text file each have their own way to become a value, so such a stream is
 * both collected and recorded: only the command knows which it wants.
 */
function readOut(stream: ListStream | ByteStream): Recording {
  if (stream instanceof ListStream || stream.collect === ByteStream.prototype.collect) {
    return { pieces: [...stream] };
  }
  const [pieces, pull] = [[] as Chunk[], stream.pull.bind(stream)];
  stream.pull = () => {
    const piece = pull();
    if (piece !== undefined) pieces.push(piece);
    return piece;
  };
  return { pieces, whole: stream.collect() };
}

/** Stands for a custom value, such as a database, that stays on the main thread. */
export class RemoteValue extends CustomValue {
  constructor(
    readonly number: number,
    readonly typeName: string,
    private readonly main: MainThread,
  ) {
    super();
  }

  toBase(): Value {
    return this.main.ask("toBase", this);
  }

  override follow(key: string | number, optional: boolean, insensitive: boolean) {
    return this.main.ask("follow", this, key, optional, insensitive);
  }

  override compare(other: Value): number | undefined {
    return this.main.ask("compare", this, other);
  }

  override operate(operator: Operator, right: Value): Value {
    return this.main.ask("operate", this, operator, right);
  }
}
