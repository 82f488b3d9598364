import { evaluates, rejects } from "../../support/language.ts";

evaluates("[] | sort", "[]");
evaluates("{} | sort", "{}");
evaluates("[b a] | sort -n -r", "[b, a]");
evaluates('[1 "1" 01 "01"] | sort -n', '[1, "1", 1, "01"]');
evaluates('[-1 -2 3 "-5" 10] | sort -n', '[-1, -2, "-5", 3, 10]');
evaluates("[1.10 1.9] | sort -n", "[1.1, 1.9]");
evaluates('["a b" "a" "a1" "A" "_" "1"] | sort -n', '["1", A, _, a, "a b", "a1"]');
evaluates('["a007" "a07" "a7" "a8"] | sort -n', '["a7", "a07", "a007", "a8"]');
evaluates('["a07b" "a7a"] | sort -n', '["a7a", "a07b"]');
evaluates("[x2-y10 x2-y9 x10-y1] | sort -n", '["x2-y9", "x2-y10", "x10-y1"]');
evaluates("[true false] | sort", "[false, true]");
evaluates("[2kb 1mb 5b] | sort -r", "[1000000b, 2000b, 5b]");
evaluates("[1day 3hr] | sort", "[10800000000000ns, 86400000000000ns]");
evaluates(
  "[2021-01-01 2020-01-01] | sort",
  "[2020-01-01T00:00:00+00:00, 2021-01-01T00:00:00+00:00]",
);
evaluates("[[2] [1 5] []] | sort", "[[], [1, 5], [2]]");
evaluates('{b:2 a:10 c:"9"} | sort -vn', '{b: 2, c: "9", a: 10}');
evaluates("{b:B a:a} | sort -vi", "{a: a, b: B}");
evaluates(
  "[3 1.5 a B true null 1kb 1sec 2020-01-01 [1] {a:1} 0x[01] 1..2] | sort",
  "[true, 1.5, 3, B, a, 1000b, 1000000000ns, 2020-01-01T00:00:00+00:00, 1..2, {a: 1}, [1], 0x[01], null]",
);
evaluates("[b A a B] | sort -i", "[A, a, b, B]");
evaluates("[b A a B] | sort -ir", "[B, b, a, A]");
evaluates(
  '[a10 a9 A1 10 9 "9" 1.5 -1 "-2"] | sort -n',
  '[-1, "-2", 1.5, 9, "9", 10, "A1", "a9", "a10"]',
);
evaluates("[a10 a9 A1 A20] | sort -ni", '["A1", "a9", "a10", "A20"]');
evaluates(
  '["01" "1" "001" "0" "00" "a01b" "a1c" "a01" "a1"] | sort -n',
  '["0", "00", "1", "01", "001", "a1", "a01", "a01b", "a1c"]',
);
evaluates(
  '["1.10" "1.9" "1-2" "1a" "" "é1" "1é"] | sort -n',
  '["", "1-2", "1.9", "1.10", "1a", "1é", "é1"]',
);
evaluates("[é e z É ß ss SS] | sort -i", "[e, ß, ss, SS, z, é, É]");
evaluates('[😀 "\\u{ffff}" a] | sort', "[a, ￿, 😀]");
evaluates("[NaN 1 0 inf -inf] | sort", "[-inf, 0, 1, inf, NaN]");
evaluates("[[b A] [B a]] | sort -i", "[[B, a], [b, A]]");
evaluates("[{a:2 b:1} {b:0 a:3} {a:1}] | sort", "[{a: 1}, {a: 2, b: 1}, {b: 0, a: 3}]");
evaluates("{b:1 a:2 C:0} | sort", "{C: 0, a: 2, b: 1}");
evaluates("{b:1 a:2 C:0} | sort -ir", "{C: 0, b: 1, a: 2}");
evaluates("{b:1 a:1 c:0} | sort -vr", "{a: 1, b: 1, c: 0}");
evaluates("{a10:1 a9:1} | sort -n", '{"a9": 1, "a10": 1}');
evaluates("[2 1] | sort -v", "[1, 2]");
rejects("1..3 | sort -r", "input_type_mismatch");

evaluates('[{a:"10"} {a:"9"}] | sort-by -n a', '[[a]; ["9"], ["10"]]');
evaluates("[{a:null} {a:1}] | sort-by a", "[[a]; [1], [null]]");
evaluates("[{a:null} {a:1}] | sort-by a -r", "[[a]; [null], [1]]");
evaluates("[{a:{b:2}} {a:{b:1}}] | sort-by a.b", "[[a]; [{b: 1}], [{b: 2}]]");
evaluates("[{a:1 b:2} {a:1 b:1}] | sort-by a {$in.b}", "[[a, b]; [1, 1], [1, 2]]");
evaluates("[aa b] | sort-by {str length} -r", "[aa, b]");
evaluates("[] | sort-by a", "[]");
evaluates("[1] | sort-by a", "[1]");
evaluates("[{a:1} {b:1} {a:0}] | sort-by a?", "[{a: 0}, {a: 1}, {b: 1}]");
evaluates("[{a:1 b:2} {a:1 b:1} {a:0}] | sort-by a b", "[{a: 0}, {a: 1, b: 1}, {a: 1, b: 2}]");
evaluates("[{a:1 b:2} {a:1 b:1} {a:0 b:5}] | sort-by -r a", "[[a, b]; [1, 1], [1, 2], [0, 5]]");
evaluates("[[2 1] [1 2]] | sort-by 0", "[[1, 2], [2, 1]]");
evaluates("[{a:B} {a:a}] | sort-by -i a", "[[a]; [a], [B]]");
evaluates("[{a:B} {a:a}] | sort-by A!", "[[a]; [B], [a]]");
evaluates("[3 1 2] | sort-by -c {|a b| $a <= $b}", "[1, 2, 3]");
evaluates("[3 1 2] | sort-by -c {$in.0 > $in.1}", "[3, 2, 1]");
evaluates("[3 1 2] | sort-by -c {|a b| true}", "[2, 1, 3]");
evaluates("[3 1 2] | sort-by -c {|a b| false}", "[3, 1, 2]");
evaluates("[3 1 2] | sort-by -c {|a b| 1}", "[3, 1, 2]");
evaluates("[3 1 2] | sort-by {null}", "[3, 1, 2]");
evaluates("[{a:1} {a:0}] | sort-by -c a", "[[a]; [0], [1]]");
evaluates(
  "[[a b]; [1 x] [1 y] [0 z]] | sort-by -c {|a b| $a.a <= $b.a}",
  "[[a, b]; [0, z], [1, y], [1, x]]",
);
rejects("[2 1] | sort-by a", "incompatible_path_access");
rejects("[3 1 2] | sort-by {|a b| $a > $b}", "missing_parameter");

evaluates("[[b a]; [2 1] [1 3] [1 2]] | sort", "[[b a]; [1 2] [1 3] [2 1]]");
evaluates("[{x: 1, b: 2} {b: 1}] | sort", "[{b: 1} {x: 1, b: 2}]");
evaluates("[[name]; [B] [a]] | sort --ignore-case | get name", "[a B]");
evaluates(
  "let all = 1..99 | each { 2024-01-01 + $in * 1ns }; ($all | reverse | sort) == $all",
  "true",
);
evaluates("let all = 1..99 | each { 2 ** 60 + $in }; ($all | shuffle | sort) == $all", "true");
evaluates(
  "let wide = 1..20000 | each { [$'k($in)' 0] } | into record; [$wide $wide] | sort | length",
  "2",
);
