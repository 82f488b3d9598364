import { evaluates, rejects } from "../../support/language.ts";

const EDITED = "commandline edit héllo;";

evaluates(`${EDITED} commandline set-cursor -1; commandline get-cursor`, "0");
evaluates(`${EDITED} commandline set-cursor 99; commandline get-cursor`, "5");
evaluates(
  `${EDITED} commandline edit -a '!'; [(commandline) (commandline get-cursor)]`,
  "['héllo!', 5]",
);
rejects("commandline edit -a -i x", "incompatible_parameters");
rejects("commandline set-cursor", "missing_parameter");
rejects("commandline set-prompt x", "not_supported");

evaluates("config nu --doc | nu-highlight -r | is-empty", "false");
evaluates("config env --doc | nu-highlight -r | is-empty", "false");
evaluates(
  `config reset; 'mine' | save -f $nu.config-path; config reset -n; config reset -n
   open --raw $"($nu.config-path).old"`,
  "'mine'",
);
evaluates(
  `$env.config.buffer_editor = [sh -c 'echo edited > "$0"']; config nu; open --raw $nu.config-path`,
  '"edited\\n"',
);
rejects("config nu", "No editor is set");
evaluates("config use-colors", "false");
