/**
 * How other shells follow universal variables. Each hook runs `nook kv env` only when the store has
 * changed, which it learns without starting a process: every commit, by any program, raises a
 * counter in the SQLite file's header. Shells can't hold a NUL, so the header is read as NUL-ended
 * fields, of which the first ten always cover that counter. The header is read before `kv env`
 * runs, so a write between the two costs one needless run and is never missed.
 */
import { UNIVERSAL_FILE } from "../storage/kv/access.ts";

/** The usual folder for data, as a variable and the path below it. */
const [BASE, DATA] = Deno.build.os === "windows"
  ? ["APPDATA", ""]
  : ["HOME", Deno.build.os === "darwin" ? "/Library/Application Support" : "/.local/share"];

const posixSync = (shell: string, prelude: string) =>
  `__nook_sync() {
  ${prelude}
  local __nook_file="\${NU_UNIVERSAL_KV_PATH:-\${XDG_DATA_HOME:-\${${BASE}-}${DATA}}/${UNIVERSAL_FILE}}"
  __nook_read_header
  if [[ $__nook_header == "$__nook_seen" ]] &&
    ((__nook_fresh_for < 0 || SECONDS - __nook_synced_at < __nook_fresh_for)); then
    return 0
  fi
  __nook_seen=$__nook_header __nook_synced_at=$SECONDS __nook_fresh_for=-1
  eval "$(NU_UNIVERSAL_KV_PATH=$__nook_file command nook kv env ${shell} </dev/null)"
}
__nook_seen= __nook_synced_at=0 __nook_fresh_for=-1`;

const posixHeader = (bytewise: string) =>
  `__nook_read_header() {
  ${bytewise}
  local field count=0
  __nook_header=$__nook_file
  [[ -f $__nook_file && -r $__nook_file ]] || return 0
  while ((count++ < 10)) && IFS= read -r -d '' field; do
    __nook_header+=" \${#field}:$field"
  done <"$__nook_file"
}`;

const BASH = `${posixHeader("local LC_ALL=C")}
${posixSync("bash", "local __nook_header")}

# bash has only the DEBUG trap, which fires before every simple command. The prompt arms it for a
# few: enough to outlast other programs' prompt commands, and too few to slow a loop.
__nook_prompt() {
  local __nook_status=$?
  __nook_armed=0
  __nook_sync
  [[ -n \${__nook_installed-} ]] || __nook_install "$1"
  __nook_armed=16
  return $__nook_status
}
# It is passed $_, so that $_ is the same afterwards.
__nook_debug() {
  local __nook_status=$?
  if [[ \${__nook_armed-0} -gt 0 && -z \${COMP_LINE-}\${READLINE_LINE+set} ]]; then
    __nook_armed=$((__nook_armed - 1))
    __nook_sync
  fi
  [[ -z \${__nook_chained-} ]] || return $__nook_status
}
# Run at the first prompt: code that is sourced can't see the trap that is already set.
__nook_install() {
  eval "set -- $1"
  __nook_chained=\${3-}
  trap -- '__nook_debug "$_"'$'\\n'"$__nook_chained" DEBUG
  __nook_installed=1
}
if [[ $- == *i* && -z \${__nook_hooked-} ]]; then
  __nook_hooked=1
  if [[ -n \${bash_preexec_imported-}\${__bp_imported-} ]]; then
    precmd_functions+=(__nook_sync)
    preexec_functions+=(__nook_sync)
  else
    __nook_code='__nook_prompt "\${__nook_installed-$(trap -p DEBUG)}"'
    if [[ $(declare -p PROMPT_COMMAND 2>/dev/null) == "declare -a"* ]]; then
      PROMPT_COMMAND+=("$__nook_code")
    else
      PROMPT_COMMAND=\${PROMPT_COMMAND:+$PROMPT_COMMAND$'\\n'}$__nook_code
    fi
    declare -ft __nook_prompt __nook_install
  fi
fi
__nook_sync
`;

const ZSH = `${posixHeader("setopt local_options no_multibyte")}
${posixSync("zsh", "emulate -L zsh; local __nook_header")}

autoload -Uz add-zsh-hook
add-zsh-hook precmd __nook_sync
add-zsh-hook preexec __nook_sync
__nook_sync
`;

const FISH = `function __nook_sync --on-event fish_preexec --on-event fish_prompt
    set -l __nook_file "$${BASE}${DATA}/${UNIVERSAL_FILE}"
    test -n "$XDG_DATA_HOME"; and set __nook_file "$XDG_DATA_HOME/${UNIVERSAL_FILE}"
    test -n "$NU_UNIVERSAL_KV_PATH"; and set __nook_file "$NU_UNIVERSAL_KV_PATH"
    set -l __nook_header $__nook_file
    if test -f $__nook_file; and test -r $__nook_file
        for __nook_count in 1 2 3 4 5 6 7 8 9 10
            read -lz __nook_field; or break
            set -a __nook_header (string escape --style=url -- "$__nook_field")
        end <$__nook_file
    end
    # fish has no clock of its own, but can tell a file's age.
    set -l __nook_now (math (path mtime /) + (path mtime --relative /))
    if test "$__nook_header" = "$__nook_seen"
        test $__nook_fresh_for -lt 0; and return 0
        test (math $__nook_now - $__nook_synced_at) -lt $__nook_fresh_for; and return 0
    end
    set -g __nook_seen "$__nook_header"
    set -g __nook_synced_at $__nook_now
    set -g __nook_fresh_for -1
    NU_UNIVERSAL_KV_PATH=$__nook_file command nook kv env fish </dev/null | source
end
set -g __nook_seen
__nook_sync
`;

export const VARIABLE_HOOKS = { bash: BASH, zsh: ZSH, fish: FISH };
