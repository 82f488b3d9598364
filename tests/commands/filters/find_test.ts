import { evaluates, rejects } from "../../support/language.ts";

evaluates("[] | find a", "[]");
evaluates('"" | find a', "null");
evaluates('[abc 12 1 {k: 12} 1kb true null 1.0 [12]] | find -n "1"', "[1]");
evaluates(
  '[abc 12 1 {k: 12} 1kb true null 1.0 [12]] | find -n -r "1"',
  "[12, 1, {k: 12}, 1000b, 1.0, [12]]",
);
evaluates(
  '[true 2020-01-01 1sec 0x[61] 1..3 null] | find -n -r "."',
  "[true, 2020-01-01T00:00:00+00:00, 1000000000ns, 1..3]",
);
evaluates('[true false] | find -n "true"', "[true]");
evaluates('[1kb] | find -n "1.0 kB"', "[1000b]");
evaluates('[a1 "1" 1] | find -n 1', '["a1", "1", 1]');
evaluates("[x {a:x}] | find -n x -c [b]", "[x]");
evaluates("[{a:1}] | find -n {a:1}", "[]");
evaluates("[[1] 1] | find -n [1]", "[]");
evaluates('"a\\nb" | find -n -v a', "[b]");
evaluates('"ab" | find -v a', "null");
evaluates("[null a] | find -n null", "[null, a]");
evaluates('[null a] | find -n ""', "[null, a]");
evaluates("[{a:x b:y}] | find -v x -c [b]", "[[a, b]; [x, y]]");
evaluates("[{name: x}] | find name", "[]");
rejects("1..3 | find 2", "input_type_mismatch");
rejects("[a] | find -r '('", "invalid_value");

evaluates(
  "[abab] | find --rfind a | first",
  String.raw`"\e[39mab\e[0m\e[41;39ma\e[0m\e[39mb\e[0m"`,
);

evaluates("[2 2.0 20] | find 2", "[2]");
