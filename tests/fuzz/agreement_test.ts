/** Generated expressions give what they give in the real Nushell, or fail in both. */
import assert from "node:assert/strict";
import { fc, RUNS } from "../support/arbitraries.ts";
import { NOOK, Sandbox } from "../support/executable.ts";
import { realNushell } from "../support/nushell.ts";

const OPERANDS = {
  int: "0 1 2 -1 7 -7 63 9007199254740991 -9007199254740993 9223372036854775807",
  float: "0.0 0.5 -2.5 3.0 1e18",
  bool: "true false null",
  string: "'' 'a' 'ab' 'é'",
  // All of one type: nook will order two lists whose types differ, and Nushell will not.
  list: "[1] [2] [1,2]",
  quantity: "0b 3kb 1ns -90sec",
};
const OPERATORS =
  "+ - * / // mod ** == != < <= > >= and or xor ++ in not-in starts-with bit-and bit-or bit-xor bit-shl bit-shr";

/** Nushell takes more than linear time over a long script. */
const MOST_OF_A_KIND = 1000;

const pick = (words: string) => fc.constantFrom(...words.split(" "));

function expressions(operand: fc.Arbitrary<string>, operator: fc.Arbitrary<string>) {
  // `do` hides each type from the parser, where one mismatch would reject the whole batch.
  return fc.letrec<{ whole: string; part: string }>((tie) => ({
    whole: fc.tuple(tie("part"), operator, tie("part")).map(([a, op, b]) =>
      `(do { ${a} }) ${op} (do { ${b} })`
    ),
    part: fc.oneof({ maxDepth: 2 }, { arbitrary: operand, weight: 4 }, tie("whole")),
  })).whole;
}

/** Bare ints, which meet precedence and the inline arithmetic of generated code. */
const arithmetic = fc.array(fc.tuple(pick("+ - * // mod"), pick(OPERANDS.int)), {
  minLength: 1,
  maxLength: 4,
})
  .map((terms) => `3 ${terms.flat().join(" ")}`);

Deno.test("generated expressions agree with Nushell", async () => {
  const programs = [
    arithmetic,
    expressions(pick(`${OPERANDS.int} ${OPERANDS.float}`), pick("+ - * / // mod < ==")),
    expressions(pick(Object.values(OPERANDS).join(" ")), pick(OPERATORS)),
  ].flatMap((kind) =>
    fc.sample(kind, { ...RUNS, numRuns: Math.min(RUNS.numRuns, MOST_OF_A_KIND) })
  );
  using box = new Sandbox();
  box.write(
    "all.nu",
    programs.map((code) => `print (try { ${code} | to nuon } catch { 'fails' })\n`).join(""),
  );
  const [theirs, ours] = await Promise.all([[await realNushell()], NOOK].map(async (shell) => {
    const { status, stdout, stderr } = await box.run([...shell, "-n", "all.nu"]);
    assert.equal(status, 0, stderr);
    return stdout.split("\n");
  }));
  const differences = programs.flatMap((code, i) =>
    theirs![i] === ours![i] ? [] : `${code}: ${ours![i]}, not ${theirs![i]}`
  );
  assert.deepEqual(differences, []);
});
