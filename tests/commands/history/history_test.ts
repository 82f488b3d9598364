import { evaluates, rejects } from "../../support/language.ts";

const ROW =
  "{start_timestamp: 2020-01-01T00:00:00Z, command: x, cwd: /a, duration: 5ms, exit_status: 1}";

evaluates(`[${ROW}] | history import; history | $in == [${ROW}]`, "true");
evaluates(
  "[a b] | history import; history -l | history import; history | get command",
  "[a b a b]",
);
evaluates("'a' | history import; history --clear; history", "[]");
evaluates("try { [{command: a} {command: 1}] | history import }; history", "[]");
evaluates(
  "$env.config.history.path = 'h.db' | path expand; 'a' | history import; 'h.db' | path exists",
  "true",
);
evaluates(
  `mkdir ~/.config/nushell; "ls\\nif true {<\\\\n>}\\n" | save ~/.config/nushell/history.txt
   history import; history | get command`,
  '[ls "if true {\\n}"]',
);
evaluates(
  `mkdir ~/.config/nushell; $env.config.history.path = '~/.config/nushell' | path expand
   'theirs' | history import; $env.config.history.path = ''; history import; history | get command`,
  "[theirs]",
);
rejects("[{command: a, mood: fine}] | history import", "unsupported column names: mood");
rejects("[{command: a, duration: 3}] | history import", "expected duration");
rejects("$env.config.history.path = null; history", "There is no history file");

evaluates(
  `[{command: "a\\u{0}b", session_id: 190000000000000001}] | history import;
  history --long | select command session_id`,
  `[{command: "a\\u{0}b", session_id: 190000000000000001}]`,
);
