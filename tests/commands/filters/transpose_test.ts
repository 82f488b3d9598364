import { evaluates, rejects } from "../../support/language.ts";

evaluates("[] | roll left", "[]");
evaluates("[[a]; [1] [2] [3]] | roll down -b 4", "[[a]; [3], [1], [2]]");
evaluates("[[a]; [1] [2] [3]] | roll up -b 0", "[[a]; [1], [2], [3]]");
evaluates("{a:1 b:2 c:3} | roll right -c -b 2", "{a: 2, b: 3, c: 1}");
evaluates("[{a:1 b:2} {c:1}] | roll left", "[{b: 2, a: 1}, {c: 1}]");

evaluates("[[a b]; [x 1]] | rotate --ccw | headers", '[[b, "1"]; [a, x]]');
evaluates("[1 2] | rotate --ccw", '[["column0", "column1"]; [1, 2]]');
evaluates("[1 2] | rotate a", '[[a, "column1"]; [2, 1]]');
evaluates("[[a b]; [1 2] [3 4]] | rotate x", '[[x, "column1", "column2"]; [3, 1, a], [4, 2, b]]');
evaluates(
  "[[a b]; [1 2] [3 4]] | rotate --ccw x",
  '[[x, "column1", "column2"]; [b, 2, 4], [a, 1, 3]]',
);
evaluates("[null] | rotate", '[["column0"]; [null]]');
evaluates("[1kb] | rotate", '[["column0"]; [1000b]]');
evaluates("[true 1.5] | rotate", '[["column0", "column1"]; [1.5, true]]');

evaluates("[] | transpose -r", "[]");
evaluates("[[a b]; [1 2] [3 4]] | transpose -i", '[["column0", "column1"]; [1, 3], [2, 4]]');
evaluates(
  "[[a b]; [1 2] [3 4]] | transpose k",
  '[[k, "column1", "column2"]; [a, 1, 3], [b, 2, 4]]',
);
evaluates(
  "[[a b]; [1 2] [3 4]] | transpose -d",
  '[["column0", "column1", "column2"]; [a, 1, 3], [b, 2, 4]]',
);
evaluates("[[a]; [1] [3]] | transpose -id", '{"column0": 1, "column1": 3}');
evaluates("[[a b]; [1 2] [3 4]] | transpose | transpose -r", "[[a, b]; [1, 2], [3, 4]]");
evaluates("{} | transpose", "[]");
evaluates("[{}] | transpose", "[]");
evaluates("{a:1} | transpose x y z", "[[x, y]; [a, 1]]");
evaluates("{a:1} | transpose x x", "[[x]; [a]]");
evaluates("{a:1 b:2} | transpose -i", '[["column0"]; [1], [2]]');
evaluates("{a:1 b:2} | transpose -i x", "[[x]; [1], [2]]");
evaluates("{a:1 b:2} | transpose -r", '[["1"]; [2]]');
evaluates("{a:1 b:2} | transpose -d", '[["column0", "column1"]; [a, 1], [b, 2]]');
evaluates("{a:1} | transpose -r", "[]");
evaluates("{a:1} | transpose -rd", "[]");
evaluates("[[k v]; [a 1] [b 5] [a 2] [a 3]] | transpose -r", "[[a, b]; [1, 5]]");
evaluates("[[k v]; [a 1] [b 5] [a 2] [a 3]] | transpose -rl", "[[a, b]; [3, 5]]");
evaluates("[[k v]; [a 1] [b 5] [a 2] [a 3]] | transpose -ra", "[[a, b]; [[1, 2, 3], 5]]");
evaluates("[[k v]; [1.0 1] [true 2]] | transpose -r", '[["1", "true"]; [1, 2]]');
evaluates("[[k v]; [a 1]] | transpose -ri", "[[a]; [1]]");
evaluates("[] | transpose -rd", "[]");
rejects("[[k v]; [null 1]] | transpose -r", "shell::error");
rejects("[[k v]; [[1] 1]] | transpose -r", "shell::error");
rejects("[[k v]; [a 1]] | transpose -r x", "incompatible_parameters");
rejects("[[k v]; [a 1]] | transpose -a", "incompatible_parameters");
rejects("[[k v]; [a 1]] | transpose -ral", "incompatible_parameters");
rejects("[{k:a} {v:1}] | transpose -r", "shell::error");
rejects("[1 2] | each -k { $in } | transpose", "only_supports_this_input_type");
