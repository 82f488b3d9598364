/** What the tests of each way of installing share. */
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { type Outcome, outcomeOf, Sandbox } from "../support/executable.ts";

export const ROOT: string = dirname(fileURLToPath(new URL("../../main.ts", import.meta.url)));

/** A machine new to nook: its caches are empty, and its PATH has neither Deno nor Node. */
export function newMachine(): Sandbox {
  const box = new Sandbox();
  Deno.removeSync(`${box.bin}/nook`);
  const system = (name: string) => [`/usr/bin/${name}`, `/bin/${name}`].find(existsSync)!;
  for (const name of ["cat", "dirname", "sh", "tr"]) {
    Deno.symlinkSync(system(name), `${box.bin}/${name}`);
  }
  box.env.PATH = box.bin;
  box.unset("DENO_DIR", "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME");
  // Packages come from wherever this machine gets them, with the certificates that it trusts.
  for (const [name, value] of Object.entries(Deno.env.toObject())) {
    if (/^(npm_config_registry|deno_tls_ca_store|\w*_cert\w*|\w+_proxy)$/i.test(name)) {
      box.env[name] = value;
    }
  }
  return box;
}

export function outputOf({ status, stdout, stderr }: Outcome): string {
  assert.equal(status, 0, stdout + stderr);
  return stdout.trimEnd();
}

/** Runs one of the developer's own tools, by default in the checkout. */
export async function tool(
  argv: readonly string[],
  options?: Deno.CommandOptions,
): Promise<Outcome> {
  const [program, ...args] = argv;
  return outcomeOf(await new Deno.Command(program!, { args, cwd: ROOT, ...options }).output());
}

export function task(args: readonly string[], env?: Record<string, string>): Promise<Outcome> {
  return tool([Deno.execPath(), "task", "--quiet", ...args], { env });
}

/** Tries kv, an import fed by an external, the I/O worker, an npm package and a plugin. */
export async function assertWorks(box: Sandbox, nook: readonly string[]): Promise<void> {
  const run = async (...args: string[]) => outputOf(await box.run([...nook, ...args]));
  await run("kv", "set", "answer", "42");
  assert.equal(await run("kv", "get", "answer"), "42");

  box.write("index.txt", "1:Abacus\n2:Basalt\n");
  const program = `^cat index.txt | lines | parse '{id}:{title}' | into sqlite index.db
    print (open index.db | get main.title | to text | ^tr a-z A-Z | lines | str join ,)
    print ('a: [7]' | from yaml).a.0
    print ([1 2] | par-each --keep-order { $in * 2 } | math sum)
    plugin new greet | ignore
    plugin add nu_plugin_greet.ts`;
  assert.equal(await run("-c", program), "ABACUS,BASALT\n7\n6");
  assert.equal(await run("greet", "world"), "Hello, world!");
}

/** Writes a plugin that takes the SDK from `specifier`, and calls it. */
export async function assertSdkImports(
  box: Sandbox,
  nook: readonly string[],
  specifier: string,
): Promise<void> {
  box.write(
    "nu_plugin_twice.ts",
    `import { arg, command, serve } from "${specifier}";
    const twice = command({
      name: "twice",
      description: "Repeat a word.",
      io: "nothing -> string",
      required: { word: arg("string", "The word") },
      examples: [],
      run: ({ word }) => word.repeat(2),
    });
    serve({ version: "1.0.0", commands: [twice] });`,
  );
  const outcome = await box.run([...nook, "--plugins", "nu_plugin_twice.ts", "-c", "twice ab"]);
  assert.equal(outputOf(outcome), "abab");
}
