/** A real terminal, by way of tmux, to type at and read back. */
import assert from "node:assert/strict";
import type { Sandbox } from "./executable.ts";

const PATIENCE_MS = 60_000;
const POLL_MS = 30;

let count = 0;

/** Each has a tmux server of its own, whose socket is in the sandbox. Declare it with `using`. */
export class Terminal implements Disposable {
  readonly #socket: string;

  constructor(private readonly box: Sandbox, command: string, columns = 80, rows = 30) {
    this.#socket = `${box.root}/tmux-${count++}`;
    this.#tmux("new-session", "-d", "-x", `${columns}`, "-y", `${rows}`, "sh", "-c", command);
  }

  #tmux(...args: string[]): string {
    const { stdout } = new Deno.Command("tmux", {
      args: ["-u", "-f", "/dev/null", "-S", this.#socket, ...args],
      cwd: this.box.cwd,
      env: this.box.env,
      clearEnv: true,
    }).outputSync();
    return new TextDecoder().decode(stdout);
  }

  type(text: string): void {
    this.#tmux("send-keys", "-l", "--", text);
  }

  /** Keys by their names in tmux, such as `C-c`, `Tab` and `Up`. */
  press(...keys: string[]): void {
    this.#tmux("send-keys", ...keys);
  }

  paste(text: string): void {
    this.#tmux("set-buffer", text, ";", "paste-buffer", "-p");
  }

  resize(columns: number): void {
    this.#tmux("resize-window", "-x", `${columns}`);
  }

  /** Waits for the screen to match, and gives it. `flags` are those of `capture-pane`. */
  async sees(pattern: RegExp, ...flags: string[]): Promise<string> {
    const deadline = Date.now() + PATIENCE_MS;
    while (true) {
      const screen = this.#tmux("capture-pane", "-p", ...flags).trimEnd();
      if (pattern.test(screen)) return screen;
      assert.ok(Date.now() < deadline, `The screen never matched ${pattern}:\n${screen}`);
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
  }

  /** Types an entry, and waits for its output to end like this and for the next prompt. */
  async enter(entry: string, output = ""): Promise<void> {
    this.press("C-l");
    await this.sees(/^\S*>(?: +\d+)?$/);
    this.type(`${entry}\r`);
    const ending = output === "" ? "" : `${RegExp.escape(output)}\\n`;
    await this.sees(new RegExp(`\\n.*${ending}\\S*>(?: +\\d+)?$`, "s"));
  }

  [Symbol.dispose](): void {
    // A shell that is only hung up on would write its history while the sandbox is being removed.
    const pid = Number(this.#tmux("display-message", "-p", "#{pane_pid}"));
    if (pid > 1) Deno.kill(-pid, "SIGKILL");
    this.#tmux("kill-server");
  }
}
