/** The direct form, `nook kv set foo 42`: one command, for the users of other shells. */
import type { Engine } from "../engine/engine.ts";
import {
  ByteStream,
  type Command,
  DateTime,
  didYouMean,
  itemsOf,
  parametersOf,
  type PipelineData,
  positionalAt,
  type Span,
  Stream,
  toText,
  type Value,
} from "../protocol/mod.ts";
import { outcome } from "../commands/shared/outcome.ts";
import { needsTable } from "../commands/shared/output.ts";
import { readStdin, writeStdout } from "../system/stdio.ts";
import { type Options, usageError } from "./options.ts";
import { show } from "./show.ts";
import { callProgram, placeWords, sortWords } from "./word_call.ts";
import { directWords } from "./word_values.ts";

/** Commands that read their input only if none of these parameters supplies the same. */
const INPUT_PARAMETERS: Readonly<Record<string, readonly string[]>> = {
  "kv set": ["value_or_closure"],
  "kv import": ["file"],
  "stor insert": ["record", "data-record"],
  "stor update": ["record", "update-record"],
};

/** Runs the command that the first `count` words name, and gives the exit status. */
export async function runDirect(
  engine: Engine,
  texts: readonly string[],
  count: number,
  options: Options,
): Promise<number> {
  const command = await loadCommand(engine, texts.slice(0, count).join(" "));
  checkSubcommand(engine, command, texts[count]);
  const from = await loadConverter(engine, "from", options.from);
  const to = await loadConverter(engine, "to", options.to);
  const sorted = sortWords(engine, command.signature, placeWords(engine, texts), count);
  const parameters = parametersOf(command.signature);
  const named = sorted.given.map(({ slot }) => parameters[slot]!.name);
  const isRaw = command.name === "kv set" && named.includes("raw");
  const program = await callProgram(engine, command, sorted, directWords(isRaw));
  if (sorted.wantsHelp || program.errors.length > 0) {
    await show(engine, engine.run(program));
    return 0;
  }

  const call = engine.call(sorted.head);
  const stdin = wantsInput(command, named, options.stdin ?? from !== undefined)
    ? readStdin()
    : null;
  const result = engine.run(program, from && stdin ? call.run(from, stdin) : stdin);
  const { isMissing, isQuiet, isLive } = call.resource(outcome);
  if (result === null) return isMissing ? 1 : 0;
  const end = options["no-newline"] ? "" : "\n";
  if (isQuiet) {
    if (result instanceof Stream) result.drain();
  } else if (isLive) {
    const { toJson } = await import("../protocol/json_writer.ts");
    itemsOf(result).forEach((item) => writeConverted(to ? call.run(to, item) : toJson(item), "\n"));
  } else if (to !== undefined) writeConverted(call.run(to, result), end);
  else if (Deno.stdout.isTerminal()) await show(engine, result, end);
  else await writePiped(engine, result, sorted.head, end);
  return 0;
}

async function loadCommand({ registry }: Engine, name: string): Promise<Command> {
  await registry.load([name]);
  return registry.loaded(name)!;
}

/** A stray word after a name such as `kv` was meant for a subcommand. */
function checkSubcommand(engine: Engine, { name, signature }: Command, word: string | undefined) {
  if (word === undefined || word[0] === "-" || positionalAt(signature, 0) !== undefined) return;
  const known = subcommandsOf(engine, name);
  if (known.length === 0) return;
  const help = didYouMean(word, known) ?? `See \`nook ${name} --help\`.`;
  throw usageError(`\`${name}\` has no subcommand '${word}'.`, help);
}

export function subcommandsOf({ registry }: Engine, parent: string): string[] {
  return registry.names().filter((name) => name.startsWith(`${parent} `))
    .map((name) => name.slice(parent.length + 1));
}

function loadConverter(engine: Engine, direction: string, format: string | undefined) {
  if (format === undefined) return undefined;
  const name = `${direction} ${format}`;
  if (engine.registry.has(name)) return loadCommand(engine, name);
  const known = subcommandsOf(engine, direction);
  const help = didYouMean(format, known) ?? `The formats are: ${known.join(", ")}.`;
  throw usageError(`--${direction} knows no format '${format}'.`, help);
}

function wantsInput(command: Command, named: readonly string[], isAskedFor: boolean): boolean {
  const supplier = INPUT_PARAMETERS[command.name];
  if (supplier !== undefined && named.some((name) => supplier.includes(name))) return false;
  if (isAskedFor) return true;
  if (Deno.stdin.isTerminal()) return false;
  return supplier !== undefined || command.signature.io.every(([input]) => input !== "nothing");
}

async function writePiped(engine: Engine, result: PipelineData, head: Span, end: string) {
  if (result instanceof ByteStream) result.forEach(writeStdout);
  else if (typeof result === "string" || result instanceof Uint8Array) writeStdout(result);
  else if (needsTable(result)) {
    const toJson = await loadCommand(engine, "to json");
    writeConverted(engine.call(head).run(toJson, result, { flags: { raw: true } }), end);
  } else {
    writeStdout(
      `${result instanceof DateTime ? result.toString() : exactText(result as Value)}${end}`,
    );
  }
}

/** A filesize for a program to read is not rounded. */
function exactText(value: Value): string {
  return toText(value, { filesize: { unit: "B", precision: null, showUnit: true } });
}

/** Text in a format ends with a newline, as tools that read lines expect. */
function writeConverted(converted: PipelineData, end: string): void {
  let endsLine = true;
  const write = (chunk: string | Uint8Array) => {
    if (chunk.length > 0) endsLine = typeof chunk !== "string" || chunk.endsWith("\n");
    writeStdout(chunk);
  };
  if (converted instanceof ByteStream) converted.forEach(write);
  else write(converted instanceof Uint8Array ? converted : toText(converted as Value));
  if (!endsLine) writeStdout(end);
}
