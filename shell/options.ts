/** nook's own options: those that come before a script's path or a command's name. */
import { didYouMean, shellError } from "../protocol/mod.ts";

interface Option {
  readonly short?: string;
  /** What the usage calls its value. A switch has none. */
  readonly value?: string;
  readonly description: string;
}

export const OPTIONS = {
  "commands": { short: "c", value: "CODE", description: "Run this code, and exit" },
  "execute": { short: "e", value: "CODE", description: "Run this code, then start the shell" },
  "interactive": { short: "i", description: "Set $nu.is-interactive, even with -c or a script" },
  "login": { short: "l", description: "Be a login shell: read the config files and login.nu" },
  "stdin": { description: "Give standard input to the code, script or command as input" },
  "no-newline": { description: "Print the result without a newline after it" },
  "table-mode": { short: "m", value: "MODE", description: "Draw tables in this style" },
  "error-style": { value: "STYLE", description: "Report errors as fancy, plain or short" },
  "session": { value: "NAME", description: "Keep kv and stor on disk, under this name" },
  "from": { value: "FORMAT", description: "Read a command's standard input in this format" },
  "to": { value: "FORMAT", description: "Write a command's result in this format" },
  "no-config-file": { short: "n", description: "Read no config files and no plugin registry" },
  "no-history": { description: "Neither read nor write the history" },
  "no-std-lib": { description: "Leave out the modules std and std-rfc" },
  "config": { value: "FILE", description: "Read this file instead of config.nu" },
  "env-config": { value: "FILE", description: "Read this file instead of env.nu" },
  "include-path": { short: "I", value: "DIRS", description: "Look for modules in these folders" },
  "plugins": { value: "FILES", description: "Load these plugin executables: a path, or [a b]" },
  "plugin-config": { value: "FILE", description: "Use this plugin registry" },
  "complete": { description: "List ways to finish the last word, for other shells" },
  "help": { short: "h", description: "Show this help" },
  "version": { short: "v", description: "Show the version of Nushell that nook follows" },
} as const satisfies Record<string, Option>;

type Name = keyof typeof OPTIONS;

export type Options = {
  readonly [N in Name]?: (typeof OPTIONS)[N] extends { value: string } ? string : true;
};

export const OPTION_LIST: readonly (Option & { readonly name: string })[] = Object.entries(OPTIONS)
  .map(([name, option]) => ({ name, ...option }));

export function usageError(message: string, help = "See `nook --help`.") {
  return shellError("error", message, { help });
}

/** Reads options up to the first word that is not one. */
export function readOptions(args: readonly string[]): { options: Options; words: string[] } {
  const options: Record<string, string | true> = {};
  const words = [...args];
  while (/^-./.test(words[0] ?? "")) {
    const word = words.shift()!;
    if (word === "--") break;
    const [, written, attached] = /^(.[^=]*)(?:=(.*))?$/s.exec(word)!;
    const flags = word[1] === "-" ? [written!] : [...written!.slice(1)].map((char) => `-${char}`);
    for (const flag of flags) {
      const { name, value } = optionNamed(flag);
      if (value === undefined && attached !== undefined && flag === flags.at(-1)) {
        throw usageError(`The flag '${flag}' takes no value.`);
      }
      const given = value === undefined || (attached ?? words.shift());
      if (given === undefined) throw usageError(`The flag '${flag}' needs a value: ${value}.`);
      options[name] = given;
    }
  }
  return { options, words };
}

function optionNamed(flag: string) {
  const option = OPTION_LIST.find(({ name, short }) =>
    flag === `--${name}` || flag === `-${short}`
  );
  if (option !== undefined) return option;
  const known = OPTION_LIST.map(({ name }) => `--${name}`);
  throw usageError(`Unknown flag '${flag}'.`, didYouMean(flag, known));
}

/** How many leading words make the longest name that `exists`; zero if none does. */
export function nameLength(texts: readonly string[], exists: (name: string) => boolean): number {
  // Only the first may be several words in one, as in `nook 'kv get' k`.
  const joined = texts.findIndex((text, i) => i > 0 && text.includes(" "));
  const most = texts.slice(0, joined < 0 ? 8 : Math.min(joined, 8));
  return most.findLastIndex((_, i) => exists(most.slice(0, i + 1).join(" "))) + 1;
}
