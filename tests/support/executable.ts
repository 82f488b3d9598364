/** Runs nook as a process. `$NOOK_BIN` names the executable under test; without it, the source runs. */
import { fileURLToPath } from "node:url";

const MAIN = fileURLToPath(new URL("../../main.ts", import.meta.url));
const built = Deno.env.get("NOOK_BIN");

export const NOOK: readonly string[] = built === undefined
  ? [Deno.execPath(), "run", "-A", "--no-check", "--quiet", MAIN]
  : [Deno.realPathSync(built)];

export interface Outcome {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** An empty folder with a home of its own, and `nook` on the PATH. Declare it with `using`. */
export class Sandbox implements Disposable {
  readonly root = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "nook-e2e-" }));
  readonly cwd = `${this.root}/work`;
  readonly home = `${this.root}/home`;
  readonly env: Record<string, string>;

  constructor() {
    for (const folder of ["work", "home", "bin"]) Deno.mkdirSync(`${this.root}/${folder}`);
    const words = NOOK.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
    Deno.writeTextFileSync(`${this.root}/bin/nook`, `#!/bin/sh\nexec ${words} "$@"\n`, {
      mode: 0o755,
    });
    this.env = {
      PATH: `${this.root}/bin:${Deno.env.get("PATH")}`,
      HOME: this.home,
      // Shared, so that Deno's packages and an unpacked executable are fetched once.
      XDG_CACHE_HOME: Deno.env.get("XDG_CACHE_HOME") ?? `${Deno.env.get("HOME")}/.cache`,
      ...Deno.env.has("DENO_DIR") ? { DENO_DIR: Deno.env.get("DENO_DIR")! } : {},
      TZ: "UTC",
      LANG: "C.UTF-8",
      NO_COLOR: "1",
    };
  }

  spawn(
    [program, ...args]: readonly string[],
    options: Deno.CommandOptions = {},
  ): Deno.ChildProcess {
    const defaults = {
      cwd: this.cwd,
      clearEnv: true,
      stdin: "null",
      stdout: "piped",
      stderr: "piped",
    } as const;
    const env = { ...this.env, ...options.env };
    return new Deno.Command(program!, { ...defaults, args, ...options, env }).spawn();
  }

  async run(argv: readonly string[], options?: Deno.CommandOptions): Promise<Outcome> {
    const { code, stdout, stderr } = await this.spawn(argv, options).output();
    const decoder = new TextDecoder();
    return { status: code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
  }

  nook(...args: string[]): Promise<Outcome> {
    return this.run([...NOOK, ...args]);
  }

  bash(script: string): Promise<Outcome> {
    return this.run(["bash", "-c", script]);
  }

  write(name: string, text: string): void {
    Deno.writeTextFileSync(`${this.cwd}/${name}`, text);
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.root, { recursive: true });
  }
}
