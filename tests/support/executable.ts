/** Runs nook as a process. `$NOOK_BIN` names the executable under test; without it, the source runs. */
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { livingIn } from "./home.ts";

const MAIN = fileURLToPath(new URL("../../main.ts", import.meta.url));
const built = Deno.env.get("NOOK_BIN");

/** The command line that runs the source, with any further flags for Deno. */
export function fromSource(...flags: string[]): string[] {
  return [Deno.execPath(), "run", "-A", "--no-check", "--quiet", ...flags, MAIN];
}

export const NOOK: readonly string[] = built === undefined
  ? fromSource()
  : [Deno.realPathSync(built)];

const info = new Deno.Command(Deno.execPath(), { args: ["info", "--json"] }).outputSync();

/** Every sandbox shares these, so that packages are fetched, and an executable unpacked, once. */
const CACHES = {
  DENO_DIR: JSON.parse(new TextDecoder().decode(info.stdout)).denoDir as string,
  XDG_CACHE_HOME: Deno.env.get("XDG_CACHE_HOME") ??
    join(Deno.env.get("HOME") ?? Deno.env.get("USERPROFILE")!, ".cache"),
};

export interface Outcome {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

export function outcomeOf({ code, stdout, stderr }: Deno.CommandOutput): Outcome {
  const decoder = new TextDecoder();
  return { status: code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}

/** An empty folder with a home of its own. Declare it with `using`. */
export class Sandbox implements Disposable {
  readonly root: string = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "nook-e2e-" }));
  readonly cwd: string = join(this.root, "work");
  readonly home: string = join(this.root, "home");
  /** First on the PATH. It has a `nook` for POSIX shells to run. */
  readonly bin: string = join(this.root, "bin");
  readonly env: Record<string, string> = {
    ...livingIn(this.home),
    ...CACHES,
    PATH: this.bin + delimiter + Deno.env.get("PATH"),
    // These put files in one place on every platform. On Windows, Nushell heeds nothing else.
    XDG_CONFIG_HOME: join(this.home, ".config"),
    XDG_DATA_HOME: join(this.home, ".local", "share"),
    TZ: "UTC",
    LANG: Deno.build.os === "darwin" ? "en_US.UTF-8" : "C.UTF-8",
  };

  constructor() {
    for (const folder of [this.cwd, this.home, this.bin]) Deno.mkdirSync(folder);
    const words = NOOK.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
    Deno.writeTextFileSync(`${this.bin}/nook`, `#!/bin/sh\nexec ${words} "$@"\n`, { mode: 0o755 });
  }

  /** Leaves these variables out of the environment from now on. */
  unset(...names: string[]): void {
    for (const name of names) delete this.env[name];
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
    return outcomeOf(await this.spawn(argv, options).output());
  }

  /** `run`, with this text on standard input. */
  async feed(input: string, argv: readonly string[], options?: Deno.CommandOptions) {
    const child = this.spawn(argv, { ...options, stdin: "piped" });
    const fed = new Blob([input]).stream().pipeTo(child.stdin);
    const [output] = await Promise.all([child.output(), fed]);
    return outcomeOf(output);
  }

  nook(...args: string[]): Promise<Outcome> {
    return this.run([...NOOK, ...args]);
  }

  /** For a test whose subject is Unix's own, since it doesn't run on Windows. */
  bash(script: string): Promise<Outcome> {
    return this.run(["bash", "-c", script]);
  }

  /** The path is relative to the working folder. Folders on the way to it are made. */
  write(path: string, text: string): void {
    Deno.mkdirSync(join(this.cwd, path, ".."), { recursive: true });
    Deno.writeTextFileSync(join(this.cwd, path), text);
  }

  read(path: string): string {
    return Deno.readTextFileSync(join(this.cwd, path));
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.root, { recursive: true });
  }
}

/** A test that has a sandbox. The options are usually those of `needing`. */
export function inSandbox(
  behaviour: string,
  run: (box: Sandbox) => Promise<unknown>,
  options: { ignore?: boolean } = {},
): void {
  Deno.test(behaviour, options, async () => {
    using box = new Sandbox();
    await run(box);
  });
}
