/**
 * The long search for faults. Options: `--seed N` repeats a search, and `--runs N` is the number of
 * calls of each command. Arguments select commands by the start of their names.
 */
import { parseArgs } from "node:util";
import { fc } from "../support/arbitraries.ts";
import { calls } from "./calls.ts";
import { damagedDocument, damagedSource } from "./damage.ts";
import { faultsIn } from "./trials.ts";

const PATIENCE_MS = 10_000;
const PROPERTY_TESTS = [
  "tests/fuzz/",
  "tests/storage/round_trip_test.ts",
  "tests/commands/formats/round_trip_test.ts",
];

const { values, positionals } = parseArgs({
  args: Deno.args,
  options: { seed: { type: "string" }, runs: { type: "string", default: "200" } },
  allowPositionals: true,
});
const seed = Number(values.seed ?? Math.floor(Math.random() * 2 ** 31));
const runs = Number(values.runs);
const isWhole = positionals.length === 0;
console.log(`seed ${seed}`);

const trials = [
  ...(await calls(positionals)).flatMap((call, i) =>
    fc.sample(call, { seed: seed + i, numRuns: runs, unbiased: true })
  ),
  ...(isWhole ? [damagedSource(), damagedDocument()] : []).flatMap((damage) =>
    fc.sample(damage, { seed, numRuns: runs * 50, unbiased: true })
  ),
];
let failed = 0;
for await (const fault of faultsIn(trials, PATIENCE_MS)) {
  console.log(fault);
  failed++;
}
console.log(`fuzz: ${trials.length - failed} passed, ${failed} failed`);

const propertiesHold = !isWhole || (await new Deno.Command(Deno.execPath(), {
  args: ["test", "-A", "--no-check", "--parallel", ...PROPERTY_TESTS],
  env: { NOOK_FUZZ_SEED: `${seed}`, NOOK_FUZZ_RUNS: `${runs * 10}` },
}).spawn().status).success;
Deno.exit(failed === 0 && propertiesHold ? 0 : 1);
