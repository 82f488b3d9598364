/** Where Nushell loses data without a word, and nook does not. */
import { evaluates, rejects } from "../../support/language.ts";

rejects("[1 2] | each while { error make {msg: broken} }", "broken");
rejects("[1 2] | take until { error make {msg: broken} }", "broken");
rejects("[1 2] | skip while { error make {msg: broken} }", "broken");
rejects("1 | tee { error make {msg: broken} }", "broken");
rejects("{a: 1, b: 2} | rename b", "column_defined_twice");
rejects("[[a b]; [x x] [1 2]] | headers", "column_defined_twice");
evaluates("{a: {b: 2}, b: 3} | flatten", "[[a_b b]; [2 3]]");
evaluates("{a: {x: 1}, x: 2, a_x: 3} | flatten", "[[a_a_x x a_x]; [1 2 3]]");
evaluates("[{a: 1, b: 2} {b: 3, a: 4}] | rotate | get column0", "[4, 3]");
evaluates("[[k v]; [a [1]] [a [2]]] | transpose -rad", "{a: [[1], [2]]}");
evaluates("[{a: 1001b}] | join [{a: 1002b}] a", "[]");
evaluates("[{b: 1}] | join --left [{a: 1}] a", "[{b: 1, a: null}]");
evaluates("seq 9007199254740993 9007199254740994", "[9007199254740993, 9007199254740994]");
