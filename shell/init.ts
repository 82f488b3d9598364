/** `nook init SHELL`: the code that another shell runs as it starts. */
import { usageError } from "./options.ts";
import { VARIABLE_HOOKS } from "./variable_hooks.ts";

/** Each hands the words so far to `nook --complete`, and falls back on file names. */
const COMPLETIONS = {
  bash: `_nook_complete() {
  local line=\${COMP_LINE:0:COMP_POINT} word words
  read -a words <<< "$line"
  [[ $line == *[^\\\\]' ' ]] && words+=('')
  # Readline replaces only what follows the word's last ":" or "=".
  local last=\${words[\${#words[@]}-1]} kept=
  [[ $last == *[:=]* && $last == *"$2" ]] && kept=\${last%"$2"}
  COMPREPLY=()
  while IFS=$'\\t' read -r word _; do
    printf -v word %q "\${word#"$kept"}"
    COMPREPLY+=("$word")
  done < <(command nook --complete -- "\${words[@]:1}" 2>/dev/null)
}
complete -o default -F _nook_complete nook
`,
  zsh: `_nook_complete() {
  local line
  local -a found
  for line in \${(f)"$(command nook --complete -- "\${(@Q)words[2,CURRENT]}" 2>/dev/null)"}; do
    line=\${line//\\\\/\\\\\\\\}
    found+=("\${\${line//:/\\\\:}/$'\\t'/:}")
  done
  _describe nook found || _files
}
if (( $+functions[compdef] )); then compdef _nook_complete nook; fi
`,
  fish: `function _nook_complete
    command nook --complete -- (commandline -opc)[2..] "$(commandline -ct)" 2>/dev/null
    or __fish_complete_path "$(commandline -ct)"
end
complete -c nook -f -a '(_nook_complete)'
`,
};

export const SHELLS = Object.keys(COMPLETIONS) as (keyof typeof COMPLETIONS)[];

export function initCode([name, ...extra]: readonly string[]): string {
  const shell = SHELLS.find((each) => each === name);
  if (shell !== undefined && extra.length === 0) {
    return `${VARIABLE_HOOKS[shell]}\n${COMPLETIONS[shell]}`;
  }
  throw usageError(
    `\`nook init\` takes the name of one shell: ${SHELLS.join(", ")}.`,
    'For bash, put this in ~/.bashrc: eval "$(nook init bash)"',
  );
}
