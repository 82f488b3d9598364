import { type Key, KeyDecoder } from "../../system/keys.ts";
import { CHUNK_BYTES, writeStdout } from "../../system/stdio.ts";

const [PASTE_ON, PASTE_OFF] = ["\x1b[?2004h", "\x1b[?2004l"];

/**
 * The terminal's input while an entry is edited. No read is left waiting once a key has come, so
 * none can steal input from a program that runs next.
 */
export class Keyboard {
  readonly #decoder = new KeyDecoder();
  readonly #bytes = new Uint8Array(CHUNK_BYTES);
  #bracketsPaste = false;

  /** More has been typed, so drawing can wait. */
  get hasMore(): boolean {
    return !this.#decoder.isEmpty;
  }

  take(bracketsPaste: boolean): void {
    Deno.stdin.setRaw(true);
    this.#bracketsPaste = bracketsPaste;
    if (bracketsPaste) writeStdout(PASTE_ON);
  }

  /** Puts back the mode that nook found at its start, whatever a program has left it in since. */
  release(): void {
    try {
      Deno.stdin.setRaw(false);
      if (this.#bracketsPaste) writeStdout(PASTE_OFF);
    } catch {
      // The terminal has hung up, and so has no mode to put back.
    }
  }

  /** While `work` runs, Ctrl-C interrupts it instead of being a key. */
  async interruptible<T>(work: () => Promise<T>): Promise<T> {
    Deno.stdin.setRaw(false);
    Deno.stdin.setRaw(true, { cbreak: Deno.build.os !== "windows" });
    try {
      return await work();
    } finally {
      Deno.stdin.setRaw(false);
      Deno.stdin.setRaw(true);
    }
  }

  /** `undefined` once the terminal has gone. */
  async read(): Promise<Key | undefined> {
    while (true) {
      const key = this.#decoder.next();
      if (key !== undefined) return key;
      const count = await Deno.stdin.read(this.#bytes).catch(() => null);
      if (count === null) return undefined;
      this.#decoder.push(this.#bytes.subarray(0, count));
    }
  }
}
