import { evaluates, rejects } from "../../support/language.ts";

evaluates("[null] | difference [1]", "[null]");

evaluates("[1] | intersect []", "[]");

evaluates("[] | union []", "[]");
evaluates("[{a:1 b:2}] | union [{b:2 a:1}]", "[[a, b]; [1, 2]]");
rejects("1..3 | union [4]", "input_type_mismatch");

evaluates("[{} {}] | uniq", "[{}]");
evaluates("[[1 2] [1 2] [2 1]] | uniq -d", "[[1, 2]]");
evaluates("[a A] | uniq -ic", "[[value, count]; [a, 2]]");
evaluates("[a A] | uniq -iu", "[]");
evaluates("[1 1 2] | uniq -du", "[]");
evaluates("[1 1 2] | uniq -dc", "[[value, count]; [1, 2]]");
evaluates("[1 1 2] | uniq -u", "[2]");
evaluates("[A a {k:A} {k:a} {K:a} É é] | uniq -i", "[A, {k: A}, {K: a}, É]");
evaluates("[NaN NaN 0.0 -0.0] | uniq", "[NaN, 0.0, -0.0]");
evaluates("[null null 1kb 1000b 1sec 1000ms 1000] | uniq", "[null, 1000b, 1000000000ns, 1000]");
evaluates(
  "[2020-01-01T00:00:00+00:00 2020-01-01T01:00:00+01:00] | uniq",
  "[2020-01-01T00:00:00+00:00, 2020-01-01T01:00:00+01:00]",
);
evaluates("[1..2 1..2 0x[01] 0x[01] [1]] | uniq", "[1..2, 0x[01], [1]]");
evaluates("[] | uniq -c", "[]");
evaluates("[ß ss ǅ ς σ] | uniq -i", "[ß, ǅ, ς]");
rejects("1..3 | uniq", "input_type_mismatch");

evaluates("[{a:1} {a:1.0}] | uniq-by a", "[[a]; [1], [1.0]]");
evaluates("[{a:null} {a:null}] | uniq-by a -c", "[[value, count]; [{a: null}, 2]]");
evaluates("[{a:1 b:1} {a:2 b:2} {a:1 b:3}] | uniq-by a -l", "[[a, b]; [1, 3], [2, 2]]");
evaluates(
  "[{a:1 b:1} {a:2 b:2} {a:1 b:3}] | uniq-by a -lc",
  "[[value, count]; [{a: 1, b: 3}, 2], [{a: 2, b: 2}, 1]]",
);
evaluates("[{a:1 b:1} {a:2 b:2} {a:1 b:3}] | uniq-by a -d", "[[a, b]; [1, 1]]");
evaluates("[{a:1 b:1} {a:2 b:2} {a:1 b:3}] | uniq-by a b -u", "[[a, b]; [1, 1], [2, 2], [1, 3]]");
evaluates("[] | uniq-by a", "[]");
evaluates("[{a:A} {a:a}] | uniq-by -i a", "[[a]; [A]]");
rejects("[{a:1}] | uniq-by", "missing_parameter");
rejects("[1 1] | uniq-by a", "incompatible_path_access");
rejects('[{"1":1}] | uniq-by 1', "cant_convert");
rejects("[{a:{b:1}}] | uniq-by a.b", "column_not_found");
