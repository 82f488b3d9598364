import type { SharedLine } from "../../commands/shells/line.ts";
import type { Engine } from "../../engine/engine.ts";
import { chores } from "../../system/signals.ts";
import { writeStdout } from "../../system/stdio.ts";
import { terminalSize } from "../../system/terminal.ts";
import type { Prompt } from "../editor/layout.ts";
import { type Ending, LineEditor } from "../editor/line_editor.ts";
import { Screen } from "../editor/screen.ts";
import { ShellAssistant, type WithHistory } from "./assistant.ts";
import { Keyboard } from "./keyboard.ts";
import { markPrompt } from "./terminal_marks.ts";

const USUAL_SIZE = { columns: 80, rows: 24 };
const FATAL_SIGNALS = { SIGHUP: 129, SIGTERM: 143 } as const;

/** Connects the line editor to the terminal. */
export class Reader {
  readonly #keyboard = new Keyboard();
  readonly #screen = new Screen(writeStdout, () => terminalSize() ?? USUAL_SIZE);
  readonly #assistant: ShellAssistant;
  readonly #editor: LineEditor;

  constructor(private readonly engine: Engine, withHistory: WithHistory) {
    this.#assistant = new ShellAssistant(engine, this.#keyboard, withHistory);
    this.#editor = new LineEditor(this.#screen, this.#assistant);
  }

  /** Lets the user edit `line`, which is left as they left it. */
  async read(prompt: Prompt, line: SharedLine): Promise<Ending> {
    const { env } = this.engine.top;
    const [editor, screen] = [this.#editor, this.#screen];
    const draw = async () => screen.draw(await editor.picture(prompt));
    this.#assistant.refresh();
    editor.buffer.reset(line);
    const stopListening = this.#listen(draw);
    // Such as stopping plugins that have been idle for long enough.
    const timer = chores.size === 0
      ? undefined
      : setInterval(() => chores.forEach((chore) => chore()), 250);
    this.#keyboard.take(env.setting("bracketed_paste") === true);
    try {
      screen.open();
      markPrompt(env);
      let ending: Ending | undefined = line.isAccepted ? { kind: "submit" } : undefined;
      while (ending === undefined) {
        if (!this.#keyboard.hasMore) await draw();
        const key = await this.#keyboard.read();
        if (key === undefined) return { kind: "exit" };
        ending = await editor.press(key);
      }
      const { text, cursor } = editor.buffer;
      Object.assign(line, { text, cursor, isAccepted: false });
      const resumes = ending.kind === "host-command" || ending.kind === "open-editor";
      if (resumes) screen.erase();
      else screen.close(await editor.picture(prompt, true));
      return ending;
    } finally {
      clearInterval(timer);
      stopListening();
      this.#keyboard.release();
    }
  }

  /** Only while editing: a busy engine would never get round to a listener, and so never die. */
  #listen(redraw: () => void): () => void {
    if (Deno.build.os === "windows") return () => {};
    const listeners = new Map<Deno.Signal, () => void>([["SIGWINCH", redraw]]);
    for (const [signal, status] of Object.entries(FATAL_SIGNALS)) {
      listeners.set(signal as Deno.Signal, () => {
        this.#keyboard.release();
        this.engine.close();
        Deno.exit(status);
      });
    }
    for (const [signal, listener] of listeners) Deno.addSignalListener(signal, listener);
    return () =>
      listeners.forEach((listener, signal) => Deno.removeSignalListener(signal, listener));
  }
}
