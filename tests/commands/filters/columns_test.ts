import { evaluates, rejects } from "../../support/language.ts";

evaluates("{a:1 b:2} | drop column 0", "{a: 1, b: 2}");
evaluates("[] | drop column", "null");
evaluates("[{a:1 b:2} {b:1 a:2 c:3}] | drop column", "[{a: 1}, {a: 2, c: 3}]");
rejects("{a:1 b:2} | drop column -1", "needs_positive_value");

evaluates("[{}] | headers", "[]");
evaluates("[{a:x b:y} {b:1 a:2}] | headers", "[[y, x]; [1, 2]]");
evaluates("[{a:x}] | headers", "[]");
rejects("[{a:1kb} {a:1}] | headers", "type_mismatch");

evaluates("{a:1 b:2 c:3} | move c a --before b", "{c: 3, a: 1, b: 2}");
evaluates("{a:1 b:2 c:3} | move a --after c", "{b: 2, c: 3, a: 1}");
evaluates("[] | move a --last", "[]");
rejects("[{a:1 b:2} {b:1}] | move a --last", "shell::error");

evaluates("{a:1 b:2} | rename -c {z: b}", "{a: 1, b: 2}");
evaluates("{} | rename a", "{}");
evaluates("[] | rename a", "[]");
evaluates("{a:1 b:2} | rename x y z", "{x: 1, y: 2}");
evaluates("{a:1 b:2} | rename", "{a: 1, b: 2}");
evaluates("{a:1 b:2} | rename -c {a: b, b: a}", "{b: 1, a: 2}");
evaluates("[{a:1 b:2} {b:3}] | rename x", "[{x: 1, b: 2}, {x: 3}]");
evaluates("{a:1 b:2} | rename -c {a: x} -b {$in + z}", "{az: 1, bz: 2}");
evaluates("{a:1} | rename -b {|n| $n + $n}", "{aa: 1}");
rejects("{a:1 b:2} | rename -c {z: y}", "unsupported_input");
rejects("{a:1 b:2} | rename -c {a: 1}", "type_mismatch");
rejects("{a:1 b:2} | rename -c {}", "type_mismatch");
rejects("[{a:1 b:2} {b:3}] | rename -c {a: x}", "unsupported_input");
rejects("[1] | each -k { $in } | rename a", "only_supports_this_input_type");

evaluates("[x y] | each {|new| {a: 1} | rename -c {a: $new} }", "[{x: 1} {y: 1}]");
evaluates(
  "[a b] | each {|at| {a: 1, b: 2, c: 3} | move c --before $at | columns }",
  "[[c a b] [a c b]]",
);
