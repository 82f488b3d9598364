/** One-line tests of programs, each run in this process on a new engine, in a new folder. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { CATALOG } from "../../commands/catalog.ts";
import { Engine, ParseFailure } from "../../engine/engine.ts";
import { inheritedEnvironment } from "../../engine/environment.ts";
import { reportError } from "../../engine/error_report.ts";
import { collect, Outputs, ShellError, type Value } from "../../protocol/mod.ts";
import { toNuon } from "../../protocol/nuon_writer.ts";
import { livingIn } from "./home.ts";

/** Files to put in the program's folder, by relative path. */
export type Files = Record<string, string | Uint8Array>;

/** A program's failure, with all its errors as a user would see them. */
export class Rejection extends Error {}

export async function evaluate(code: string, files: Files = {}, interprets = true): Promise<Value> {
  const root = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "nook-test-" }));
  for (const folder of ["home", "work"]) Deno.mkdirSync(`${root}/${folder}`);
  for (const [name, content] of Object.entries(files)) {
    const path = `${root}/work/${name}`;
    Deno.mkdirSync(path.slice(0, path.lastIndexOf("/")), { recursive: true });
    Deno.writeFileSync(
      path,
      typeof content === "string" ? new TextEncoder().encode(content) : content,
    );
  }
  const env = inheritedEnvironment(livingIn(join(root, "home")), join(root, "work"));
  const engine = new Engine(CATALOG, {}, env);
  engine.interprets = interprets;
  try {
    const program = await engine.parse({ name: "source", text: code });
    const result = collect(engine.run(program, null, Outputs.inherited.valued));
    engine.finish();
    return result;
  } catch (thrown) {
    if (!(thrown instanceof ParseFailure || thrown instanceof ShellError)) throw thrown;
    const errors = thrown instanceof ParseFailure ? thrown.errors : [thrown];
    throw new Rejection(errors.map((error) => reportError(error, engine.sources)).join("\n"));
  } finally {
    engine.close();
    Deno.removeSync(root, { recursive: true });
  }
}

/** Code is interpreted at first and compiled once hot, so each test is run both ways. */
const TIERS = [true, false];

/** Asserts that the program's result is that of `expected`, which is usually plain NUON. */
export async function assertEvaluates(code: string, expected: string, files?: Files) {
  const wanted = toNuon(await evaluate(expected));
  for (const interprets of TIERS) {
    assert.equal(toNuon(await evaluate(code, files, interprets)), wanted);
  }
}

export function evaluates(code: string, expected: string, files?: Files): void {
  Deno.test(`${code} gives ${expected}`, () => assertEvaluates(code, expected, files));
}

/** The program must fail, with `mention` somewhere in the error: a code, or words. */
export function rejects(code: string, mention: string, files?: Files): void {
  Deno.test(`${code} fails with ${mention}`, async () => {
    for (const interprets of TIERS) {
      await assert.rejects(evaluate(code, files, interprets), (error: Error) => {
        assert.ok(error instanceof Rejection, error);
        assert.ok(!error.message.includes("internal_error"), error.message);
        assert.ok(error.message.includes(mention), error.message);
        return true;
      });
    }
  });
}
