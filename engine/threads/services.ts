/** What the main thread does on its workers' behalf. */
import {
  type Arguments,
  type ByteKind,
  ByteStream,
  CellPath,
  type Chunk,
  type Command,
  compareValues,
  type CustomValue,
  type Environment,
  followPath,
  ListStream,
  type Metadata,
  metadataOf,
  operate,
  type Operator,
  type Outputs,
  type PipelineData,
  Stream,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";
import { EngineCall } from "../call.ts";
import type { Engine } from "../engine.ts";
import { Frame, Site } from "../frame.ts";
import type { CallScope } from "./exports.ts";

/** A stream is read only this long for one request, since its reader is waiting. */
const PULL_MS = 2;

/** Pipeline data on its way between threads. */
export interface Cargo {
  readonly kind: "value" | "list" | ByteKind;
  /** A value itself. For a stream, a `Recording` on the way here, and its number on the way back. */
  readonly content: unknown;
  readonly metadata: Metadata | undefined;
}

export interface Recording {
  readonly pieces: readonly Value[];
  /** What collecting the stream gave, if that is more than joining the pieces. */
  readonly whole?: string | Uint8Array;
}

export function cargoOf(data: PipelineData, streamContent: unknown): Cargo {
  const metadata = metadataOf(data);
  if (!(data instanceof Stream)) return { kind: "value", content: data, metadata };
  return {
    kind: data instanceof ByteStream ? data.kind : "list",
    content: streamContent,
    metadata,
  };
}

interface ForwardedCall {
  readonly command: object;
  readonly scope: object;
  readonly args: Arguments;
  readonly input: Cargo;
  /** Absent while it is still the one that the closure started with. */
  readonly env: Environment | undefined;
  readonly outputs: Outputs;
  readonly depth: number;
}

export class Services {
  readonly #streams = new Map<number, Stream<Value>>();
  #streamCount = 0;

  constructor(private readonly engine: Engine, private readonly baseEnv: Environment) {}

  run(request: ForwardedCall): { result: Cargo; env?: Environment } {
    const { args, outputs, depth, env = this.baseEnv } = request;
    const [command, { call }] = [request.command as Command, request.scope as CallScope];
    const site = new Site(call.command === command ? call : { ...call, command, args: [] });
    const frame = new Frame(this.engine, env, outputs, depth, undefined);
    const input = withMetadata(inputOf(request.input), request.input.metadata);
    const result = command.run(args, input, new EngineCall(frame, outputs, site));
    if (result instanceof Stream) this.#streams.set(++this.#streamCount, result);
    return {
      result: cargoOf(result, this.#streamCount),
      env: frame.env === env ? undefined : frame.env,
    };
  }

  /** Gives nothing only at the stream's end. */
  pull(number: number, count: number): Value[] {
    const [stream, deadline] = [this.#streams.get(number), performance.now() + PULL_MS];
    const pieces: Value[] = [];
    do {
      const piece = stream?.pull();
      if (piece === undefined) {
        this.close(number);
        break;
      }
      pieces.push(piece);
    } while (pieces.length < count && performance.now() < deadline);
    return pieces;
  }

  /** Without a number, closes every stream. */
  close(number?: number): void {
    for (const each of number === undefined ? [...this.#streams.keys()] : [number]) {
      const stream = this.#streams.get(each);
      this.#streams.delete(each);
      stream?.close();
    }
  }

  toBase(value: CustomValue): Value {
    return value.toBase();
  }

  follow(value: CustomValue, key: string | number, optional: boolean, insensitive: boolean) {
    if (value.follow !== undefined) return value.follow(key, optional, insensitive);
    return followPath(value, new CellPath([{ key, optional, insensitive }]).members);
  }

  compare(value: CustomValue, other: Value): number | undefined {
    return compareValues(value, other);
  }

  operate(value: CustomValue, operator: Operator, right: Value): Value {
    return operate(operator, value, right);
  }
}

function inputOf({ kind, content }: Cargo): PipelineData {
  if (kind === "value") return content as Value;
  const { pieces, whole } = content as Recording;
  if (kind === "list") return ListStream.from(pieces);
  const stream = ByteStream.from(kind, pieces as Chunk[]);
  if (whole !== undefined) stream.collect = () => whole;
  return stream;
}
