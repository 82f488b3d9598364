import type { Engine } from "../engine/engine.ts";
import { nameLength } from "./options.ts";
import { readScript } from "../engine/module_files.ts";
import { fileNameOf, parentOf, type PipelineData, resolvePath } from "../protocol/mod.ts";
import { statOf } from "../system/files.ts";
import { print } from "./show.ts";
import { callProgram, placeWords, sortWords } from "./word_call.ts";
import { scriptWords } from "./word_values.ts";

/** Runs a file, and then its `main`, or the subcommand of `main` that the first words name. */
export async function runScript(
  engine: Engine,
  [written, ...args]: readonly string[],
  input: PipelineData,
): Promise<PipelineData> {
  const { top, scope } = engine;
  const given = resolvePath(written!, top.env);
  // A link on the PATH must find the modules that lie beside the script itself.
  const path = statOf(given)?.isFile ? Deno.realPathSync(given) : given;
  top.env = top.env.with("FILE_PWD", parentOf(path)).with("CURRENT_FILE", path)
    .with("PROCESS_PATH", written!);

  const program = await engine.parse({ name: path, path, text: readScript(path) });
  const find = (name: string) => program.scope.find("commands", name);
  const count = nameLength(["main", ...args], (name) => find(name) !== undefined);
  if (count === 0) return engine.run(program, input);

  const result = engine.run(program);
  if (engine.returned) return result;
  await print(engine, result, "");
  // Help and errors should call `main` by the name that the user knows.
  const file = fileNameOf(written!);
  for (const [own, command] of scope.all("commands")) {
    if (!/^main(?: |$)/.test(own)) continue;
    const name = file + own.slice("main".length);
    scope.define("commands", name, { ...command, name });
  }
  const texts = [file, ...args];
  const main = scope.find("commands", texts.slice(0, count).join(" "))!;
  const sorted = sortWords(engine, main.signature, placeWords(engine, texts), count);
  return engine.run(await callProgram(engine, main, sorted, scriptWords()), input);
}
