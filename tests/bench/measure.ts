/** Times whole processes, two at a turn, so that both meet the same conditions. */
import { DatabaseSync } from "node:sqlite";
import type { Sandbox } from "../support/executable.ts";
import { FILES } from "./data.ts";

export interface Figures {
  /** The median, in seconds. */
  readonly time: number;
  /** Peak resident memory, in MiB. */
  readonly memory: number;
}

export interface Comparison {
  readonly first: Figures;
  readonly second: Figures;
  /** The median, over the rounds, of the second's time divided by the first's. */
  readonly ratio: number;
  readonly results: readonly [string, string];
}

function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1]!;
}

function prepare({ cwd }: Sandbox, argv: readonly string[]): void {
  const present = new Set([...Deno.readDirSync(cwd)].map(({ name }) => name));
  for (const name of present) if (name.startsWith("out.db")) Deno.removeSync(`${cwd}/${name}`);
  for (const [name, write] of Object.entries(FILES)) {
    if (!present.has(name) && argv.some((word) => word.includes(name))) write(`${cwd}/${name}`);
  }
}

async function run(sandbox: Sandbox, argv: readonly string[]) {
  prepare(sandbox, argv);
  const started = performance.now();
  const outcome = await sandbox.run(argv);
  if (outcome.status !== 0) throw new Error(`${argv.join(" ")}\n${outcome.stderr}`);
  return { ...outcome, time: (performance.now() - started) / 1000 };
}

/** The untimed first run, which warms the caches, gives the result and the memory. */
async function inspect(sandbox: Sandbox, argv: readonly string[], query: string | undefined) {
  const { stdout, stderr } = await run(sandbox, ["time", "--format=%M", ...argv]);
  const memory = Number(stderr.trim().split("\n").at(-1)) / 1024;
  if (query === undefined) return { memory, result: stdout.trim() };
  const database = new DatabaseSync(`${sandbox.cwd}/out.db`);
  const result = Object.values(database.prepare(query).get()!).join();
  database.close();
  return { memory, result };
}

export async function compare(
  sandbox: Sandbox,
  first: readonly string[],
  second: readonly string[],
  rounds: number,
  query?: string,
): Promise<Comparison> {
  // Deno compiles and caches a module on first use, which takes more memory than any later run.
  await run(sandbox, first);
  const [a, b] = [await inspect(sandbox, first, query), await inspect(sandbox, second, query)];
  const times: (readonly [number, number])[] = [];
  while (times.length < rounds) {
    times.push([(await run(sandbox, first)).time, (await run(sandbox, second)).time]);
  }
  return {
    first: { time: median(times.map(([time]) => time)), memory: a.memory },
    second: { time: median(times.map(([, time]) => time)), memory: b.memory },
    ratio: median(times.map(([ours, theirs]) => theirs / ours)),
    results: [a.result, b.result],
  };
}
