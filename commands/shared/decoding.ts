/** The one place where the bytes of a data file become text, however its author saved it. */
import {
  bytesOf,
  ByteStream,
  type Chunk,
  concatBytes,
  decodeUtf8,
  type PipelineData,
  ShellError,
  shellError,
  wholeCharactersLength,
  withoutLastLineEnd,
} from "../../protocol/mod.ts";

/** The input's text in pieces, without its byte-order mark. */
export function* decodedTexts(input: ByteStream): Generator<string, void, undefined> {
  const decoder = new FileDecoder();
  let isFirst = true;
  for (const chunk of input) {
    const text = typeof chunk === "string" ? chunk : decoder.decode(chunk);
    if (text === "") continue;
    yield isFirst && text[0] === "\ufeff" ? text.slice(1) : text;
    isFirst = false;
  }
  const last = decoder.finish();
  if (last !== "") yield last;
}

/** All the text. If it is a program's output and the program fails, so does this. */
export function decodedText(input: PipelineData): string {
  if (typeof input === "string" && input[0] !== "\ufeff") return input;
  const bytes = bytesOf(input);
  const text = decodedTexts(bytes).toArray().join("");
  bytes.check?.();
  return text;
}

/** As `decodedText`, but a program's output loses its last newline, as it does in a variable. */
export function decodedValue(input: PipelineData): string {
  const text = decodedText(input);
  return input instanceof ByteStream && input.check ? withoutLastLineEnd(text) : text;
}

/** For formats in which every kind of line end means the same. */
export function decodedLines(input: PipelineData): string {
  const text = decodedText(input);
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** The text in blocks of whole lines. Each ends with a line end, the last one too. */
export function* lineBlocks(input: ByteStream): Generator<string, void, undefined> {
  let held: string[] = [];
  for (const text of decodedTexts(input)) {
    // A final CR may be half of a CRLF.
    const cut = text.lastIndexOf("\n") + 1 || text.slice(0, -1).lastIndexOf("\r") + 1;
    if (cut > 0) {
      held.push(text.slice(0, cut));
      // Joining makes one flat string, which is quicker to scan than a concatenation.
      yield held.join("");
      held = [];
    }
    if (cut < text.length) held.push(text.slice(cut));
  }
  if (held.length > 0) yield [...held, "\n"].join("");
}

/** Reads the encoding that the first bytes mark; else UTF-8, with stray bytes as Windows-1252. */
class FileDecoder {
  #held: Uint8Array = new Uint8Array(0);
  #hasBegun = false;
  #marked: TextDecoder | undefined;

  decode(chunk: Uint8Array): string {
    const bytes = this.#held.length === 0 ? chunk : concatBytes([this.#held, chunk]);
    this.#held = bytes;
    if (!this.#hasBegun) {
      if (bytes.length < 2) return "";
      this.#hasBegun = true;
      this.#marked = decoderFor(utf16Label(bytes) ?? xmlLabel(bytes));
    }
    const whole = this.#marked === undefined ? wholeCharactersLength(bytes) : bytes.length;
    this.#held = bytes.slice(whole);
    return this.#text(bytes.subarray(0, whole), true);
  }

  finish(): string {
    return this.#text(this.#held, false);
  }

  #text(bytes: Uint8Array, stream: boolean): string {
    if (this.#marked === undefined) return decodeUtf8(bytes) ?? decodeMixed(bytes);
    try {
      return this.#marked.decode(bytes, { stream });
    } catch {
      throw unknownEncoding(`it starts as ${this.#marked.encoding}, but does not go on that way`);
    }
  }
}

function decoderFor(label: string | undefined): TextDecoder | undefined {
  try {
    return label === undefined ? undefined : new TextDecoder(label, { fatal: true });
  } catch {
    return undefined;
  }
}

/** The code page that XML declares, unless the file has since been saved as UTF-8. */
function xmlLabel(bytes: Uint8Array): string | undefined {
  if (bytes[0] !== 0x3c) return undefined;
  const start = String.fromCharCode(...bytes.subarray(0, 100));
  const label = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1];
  if (label === undefined) return undefined;
  const utf8 = decodeUtf8(bytes.subarray(0, wholeCharactersLength(bytes)));
  return utf8 !== undefined && /\P{ASCII}/u.test(utf8) ? undefined : label;
}

function utf16Label([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) {
    if (third === 0 && fourth === 0) throw unknownEncoding("it is UTF-32");
    return "utf-16le";
  }
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows as a zero beside each ASCII character.
  if (first && third && second === 0 && fourth === 0) return "utf-16le";
  return second && fourth && first === 0 && third === 0 ? "utf-16be" : undefined;
}

/** Bytes that Windows-1252 leaves unused, and the zero that marks binary data. */
const NOT_WESTERN = [0x00, 0x81, 0x8d, 0x8f, 0x90, 0x9d];

/**
 * Western text has its accented letters alone or in pairs among ASCII ones. Longer runs mean another
 * script, whose code page can't be told from the bytes.
 */
function decodeMixed(bytes: Uint8Array): string {
  const western = new TextDecoder("windows-1252");
  let [inShortRuns, inLongRuns] = [0, 0];
  let isForeign = bytes.includes(0);
  // Windows-1252 has one character a byte, so an offset in its text is one in the bytes.
  const text = western.decode(bytes).replace(/\P{ASCII}+/gu, (run: string, at: number) => {
    const runBytes = bytes.subarray(at, at + run.length);
    const utf8 = run.length > 1 ? decodeUtf8(runBytes) : undefined;
    if (utf8 !== undefined) return utf8;
    if (run.length > 2) inLongRuns += run.length;
    else inShortRuns += run.length;
    isForeign ||= runBytes.some((byte) => NOT_WESTERN.includes(byte));
    return run;
  });
  if (!isForeign && inLongRuns <= Math.max(inShortRuns, 3)) return text;
  throw unknownEncoding("it is not UTF-8, UTF-16 or Windows-1252");
}

function unknownEncoding(why: string) {
  return shellError("non_utf8", "Can't tell the encoding of this text.", {
    label: why,
    help: "Name the encoding, as in `open --raw FILE | decode windows-1251`, and then use `from`.",
  });
}

/**
 * A file that is known to be text. Read as text, it is decoded; read as chunks, which is how `save`,
 * `decode` and external commands take it, it is the bytes on disk.
 */
export class TextFile extends ByteStream {
  constructor(private readonly file: ByteStream) {
    super("unknown");
    this.metadata = file.metadata;
  }

  pull(): Chunk | undefined {
    return this.file.pull();
  }

  close(): void {
    this.file.close();
  }

  override handOver() {
    return this.file.handOver?.();
  }

  override *texts(): Generator<string, void, undefined> {
    let endsLinesWithCr: boolean | undefined;
    for (const text of decodedTexts(this)) {
      endsLinesWithCr ??= !text.includes("\n") && text.slice(0, -1).includes("\r");
      yield endsLinesWithCr ? text.replace(/\r\n?/g, "\n") : text;
    }
  }

  override collect(): string | Uint8Array {
    const bytes = this.collectBytes();
    try {
      return decodedText(bytes);
    } catch (error) {
      if (error instanceof ShellError) return bytes;
      throw error;
    }
  }
}
