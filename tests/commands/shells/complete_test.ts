import { quote } from "../../../protocol/mod.ts";
import { evaluates, type Files } from "../../support/language.ts";

const FILES: Files = {
  "my file.txt": "",
  "main.ts": "",
  "it's [1].txt": "",
  ".hidden": "",
  "some dir/inner.txt": "",
  "tools.nu": "export def build [] {}; export const BUILT = 1; def bury [] {}",
};

function completes(line: string, expected: string[], setup = ""): void {
  const code = `${setup}\n${quote(line)} | commandline complete`;
  evaluates(code, `[${expected.map(quote).join(", ")}]`, FILES);
}

completes("str rever", ["str reverse"]);
completes("[1] | each { str rever", ["str reverse"]);
completes("if true { 1 } else { commandline get-c", ["commandline get-cursor"]);
completes("let x = (zzfro", ["zzfrob"], "def zzfrob [] {}");
completes("def zzlocal [] {}; zzl", ["zzlocal"]);
completes("# zzl", []);

completes("each --k", ["--keep-empty"]);
completes("f -", ["--all", "--help", "-q"], "def f [--all(-a), -q] {}");
completes("f -a", ["-a"], "def f [--all(-a)] {}");

completes("let apple = 1; $app", ["$apple"]);
completes("[] | each {|item| $ite", ["$item"]);
completes('$"a ($nu.home', ["home-dir"]);
completes("$env.config.table.pa", ["padding"]);
completes("$c.rows.", ["x", '"y z"'], "const c = {rows: [{x: 1, 'y z': 2}]}");

completes("open m", ["main.ts", "`my file.txt`"]);
completes("open `my f", ["`my file.txt`"]);
completes("open 'my f", ["'my file.txt'"]);
completes("open it", [`"it's [1].txt"`]);
completes("open .h", [".hidden"]);
completes("open `some dir/`i", ["`some dir/inner.txt`"]);
completes("cd ", ["`some dir/`"]);
completes("^cat --file=mai", ["main.ts"]);
completes("1 o> mai", ["main.ts"]);

completes("use to", ["tools.nu"]);
completes("use std-rfc/k", ["std-rfc/kv"]);
completes("use tools.nu bu", ["build", "BUILT"]);
completes("use tools.nu [BUILT, buil", ["build", "BUILT"]);

completes("f ", ["red", "'sky blue'"], "def f [color: string@[red 'sky blue']] {}");
completes("f --to=b", ["b1"], "def c [] { [a1 b1] }; def f [--to: string@c] {}");
completes(
  "1 | tool go ",
  ["tool-go-"],
  "def c [line] { [($line | str replace -a ' ' -)] }; extern 'tool go' [to: string@c]",
);
completes(
  "f b",
  ["zb", "ab"],
  `def c [] { {completions: [zb {value: ab} c], options: {completion_algorithm: substring, sort: false}} }
   def f [x: string@c] {}`,
);
completes("f mai", ["main.ts"], "def c [] { null }; def f [x: string@c] {}");
completes(
  "zzprog a b",
  ["zzprog+a+b"],
  "$env.config.completions.external.completer = {|words| [($words | str join +)] }",
);
completes("zzfb", ["zzfrob"], "def zzfrob [] {}; $env.config.completions.algorithm = 'fuzzy'");

completes("kv get a", ["'a b'", "apple"], "kv set apple 1; kv set 'a b' 2; kv set z 3");
completes("kv drop -t mine ", ["k"], "kv set other 1; kv set -t mine k 2");
completes("kv get -u ", ["shared"], "kv set -u shared 1; kv set local 2");
completes("kv list --table m", ["mine"], "kv set -t mine k 2");
completes("stor insert -t ", ["todo"], "stor create -t todo -c {a: int}");

const DATABASE = "[{a: 1}] | into sqlite x.db -t people";
completes("[] | into sqlite x.db -t ", ["people"], DATABASE);
completes("open x.db | get p", ["people"], DATABASE);
completes("open x.db | query db 'select * from pe", ["people"], DATABASE);
completes("open none.db | query db 'select * from ", []);

evaluates("'s' | commandline complete --type directory", "['`some dir/`']", FILES);
evaluates(
  "def zzf [] {}; 'ls | zz' | commandline complete -d | select value span kind",
  "[{value: zzf, span: {start: 5, end: 7}, kind: command}]",
);
