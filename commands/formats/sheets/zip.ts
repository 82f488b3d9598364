import { MAX_UNPACKED_BYTES } from "../../../protocol/limits.ts";
import { decodeUtf8, shellError } from "../../../protocol/mod.ts";
import { decodedText } from "../../shared/decoding.ts";
import { tooLargeUnpacked, unpack } from "../compression.ts";

const DIRECTORY_END = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const [STORED, DEFLATED] = [0, 8];
const SEE_ZIP64 = 0xffffffff;

interface Entry {
  readonly method: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

/** The parts of a workbook, which is a ZIP archive. Only those asked for are unpacked. */
export class Archive {
  readonly #view: DataView;
  readonly #entries = new Map<string, Entry>();
  #unpacked = 0;

  /** `format` is for errors. */
  constructor(private readonly bytes: Uint8Array, private readonly format: string) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let end = bytes.length - 22;
    while (end >= 0 && this.#number(end, 4) !== DIRECTORY_END) end--;
    if (end < 0) {
      this.fail("it is not a ZIP archive: it may be cut short, encrypted, or an old .xls");
    }
    let at = this.#number(end + 16, 4);
    if (at === SEE_ZIP64) at = this.#number(this.#number(end - 12, 8) + 48, 8);
    while (this.#number(at, 4) === DIRECTORY_ENTRY) at = this.#readEntry(at);
  }

  fail(why: string): never {
    throw shellError("unsupported_input", `Could not load ${this.format} file`, { label: why });
  }

  has(name: string): boolean {
    return this.#entries.has(name.toLowerCase());
  }

  text(name: string): string {
    const { method, size, packedSize, offset } = this.#entries.get(name.toLowerCase()) ??
      this.fail(`it has no ${name}`);
    if (method !== STORED && method !== DEFLATED) this.fail(`${name} is packed in an unknown way`);
    if ((this.#unpacked += size) > MAX_UNPACKED_BYTES) throw tooLargeUnpacked();
    const start = offset + 30 + this.#number(offset + 26, 2) + this.#number(offset + 28, 2);
    const packed = this.bytes.subarray(start, start + packedSize);
    const bytes = method === STORED ? packed : unpack("inflateRawSync", packed);
    return bytes.length === size ? decodedText(bytes) : this.fail(`${name} is damaged`);
  }

  #number(at: number, width: 2 | 4 | 8): number {
    if (at < 0 || at + width > this.bytes.length) this.fail("the archive is damaged");
    if (width === 8) return Number(this.#view.getBigUint64(at, true));
    return width === 2 ? this.#view.getUint16(at, true) : this.#view.getUint32(at, true);
  }

  /** Gives the position of the next entry. */
  #readEntry(at: number): number {
    const nameEnd = at + 46 + this.#number(at + 28, 2);
    const extrasEnd = nameEnd + this.#number(at + 30, 2);
    // ZIP64 puts the numbers that were too wide in the extra field numbered 1.
    let wide = nameEnd;
    while (wide < extrasEnd && this.#number(wide, 2) !== 1) wide += 4 + this.#number(wide + 2, 2);
    const field = (offset: number) => {
      const narrow = this.#number(at + offset, 4);
      return narrow === SEE_ZIP64 ? this.#number((wide += 8) - 4, 8) : narrow;
    };
    const name = decodeUtf8(this.bytes.subarray(at + 46, nameEnd)) ?? "";
    this.#entries.set(name.replaceAll("\\", "/").toLowerCase(), {
      method: this.#number(at + 10, 2),
      size: field(24),
      packedSize: field(20),
      offset: field(42),
    });
    return extrasEnd + this.#number(at + 32, 2);
  }
}
