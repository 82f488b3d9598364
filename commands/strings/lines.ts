import {
  ByteStream,
  command,
  ListStream,
  locate,
  metadataOf,
  type PipelineData,
  ShellError,
  toggle,
  unsupportedInput,
  withMetadata,
} from "../../protocol/mod.ts";
import { TextFile } from "../shared/decoding.ts";

const CARRIAGE_RETURN = 13;

/** Cuts pieces of text into lines, which end with LF or CRLF. */
class LineStream extends ListStream {
  #piece = "";
  #position = 0;

  constructor(private pieces: Iterator<string, unknown>, private source?: ByteStream | ListStream) {
    super();
  }

  pull(): string | undefined {
    const start = this.#position;
    const end = this.#piece.indexOf("\n", start);
    if (end < 0) return this.#pullAcrossPieces();
    this.#position = end + 1;
    const hasReturn = end > start && this.#piece.charCodeAt(end - 1) === CARRIAGE_RETURN;
    return this.#piece.slice(start, hasReturn ? end - 1 : end);
  }

  /** Searches each piece once, so that a very long line takes linear time. */
  #pullAcrossPieces(): string | undefined {
    let line = this.#piece.slice(this.#position);
    for (;;) {
      const piece = this.#nextPiece();
      this.#piece = piece ?? "";
      this.#position = this.#piece.indexOf("\n") + 1;
      if (piece === undefined) return line === "" ? undefined : line;
      if (this.#position > 0) {
        line += piece.slice(0, this.#position - 1);
        return line.endsWith("\r") ? line.slice(0, -1) : line;
      }
      line += piece;
    }
  }

  #nextPiece(): string | undefined {
    try {
      const step = this.pieces.next();
      return step.done ? undefined : step.value;
    } catch (thrown) {
      throw locate(thrown, this.span);
    }
  }

  close(): void {
    this.source?.close();
  }
}

/** The lines of a string, without their ends. */
export function linesOf(text: string): string[] {
  return new LineStream([text].values()).collect() as string[];
}

function* lossyTexts(bytes: ByteStream): Generator<string> {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  for (const chunk of bytes) {
    yield typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
  }
  yield decoder.decode();
}

/** Each string among the items, as whole lines. */
function* itemTexts(items: ListStream): Generator<string> {
  for (const item of items) {
    if (item instanceof ShellError) throw item;
    if (typeof item !== "string" || item === "") continue;
    yield item.endsWith("\n") ? item : `${item}\n`;
  }
}

function lineStream(input: PipelineData, isStrict: boolean): ListStream {
  if (typeof input === "string") return new LineStream([input].values());
  if (input instanceof ListStream) return new LineStream(itemTexts(input), input);
  if (input instanceof ByteStream) {
    return new LineStream(
      isStrict || input instanceof TextFile ? input.texts() : lossyTexts(input),
      input,
    );
  }
  throw input instanceof ShellError ? input : unsupportedInput(input, "string or byte stream");
}

export const lines = command({
  name: "lines",
  category: "filters",
  description: "Cut text into a list of its lines.",
  io: "any -> list<string>",
  flags: {
    "skip-empty": toggle("Leave out blank lines", "s"),
    strict: toggle("Fail on bytes that are not UTF-8, rather than replacing them"),
  },
  examples: [
    ["Line ends may be LF or CRLF", '"one\\ntwo\\r\\nthree\\n" | lines', "[one, two, three]"],
    ["Drop blank lines", '"one\\n\\ntwo" | lines | where $it != ""', "[one, two]"],
  ],
  run({ flags }, input) {
    const all = lineStream(input, flags.strict);
    // Nushell 0.115.1 keeps the blank lines of a string or byte stream, whatever the flag says.
    const kept = flags["skip-empty"] ? all.filter((line) => /\S/.test(line as string)) : all;
    const metadata = metadataOf(input);
    return withMetadata(kept, metadata && { ...metadata, contentType: undefined });
  },
});
