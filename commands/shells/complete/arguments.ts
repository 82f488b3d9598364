/** Completes a call's flags and arguments from its command's signature. */
import type { Callable } from "../../../parser/ast.ts";
import type { CallWords } from "../../../parser/calls.ts";
import {
  type Flag,
  flagKey,
  type Parameter,
  positionalAt,
  type Shape,
  type Signature,
} from "../../../protocol/mod.ts";
import { completeByCommand, completeByWords } from "./custom.ts";
import { completeCommand, completeMember, completeModule, completeScript } from "./names.ts";
import { completePath } from "./paths.ts";
import type { Spot, Stem } from "./spot.ts";
import { completeStored, type Written } from "./stored.ts";
import { sorted, type Suggestion } from "./suggestion.ts";

/** The flags that a word such as `-ab` or `--all=true` names. */
function flagsIn(text: string, { flags }: Signature): Flag[] {
  if (text.startsWith("--")) return flags.filter(({ name }) => `--${name}` === text.split("=")[0]);
  if (!text.startsWith("-")) return [];
  return [...text.slice(1)].flatMap((char) => flags.filter(({ short }) => short === char));
}

/** What the words before the cursor have given, and which parameter the next is for. */
function readWritten({ command, words }: CallWords, spot: Spot) {
  const { signature } = command;
  const written = { positional: [] as string[], flags: new Map<string, string>() };
  let awaited: Flag | undefined;
  for (const { text } of words.slice(0, words.indexOf(spot.word!))) {
    const flags = awaited === undefined ? flagsIn(text, signature) : [];
    if (awaited !== undefined) written.flags.set(flagKey(awaited), text);
    else if (flags.length === 0 && !/^--?[a-z]/i.test(text)) written.positional.push(text);
    for (const flag of flags) written.flags.set(flagKey(flag), text.replace(/^[^=]*=?/, ""));
    awaited = text.includes("=") ? undefined : flags.find(({ isSwitch }) => !isSwitch);
  }
  const aliased = command.kind === "alias" ? command.target.args.filter(({ flag }) => !flag) : [];
  const next = positionalAt(signature, aliased.length + written.positional.length);
  return { written, awaited, next };
}

function completeFlag({ flags }: Signature, stem: Stem): Suggestion[] {
  const help = { name: "help", short: "h", description: "Show this command's help" };
  const suggestions = [...flags, help].flatMap(({ name, short, description }) => {
    const long = name === "" ? [] : [`--${name}`];
    const wantsShort = short !== undefined && (name === "" || stem.typed === `-${short}`);
    const shown = short === undefined || name === "" ? description : `(-${short}) ${description}`;
    return (wantsShort ? [`-${short}`] : long).filter(stem.matches)
      .map((text) => stem.suggest(text, { kind: "flag", description: shown }));
  });
  return sorted(suggestions, stem.typed);
}

export function completeArgument(spot: Spot, found: CallWords): Suggestion[] {
  const { signature } = found.command;
  const { written, awaited, next } = readWritten(found, spot);
  let stem = spot.from(spot.startOf(spot.word!));
  let parameter = awaited ?? next;
  if (awaited === undefined && stem.typed.startsWith("-")) {
    const equals = stem.typed.indexOf("=");
    if (equals < 0) return completeByWords(spot, stem) ?? completeFlag(signature, stem);
    parameter = flagsIn(stem.typed, signature)[0];
    stem = spot.from(stem.start + equals + 1);
  }
  const completer = parameter?.completer;
  if (completer !== undefined && !("name" in completer)) return stem.among(completer);
  const command = found.command.kind === "alias" ? found.command.target.command : found.command;
  const custom = completer === undefined
    ? completeByWords(spot, stem)
    : completeByCommand(spot, stem, completer as Callable);
  if (custom !== undefined) return custom;
  if (parameter === undefined) return [];
  return completeStored(spot, stem, command.name, parameter, written) ??
    completeName(spot, stem, command.name, parameter, written) ??
    completeShape(spot, stem, parameter.shape);
}

/** For the commands whose arguments name modules, scripts, commands or environment variables. */
function completeName(spot: Spot, stem: Stem, name: string, parameter: Parameter, given: Written) {
  if ("isSwitch" in parameter) return undefined;
  const { positional } = given;
  switch (name) {
    case "use":
    case "export use": {
      if (positional.length === 0) return completeModule(spot, stem);
      const inList = /^\[(?:.*[\s,])?/s.exec(stem.typed)?.[0] ?? "";
      return completeMember(spot, spot.from(stem.start + inList.length), positional);
    }
    case "overlay use":
      return completeModule(spot, stem);
    case "source":
    case "source-env":
      return completeScript(spot, stem);
    case "hide-env":
      return stem.among(spot.call.env.record.keys);
    case "help":
    case "which": {
      const [first] = spot.note!.found!.words;
      return completeCommand(spot, name === "help" ? spot.from(spot.startOf(first!)) : stem);
    }
  }
}

function completeShape(spot: Spot, stem: Stem, shape: Shape): Suggestion[] {
  const options = typeof shape === "object" && shape.kind === "oneof" ? shape.options : [shape];
  const takes = (pattern: RegExp) => options.some((each) => pattern.test(String(each)));
  if (takes(/^(?:path|glob|string|any|external-argument)$/)) {
    return completePath(stem, spot.call.env);
  }
  if (takes(/^directory$/)) return completePath(stem, spot.call.env, () => false);
  return takes(/^bool$/)
    ? ["false", "true"].filter(stem.matches).map((word) => stem.suggest(word))
    : [];
}
