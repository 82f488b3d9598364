import assert from "node:assert/strict";
import { Sandbox } from "../support/executable.ts";
import { javascript } from "../support/externals.ts";
import { KIT, pathOf, SHELLS, testerIn } from "./support.ts";

const VALUES = `[null true 0 -1 9223372036854775807 -9223372036854775808 2.0 -0.0 NaN inf "" "añ😀"
  0x[00 ff] 3kB 5sec -1ns 2024-02-29T01:02:03.000000004+05:30 1..5 1..3..<9 5..1 0.5..2.0 1..
  $.a.0?."b c"."7" [[]] {} {"2": a, "1": b, __proto__: c} [[a b]; [1 2] [3 4]] [{a: 1} {b: 1}]]`;
const caught = (code: string) => `try { ${code} | collect } catch {|error| $error.msg }`;

const CASES: readonly (readonly [code: string, expected: string])[] = [
  [`${VALUES} | kit collect`, VALUES],
  [`${VALUES} | skip 1 | each { $in } | kit pass`, `${VALUES} | skip 1`],
  ["'*.rs' | into glob | kit collect | describe", "'glob'"],
  ["let n = 2; {|| $n } | kit collect | do $in", "2"],
  ["kit kind", "[value nothing]"],
  ["[] | each { $in } | kit kind", "[list list]"],
  [`${javascript("console.log('abc')")} | kit kind`, "[unknown string]"],
  [`${javascript("console.log('x'.repeat(3e6))")} | kit pass | kit size`, "3000001"],
  ["1..50000 | each { {n: $in} } | collect | kit collect | get n | math sum", "1250025000"],
  ["kit count | first 3000 | kit pass | kit through { math sum }", "4498500"],
  ["kit count | kit twice { each { $in + 1 } } | skip 3000 | kit first", "3002"],
  ["1..2 | kit each { kit count | kit pass | first 500 } | kit pass | flatten | length", "1000"],
  ["kit text", "'añé'"],
  ["kit js | update when { into int }", "{half: 0.5, none: null, when: 0, rows: [[a]; [1]]}"],
  ["kit noisy", "'intact'"],
  ["kit args 1", "{ratio: 1.0, path: null, others: [], level: null, loud: false}"],
  [
    "kit args 1.5 a.0 x 2 -l 3 --loud",
    "{ratio: 1.5, path: $.a.0, others: [x 2], level: 3, loud: true}",
  ],
  ["kit args 1 --loud=false | get loud", "false"],
  ["kit count | first 3", "[0 1 2]"],
  [
    "sleep 200ms; let n = kit closed; kit count | first 1 | collect; sleep 200ms; (kit closed) - $n",
    "1",
  ],
  ["kit count | kit pass | kit pass | skip 20000 | kit first", "20000"],
  ["1.. | each { $in } | kit ignore", "'ignored'"],
  ["1..3 | kit each { $in * 2 }", "[2 4 6]"],
  ["1..2 | kit each {|n| 1..2 | kit each { $in * $n } }", "[[1 2] [2 4]]"],
  ["kit count | kit through { each { $in + 1 } } | first 2", "[1 2]"],
  ["kit count | kit through { 5 }", "5"],
  ["kit count | kit call first 2", "[0 1]"],
  ["[1 3 2] | kit call sort --set reverse", "[3 2 1]"],
  ["$env.K = [old]; [(kit swap K new)]", "[[[old] [old]]]"],
  ["kit swap K 5; $env.K", "5"],
  ["cd ..; $env.config.plugins.kit = {a: 1}; (kit context) == [$env.PWD {a: 1}]", "true"],
  ["kit box (kit box 3)", "3"],
  [
    "let b = kit box 3; [$b.width $b.0 ($b + 4) ($b == $b) ($b < (kit box 4))]",
    "['width of 3' '0 of 3' 7 true true]",
  ],
  ["[3 1 2] | each {|n| kit box $n } | sort | each {|b| kit box $b }", "[1 2 3]"],
  [caught("(kit box 3).missing"), `"Cannot find column 'missing'"`],
  [caught("kit fail [1  2]"), "'no good: [1  2]'"],
  [caught("kit break | get 1"), "'broke off'"],
  [caught("kit map"), "'A plugin gave a Map, which is not a value.'"],
  [caught("kit call nothing-at-all"), `"There is no command 'nothing-at-all'."`],
  [caught("[1] | kit each { error make {msg: inside} } | get 0"), "'inside'"],
];

for (const { name, find, ignore } of SHELLS) {
  Deno.test(`an SDK plugin in ${name}`, { ignore }, async (t) => {
    using box = new Sandbox();
    const shell = await find();
    const kit = testerIn(box, KIT, shell);
    const pairs = CASES.map((pair) =>
      pair.map((code) => `(try { do { ${code} } | to nuon } catch {|error| $error | to json })`)
        .join(" ")
    );
    const program = `[[${pairs.join("]\n[")}]] | to json`;
    const { stdout, stderr } = await box.run([
      ...shell,
      "-n",
      "--plugins",
      JSON.stringify([KIT]),
      "-c",
      program,
    ]);
    assert.ok(stdout.startsWith("["), stderr);
    for (const [index, [found, expected]] of (JSON.parse(stdout) as string[][]).entries()) {
      await t.step(CASES[index]![0].slice(-70), () => assert.equal(found, expected));
    }
    await t.step(
      "an error points at the caller's source",
      () => kit.assertRejects("kit fail 123456", "this one"),
    );
    await t.step(
      "the example plugin's examples hold",
      () =>
        testerIn(box, pathOf("../../plugins/example/nu_plugin_example.ts"), shell).assertExamples(),
    );
  });
}

Deno.test("the tester fails on a wrong result", async () => {
  using box = new Sandbox();
  await assert.rejects(
    testerIn(box, KIT).assertEvaluates("kit args 1 | get ratio", "1"),
    /gave 1\.0/,
  );
});
