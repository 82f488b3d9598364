/** How bash, zsh and fish set variables, and which variables are theirs alone. */

export interface ShellSyntax {
  isReserved(name: string): boolean;
  export(name: string, text: string): string;
  unset(name: string): string;
  /** Sets a variable that child processes don't see. */
  assign(name: string, number: number): string;
}

/** Names separated by white space, in which `*` stands for any ending. */
function anyOf(names: string): (name: string) => boolean {
  const pattern = new RegExp(`^(?:${names.trim().split(/\s+/).join("|").replaceAll("*", ".*")})$`);
  return (name) => pattern.test(name);
}

/**
 * Skipped in every shell, because one shell's exports reach the next: what a shell runs as code or
 * keeps for itself, what loads code into every process, and what the hook depends on.
 */
const COMMON = `_ PATH HOME PWD OLDPWD SHELL SHLVL IFS CDPATH ENV PS[0-4] PROMPT_COMMAND MAIL
  MAILPATH MAILCHECK BASH BASH_* BASHOPTS BASHPID SHELLOPTS ZDOTDIR FPATH UID EUID PPID RANDOM
  SECONDS LINENO COLUMNS LINES OPTARG OPTIND HISTCMD HISTFILE HISTSIZE TMOUT LD_PRELOAD LD_AUDIT
  DYLD_* XDG_DATA_HOME NU_UNIVERSAL_KV_PATH NOOK_KV_* __nook* precmd_functions preexec_functions`;

const BASH = `COMP_* COMPREPLY COPROC DIRSTACK EPOCHREALTIME EPOCHSECONDS EXECIGNORE FIGNORE
  FUNCNAME FUNCNEST GLOBIGNORE GLOBSORT GROUPS HISTFILESIZE HOSTNAME HOSTTYPE IGNOREEOF MACHTYPE
  MAPFILE OPTERR OSTYPE PIPESTATUS POSIXLY_CORRECT READLINE_* REPLY SRANDOM histchars`;

const ZSH = `ARGC ARGV0 EGID ERRNO FIGNORE FUNCNEST GID HISTCHARS KEYBOARD_HACK MODULE_PATH NULLCMD
  PROMPT PROMPT[2-4] PROMPT_EOL_MARK PSVAR READNULLCMD REPLY RPROMPT* RPS[12] SAVEHIST SPROMPT STTY
  TRY_BLOCK_* TTY TTYIDLE USERNAME WATCH ZSH_* argv histchars prompt status zsh_* \\w+_functions`;

const FISH = `CMD_DURATION FISH_VERSION __fish* argv fish_* history hostname pipestatus status
  status_generation umask version`;

function posixQuote(text: string): string {
  return `'${text.replaceAll("'", `'"'"'`)}'`;
}

function fishQuote(text: string): string {
  return `'${text.replace(/['\\]/g, "\\$&")}'`;
}

/** zsh's own variables include every one that is special, an array or read-only, bar the locale's. */
function zshGuard(name: string): string {
  const kinds = /^(?:LANG|LC_\w+|TERM\w*)$/.test(name)
    ? "readonly"
    : "readonly|special|array|assoc";
  return `[[ \${(t)${name}-} == *(${kinds})* ]] ||`;
}

// Each variable is unset first: one declared as an integer would evaluate the text assigned to it.
const SYNTAXES = {
  bash: (): ShellSyntax => ({
    isReserved: anyOf(`${COMMON} ${BASH}`),
    export: (name, text) =>
      `if unset -v ${name} 2>/dev/null; then export ${name}=${posixQuote(text)}; fi`,
    unset: (name) => `unset -v ${name} 2>/dev/null || :`,
    assign: (name, number) => `${name}=${number}`,
  }),
  zsh: (): ShellSyntax => ({
    isReserved: anyOf(`${COMMON} ${ZSH}`),
    export: (name, text) =>
      `${zshGuard(name)} { unset ${name}; export ${name}=${posixQuote(text)}; }`,
    unset: (name) => `${zshGuard(name)} unset ${name}`,
    assign: (name, number) => `typeset -g ${name}=${number}`,
  }),
  fish: (): ShellSyntax => ({
    isReserved: anyOf(`${COMMON} ${FISH}`),
    export: (name, text) => `set -gx ${name} ${fishQuote(text)}`,
    unset: (name) => `set -eg ${name}`,
    assign: (name, number) => `set -g ${name} ${number}`,
  }),
};

export const SHELLS: readonly string[] = Object.keys(SYNTAXES);

export function syntaxOf(shell: string): ShellSyntax | undefined {
  return SHELLS.includes(shell) ? SYNTAXES[shell as keyof typeof SYNTAXES]() : undefined;
}
