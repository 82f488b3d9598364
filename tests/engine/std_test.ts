import { evaluates, rejects } from "../support/language.ts";

evaluates(
  "use std/assert; assert equal 1 1; assert not false; assert error { 1 / 0 }; assert length [a] 1",
  "null",
);
rejects("use std/assert; assert equal [1] [2]", "right: [2]");
rejects("use std/assert; assert (1 > 2) 'too small'", "too small");
rejects("use std/assert; assert error { 1 }", "no error");
evaluates(
  "use std/bench; bench -n 2 -w 1 -v { 1 } | [($in.times | length) ($in.mean | describe)]",
  "[2 duration]",
);
evaluates(
  "use std/bench; bench -n 1 { 1 } { sleep 20ms } | get code",
  "['{ 1 }' '{ sleep 20ms }']",
);
evaluates(
  "use std/iter; [1 2 3] | iter scan {|n, sum| $sum + $n } | iter intersperse 0",
  "[1 0 3 0 6]",
);
evaluates("use std/log; [(log log-level).ERROR (log log-short-prefix).DEBUG]", "[40 D]");
rejects("use std/log; log custom hi '%MSG%' 99", "--level-prefix");
evaluates("use std *; $env.PATH = [/b]; path add /a /b --ret", "[/a /b]");
evaluates(
  "use std/dt *; datetime-diff 2024-03-01 2021-12-31T23:59:59 | pretty-print-duration $in",
  "'2yrs 2months 1sec'",
);
evaluates("use std/dirs; mkdir a; dirs add a; dirs prev; dirs | get active", "[true false]");
evaluates("use std/formats *; [{a: 1} {a: 2}] | to ndnuon | from ndnuon", "[{a: 1} {a: 2}]");
evaluates("use std/random; random dice --dice 3 --sides 1", "[1 1 1]");
evaluates(
  "use std/testing *\n@test\ndef t [] {}\nscope commands | where name == t | get 0.attributes.name",
  "[test]",
);
evaluates("def each [x] { 0 }; use std/util repeat; 'a' | repeat 2", "[a a]");
evaluates("use std-rfc/kv ['kv set' 'kv get']; kv set a 1; kv get a", "1");
