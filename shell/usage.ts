import { NOOK_VERSION, NU_VERSION } from "../protocol/version.ts";
import { OPTION_LIST } from "./options.ts";

const FORMS =
  `nook ${NOOK_VERSION} runs the Nushell ${NU_VERSION} language, and keeps state in SQLite for any shell.

Usage:
  nook [OPTIONS]                    Start the interactive shell
  nook [OPTIONS] -c CODE            Run some code
  nook [OPTIONS] SCRIPT [ARGS...]   Run a script, and then its main
  nook [OPTIONS] COMMAND [ARGS...]  Run one command, as in \`nook kv set foo 42\`
  nook init bash|zsh|fish           Print the set-up code for another shell
`;

export function usage(): string {
  const rows = OPTION_LIST.map(({ name, short, value = "", description }) => {
    const spelling = `${short === undefined ? "   " : `-${short},`} --${name} ${value}`;
    return `  ${spelling.padEnd(26)}${description}`;
  });
  return `${FORMS}\nOptions:\n${rows.join("\n")}\n\n` +
    "`nook help commands` lists the commands, and `nook COMMAND --help` explains one.\n";
}
