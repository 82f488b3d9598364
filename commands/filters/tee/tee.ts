import {
  arg,
  ByteStream,
  type Chunk,
  type Closable,
  command,
  isSequence,
  itemsOf,
  ListStream,
  metadataOf,
  type Outputs,
  type PipelineData,
  shellError,
  Stream,
  toggle,
  withMetadata,
} from "../../../protocol/mod.ts";
import { writeRedirected } from "../../../engine/redirection.ts";
import { ChildStream } from "../../../system/child_stream.ts";
import { writeStderr, writeStdout } from "../../../system/stdio.ts";

export const tee = command({
  name: "tee",
  description: "Pass the input on, and give a copy of it to a closure.",
  details: "For a stream, the closure runs when the stream ends, on all that was passed on.",
  searchTerms: ["copy", "log"],
  io: "any -> any",
  required: { closure: arg("closure()", "What to do with the copy; its result is dropped") },
  flags: { stderr: toggle("Copy an external command's standard error instead", "e") },
  upstream: (given, onward) =>
    given.includes("stderr") || onward.stderr === "capture" ? { stderr: "capture" } : {},
  examples: [
    [
      "Keep a record",
      "[3 4] | tee { save seen.json } | math sum | [$in (open seen.json)]",
      "[7, [3, 4]]",
    ],
  ],
  run({ closure, flags }, input, call) {
    const runner = call.closure(closure, { outputs: call.outputs.statements });
    const metadata = metadataOf(input);
    const deliver = (copy: PipelineData) => {
      const result = runner.run(withMetadata(copy, metadata));
      if (result instanceof Stream) result.drain();
    };
    if (input instanceof ChildStream) {
      return passedOn(teeChild(input, flags.stderr, deliver, call.outputs), call.outputs);
    }
    if (flags.stderr) {
      if (input instanceof Stream) input.close();
      throw shellError("unsupported_input", "Unsupported input", {
        label: "--stderr only works on an external command",
        span: call.spanOf("stderr"),
      });
    }
    if (input instanceof ByteStream) {
      const tap = new Tap(input, (chunks) => deliver(ByteStream.from(input.kind, chunks)));
      return withMetadata(ByteStream.from(input.kind, tap, tap), metadata);
    }
    if (isSequence(input)) {
      const tap = new Tap(itemsOf(input), (items) => deliver(itemsOf(items)));
      return withMetadata(ListStream.pulling(() => tap.pull(), () => tap.close()), metadata);
    }
    deliver(input);
    return withMetadata(input, metadata);
  },
});

/** Remembers what is read from a stream, and hands it over once when the reading stops. */
class Tap<T> implements Iterable<T>, Closable {
  #seen: T[] | undefined = [];

  constructor(private source: Stream<T>, private deliver: (seen: T[]) => void) {}

  pull(): T | undefined {
    const item = this.source.pull();
    if (item === undefined) this.close();
    else this.#seen?.push(item);
    return item;
  }

  close(): void {
    const seen = this.#seen;
    this.#seen = undefined;
    this.source.close();
    if (seen !== undefined) this.deliver(seen);
  }

  *[Symbol.iterator](): Generator<T> {
    for (let item = this.pull(); item !== undefined; item = this.pull()) yield item;
  }
}

/** Still an external command's output, so that its exit code can be asked for. */
class TappedChild extends ChildStream {
  constructor(source: ChildStream, private tap: Tap<Chunk>) {
    super(source.child, source.capturesErrors);
    this.span = source.span;
  }

  override pull(): Uint8Array | undefined {
    return this.tap.pull() as Uint8Array | undefined;
  }

  override close(): void {
    this.tap.close();
  }
}

function teeChild(
  input: ChildStream,
  copiesErrors: boolean,
  deliver: (copy: ByteStream) => void,
  { stderr }: Outputs,
): ByteStream {
  const tap = new Tap<Chunk>(input, (chunks) => {
    if (!copiesErrors) return deliver(ByteStream.from("unknown", chunks));
    input.child.wait();
    if (stderr !== "capture" && stderr !== "null") writeStderr(input.child.captured);
    deliver(ByteStream.from("unknown", [input.child.captured]));
  });
  return new TappedChild(input, tap);
}

/** With no command to read it, the output goes where the program itself would have written it. */
function passedOn(output: ByteStream, outputs: Outputs): PipelineData {
  if (typeof outputs.stdout === "object") return writeRedirected(output, outputs);
  if (outputs.stdout !== "inherit") return output;
  output.forEach(writeStdout);
  return null;
}
