import type { Engine } from "../engine/engine.ts";
import { parentOf, type PipelineData, resolvePath } from "../protocol/mod.ts";
import { statOf } from "../system/files.ts";
import { show } from "./show.ts";
import { readSource } from "./source_file.ts";
import { callProgram, nameLength, placeWords, sortWords } from "./word_call.ts";
import { scriptWords } from "./word_values.ts";

/** Runs a file, and then its `main`, or the subcommand of `main` that the first words name. */
export async function runScript(
  engine: Engine,
  [written, ...args]: readonly string[],
  input: PipelineData,
): Promise<PipelineData> {
  const { top, scope } = engine;
  const path = resolvePath(written!, top.env);
  // A link on the PATH must find the modules that lie beside the script itself.
  const source = readSource(statOf(path)?.isFile ? Deno.realPathSync(path) : path);
  top.env = top.env.with("FILE_PWD", parentOf(source.name)).with("CURRENT_FILE", source.name)
    .with("PROCESS_PATH", written!);

  const program = await engine.parse(source);
  const texts = ["main", ...args];
  const find = (name: string) => program.scope.find("commands", name);
  const count = nameLength(texts, (name) => find(name) !== undefined);
  if (count === 0) return engine.run(program, input);

  await show(engine, engine.run(program), "");
  const main = scope.find("commands", texts.slice(0, count).join(" "))!;
  const sorted = sortWords(engine, main.signature, placeWords(engine, texts), count);
  return engine.run(await callProgram(engine, main, sorted, scriptWords(engine)), input);
}
