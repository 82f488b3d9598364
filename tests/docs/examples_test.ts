/**
 * Runs each page's examples in order, in one folder that starts with a copy of `examples/`.
 *
 * - A `nu` block must succeed. If its first line is a comment that names a file, it is saved as that.
 * - In a `console` block, each `$` command must print what follows it.
 * - In an `sh` block, each command that starts nook must succeed.
 *
 * A block that can't run here follows the comment `<!-- not run: why -->`.
 */
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { Sandbox } from "../support/executable.ts";
import { needing } from "../support/programs.ts";
import { PAGES, ROOT } from "./pages.ts";

const BLOCK = /^(<!-- not run: .*\n\n)?```(nu|console|sh)\n([^]*?)^```$/gm;
const FROM_CHECKOUT = /^(?:(?:npx -y deno@\S+|deno) task (?:-q )?nook|(?:\.\/)?dist\/nook)\b/;

async function succeeds(box: Sandbox, command: string): Promise<string> {
  const { status, stdout, stderr } = await box.bash(command.replace(FROM_CHECKOUT, "nook"));
  assert.equal(status, 0, `${command}\n${stderr}`);
  return stdout;
}

const CHECKS: Record<string, (box: Sandbox, text: string) => Promise<void>> = {
  async nu(box, text) {
    const name = /^# (\S+\.nu)\n/.exec(text)?.[1];
    box.write(name ?? "example.nu", text);
    await succeeds(box, name === undefined ? "nook example.nu" : `nook -c 'source ${name}'`);
  },
  async console(box, text) {
    for (const [, command, output] of text.matchAll(/^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      assert.equal((await succeeds(box, command!)).trimEnd(), output!.trimEnd(), command);
    }
  },
  async sh(box, text) {
    // A command goes on over the lines that are indented.
    for (const command of text.split(/\n(?! )/)) {
      if (command.startsWith("nook ") || FROM_CHECKOUT.test(command)) await succeeds(box, command);
    }
  },
};

for (const [path, page] of PAGES) {
  const blocks = [...page.matchAll(BLOCK)].filter(([, excuse]) => excuse === undefined);
  if (blocks.length === 0) continue;
  const programs = blocks.flatMap(([block]) => block.match(/\b(?:jq|sqlite3)\b/g) ?? []);
  Deno.test(`the examples in ${path} work`, needing(...programs), async () => {
    using box = new Sandbox();
    cpSync(new URL("examples", ROOT), `${box.cwd}/examples`, { recursive: true });
    for (const [, , language, text] of blocks) await CHECKS[language!]!(box, text!);
  });
}
