/**
 * Compares nook with the real Nushell: our corpus of programs, Nushell's own examples, and every
 * command's flags. Arguments select by the start of a command's or a corpus file's name.
 */
import { NOOK } from "../support/executable.ts";
import { realNushell } from "../support/nushell.ts";
import { KNOWN, LEFT_OUT, TOP_LEVEL, VARYING } from "./known.ts";
import { libraryOf, shortfall } from "./library.ts";
import { corpus, disagreement, type Program } from "./programs.ts";

interface Check {
  readonly id: string;
  readonly code?: string;
  run(): string | undefined | Promise<string | undefined>;
}

const nu = await realNushell();
const [theirs, ours] = await Promise.all([libraryOf([nu]), libraryOf(NOOK)]);
const commands = theirs.filter(({ name }) => !LEFT_OUT.test(name));
const programCheck = (program: Program): Check => ({
  ...program,
  run: () => disagreement(nu, program),
});

const GROUPS: Record<string, Check[]> = {
  signatures: commands.map((command) => ({
    id: `${command.name}, signature`,
    run: () => shortfall(command, ours.find(({ name }) => name === command.name)),
  })),
  examples: commands.filter(({ name }) => !VARYING.test(name)).flatMap(({ name, examples }) =>
    examples.map((code, i) =>
      programCheck({ id: `${name}, example ${i + 1}`, code, isTopLevel: TOP_LEVEL.test(name) })
    )
  ),
  programs: corpus().map(programCheck).toArray(),
};

let [passed, failed] = [0, 0];
const unused = new Set(Deno.args.length === 0 ? Object.keys(KNOWN) : []);
for (const [group, all] of Object.entries(GROUPS)) {
  const checks = all.filter(({ id }) =>
    Deno.args.length === 0 || Deno.args.some((start) => id.startsWith(start))
  );
  let agreed = 0;
  const queue = checks.values();
  await Promise.all(Array.from({ length: navigator.hardwareConcurrency }, async () => {
    for (const { id, code, run } of queue) {
      const difference = await run();
      const known = Object.keys(KNOWN).find((start) =>
        id === start || (id.includes(": ") && id.startsWith(start))
      );
      if (difference === undefined) agreed++;
      else if (known !== undefined) unused.delete(known);
      else {
        failed++;
        const shown = code === undefined || id.endsWith(code)
          ? difference
          : `${code}\n${difference}`;
        console.log(`DIFFERS ${id}\n${shown.replace(/^(.{0,400}).*$/gm, "    $1")}`);
      }
    }
  }));
  passed += agreed;
  if (checks.length > 0) console.log(`${group}: ${agreed} of ${checks.length} agree`);
}
for (const id of unused) console.log(`NO LONGER DIFFERS ${id}`);
console.log(`conformance: ${passed} passed, ${failed + unused.size} failed`);
Deno.exit(failed + unused.size === 0 ? 0 : 1);
