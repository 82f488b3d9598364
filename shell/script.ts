import type { Engine } from "../engine/engine.ts";
import { isNull } from "../engine/lower_blocks.ts";
import { readScript } from "../engine/module_files.ts";
import type { Program } from "../parser/program.ts";
import { fileNameOf, parentOf, type PipelineData, resolvePath } from "../protocol/mod.ts";
import { statOf } from "../system/files.ts";
import { nameLength } from "./options.ts";
import { print } from "./show.ts";
import { callProgram, placeWords, sortWords } from "./word_call.ts";
import { scriptWords } from "./word_values.ts";

/** Runs a file, and then its `main`, or the subcommand of `main` that the first words name. */
export async function runScript(
  engine: Engine,
  [written, ...args]: readonly string[],
  input: PipelineData,
): Promise<PipelineData> {
  const { top } = engine;
  const given = resolvePath(written!, top.env);
  // A link on the PATH must find the modules that lie beside the script itself.
  const path = statOf(given)?.isFile ? Deno.realPathSync(given) : given;
  top.env = top.env.with("FILE_PWD", parentOf(path)).with("CURRENT_FILE", path)
    .with("PROCESS_PATH", written!);

  const program = await engine.parse({ name: path, path, text: readScript(path) });
  return await runWithMain(engine, program, [fileNameOf(written!), ...args], input);
}

/** Runs the code of `-c`. It has its `main` called if it ends by defining one, or is given words. */
export async function runCode(
  engine: Engine,
  text: string,
  args: readonly string[],
  input: PipelineData,
): Promise<PipelineData> {
  const program = await engine.parse({ name: "source", text });
  const last = program.routine.body.pipelines.at(-1);
  const callsMain = args.length > 0 || (last !== undefined && isNull(last));
  return callsMain
    ? runWithMain(engine, program, ["main", ...args], input)
    : engine.run(program, input);
}

/** The first word is the name by which the user knows `main`, as help and errors should call it. */
async function runWithMain(
  engine: Engine,
  program: Program,
  texts: readonly [string, ...string[]],
  input: PipelineData,
): Promise<PipelineData> {
  const [file, ...args] = texts;
  const isDefined = (name: string) => program.scope.find("commands", name)?.kind === "custom";
  const count = nameLength(["main", ...args], isDefined);
  if (count === 0) return engine.run(program, input);

  const result = engine.run(program);
  if (engine.returned) return result;
  await print(engine, result, "");
  const { scope } = engine;
  for (const [own, command] of scope.all("commands")) {
    if (!/^main(?: |$)/.test(own)) continue;
    const name = file + own.slice("main".length);
    scope.define("commands", name, { ...command, name });
  }
  const main = scope.find("commands", texts.slice(0, count).join(" "))!;
  const sorted = sortWords(engine, main.signature, placeWords(engine, texts), count);
  return engine.run(await callProgram(engine, main, sorted, scriptWords()), input);
}
