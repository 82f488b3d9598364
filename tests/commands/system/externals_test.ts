import { evaluates, rejects } from "../../support/language.ts";

const FILES = { "a.txt": "", "b.txt": "", "d/c.txt": "" };
const BOTH = "^sh -c 'echo out; echo err >&2'";

evaluates(
  "^echo *.txt '*.txt' *.none ./d/* **/c.*",
  "'a.txt b.txt *.txt *.none d/c.txt d/c.txt'",
  FILES,
);
evaluates("let p = '*.txt'; ^echo $p ($p | into glob)", "'*.txt a.txt b.txt'", FILES);
evaluates(
  "(^echo ~/x '~' a~ ... ~nobody-has-this) == $'($env.HOME)/x ~ a~ ../.. ~nobody-has-this'",
  "true",
);
evaluates("(^echo ~root) == (^sh -c 'echo ~root')", "true");
evaluates("^printf '[%s]' '' 'a b' '$HOME;' ...[1 true]", "'[][a b][$HOME;][1][true]'");
evaluates("let words = [echo a]; ^$words b", "'a b'");
evaluates("cd d; ^ls", "'c.txt'", FILES);
evaluates("$env.N = 1; $env.L = [1]; ^sh -c 'echo $N ${L-unset}'", "'1 unset'");
rejects("let l = [1]; ^echo $l", "cannot_pass_list_to_external");
rejects("let n = null; ^echo $n", "cant_convert");
rejects('^echo "a\\u{0}b"', "nul byte");
rejects("^lenght", "Did you mean `length`?");
rejects("^./a.txt", "not executable", FILES);
rejects("$env.PATH = []; ^sh", "Command `sh` not found");
rejects("run-external", "missing_parameter");

evaluates("^printf 'a\\n\\n'", '"a\\n"');
evaluates("^printf 'a\\r\\n'", "'a'");
evaluates("^printf '\\377\\n'", "0x[ff 0a]");
evaluates("0x[ff 00] | ^cat", "0x[ff 00]");
evaluates("12 | ^cat", "'12'");
evaluates("$env.config.use_ansi_coloring = true; [a] | ^cat | lines | get 1", "'│ 0 │ a │'");
evaluates("^yes | lines | first 2", "[y y]");
evaluates("^yes | ^cat | ^head -n 1", "'y'");
evaluates("1.. | each { $'($in)' } | to text | ^head -n 2 | lines", "['1' '2']");
evaluates("^seq 3 | tee { save copy } | ^cat | ignore; open copy | lines", "['1' '2' '3']");
rejects("1..3 | each { error make {msg: broke} } | to text | ^cat", "broke");

evaluates(`${BOTH} | complete`, '{stdout: "out\\n", stderr: "err\\n", exit_code: 0}');
evaluates(`${BOTH} o+e>| complete`, '{stdout: "out\\nerr\\n", exit_code: 0}');
evaluates("do { ^sh -c 'kill -9 $$' } | complete | get exit_code", "-9");
evaluates("^false | ^cat | complete | get exit_code", "0");
rejects("1 | complete", "only works with external commands");

rejects("^sh -c 'exit 3'; 1", "exited with code 3");
rejects("let x = ^false", "non_zero_exit_code");
rejects("^sh -c 'kill -TERM $$'", "SIGTERM");
evaluates("^sh -c 'kill -PIPE $$'; 1", "1");
evaluates("let found = ^false | lines; $found", "[]");
evaluates("try { ^sh -c 'exit 3' } catch { [$in.exit_code $env.LAST_EXIT_CODE] }", "[3 3]");
evaluates("try { ^false }; ^true; $env.LAST_EXIT_CODE", "0");

evaluates(`${BOTH} o> o e> e; [(open o) (open e)]`, '["out\\n" "err\\n"]');
evaluates(`${BOTH} o+e> f; ^echo more o>> f; open f | lines`, "[out err more]");
evaluates(`${BOTH} o> o e>| lines`, "[err]");
evaluates("do { ^echo a; ^echo b } o> f; open f | lines", "[a b]");
evaluates("[1 2] o> f; open f", '"1\\n2\\n"');
rejects("{a: 1} o> f", "cant_convert");
rejects("^echo a o> missing/f", "missing/f");

rejects("^sh -c 'exit 2' | ^sh -c 'exit 3' | lines; 1", "exited with code 3");
rejects("^sh -c 'echo a; exit 2' | lines | first; 1", "exited with code 2");
evaluates("^yes | ^head -n 1 | lines; ^false | ignore; 1", "1");
evaluates("^echo ./... ./a/... .../b", "'./... ./a/... ../../b'");

evaluates("^echo (2024-03-05)", "'2024-03-05T00:00:00.000Z'");
evaluates("^echo (2024-03-05T01:02:03.000004+01:00)", "'2024-03-05T01:02:03.000004+01:00'");
