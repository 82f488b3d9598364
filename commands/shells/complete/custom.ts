/** Completions that a user's own command or closure supplies. */
import type { Callable } from "../../../parser/ast.ts";
import {
  Closure,
  collect,
  isList,
  Outputs,
  parametersOf,
  type PipelineData,
  Rec,
  toText,
  type Value,
} from "../../../protocol/mod.ts";
import type { Spot, Stem } from "./spot.ts";
import { matcher, sorted, type Suggestion, unquoted } from "./suggestion.ts";

/** `undefined` if the completer gave null, which leaves the matter to the usual rules. */
function suggestionsFrom(result: PipelineData, stem: Stem, filters: boolean) {
  const value = collect(result);
  if (value === null) return undefined;
  const options = value instanceof Rec ? value.get("options") : undefined;
  const option = (name: string) => options instanceof Rec ? options.get(name) : undefined;
  const items = value instanceof Rec ? value.get("completions") : value;
  const matches = matcher(unquoted(stem.typed), {
    algorithm: toText(option("completion_algorithm") ?? stem.matching.algorithm),
    isCaseSensitive: (option("case_sensitive") ?? stem.matching.isCaseSensitive) === true,
  });
  const suggestions = (isList(items) ? items : []).map((item) => {
    const field = (name: string) => toText(item instanceof Rec ? item.get(name) ?? "" : "");
    const text = item instanceof Rec ? field("value") : toText(item);
    const traits = { text, description: field("description"), isWhole: !/[\s/=]$/.test(text) };
    return stem.suggest(unquoted(text), { ...traits, kind: "value" });
  });
  if (!(option("filter") ?? filters)) return suggestions;
  const kept = suggestions.filter(({ label }) => matches(label));
  return option("sort") === false ? kept : sorted(kept, stem.typed);
}

function runCommand({ call }: Spot, command: Callable, offered: Value[]): PipelineData {
  const { signature } = command;
  const positional = offered.slice(0, parametersOf(signature).length - signature.flags.length);
  return call.run(command, null, { positional }, Outputs.inherited.valued);
}

/** A parameter's own completer, as in `branch: string@branches`. It is told the call so far. */
export function completeByCommand(spot: Spot, stem: Stem, command: Callable) {
  const context = spot.line.slice(spot.startOf(spot.note!.words[0]!));
  return suggestionsFrom(runCommand(spot, command, [context, spot.line.length]), stem, true);
}

/**
 * A completer for all of a call's words: the one that a `@complete` attribute names, or for an
 * external program `$env.config.completions.external.completer`.
 */
export function completeByWords(spot: Spot, stem: Stem): Suggestion[] | undefined {
  const { words, found } = spot.note!;
  const command = found?.command;
  const attributes = command !== undefined && "attributes" in command ? command.attributes : [];
  const chosen = attributes.find(({ name }) => name.startsWith("complete"))?.value;
  const earlier = words.slice(0, words.indexOf(spot.word!)).map(({ text }) => text);
  const texts = [...earlier, spot.line.slice(spot.startOf(spot.word!))];
  texts[0] = texts[0]!.replace(/^\^/, "");

  const named = typeof chosen === "string" ? spot.scope.find("commands", chosen) : undefined;
  if (named !== undefined) return suggestionsFrom(runCommand(spot, named, [texts]), stem, false);
  const closure = spot.call.env.setting("completions", "external", "completer");
  const target = command?.kind === "alias" ? command.target.command : command;
  const isProgram = target === undefined || target.name === "run-external" || chosen !== undefined;
  if (!isProgram || !(closure instanceof Closure)) return undefined;
  return suggestionsFrom(spot.call.closure(closure).run(null, texts), stem, false);
}
