/** Finds the programs that make nook hang, crash or blame itself. Any other error is a fine answer. */
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";

export interface Trial {
  readonly code: string;
  readonly parseOnly?: boolean;
}

/** Starts each line in which the runner reports a trial; the rest of the line is its fault. */
export const REPORT = "trial:";

const RUNNER = fileURLToPath(new URL("runner.ts", import.meta.url));
const START_UP_MS = 120_000;

function startRunner(folder: string, from: number): Deno.ChildProcess {
  // Whatever is generated, it can't reach the network, start a program or write anywhere else.
  const permissions = [
    "--no-prompt",
    "--allow-read",
    "--allow-env",
    "--allow-sys",
    `--allow-write=${folder}`,
  ];
  return new Deno.Command(Deno.execPath(), {
    args: ["run", "--no-check", "--quiet", ...permissions, RUNNER, "trials.json", `${from}`],
    cwd: folder,
    stdin: "null",
    stdout: "piped",
    stderr: "null",
  }).spawn();
}

/** Each fault, as the program and what became of it. A trial that outlasts `patience` has hung. */
export async function* faultsIn(
  trials: readonly Trial[],
  patience = 60_000,
): AsyncGenerator<string> {
  const folder = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "nook-fuzz-" }));
  Deno.writeTextFileSync(`${folder}/trials.json`, JSON.stringify(trials));
  const describe = (index: number, fault: string) => `${trials[index]!.code}\n    ${fault}`;
  for (let next = 0; next < trials.length;) {
    const runner = startRunner(folder, next);
    let hasHung = false;
    const watch = (ms: number) => setTimeout(() => (hasHung = true, runner.kill("SIGKILL")), ms);
    let timer = watch(START_UP_MS);
    for await (const line of createInterface(Readable.from(runner.stdout))) {
      if (!line.startsWith(REPORT)) continue;
      clearTimeout(timer);
      timer = watch(patience);
      if (line !== REPORT) yield describe(next, line.slice(REPORT.length));
      next++;
    }
    clearTimeout(timer);
    await runner.status;
    if (next < trials.length) yield describe(next++, hasHung ? "hung" : "crashed");
  }
  Deno.removeSync(folder, { recursive: true });
}
