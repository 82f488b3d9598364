/** The interactive shell's loop. */
import { type History, historyOf } from "../../commands/history/store.ts";
import { bannerText } from "../../commands/shells/banner.ts";
import { LINE, type SharedLine } from "../../commands/shells/line.ts";
import { editFile } from "../../commands/shells/text_editor.ts";
import type { Engine } from "../../engine/engine.ts";
import {
  Halt,
  type List,
  notSupported,
  type Rec,
  type Value,
  valuesEqual,
} from "../../protocol/mod.ts";
import { clearInterrupt, holdInterrupts } from "../../system/signals.ts";
import { writeStdout } from "../../system/stdio.ts";
import { runConfigFiles } from "../config_files.ts";
import { runHook } from "../config_hooks.ts";
import { type Options, usageError } from "../options.ts";
import { report } from "../report.ts";
import { runEntry } from "./entry.ts";
import { currentPrompt } from "./prompt.ts";
import { Reader } from "./reader.ts";
import { markEnd, markOutput } from "./terminal_marks.ts";

export async function runShell(engine: Engine, options: Options): Promise<number> {
  if (!Deno.stdin.isTerminal()) {
    throw usageError(
      "The interactive shell needs a terminal, and standard input is not one.",
      "Give nook a script, a command or -c CODE. See `nook --help`.",
    );
  }
  // Deno notes the terminal's mode the first time it changes it; a config file could spoil it.
  Deno.stdin.setRaw(true);
  Deno.stdin.setRaw(false);
  holdInterrupts();
  const { top } = engine;
  top.env = top.env.with("SHLVL", (Number(top.env.text("SHLVL")) || 0) + 1)
    .with("CMD_DURATION_MS", "0");
  await runConfigFiles(engine, options, true);
  return await new Repl(engine, options).run();
}

class Repl {
  readonly #reader: Reader;
  readonly #line: SharedLine;
  /** The variables that `env_change` hooks watch, as they were last seen. */
  readonly #watched = new Map<string, Value>();
  #entries = 0;
  #keepsHistory: boolean;

  constructor(private readonly engine: Engine, private readonly options: Options) {
    this.#reader = new Reader(engine, (use) => this.#withHistory(use));
    this.#line = engine.call().resource(LINE);
    this.#keepsHistory = engine.launch.hasHistory !== false;
  }

  #setting(...keys: string[]): Value {
    return this.engine.top.env.setting(...keys);
  }

  async run(): Promise<number> {
    const { engine, options: { execute } } = this;
    const banner = this.#setting("show_banner");
    if (banner !== false && banner !== "none" && execute === undefined) {
      writeStdout(`${bannerText(banner === "short")}\n`);
    }
    if (this.#setting("edit_mode") !== "emacs") {
      report(engine, notSupported("this edit_mode", undefined, "The Emacs keys are in use."));
    }
    if (execute !== undefined) await this.#guarded(() => runEntry(engine, "execute", execute));
    for (let isFresh = true;;) {
      if (isFresh) await this.#runPromptHooks();
      const prompt = currentPrompt(engine);
      const ending = await this.#reader.read(prompt, this.#line);
      // The signal for the last Ctrl-C may have come only after the program that it stopped ended.
      clearInterrupt();
      isFresh = ending.kind !== "open-editor";
      if (ending.kind === "exit") return Number(engine.top.env.get("LAST_EXIT_CODE")) || 0;
      if (ending.kind === "submit") await this.#submit();
      else if (ending.kind === "cancel") this.#clearLine();
      else if (ending.kind === "host-command") {
        await this.#guarded(() => runEntry(engine, "key binding", ending.code));
      } else await this.#guarded(() => this.#editInFile());
    }
  }

  /** Gives an exit status. Only `exit` and a closed output get past it to end the shell. */
  async #guarded(work: () => Promise<unknown>): Promise<number> {
    try {
      await work();
      return 0;
    } catch (thrown) {
      if (thrown instanceof Halt && thrown.reason !== "interrupt") throw thrown;
      return report(this.engine, thrown);
    } finally {
      clearInterrupt();
    }
  }

  /** History that can't be kept is reported once, and the shell goes on without it. */
  #withHistory<T>(use: (history: History) => T): T | undefined {
    try {
      const history = this.#keepsHistory ? historyOf(this.engine.call()) : undefined;
      return history && use(history);
    } catch (thrown) {
      this.#keepsHistory = false;
      report(this.engine, thrown);
    }
  }

  #clearLine(): void {
    Object.assign(this.#line, { text: "", cursor: 0 });
  }

  /** One hook's failure does not stop the next. */
  async #runHooks(hooks: Value, args?: Record<string, Value>): Promise<void> {
    for (const hook of hooks as List) await this.#guarded(() => runHook(this.engine, [hook], args));
  }

  async #runPromptHooks(): Promise<void> {
    for (const [name, hooks] of (this.#setting("hooks", "env_change") as Rec).entries()) {
      const [before, after] = [
        this.#watched.get(name) ?? null,
        this.engine.top.env.get(name) ?? null,
      ];
      this.#watched.set(name, after);
      if (!valuesEqual(before, after)) await this.#runHooks(hooks, { before, after });
    }
    await this.#runHooks(this.#setting("hooks", "pre_prompt"));
  }

  async #submit(): Promise<void> {
    const { engine, engine: { top } } = this;
    const { text } = this.#line;
    if (text.trim() === "") return this.#clearLine();
    const isPrivate = text[0] === " " && this.#setting("history", "ignore_space_prefixed") === true;
    const id = isPrivate
      ? undefined
      : this.#withHistory((history) => history.begin(text, top.env.cwd));
    await this.#runHooks(this.#setting("hooks", "pre_execution"));
    this.#clearLine();

    markOutput(top.env, text);
    const started = performance.now();
    const status = await this.#guarded(() => runEntry(engine, `entry #${++this.#entries}`, text));
    const milliseconds = Math.round(performance.now() - started);
    top.env = top.env.with("LAST_EXIT_CODE", status).with("CMD_DURATION_MS", String(milliseconds));
    markEnd(top.env, status);
    if (id !== undefined) this.#withHistory((history) => history.finish(id, milliseconds, status));
  }

  async #editInFile(): Promise<void> {
    await this.engine.registry.load(["run-external"]);
    const path = Deno.makeTempFileSync({ prefix: "nook-", suffix: ".nu" });
    try {
      Deno.writeTextFileSync(path, `${this.#line.text}\n`);
      editFile(this.engine.call(), path);
      const text = Deno.readTextFileSync(path).trimEnd();
      Object.assign(this.#line, { text, cursor: text.length });
    } finally {
      Deno.removeSync(path);
    }
  }
}
