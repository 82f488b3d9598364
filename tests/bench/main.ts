/**
 * Times `dist/nook` beside the real Nushell, and prints tables in Markdown. Arguments select
 * workloads by a part of their names; with none, it also draws `docs/performance.svg`.
 */
import { parseArgs } from "node:util";
import { Sandbox } from "../support/executable.ts";
import { realNushell } from "../support/nushell.ts";
import { chart } from "./chart.ts";
import { compare, type Comparison, type Figures } from "./measure.ts";
import { GENERAL, HEADLINE, SCALING } from "./workloads.ts";

const { values, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: { rounds: { type: "string", default: "3" } },
});
const isWanted = (name: string) =>
  positionals.length === 0 || positionals.some((part) => name.includes(part));
const nook = Deno.realPathSync(
  Deno.env.get("NOOK_BIN") ?? new URL("../../dist/nook", import.meta.url),
);
const nu = await realNushell();

function printHeader(first: string, second: string, ratio: string): void {
  console.log(`\n| Workload | ${first} | ${second} | ${ratio} |\n| --- | --: | --: | --: |`);
}

function printRow(name: string, { first, second, ratio }: Comparison): void {
  const cell = ({ time, memory }: Figures) =>
    `${time.toFixed(time < 1 ? 3 : 2)} s, ${memory.toFixed(0)} MiB`;
  console.log(
    `| ${name} | ${cell(first)} | ${cell(second)} | ${ratio.toFixed(ratio < 3 ? 2 : 1)}× |`,
  );
}

using sandbox = new Sandbox();
Deno.mkdirSync(`${sandbox.home}/.local/share/nushell`, { recursive: true });
const ratios: [string, number][] = [];
for (const workloads of [HEADLINE, GENERAL]) {
  printHeader("nook", "Nushell", "Speed");
  for (const { name, args, nookArgs = args, setup, query, rival, rounds } of workloads) {
    if (!isWanted(name)) continue;
    if (setup !== undefined) await sandbox.run([nu, "-n", "-c", setup]);
    const found = await compare(
      sandbox,
      [nook, ...nookArgs],
      rival ?? [nu, ...args],
      rounds ?? Number(values.rounds),
      query,
    );
    if (found.results[0] !== found.results[1]) {
      throw new Error(`${name}: ${found.results.join(" is not ")}`);
    }
    printRow(name, found);
    if (rival === undefined) ratios.push([name, found.ratio]);
  }
}
printHeader("First", "Second", "Time");
for (const [name, small, large] of SCALING) {
  if (isWanted(name)) {
    printRow(
      name,
      await compare(sandbox, [nook, ...small], [nook, ...large], Number(values.rounds)),
    );
  }
}
if (positionals.length === 0) {
  Deno.writeTextFileSync(new URL("../../docs/performance.svg", import.meta.url), chart(ratios));
}
