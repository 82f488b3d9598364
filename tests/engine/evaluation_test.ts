import { evaluates, rejects } from "../support/language.ts";

// Ints cross between JavaScript's two kinds of number without a trace.
evaluates(
  "[(9007199254740991 + 2) (9007199254740993 - 2) (3037000499 * 3037000499)]",
  "[9007199254740993 9007199254740991 9223372030926249001]",
);
evaluates("(9007199254740993 - 2) == 9007199254740991", "true");
evaluates("[(4 / 2) (7 // -2) (-7 mod 3) (1.5 + 0.5) (0 * -1 | into float)]", "[2.0 -4 2 2.0 0.0]");
evaluates(
  "[(1 + 2 * 3) (2 ** 3 ** 2) (1 bit-or 2 bit-and 3) (true or false and false)]",
  "[7 512 3 true]",
);
evaluates("[(nan == nan) (nan < 1) (0.1 + 0.2 == 0.3) (null < 1)]", "[false false true null]");
evaluates("[(false and (1 / 0 > 0)) (true or (1 / 0 > 0))]", "[false true]");
rejects("9223372036854775807 + 1", "operator_overflow");
rejects("def f [x] { $x + 1 }; f true", "nu::shell::operator_unsupported_type");

evaluates(
  "mut r = {a: {b: 1}}; let old = $r; $r.a.b += 1; $r.c.d = 0; [$old $r]",
  "[{a: {b: 1}} {a: {b: 2}, c: {d: 0}}]",
);

evaluates("1..3 | each {|n| {|| $n } } | each { do $in }", "[1 2 3]");
evaluates("let x = 1; def f [] { $x }; let x = 2; f", "1");
evaluates(
  "def outer [n] { def inner [] { $n }; if $n > 0 { outer ($n - 1) | append (inner) } else { [] } }; outer 2",
  "[1 2]",
);
rejects("f; let x = 1; def f [] { $x }", "before it has a value");
evaluates("if false { f }; let x = 1; def f [] { $x }; f", "1");
evaluates("mut n = 1; try { $n += 1; 1 / 0 }; $n += 1; return $n; 0", "3");
rejects("def f [] { f }; f", "recursion_limit_reached");
rejects("let c = {|c| do $c $c }; do $c $c", "nesting_too_deep");
rejects("def f [n: int] {}; def g [x] { f $x }; g a", "cant_convert");

evaluates("def f [] { let one = 1; $in + $one | $in * 2 }; 2 | f", "6");
evaluates("1.. | each { $in * 2 } | where $it mod 3 == 0 | first 2", "[6 12]");
evaluates(
  "mut n = 0; for x in 1.. { if $x == 2 { continue }; if $x > 4 { break }; $n += $x }; $n",
  "8",
);
evaluates("def f [] { for x in 1..9 { if $x == 3 { return $x } }; 0 }; f", "3");
evaluates(
  "[5 {a: 7} [1 2 3] x] | each { match $in { 1..9 => 'n', {$a} if $a > 1 => $a, [_ ..$t] => $t, 'x' | 'y' => 0 } }",
  "[n 7 [2 3] 0]",
);
evaluates("def f [] { try { 1 / 0 } catch { return 1 }; 2 }; f", "1");
evaluates("for x in 1..2 { try { continue } finally { $env.SEEN = $x } }; $env.SEEN", "2");
evaluates("try { [1 0] | each { 1 / $in } } catch { 'caught' }", "'caught'");
evaluates("[{a: 1} {b: 2}].a.0", "1");
rejects("{name: 1}.nmae", "did you mean 'name'?");

evaluates("$env.A = 1; do { $env.A = 2 }; def --env f [] { $env.a += 5 }; f; $env.A", "6");
evaluates(
  "$env.P = 'a:b'; $env.ENV_CONVERSIONS = {P: {from_string: { split row : }, to_string: { str join + }}}; [$env.P (^printenv P)]",
  "[[a b] 'a+b']",
);

// Text that would be code, were it ever pasted into the generated JavaScript.
evaluates(String.raw`let k = '"]); throw 1; //'; {$k: 1, "\"\n\\": 2} | columns | length`, "2");
evaluates("def f [__proto__, --constructor: int] { [$__proto__ $constructor] }; f 1", "[1 null]");

// An external that fails in the middle of a pipeline.
rejects("^false | lines; 1", "non_zero_exit_code");
evaluates("let none = ^false | lines; $none", "[]");
evaluates("try { ^false | ^true } catch { $in.exit_code }", "1");
evaluates("^yes | lines | first; 1", "1");
evaluates(
  "def load [] { ^sh -c 'echo a; exit 3' | lines | wrap a | into sqlite t.db }; [(try { load } catch { $in.exit_code }) ('t.db' | path exists)]",
  "[3 false]",
);

rejects("let x = {a: 1}; unlet $x; $x.a", "nu::shell::variable_not_found");
rejects("mut x = [1]; unlet $x; $x ++= [2]", "nu::shell::variable_not_found");
evaluates("mut x = 1; unlet $x; $x = 2; $x", "2");
evaluates("let x = 1; do { unlet $x }; $x", "1");
rejects("unlet $env", "cannot be deleted");
evaluates(
  "do { let a = 1; let b = 2; unlet $a; scope variables | where name =~ '^.[ab]$' | get value }",
  "[2]",
);
evaluates("$env.K = 'outer'; do { $env.K = 'inner'; hide-env K; $env.K }", "'outer'");
evaluates("$env.K = 'outer'; do { hide-env K; $env.K? }", "null");
evaluates(
  "def f [...r] { metadata $r | view span $in.span.start $in.span.end }; f a b c",
  "'a b c'",
);
evaluates("[(^echo a | str length) (^echo a | into string)]", "[1 a]");
rejects("const n: int = (echo a)", "expected int, found string");
evaluates("try { 1 / 0 } catch { $env.LAST_EXIT_CODE }", "1");
evaluates("^sh -c 'echo a; exit 1' | ignore --stderr", "'a'");
rejects("1 | let x = 2", "assignment_requires_variable");
evaluates(
  "let l = 1..70000 | each { $in }; [($l | length) $l.32767 $l.32768 ($l | last)]",
  "[70000 32768 32769 70000]",
);

evaluates("def --env f [] { $env.A = 1; 1 / 0 }; try { f }; $env.A", "1");
evaluates("try { do --env { $env.A = 1; 1 / 0 } }; $env.A", "1");
evaluates("def f [] { $env.A = 1; 1 / 0 }; try { f }; $env.A?", "null");
evaluates("def f []: glob -> any { $in }; '*.txt' | f", "'*.txt'");
evaluates("def f []: cell-path -> any { $in }; [(0 | f) ('a' | f)]", "[0, a]");
rejects("match 1 { $n if $n => 'yes' }", "match_guard_not_bool");
evaluates("def f [] { try { return 1 } finally { return 2 } }; f", "2");
evaluates("def f [] { try { if true { return 1 } else { 5 } } finally { 7 }; 3 }; f", "1");
evaluates(
  "try { try { match 1 { 1 => (1 / 0) } } finally { $env.A = 1 } } catch { $env.A += 1 }; $env.A",
  "2",
);
