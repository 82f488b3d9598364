import { evaluates } from "../../support/language.ts";

evaluates("[{a:1} {a:2} {a:3}] | join [{a:2} {a:1}] a", "[[a]; [2], [1]]");
evaluates("[{a:1} {a:2} {a:3}] | join [{a:4} {a:2} {a:1}] a -o", "[[a]; [1], [2], [3], [4]]");
evaluates(
  "[{a:1 b:1} {a:1 b:2}] | join [{a:1 c:1} {a:1 c:2}] a -l",
  "[[a, b, c]; [1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2]]",
);
evaluates("[] | join [] a", "[]");
evaluates(
  '[{a:1 b:2} {a:null b:1} {b:7}] | join [{a:1.0 b:3 b_:5} {a:"1" b:4} {a:null b:5} {b:9}] a -o',
  "[{a: 1, b: 2, b_: 4}, {a: null, b: 1, b_: 5}, {b: 7, a: null, b_: null, b__: null}, {a: 1.0, b: null, b_: 3, b__: 5}, {a: null, b: null, b_: 9}]",
);
evaluates(
  "[{a:1 b:2} {a:2 b:2}] | join [{c:1 b:3 a:5} {c:3 b:3 a:5}] a c -o",
  "[[a, b, c, b_, a_]; [1, 2, 1, 3, 5], [2, 2, null, null, null], [null, null, 3, 3, 5]]",
);
evaluates(
  "[{a:1 b:2} {a:2 b:2}] | join [{b:3 a:1} {b:4 a:5}] a -r",
  "[[a, b, b_]; [1, 2, 3], [5, null, 4]]",
);
evaluates(
  "[{a:1 b:2} {a:2 b:2}] | join [{a:1 b:3 c:1}] a -l -p x",
  "[[a, b, xb, xc]; [1, 2, 3, 1], [2, 2, null, null]]",
);
evaluates("[{a:1 b:2} {a:2 b:2}] | join [{c:1 b:3}] a c -s _r", "[[a, b, c_r, b_r]; [1, 2, 1, 3]]");
evaluates(
  "[{a:1 b:2} {a:1 b:3}] | join [{a:1 c:1} {a:1 c:2}] a -r",
  "[[a, b, c]; [1, 2, 1], [1, 3, 1], [1, 2, 2], [1, 3, 2]]",
);
evaluates(
  "[{a:1 b:2} {a:1 b:3}] | join [{a:1 c:1} {a:1 c:2}] a",
  "[[a, b, c]; [1, 2, 1], [1, 3, 1], [1, 2, 2], [1, 3, 2]]",
);
evaluates("[] | join [{a:1}] a -o", "[[a]; [1]]");
evaluates("[{a:[1]}] | join [{a:[1] b:1}] a", "[[a, b]; [[1], 1]]");
