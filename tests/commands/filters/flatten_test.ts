import { evaluates, rejects } from "../../support/language.ts";

evaluates(
  "[{a:{x:1}} {a:[1 2]} {a:{y:1}} {a:3}] | flatten",
  "[{x: 1}, {a: 1}, {a: 2}, {y: 1}, {a: 3}]",
);
evaluates("[{a:[{x:1}]} {a:[{y:1}]} {a:[1]}] | flatten -a", "[{x: 1}, {y: 1}, {a: 1}]");
evaluates("{} | flatten", "[{}]");
evaluates("[[] []] | flatten", "[]");
evaluates("[[] [[]] 1 null] | flatten", "[[], 1, null]");
evaluates("{a:[]} | flatten", "[]");
evaluates("{a:[] b:1} | flatten -a", "[]");
evaluates("{a:{} b:1} | flatten", "[[b]; [1]]");
evaluates("{a:[1 2] b:[3 4]} | flatten b", "[[a, b]; [[1, 2], 3], [[1, 2], 4]]");
evaluates("{a:[1 2] b:[3 4]} | flatten z", "[[a, b]; [[1, 2], [3, 4]]]");
evaluates("{b:3 a:{a:1 b:2}} | flatten", "[[b, a, a_b]; [3, 1, 2]]");
evaluates("{a:{x:1} b:{x:2}} | flatten", "[[x, b_x]; [1, 2]]");
evaluates("{a:{x:1} b:{x:2}} | flatten b", "[[a, x]; [{x: 1}, 2]]");
evaluates(
  "{x:0 a:[{x:1 y:2} {z:3}] y:5} | flatten",
  "[[x, a, y]; [0, {x: 1, y: 2}, 5], [0, {z: 3}, 5]]",
);
evaluates("{r:{p:1 q:2} a:[1 2] y:5} | flatten", "[[p, a, q, y]; [1, 1, 2, 5], [1, 2, 2, 5]]");
evaluates("{a:[{y:1} 1]} | flatten -a", "[[a]; [{y: 1}], [1]]");
evaluates("{a:[[1 2] [3]]} | flatten -a", "[[a]; [[1, 2]], [[3]]]");
evaluates("{a:{b:{c:1}}} | flatten -a", "[[b]; [{c: 1}]]");
evaluates("{a:{b:[1 2]}} | flatten a.b", "[[a]; [{b: [1, 2]}]]");
evaluates("[[{a:[1 2]}]] | flatten", "[[a]; [[1, 2]]]");
evaluates("[1..2] | flatten", "[1..2]");
rejects("1..3 | flatten", "input_type_mismatch");
rejects("{a:[1 2] b:[3 4]} | flatten", "unsupported_input");
rejects("{a:[1 2] b:[3 4]} | flatten a b", "unsupported_input");
rejects("{a:[{x:1}] b:[{y:1}]} | flatten -a", "unsupported_input");
rejects("{a:[1] b:[{y:1}]} | flatten -a", "unsupported_input");
