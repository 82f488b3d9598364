import { evaluates } from "../../support/language.ts";

evaluates("[1 2 3] | each {|x| if $x == 2 { return 5 }; $x }", "[1, 5, 3]");
evaluates("[1 2 3] | each {|x| if $x == 3 { error make {msg: x} }; $x } | first 2", "[1, 2]");
evaluates("[1 2] | each {[$in $in]} | flatten | uniq -c", "[[value, count]; [1, 2], [2, 2]]");
evaluates(
  "[[a]; [1]] | each {|r| $r | upsert b.c [1] | upsert b.c.1 2}",
  "[[a, b]; [1, {c: [1, 2]}]]",
);
evaluates("{a:1} | each {$in.a}", "1");
evaluates('"a" | each {$in + b}', '"ab"');
evaluates("[] | each while {1}", "[]");
evaluates("[1 2] | each -f {null}", "[]");
evaluates("[1 2] | each -fk {null}", "[]");
evaluates("[1 2] | each -f {[null 1]}", "[1, 1]");
evaluates("[1 2] | each -f {1..2}", "[1, 2, 1, 2]");
evaluates("[1 2] | each -f {{a:1}}", "[[a]; [1], [1]]");
evaluates("[1 2] | each -f {[1 2] | each {$in}}", "[1, 2, 1, 2]");
evaluates("1 | each -f {[1 2]}", "[1, 2]");
evaluates("{a:1} | each {null}", "null");
evaluates("null | each -k {1}", "null");
evaluates(
  "1..3 | each {$in} | peek 1 | metadata | get peek",
  "{type: list, stream: true, value: [1]}",
);

evaluates("{} | items {1}", "[]");
evaluates("{a:1} | items {|k| $k}", "[a]");

evaluates("[] | par-each {1}", "[]");
evaluates("[1 2] | par-each -k {null}", "[]");
evaluates("1..3 | par-each -k {$in}", "[1, 2, 3]");
evaluates("{a:1} | par-each {$in}", "{a: 1}");

evaluates("1..3 | reduce {|a b| $a + $b}", "6");
evaluates("[1] | reduce {5}", "1");
evaluates("[] | reduce -f null {5}", "null");
evaluates("[1] | reduce -f null {|a b| [$a $b]}", "[1, null]");
evaluates("[null 1] | reduce {|a b| [$a $b]}", "[1, null]");
