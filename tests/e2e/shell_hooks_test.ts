/** The hooks of `nook init`, in real interactive shells. */
import assert from "node:assert/strict";
import { fc } from "../support/arbitraries.ts";
import { inSandbox, type Outcome, type Sandbox } from "../support/executable.ts";
import { realNushell } from "../support/nushell.ts";
import { needing } from "../support/programs.ts";
import { Terminal } from "../support/terminal.ts";

const NU = await realNushell();

const SHELLS = {
  bash: { argv: ["bash", "--norc", "-i"], init: 'eval "$(nook init bash)"' },
  zsh: { argv: ["zsh", "-f", "-i"], init: 'eval "$(nook init zsh)"' },
  fish: { argv: ["fish", "--no-config"], init: "nook init fish | source" },
};
type Shell = keyof typeof SHELLS;

function typeInto(box: Sandbox, argv: readonly string[], lines: string[]): Promise<Outcome> {
  // A session of its own keeps the shell away from the terminal that the tests run in.
  return box.feed(`${lines.join("\n")}\n`, argv, { detached: true });
}

/** Types the lines into the shell, and gives what they appended to the file `out`. */
async function session(box: Sandbox, shell: Shell, lines: string[]): Promise<string> {
  const { argv, init } = SHELLS[shell];
  // Without a terminal fish reads its input as a script, so the event is sent by hand.
  const before = shell === "fish" ? "emit fish_preexec; " : "";
  const { stderr } = await typeInto(box, argv, [init, ...lines.map((line) => before + line)]);
  assert.doesNotMatch(stderr, /error|not found|read-?only|unbound|parameter not set/i);
  return box.read("out");
}

/** Makes each run of `nook kv env` append a line to `out`. */
function logRuns(box: Sandbox): void {
  const path = `${box.bin}/nook`;
  const log = `\n[ "$2" != env ] || echo run >> out\n`;
  Deno.writeTextFileSync(path, Deno.readTextFileSync(path).replace("\n", log));
}

for (const shell of Object.keys(SHELLS) as Shell[]) {
  const options = needing(shell, "process groups");

  inSandbox(`${shell} follows changes, and starts nothing when there are none`, async (box) => {
    box.unset("XDG_DATA_HOME");
    logRuns(box);
    const show = 'echo "[$A]" >> out';
    const output = await session(box, shell, [
      show,
      "nook kv set -u A one",
      "printenv A >> out",
      "nook kv get -u A > /dev/null",
      show,
      `'${NU}' -n -c 'use std-rfc/kv *; kv set -u A two'`,
      show,
      "nook kv drop -u A > /dev/null",
      show,
    ]);
    assert.equal(output, "run\n[]\nrun\none\n[one]\nrun\n[two]\nrun\n[]\n");
  }, options);

  inSandbox(`${shell} drops a variable when its key lapses`, async (box) => {
    const lines = ["nook kv set -u A 1 --ttl 1sec", "sleep 1", 'echo "[$A]" >> out'];
    assert.equal(await session(box, shell, lines), "[]\n");
  }, options);

  inSandbox(`${shell} takes any text as data, and skips what it reserves`, async (box) => {
    const pieces = fc.constantFrom(..."'\"`\\$!#;&|(){}*?~% \n\r\t\x01\x7fé😀", "$(touch x)", "''");
    const texts = [
      ...fc.sample(fc.string({ unit: pieces }), { seed: 1, numRuns: 150 }),
      ...fc.sample(fc.string({ unit: "grapheme" }), { seed: 1, numRuns: 50 }),
    ];
    const reserved = ["PATH", "IFS", "PS1", "UID", "status", "path", "argv", "options", "_"];
    const keys = [
      ...texts.map((value, i) => ({ key: `V${i}`, value })),
      ...[...texts, ...reserved].map((key) => ({ key, value: "$(touch x)" })),
      { key: "HUGE", value: "x".repeat(200_000) },
    ];
    box.write("keys.json", JSON.stringify(keys));
    const output = await session(box, shell, ["nook kv import -u keys.json", "env -0 > out"]);
    const variables = new Set(output.split("\0"));
    assert.deepEqual(texts.filter((text, i) => !variables.has(`V${i}=${text}`)), []);
    assert.ok(![...Deno.readDirSync(box.cwd)].some(({ name }) => name === "x"));
  }, options);
}

inSandbox("bash keeps its status, last argument, traps and read-only variables", async (box) => {
  box.write(
    "rc",
    `set -u; declare -ri FIXED=1; declare -i N; note() { seen=$BASH_COMMAND; }; trap 'note "$_"' DEBUG`,
  );
  const { stdout } = await typeInto(box, SHELLS.bash.argv, [
    `. ./rc; eval "$(nook init bash)"; eval "$(nook init bash)"; PROMPT_COMMAND+='; :'`,
    `nook -c 'kv set -u FIXED 2; kv set -u N "1 + 1"'; false last`,
    'echo "$? $_ $FIXED $N ${seen:0:4}"',
    // The store changes while the shell sits at its prompt.
    `PS1='$(test -e once || { touch once; nook kv set -u LATE yes; })'`,
    'echo "$LATE"',
  ]);
  assert.equal(stdout, "1 last 1 1 + 1 echo\nyes\n");
}, needing("bash", "process groups"));

inSandbox("fish on a terminal sees a change made while it waits at its prompt", async (box) => {
  using terminal = new Terminal(box, "exec fish --no-config");
  terminal.type(`${SHELLS.fish.init}; function fish_prompt; echo re''ady; end\r`);
  await terminal.sees(/ready/);
  await box.nook("kv", "set", "-u", "A", "fresh");
  terminal.type('echo "[$A]"\r');
  await terminal.sees(/\[fresh\]/);
}, needing("fish", "tmux"));
