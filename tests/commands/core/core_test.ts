import { evaluates, rejects } from "../../support/language.ts";

evaluates(
  "[[1 a] [1 2.0] [{a: 1} {a: x}] [] {a: [1]}] | each { describe }",
  "['list<oneof<int, string>>' 'list<number>' 'table<a: oneof<int, string>>' 'list<any>' 'record<a: list<int>>']",
);
evaluates("1.. | each { $in } | describe --no-collect", "'stream'");
evaluates(
  "try { error make {msg: a, code: b, help: c} } catch { $in.details | select msg code help }",
  "{msg: a, code: b, help: c}",
);
evaluates(
  "try { try { 1 / 0 } catch { error make b } } catch { $in.details.inner.code }",
  "['nu::shell::division_by_zero']",
);
evaluates("try { error make -u a } catch { $in.details.labels }", "[]");
rejects("error make {msg: a, label: {text: b}}", "missing_required_columns");
evaluates("^false | ignore", "null");
rejects("^false | ignore --show-errors", "non_zero_exit_code");
evaluates("collect --keep-env { $env.A = 1 }; $env.A", "1");
evaluates("['1 + 1' '1 +' 'use std/assert'] | each { nu-check }", "[true false true]");
evaluates("[(nu-check m.nu) (nu-check --as-module m.nu)]", "[true false]", { "m.nu": "let x = 1" });
rejects("'$x' | nu-check --debug", "variable_not_found");
rejects("job spawn { 1 }", "nook does not support `job`");

evaluates("'break' | nu-check", "true");
evaluates("[1 2] | each {|n| nu-check $'($n).nu' }", "[true, false]", { "1.nu": "1", "2.nu": "(" });
