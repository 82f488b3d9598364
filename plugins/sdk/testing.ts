/** Tests a plugin as its users will meet it: as a process, inside a real shell. */
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import type { Example } from "../../protocol/command.ts";

export interface TesterOptions {
  /** The command line that starts the shell. The default is `["nook"]`; `["nu"]` also works. */
  readonly shell?: readonly string[];
  readonly cwd?: string;
  readonly env?: Record<string, string>;
}

export class PluginTester {
  readonly #path: string;

  /** `plugin` is the plugin's executable. */
  constructor(plugin: string | URL, private readonly options: TesterOptions = {}) {
    this.#path = Deno.realPathSync(plugin instanceof URL ? fileURLToPath(plugin) : plugin);
  }

  /** The program's result, as NUON. Rejects, with the shell's report, if the program fails. */
  evaluate(code: string): Promise<string> {
    return this.#shell(`do {\n${code}\n} | to nuon`);
  }

  /** Asserts that the program gives the same as `expected`, which is a Nushell expression. */
  async assertEvaluates(code: string, expected: string): Promise<void> {
    const both = await this.#shell(
      `let found = do {\n${code}\n} | to nuon\n$found + (char nul) + (do { ${expected} } | to nuon)`,
    );
    const [found, wanted] = both.split("\0");
    assert.equal(found, wanted, `${code}\n    gave ${found}\nexpected ${wanted}`);
  }

  /** Asserts that the program fails, with `mention` in the shell's report. */
  assertRejects(code: string, mention: string): Promise<void> {
    return assert.rejects(this.evaluate(code), ({ message }: Error) => {
      assert.ok(message.includes(mention), message);
      return true;
    });
  }

  /** Runs each example of the plugin's commands, and checks the results that are declared. */
  async assertExamples(): Promise<void> {
    // Windows knows nothing of `#!` lines.
    const needsDeno = Deno.build.os === "windows" && !/\.(exe|cmd|bat)$/i.test(this.#path);
    const plugin = needsDeno ? [Deno.execPath(), "run", "-qA", this.#path] : [this.#path];
    const examples: Example[] = JSON.parse(await this.#run([...plugin, "--examples"]));
    assert.ok(examples.length > 0, "The plugin has no examples.");
    for (const [, code, result] of examples) {
      await (result === undefined ? this.#shell(code) : this.assertEvaluates(code, result));
    }
  }

  #shell(program: string): Promise<string> {
    const shell = this.options.shell ?? ["nook"];
    const plugins = JSON.stringify([this.#path]);
    return this.#run([...shell, "--no-config-file", "--plugins", plugins, "-c", program]);
  }

  async #run([program, ...args]: readonly string[]): Promise<string> {
    const { cwd, env } = this.options;
    const outcome = await new Deno.Command(program!, { args, cwd, env, stdin: "null" }).output();
    const decoder = new TextDecoder();
    if (!outcome.success) throw new Error(decoder.decode(outcome.stderr));
    return decoder.decode(outcome.stdout).replace(/\n$/, "");
  }
}
