const encoder = new TextEncoder();

/** The UTF-16 units of one text after another. An array is scanned three times as fast as a string. */
export class CodeUnits {
  /** Past the end of the text, these are left over from earlier ones. */
  codes = new Uint16Array(0);
  #bytes = new Uint8Array(0);

  load(text: string): void {
    if (text.length > this.codes.length) {
      const size = Math.max(text.length, 2 * this.codes.length);
      this.codes = new Uint16Array(size);
      this.#bytes = new Uint8Array(size);
    }
    const { read, written } = encoder.encodeInto(text, this.#bytes);
    const isAscii = read === text.length && written === read;
    if (isAscii) this.codes.set(this.#bytes.subarray(0, written));
    else for (let i = 0; i < text.length; i++) this.codes[i] = text.charCodeAt(i);
  }
}
