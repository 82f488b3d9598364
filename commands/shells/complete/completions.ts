import type { EngineCall } from "../../../engine/call.ts";
import { completeArgument } from "./arguments.ts";
import { completeByWords } from "./custom.ts";
import { completeCommand, completeProgram, completeVariable } from "./names.ts";
import { completePath } from "./paths.ts";
import { Spot } from "./spot.ts";
import type { Suggestion } from "./suggestion.ts";

/**
 * What could finish the last word of `line`. Like a parse, it notes the built-in commands that it
 * found unloaded, and does better once they are loaded.
 */
export function completions(call: EngineCall, line: string): Suggestion[] {
  const suggestions = completeSpot(new Spot(call, line));
  return [...new Map(suggestions.map((each) => [each.text, each])).values()];
}

function completeSpot(spot: Spot): Suggestion[] {
  const { note, word, value, call } = spot;
  const innermost = value?.word ?? word;
  if (innermost === undefined) return [];
  if (/^\$(?!["'])/.test(innermost.text)) return completeVariable(spot, spot.startOf(innermost));
  const isImport = note?.found?.command.name.endsWith("use") && word!.text[0] === "[";
  if (note === undefined || (/^[[({$]/.test(word!.text) && !isImport)) {
    const isPath = value?.shape === "path" || (word?.text[0] === "[" && innermost !== word);
    return isPath ? completePath(spot.from(spot.startOf(innermost)), call.env) : [];
  }

  const whole = spot.from(spot.startOf(note.words[0]!));
  if (word === note.words[0]) {
    const hasCaret = whole.typed[0] === "^";
    const stem = spot.from(whole.start + Number(hasCaret));
    if (/^[.~"'`]|\//.test(stem.typed)) return completePath(stem, call.env);
    return [
      ...hasCaret ? [] : completeCommand(spot, stem),
      ...completeProgram(spot, stem, hasCaret),
    ];
  }
  const subcommands = completeCommand(spot, whole)
    .filter(({ label }) => label.startsWith(`${note.words[0]!.text} `));
  const stem = spot.from(spot.startOf(word!));
  if (note.found === undefined) {
    if (subcommands.length > 0) return subcommands;
    const value = spot.from(stem.start + (/^-[^=]*=/.exec(stem.typed)?.[0].length ?? 0));
    return completeByWords(spot, stem) ?? completePath(value, call.env);
  }
  return [...subcommands, ...completeArgument(spot, note.found)];
}
