/** The line editor: turns keys into an entry. It knows the language only through its `Assistant`. */
import type { Suggestion } from "../../commands/shells/complete/suggestion.ts";
import type { Piece } from "../../commands/shells/highlight/highlighting.ts";
import type { EditName, EventName } from "../../commands/shells/key_events.ts";
import type { Key } from "../../system/keys.ts";
import type { Action } from "./bindings.ts";
import { EDITS } from "./edits.ts";
import type { Picture, Prompt } from "./layout.ts";
import { type Line, LineBuffer } from "./line_buffer.ts";
import { Menu } from "./menu.ts";
import type { Screen } from "./screen.ts";

export interface Assistant {
  readonly bindings: ReadonlyMap<string, Action>;
  readonly usesColor: boolean;
  /** Whether to fill in a lone completion, and the start that several share, without asking. */
  readonly fillsIn: { readonly lone: boolean; readonly shared: boolean };
  highlight(text: string): Promise<Piece[]>;
  complete(line: Line): Promise<Suggestion[]>;
  isUnfinished(text: string): boolean;
  /** The replacement for an abbreviation that ends at the cursor. */
  expansion(line: Line): Promise<Suggestion | undefined>;
  /** What would follow the text, to judge by history. */
  hint(text: string): Piece | undefined;
  /** Earlier entries that hold the text, newest first and each once. */
  recall(text: string, where: "start" | "anywhere"): string[];
}

export type Ending =
  | { readonly kind: "submit" | "cancel" | "exit" | "open-editor" }
  | { readonly kind: "host-command"; readonly code: string };

const SEARCH_PROMPT: Prompt = { left: "search history: ", right: "", continuation: "" };

function sharedStart(items: readonly Suggestion[]): string {
  const characters = [...items[0]!.text];
  for (const { text } of items) while (!text.startsWith(characters.join(""))) characters.pop();
  return characters.join("");
}

export class LineEditor {
  readonly buffer = new LineBuffer();
  #menu: Menu | undefined;
  #ending: Ending | undefined;
  /** While Up and Down go through history: what was typed, then the entries that start so. */
  #walk: { readonly entries: readonly string[]; at: number } | undefined;
  /** Where the word that `InsertLastWord` put in lies, and how many entries back it came from. */
  #lastWord: { readonly start: number; readonly line: Line; readonly age: number } | undefined;

  constructor(private readonly screen: Screen, private readonly assistant: Assistant) {}

  /** Handles one key, and says if that ends the editing. */
  async press(key: Key): Promise<Ending | undefined> {
    const { buffer } = this;
    const [{ text, cursor }, menu] = [buffer, this.#menu];
    this.#ending = undefined;
    const action = this.assistant.bindings.get(key.name);
    if (action !== undefined) await this.#perform(action);
    else if (key.text !== undefined) {
      if (key.name === "space") await this.#expand();
      buffer.insert(key.text);
    }
    if (this.#ending !== undefined) this.#menu = this.#walk = undefined;
    if (buffer.text !== this.#walk?.entries[this.#walk.at]) this.#walk = undefined;
    if (menu !== undefined && menu === this.#menu) {
      if (buffer.text !== text) await this.#refreshMenu(menu.kind, key);
      else if (buffer.cursor !== cursor && menu.kind === "completion") this.#menu = undefined;
    }
    return this.#ending;
  }

  /** `isFinal` leaves out what should not stay on the screen. */
  async picture(prompt: Prompt, isFinal = false): Promise<Picture> {
    const { text, cursor } = this.buffer;
    const below = this.#menu?.lines(this.screen.size(), this.assistant.usesColor) ?? [];
    if (this.#menu?.kind === "history") {
      return { prompt: SEARCH_PROMPT, pieces: [{ text, style: "" }], cursor, below };
    }
    const pieces = await this.assistant.highlight(text);
    if (isFinal) return { prompt, pieces, cursor: -1, below };
    const hint = this.#hint();
    return { prompt, pieces: hint === undefined ? pieces : [...pieces, hint], cursor, below };
  }

  async #perform(action: Action): Promise<boolean> {
    if ("all" in action) {
      for (const each of action.all) await this.#perform(each);
      return true;
    }
    if ("until" in action) {
      for (const each of action.until) if (await this.#perform(each)) return true;
      return false;
    }
    const { name, value = "" } = action;
    if (!Object.hasOwn(EDITS, name)) return await this.#events[name as EventName](value) !== false;
    EDITS[name as EditName](this.buffer, value);
    return true;
  }

  /** Each gives false if it does not apply. */
  readonly #events: Readonly<Record<EventName, (value: string) => unknown>> = {
    Enter: () => this.#enter(),
    Submit: () => this.#ending = { kind: "submit" },
    SubmitOrNewline: () => this.#submitOrNewline(),
    CtrlC: () => this.#ending = { kind: "cancel" },
    CtrlD: () =>
      this.buffer.text === "" ? this.#ending = { kind: "exit" } : EDITS.Delete(this.buffer, ""),
    Esc: () => this.#menu = undefined,
    Up: () => this.buffer.moveByLine(-1) || this.#walkHistory(1),
    Down: () => this.buffer.moveByLine(1) || this.#walkHistory(-1),
    Left: () => EDITS.MoveLeft(this.buffer, ""),
    Right: () => EDITS.MoveRight(this.buffer, ""),
    ToStart: () => EDITS.MoveToStart(this.buffer, ""),
    ToEnd: () => EDITS.MoveToEnd(this.buffer, ""),
    PreviousHistory: () => this.#walkHistory(1),
    NextHistory: () => this.#walkHistory(-1),
    SearchHistory: () => this.#menu?.kind === "history" ? this.#menu.move(1) : this.#search(),
    HistoryHintComplete: () => this.#takeHint(/.*/s),
    HistoryHintWordComplete: () => this.#takeHint(/\s*\S*/),
    InsertLastWord: () => this.#insertLastWord(),
    Complete: () => this.#complete(),
    Menu: (name) =>
      this.#menu === undefined && (name === "history_menu" ? this.#search() : this.#complete()),
    MenuNext: () => this.#moveMenu(() => 1),
    MenuPrevious: () => this.#moveMenu(() => -1),
    MenuUp: () => this.#moveMenu(({ across }) => -across),
    MenuDown: () => this.#moveMenu(({ across }) => across),
    MenuLeft: () => this.#menu?.across !== 1 && this.#moveMenu(() => -1),
    MenuRight: () => this.#menu?.across !== 1 && this.#moveMenu(() => 1),
    MenuPageNext: () => this.#moveMenu(({ across, down }) => across * down),
    MenuPagePrevious: () => this.#moveMenu(({ across, down }) => -across * down),
    ClearScreen: () => this.screen.clear(),
    ClearScrollback: () => this.screen.clear(true),
    OpenEditor: () => this.#ending = { kind: "open-editor" },
    ExecuteHostCommand: (code) => this.#ending = { kind: "host-command", code },
    None: () => false,
  };

  async #enter(): Promise<void> {
    const menu = this.#menu;
    this.#menu = undefined;
    if (menu !== undefined) return menu.selection && this.#accept(menu.selection);
    await this.#submitOrNewline();
  }

  async #submitOrNewline(): Promise<void> {
    await this.#expand();
    if (this.assistant.isUnfinished(this.buffer.text)) this.buffer.insert("\n");
    else this.#ending = { kind: "submit" };
  }

