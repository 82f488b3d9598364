const encoder = new TextEncoder();
/** Under this length, a loop is quicker than the encoder. */
const SHORT_TEXT = 256;

/** The UTF-16 units of one text after another. An array is scanned three times as fast as a string. */
export class CodeUnits {
  text = "";
  /** Past the end of the text, these are left over from earlier ones. */
  codes = new Uint16Array(0);
  /** Dropped once a text is found not to be ASCII, since the next is unlikely to be. */
  #bytes: Uint8Array | undefined = new Uint8Array(0);

  load(text: string): void {
    this.text = text;
    if (text.length > this.codes.length) {
      this.codes = new Uint16Array(Math.max(text.length, 2 * this.codes.length));
    }
    if (text.length >= SHORT_TEXT && this.#loadAscii(text)) return;
    const { codes } = this;
    for (let i = 0; i < text.length; i++) codes[i] = text.charCodeAt(i);
  }

  #loadAscii(text: string): boolean {
    if (this.#bytes === undefined) return false;
    if (this.#bytes.length < text.length) this.#bytes = new Uint8Array(this.codes.length);
    const { read, written } = encoder.encodeInto(text, this.#bytes);
    if (read === text.length && written === read) this.codes.set(this.#bytes.subarray(0, written));
    else this.#bytes = undefined;
    return this.#bytes !== undefined;
  }
}
