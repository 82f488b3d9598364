/** Gives the line editor what it needs to know of the language, the settings and history. */
import type { History } from "../../commands/history/store.ts";
import type { Suggestion } from "../../commands/shells/complete/suggestion.ts";
import {
  configuredStyle,
  highlight,
  type Piece,
} from "../../commands/shells/highlight/highlighting.ts";
import { preview } from "../../commands/shells/highlight/preview.ts";
import type { Engine } from "../../engine/engine.ts";
import { Lexer } from "../../parser/lexer.ts";
import type { List, Rec, ShellError } from "../../protocol/mod.ts";
import { clearInterrupt } from "../../system/signals.ts";
import { usesColor } from "../../system/terminal.ts";
import { type Action, keyBindings } from "../editor/bindings.ts";
import type { Line } from "../editor/line_buffer.ts";
import type { Assistant } from "../editor/line_editor.ts";
import { report } from "../report.ts";
import type { Keyboard } from "./keyboard.ts";

/** A longer entry, which must have been pasted, is not parsed on every key. */
const MOST_HIGHLIGHTED = 20_000;

/** Gives `undefined` if there is no history to use. */
export type WithHistory = <T>(use: (history: History) => T) => T | undefined;

export class ShellAssistant implements Assistant {
  bindings: ReadonlyMap<string, Action> = new Map();
  usesColor = false;
  fillsIn = { lone: true, shared: true };
  #boundFrom: List | undefined;
  #highlighted: { readonly text: string; readonly pieces: Piece[] } | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly keyboard: Keyboard,
    private readonly withHistory: WithHistory,
  ) {}

  /** Catches up with whatever the last entry changed. */
  refresh(): void {
    const { env } = this.engine.top;
    this.usesColor = usesColor(env);
    this.fillsIn = {
      lone: env.setting("completions", "quick") === true,
      shared: env.setting("completions", "partial") === true,
    };
    this.#highlighted = undefined;
    const configured = env.setting("keybindings") as List;
    if (configured === this.#boundFrom) return;
    this.#boundFrom = configured;
    this.bindings = keyBindings(configured, (error) => report(this.engine, error));
  }

  #preview(text: string) {
    return this.engine.untilLoaded(() => preview(this.engine, text));
  }

  async highlight(text: string): Promise<Piece[]> {
    if (!this.usesColor || text.length > MOST_HIGHLIGHTED) return [{ text, style: "" }];
    if (this.#highlighted?.text !== text) {
      // Running the entry will report whatever kept it from being parsed.
      const pieces = await this.#preview(text)
        .then(
          (parsed) => highlight(text, parsed, this.engine.top.env),
          () => [{ text, style: "" }],
        );
      this.#highlighted = { text, pieces };
    }
    return this.#highlighted.pieces;
  }

  async complete({ text, cursor }: Line): Promise<Suggestion[]> {
    const { engine } = this;
    const { completions } = await import("../../commands/shells/complete/completions.ts");
    const line = text.slice(0, cursor);
    await this.#preview(line);
    try {
      const found = await this.keyboard.interruptible(() =>
        engine.untilLoaded(() => completions(engine.call(), line))
      );
      // A suggestion brings its own closing quote.
      return found.map((each) =>
        /["'`]/.test(text[cursor] ?? "") && text[each.start] === text[cursor]
          ? { ...each, end: cursor + 1 }
          : each
      );
    } catch {
      // A completer that fails, or is interrupted, must not cost the user the entry.
      return [];
    } finally {
      clearInterrupt();
    }
  }

  isUnfinished(text: string): boolean {
    const errors: ShellError[] = [];
    const last = new Lexer({ text, start: 0, end: text.length }, errors, { blanks: "\n" }).rest()
      .at(-1);
    if (errors.length === 0) return last?.text === "|";
    return errors.every(({ code }) => /::(?:unclosed_delimiter|unexpected_eof)$/.test(code!));
  }

  async expansion({ text, cursor }: Line): Promise<Suggestion | undefined> {
    const label = /[^\s|;({]*$/.exec(text.slice(Math.max(0, cursor - 100), cursor))![0];
    const expanded = (this.engine.top.env.setting("abbreviations") as Rec).get(label);
    if (typeof expanded !== "string") return undefined;
    const { notes, origin } = await this.#preview(text);
    const start = cursor - label.length;
    const isCommand = notes.calls.some(({ words: [first] }) =>
      first!.start === origin + start && first!.text === label
    );
    return isCommand ? { text: expanded, label, start, end: cursor } : undefined;
  }

  hint(text: string): Piece | undefined {
    const { env } = this.engine.top;
    // Without colour, a hint would look like something typed.
    if (!this.usesColor || env.setting("show_hints") === false) return undefined;
    const entry = this.withHistory((history) => history.likeliest(text, env.cwd));
    return entry === undefined
      ? undefined
      : { text: entry.slice(text.length), style: configuredStyle(env, "hints") };
  }

  recall(text: string, where: "start" | "anywhere"): string[] {
    return this.withHistory((history) => history.matching(text, where)) ?? [];
  }
}