  #accept({ start, end, text, isWhole }: Suggestion): void {
    const needsSpace = isWhole && !/^[\s)\]}]/.test(this.buffer.text.slice(end));
    this.buffer.replace(start, end, needsSpace ? `${text} ` : text);
  }

  async #expand(): Promise<void> {
    const expansion = this.#menu ? undefined : await this.assistant.expansion(this.buffer);
    if (expansion !== undefined) this.#accept(expansion);
  }

  async #complete(): Promise<void> {
    const { assistant, buffer } = this;
    let items = await assistant.complete(buffer);
    const [first] = items;
    if (first === undefined) return;
    if (items.length === 1 && assistant.fillsIn.lone) return this.#accept(first);
    const shared = items.every(({ start }) => start === first.start) ? sharedStart(items) : "";
    const typed = buffer.text.slice(first.start, first.end).replace(/^[`'"]/, "").toLowerCase();
    const adds = shared.replace(/^[`'"]/, "").toLowerCase();
    if (assistant.fillsIn.shared && adds.length > typed.length && adds.startsWith(typed)) {
      buffer.replace(first.start, first.end, shared);
      items = items.map((item) => ({ ...item, end: buffer.cursor }));
    }
    this.#menu = new Menu("completion", items);
  }

  /** Typing narrows a menu of completions, until it starts a new word or nothing is left. */
  async #refreshMenu(kind: Menu["kind"], key: Key): Promise<void> {
    if (kind === "history") return this.#search();
    const items = key.name === "space" ? [] : await this.assistant.complete(this.buffer);
    this.#menu = items.length === 0 || this.buffer.text === "" ? undefined : new Menu(kind, items);
  }

  #moveMenu(steps: (menu: Menu) => number): boolean {
    this.#menu?.move(steps(this.#menu));
    return this.#menu !== undefined;
  }

  #search(): void {
    const end = this.buffer.text.length;
    const entries = this.assistant.recall(this.buffer.text, "anywhere");
    this.#menu = new Menu("history", entries.map((text) => ({ text, label: text, start: 0, end })));
  }

  #walkHistory(steps: number): boolean {
    const { text } = this.buffer;
    const walk = this.#walk ??= {
      entries: [text, ...this.assistant.recall(text, "start").filter((entry) => entry !== text)],
      at: 0,
    };
    const entry = walk.entries[walk.at + steps];
    if (entry === undefined) return false;
    walk.at += steps;
    this.buffer.replace(0, text.length, entry, "recalling");
    return true;
  }

  #hint(): Piece | undefined {
    const { text, cursor } = this.buffer;
    const isTyping = text !== "" && cursor === text.length && !this.#menu && !this.#walk;
    return isTyping ? this.assistant.hint(text) : undefined;
  }

  #takeHint(part: RegExp): boolean {
    const hint = this.#hint();
    if (hint !== undefined) this.buffer.insert(part.exec(hint.text)![0]);
    return hint !== undefined;
  }

  /** Pressed again, it swaps the word for that of the entry before. */
  #insertLastWord(): void {
    const { buffer } = this;
    const last = this.#lastWord;
    const repeats = last?.line.text === buffer.text && last.line.cursor === buffer.cursor;
    const [start, age] = repeats ? [last.start, last.age + 1] : [buffer.cursor, 0];
    const entry = this.assistant.recall("", "start")[age];
    const word = entry?.trimEnd().match(/"[^"]*"|'[^']*'|`[^`]*`|\S+/g)?.at(-1);
    if (word === undefined) return;
    buffer.replace(start, buffer.cursor, word);
    this.#lastWord = { start, age, line: { text: buffer.text, cursor: buffer.cursor } };
  }
}
