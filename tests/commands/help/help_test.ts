import { evaluates, rejects } from "../../support/language.ts";

const DEFINITION =
  "# Greets.\ndef greet [\n name: string # Who\n --times(-t): int = 1 # How often\n]: nothing -> nothing {}\n";

evaluates(
  `${DEFINITION} greet --help | lines | where $it != ''`,
  `[
  'Greets.' 'Usage:' '  > greet {flags} <name>'
  'Flags:' '  -h, --help: Show this help' '  -t, --times <int>: How often (default: 1)'
  'Parameters:' '  name <string>: Who' 'Input/output types:' '  nothing -> nothing'
]`,
);
evaluates("def f [--help(-h)] {}; help f | lines | where $it =~ -h | length", "1");
evaluates("(kv get --help) == (help kv get)", "true");
evaluates("str | str contains 'str reverse - '", "true");
evaluates("help --find 'opposite order' | get name | 'str reverse' in $in", "true");
evaluates("scope commands | where type == built-in and description == '' | get name", "[]");
rejects("help eahc", "Did you mean 'each'?");

evaluates(
  "def ls [] {}; [(help %ls) (%ls --help) (help ls)] | each { '--all' in $in }",
  "[true, true, false]",
);
