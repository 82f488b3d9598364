import assert from "node:assert/strict";
import { fc, RUNS } from "../support/arbitraries.ts";
import { calls } from "./calls.ts";
import { damagedDocument, damagedSource } from "./damage.ts";
import { faultsIn } from "./trials.ts";

Deno.test("damaged programs and documents give a result or a proper error", async () => {
  const trials = [damagedSource(), damagedDocument()].flatMap((damage) => fc.sample(damage, RUNS));
  assert.deepEqual(await Array.fromAsync(faultsIn(trials)), []);
});

Deno.test("awkward calls of each command give a result or a proper error", async () => {
  const trials = (await calls([])).flatMap((call, i) =>
    fc.sample(call, { seed: RUNS.seed + i, numRuns: 3, unbiased: true })
  );
  assert.deepEqual(await Array.fromAsync(faultsIn(trials)), []);
});

Deno.test("the search notices a hang, and goes on after it", async () => {
  const trials = ["1", "loop {}", "error make {msg: x, code: 'nu::shell::internal_error'}"];
  const [hang, ...others] = await Array.fromAsync(faultsIn(trials.map((code) => ({ code })), 1000));
  assert.equal(hang, "loop {}\n    hung");
  assert.equal(others.length, 1);
});
