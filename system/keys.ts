/** Turns what a terminal sends into key presses. */

export interface Key {
  /** `a`, `space`, `enter`, `up`, `f5`…; `paste` for text that came by bracketed paste. */
  readonly code: string;
  /** In the order `control`, `alt`, `shift`. */
  readonly modifiers: readonly string[];
  /** The modifiers and the code together, as in `control+left`. */
  readonly name: string;
  /** What the key types, if anything. */
  readonly text?: string;
}

const ESC = "\x1b";
const [PASTE_START, PASTE_END] = [`${ESC}[200~`, `${ESC}[201~`];
/** What follows ESC in a key's sequence; the last group is empty if that is cut short. */
const SEQUENCE = /^(?:\[([0-?]*)[ -/]*|O(?=.))([@-~]|$)/s;
const [SHIFT, ALT, CONTROL] = [1, 2, 4];

const CHARACTERS: Readonly<Record<string, string>> = {
  "\r": "enter",
  "\t": "tab",
  "\x7f": "backspace",
  [ESC]: "esc",
};

/** By a sequence's final letter, or by its number if it ends in `~`. */
const SEQUENCES: ReadonlyMap<string, string> = new Map(
  ("A:up B:down C:right D:left H:home F:end Z:backtab P:f1 Q:f2 R:f3 S:f4 M:enter 1:home 2:insert " +
    "3:delete 4:end 5:pageup 6:pagedown 7:home 8:end 11:f1 12:f2 13:f3 14:f4 15:f5 17:f6 18:f7 " +
    "19:f8 20:f9 21:f10 23:f11 24:f12").split(" ").map((pair) =>
      pair.split(":") as [string, string]
    ),
);

function keyOf(code: string, held: number, text?: string): Key {
  const modifiers = Object.entries({ control: CONTROL, alt: ALT, shift: SHIFT })
    .filter(([, bit]) => held & bit).map(([modifier]) => modifier);
  return { code, modifiers, name: [...modifiers, code].join("+"), text };
}

function characterKey(char: string, held: number): Key {
  if (Object.hasOwn(CHARACTERS, char)) return keyOf(CHARACTERS[char]!, held);
  if (char === "\0") return keyOf("space", held | CONTROL);
  if (char < " ") {
    return keyOf(String.fromCharCode(char.charCodeAt(0) + 64).toLowerCase(), held | CONTROL);
  }
  return keyOf(char === " " ? "space" : char, held, held & ~SHIFT ? undefined : char);
}

function sequenceKey(parameters: string, final: string): Key {
  const [first = 0, second = 0, third = 0] = parameters.split(";").map((text) => parseInt(text));
  const held = second > 1 ? second - 1 : 0;
  // Terminals that can tell Shift-Enter from Enter send the character's number, in one of two ways.
  const point = final === "u" ? first : final === "~" && first === 27 ? third : 0;
  if (point > 0 && point <= 0x10ffff) return characterKey(String.fromCodePoint(point), held);
  const code = SEQUENCES.get(final === "~" ? String(first) : final) ?? "unknown";
  return keyOf(code, code === "backtab" ? SHIFT : held);
}

export class KeyDecoder {
  readonly #utf8 = new TextDecoder();
  #text = "";

  push(bytes: Uint8Array): void {
    this.#text += this.#utf8.decode(bytes, { stream: true });
  }

  get isEmpty(): boolean {
    return this.#text === "";
  }

  /** `undefined` until a whole key has come. An ESC with nothing yet after it is the Escape key. */
  next(): Key | undefined {
    const text = this.#text;
    if (text === "") return undefined;
    if (text.startsWith(PASTE_START)) {
      const end = text.indexOf(PASTE_END);
      if (end < 0) return undefined;
      const pasted = text.slice(PASTE_START.length, end).replace(/\r\n?/g, "\n");
      return this.#take(end + PASTE_END.length, keyOf("paste", 0, pasted));
    }
    const isEscaped = text[0] === ESC && text.length > 1 && text[1] !== ESC;
    const sequence = isEscaped ? SEQUENCE.exec(text.slice(1, 64)) : null;
    if (sequence !== null) {
      const [whole, parameters = "", final] = sequence;
      if (final !== "" || whole.length === 63) {
        return this.#take(1 + whole.length, sequenceKey(parameters, final!));
      }
      return undefined;
    }
    const char = String.fromCodePoint(text.codePointAt(isEscaped ? 1 : 0)!);
    return this.#take(char.length + Number(isEscaped), characterKey(char, isEscaped ? ALT : 0));
  }

  #take(length: number, key: Key): Key {
    this.#text = this.#text.slice(length);
    return key;
  }
}
