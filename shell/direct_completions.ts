/** Completes the words of a direct-form command line, for bash, zsh and fish. */
import { completions } from "../commands/shells/complete/completions.ts";
import { asWord, unquoted } from "../commands/shells/complete/suggestion.ts";
import type { Engine } from "../engine/engine.ts";
import { KEYWORDS } from "../parser/keywords.ts";
import { subcommandsOf } from "./direct.ts";
import { SHELLS } from "./init.ts";
import { OPTION_LIST, readOptions } from "./options.ts";

type Candidate = readonly [word: string, description?: string];

/** Quoted, so that the parser takes no word for code. Flags are left bare to be seen as flags. */
function spelt(word: string): string {
  return /^--?[\w-]*$/.test(word) ? word : asWord(word);
}

async function commandCandidates(engine: Engine, earlier: readonly string[], typed: string) {
  const before = earlier.map((word) => `${spelt(word)} `).join("");
  const line = before + (typed === "" ? "" : spelt(typed).replace(/["']$/, ""));
  const suggestions = await engine.untilLoaded(() => completions(engine.call(), line));
  return suggestions.flatMap(({ label, start, kind, description }): Candidate[] => {
    // The other shell knows best how to complete its own paths.
    if (kind === "file" || kind === "directory") return [];
    if (kind !== "command") return [[label, description]];
    if (KEYWORDS.has(label) || !engine.registry.has(label)) return [];
    const [next, ...further] = label.slice(before.length - start).split(" ");
    return [[next!, further.length === 0 ? description : undefined]];
  });
}

async function candidatesFor(engine: Engine, earlier: readonly string[], typed: string) {
  const last = OPTION_LIST.find(({ name, short }) =>
    [`--${name}`, `-${short}`].includes(earlier.at(-1)!)
  );
  const { words } = readOptions([...earlier, ""]);
  if (words.length === 0) {
    const isFormat = last?.name === "from" || last?.name === "to";
    return (isFormat ? subcommandsOf(engine, last.name) : []).map((format): Candidate => [format]);
  }
  if (words.length === 1 && typed.startsWith("-")) {
    return OPTION_LIST.map(({ name, description }): Candidate => [`--${name}`, description]);
  }
  if (words.length === 2 && words[0] === "init") return SHELLS.map((shell): Candidate => [shell]);
  const init: Candidate[] = words.length === 1
    ? [["init", "Print another shell's set-up code"]]
    : [];
  return [...init, ...await commandCandidates(engine, words.slice(0, -1), typed)];
}

/** A line for each way to finish the last word: the word, and after a tab its description. */
export async function directCompletions(
  engine: Engine,
  words: readonly string[],
  useSession: (name: string | undefined) => void,
): Promise<string> {
  const typed = unquoted(words.at(-1) ?? "");
  useSession(readOptions([...words.slice(0, -1), ""]).options.session);
  const lines = new Map<string, string>();
  for (const [word, description] of await candidatesFor(engine, words.slice(0, -1), typed)) {
    if (!word.startsWith(typed) || /\p{Cc}/u.test(word)) continue;
    lines.getOrInsert(word, description ? `${word}\t${description.split("\n")[0]}\n` : `${word}\n`);
  }
  return [...lines.values()].join("");
}
