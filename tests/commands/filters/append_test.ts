import { evaluates } from "../../support/language.ts";

evaluates("null | append [1]", "[1]");
evaluates("1 | append 2", "[1, 2]");
evaluates("[1 2] | append 1.0..2.0", "[1, 2, 1.0, 2.0]");
evaluates("1..3 | append 4", "[1, 2, 3, 4]");
evaluates("null | append null", "[]");
evaluates("{a:1} | append {b:1}", "[{a: 1}, {b: 1}]");
evaluates("[1] | append {1} | length", "2");
evaluates("0x[01] | append 0x[02]", "[0x[01], 0x[02]]");
evaluates("[] | append [[]]", "[[]]");
evaluates("[1] | append [null]", "[1, null]");

evaluates("[] | enumerate", "[]");
evaluates("1 | enumerate", "[[index, item]; [0, 1]]");
evaluates("[a b] | enumerate | where index > 0", "[[index, item]; [1, b]]");
evaluates("1..3 | enumerate", "[[index, item]; [0, 1], [1, 2], [2, 3]]");
evaluates("{a:1} | enumerate", "[[index, item]; [0, {a: 1}]]");
evaluates('"a" | enumerate', "[[index, item]; [0, a]]");

evaluates("null | interleave {[1]}", "[1]");
evaluates("interleave", "[]");
evaluates("interleave {1} | sort", "[1]");
evaluates("[1] | interleave {null}", "[1]");

evaluates("null | prepend 1", "[1]");
evaluates("1..3 | prepend 0", "[0, 1, 2, 3]");
evaluates("[1] | prepend 1..2", "[1, 2, 1]");

evaluates("{a:1} | wrap b | flatten", "[[a]; [1]]");
evaluates("[] | wrap a", "[]");
evaluates("[[]] | wrap a", "[[a]; [[]]]");
evaluates('[1 2] | wrap ""', '[[""]; [1], [2]]');
evaluates("^echo abc | wrap a", "{a: abc}");
evaluates("1..3 | wrap a", "[[a]; [1], [2], [3]]");

evaluates("[] | zip []", "[]");
evaluates("1..3 | zip 4..6", "[[1, 4], [2, 5], [3, 6]]");
evaluates("[a b] | zip [1 2 3] | flatten", "[a, 1, b, 2]");
evaluates("[1 2] | zip {[3]}", "[[1, 3]]");
evaluates("[1 2] | zip {a:1}", "[[1, {a: 1}]]");
evaluates('[1 2] | zip "a"', "[[1, a]]");

evaluates("^echo a | append b", '["a\\n", b]');
evaluates("^echo a | enumerate | get item", '["a\\n"]');
evaluates("^true | prepend b", "[b]");
evaluates("[1] | zip { ^echo a }", '[[1, "a\\n"]]');
