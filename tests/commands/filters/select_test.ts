import { evaluates, rejects } from "../../support/language.ts";

evaluates("[[a b]; [1 2]] | reject -o z a", "[[b]; [2]]");
evaluates("[[a b]; [1 2]] | reject a b", "[{}]");
evaluates("[[a b]; [1 2]] | reject --ignore-case A", "[[b]; [2]]");
evaluates("let c = 1; [1 2] | reject $c", "[1]");
evaluates("{a:1} | reject a a", "{}");
evaluates("{a:1} | reject b?", "{a: 1}");
evaluates("{a:1} | reject", "{a: 1}");
evaluates("{a:1} | reject A!", "{}");
evaluates("{a:1} | reject -o x.y", "{a: 1}");
evaluates("{a:1} | reject x?.y", "{a: 1}");
evaluates("{a:[1 2 3]} | reject a.0 a.1", "{a: [2]}");
evaluates("{a:[{b:1 c:2}]} | reject a.b", "{a: [[c]; [2]]}");
evaluates("[{a:1 b:2} {a:3 b:4}] | reject a 0", "[[b]; [4]]");
evaluates("[{a:{b:1}} {a:{b:2}}] | reject a.b", "[[a]; [{}], [{}]]");
evaluates("[1 2] | reject 5?", "[1, 2]");
evaluates("[] | reject a", "[]");
evaluates("[[{a:1}]] | reject a", "[[{}]]");
rejects("1..3 | reject 1", "input_type_mismatch");
rejects("{a:1} | reject b", "column_not_found");
rejects("{a:1} | reject 0", "not_a_list");
rejects("{a:1} | reject a.b", "column_not_found");
rejects("{a:1} | reject a.b?", "column_not_found");
rejects("[{a:1 b:2} {a:3 b:4}] | reject 0.a", "shell::error");
rejects("[{a:1 b:2} {a:3 b:4}] | reject a.0", "not_a_list");
rejects("[1 2] | reject a?", "column_not_found");
rejects("[] | reject 0", "access_beyond_end");
rejects("[{a:1} null] | reject a", "column_not_found");
rejects("[1 2] | reject 5", "access_beyond_end");

evaluates("[{a:1} {b:1}] | select a | first", "{a: 1}");
evaluates("{} | select a?", "{a: null}");
evaluates("[{a:1 b:2}] | select b a | columns", "[b, a]");
evaluates("[[a b]; [1 2]] | select -o 0 z", "[[z]; [null]]");
evaluates("let c = [a b]; [[a b c]; [1 2 3]] | select ...$c", "[[a, b]; [1, 2]]");
evaluates("[{a:1} {b:2}] | select -o a b", "[[a, b]; [1, null], [null, 2]]");
evaluates("[{a:1} null] | select a?", "[[a]; [1], [null]]");
evaluates("[[{a:1}]] | select a", "[[a]; [[1]]]");
evaluates("{a:1} | select a a", "{a: 1}");
evaluates("{a:{b:[1 2]}} | select a.b.1 a", '{"a.b.1": 2, a: {b: [1, 2]}}');
evaluates('{"a b":1} | select "a b"', '{"a b": 1}');
evaluates('{"a.b":1} | select "a.b"', '{"a.b": 1}');
evaluates("{a:1} | select A!", "{A: 1}");
evaluates("[] | select a", "[]");
evaluates("[] | select 0", "[]");
evaluates("[1 2] | select 1 1", "[2]");
evaluates("[1 2] | select", "[1, 2]");
evaluates("[1 2] | select 5?", "[]");
evaluates("{a:1} | select 1", "[]");
evaluates("{a:1} | select 0 a", "[[a]; [1]]");
evaluates("{a:1} | select ...[]", "{a: 1}");
evaluates("[{a:1}] | select ...[]", "[[a]; [1]]");
rejects("let c = [a b]; [[a b c]; [1 2 3]] | select $c", "type_mismatch");
rejects("1..3 | select 1", "input_type_mismatch");
rejects("[{a:1} {b:2}] | select a", "column_not_found");
rejects("[{a:1} 1] | select a?", "incompatible_path_access");

// One call, made again with other arguments.
evaluates("[a b a] | each {|name| {a: 1, b: 2} | select $name }", "[{a: 1} {b: 2} {a: 1}]");
evaluates("[[a] [a b]] | each {|names| {a: 1, b: 2} | reject ...$names }", "[{b: 2} {}]");
evaluates(
  "[true false] | each {|o| try { {} | select --optional=$o a } catch { 0 } }",
  "[{a: null} 0]",
);
