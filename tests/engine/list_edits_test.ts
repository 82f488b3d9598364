/** Lists change in place in loops, which no other holder of one may ever see. */
import { evaluates, rejects } from "../support/language.ts";

const twice = (body: string) =>
  `mut l = [0 0]; mut seen = []; for i in 0..1 { ${body} }; [$l $seen]`;

evaluates(twice("$l ++= [$i]; $seen ++= [$l]"), "[[0 0 0 1] [[0 0 0] [0 0 0 1]]]");
evaluates(twice("$l = $l | update $i 7; $seen ++= [$l]"), "[[7 7] [[7 0] [7 7]]]");
evaluates(twice("$l = ($l | upsert $i 7); $seen ++= [($l | get $.)]"), "[[7 7] [[7 0] [7 7]]]");
evaluates(twice("$l = $l | update $i 7; $seen ++= [($l | first 2)]"), "[[7 7] [[7 0] [7 7]]]");
evaluates(twice("$l = $l | upsert ($i + 2) 7; $seen ++= [($l | last)]"), "[[0 0 7 7] [7 7]]");
evaluates(
  twice("$l ++= [1]; $seen ++= [($l | last ($l ++= [2]; 1))]"),
  "[[0 0 1 2 1 2] [[1] [1]]]",
);
evaluates(twice("$l = $l | update $i {|n| $n + 5 }"), "[[5 5] []]");
evaluates(twice("for n in $l { $l = $l | update 1 9; $seen ++= [$n] }"), "[[0 9] [0 0 0 9]]");
evaluates("mut l = [1]; $l ++= [2]; for x in $l { $l ++= [$x] }; $l", "[1 2 1 2]");
evaluates("mut l = []; for n in 1..2 { $l = ($l | append $n) }; $l = $l ++ [3]; $l", "[1 2 3]");
evaluates("def f [] { mut l = [0]; $l ++= [1]; $l }; [(f) (f) (f)]", "[[0 1] [0 1] [0 1]]");
evaluates("mut l: any = null; for n in [a b] { $l = $l | append $n }; $l", "[a b]");
evaluates("mut r: any = {}; for k in [a b] { $r = $r | upsert $k 1 }; $r", "{a: 1, b: 1}");
evaluates("mut t = [{a: 1}]; for n in 1..2 { $t = $t | update a $n }; $t", "[{a: 2}]");

// A change that is refused leaves the list as it was.
evaluates(
  "def f [] { 'a' }; mut l = [0]; for n in 1..2 { $l ++= [$n]; try { $l = $l | update 0 (f) } }; $l",
  "[0 1 2]",
);
rejects("mut l = [1]; def f [] { [a] }; $l ++= (f)", "type_mismatch");
rejects("mut l = [1]; for i in 0..1 { $l = $l | update $i 0 }", "access_beyond_end");

// What is remembered about a long list follows its changes.
evaluates(
  "mut l = seq 1 100; mut n = 0; for i in 0..99 { if 50 in $l { $n += 1 }; $l = $l | update $i 0 }; $n",
  "50",
);
evaluates(
  "mut l = seq 1 100; for i in 1..200 { if $i not-in $l { $l ++= [$i ($i + 1)] } }; $l == (seq 1 200)",
  "true",
);

const fold = (closure: string, start = "[]") => `1..4 | reduce --fold ${start} ${closure}`;

evaluates(fold("{|n, l| $l | append $n }"), "[1 2 3 4]");
evaluates(fold("{|n, l| $l | append $n }", "0"), "[0 1 2 3 4]");
evaluates(fold("{|n, l| if $n == 3 { $l } else { $l ++ [($l | length)] } }"), "[0 1 2]");
evaluates(fold("{|n, l| $l ++ $'($n)' }", "''"), "'1234'");
evaluates(fold("{|n, l| $l ++ [($l | last 1)] }"), "[[] [[]] [[[]]] [[[[]]]]]");
evaluates(`${fold("{|n, l| $l ++ [$l] }")} | each { length }`, "[0 1 2 3]");
evaluates(`${fold("{|n, l| $l ++ [$in] }")} | each { length }`, "[0 1 2 3]");
evaluates(`${fold("{|n, l| let old = collect; $l ++ [$old] }")} | each { length }`, "[0 1 2 3]");
evaluates(`${fold("{|n, l| $l ++ [{|| $l }] }")} | each { do $in | length }`, "[0 1 2 3]");
evaluates(`let start = [0]; ${fold("{|n, l| $l | append $n }", "$start")}; $start`, "[0]");
evaluates(
  `${fold("{|n, l| if $n == 3 { kv set k $l | ignore; $l } else { $l ++ [$n] } }")}; kv get k`,
  "[1 2]",
);

// The variable is read before an operand that assigns to it.
evaluates("mut x = [1]; $x ++= (if true { $x = [9]; [2] }); $x", "[1, 2]");
evaluates("mut x = [1]; $x ++= [2]; $x = $x ++ (if true { $x ++= [3]; [4] }); $x", "[1, 2, 4]");
evaluates("mut x = [1]; $x = ($x | append (if true { $x.0 = 9; 2 })); $x", "[1, 2]");
evaluates("mut x = [1 2]; $x = ($x | update 0 (if true { $x = [8 9]; 5 })); $x", "[5, 2]");
