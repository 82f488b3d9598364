import { evaluates, rejects } from "../support/language.ts";

const types = (list: string) => `${list} | each -k { describe }`;

evaluates("[1_000 0xff 0o17 0b101 +5]", "[1000 255 15 5 5]");
evaluates(
  types("[1 1.0 1e3 9223372036854775807 9223372036854775808]"),
  "[int float float int float]",
);
evaluates(
  types("[1kb 1sec 2024-01-31 0x[ff] 1..2 $.a null a]"),
  "[filesize duration datetime binary range cell-path nothing string]",
);
evaluates("[1.5kb 1KiB 0.1sec 1.5day] | into int", "[1500 1024 100000000 129600000000000]");
evaluates("2024-01-31T01:02:03.000000004-03:30 | to nuon", "'2024-01-31T01:02:03.000000004-03:30'");
evaluates("[2023-02-29].0 | describe", "'string'");
evaluates("[0x[f 0a] 0b[1] 0o[377]]", "[0x[0f0a] 0x[01] 0x[ff]]");
evaluates("1..3..<9 | each { $in }", "[1 3 5 7]");
evaluates("3..1 | each { $in }", "[3 2 1]");
evaluates("0.1..0.3 | each { $in }", "[0.1 0.2 0.3]");
evaluates("let r = {n: 2}; $r.n..($r.n + 1) | each { $in }", "[2 3]");
evaluates(String.raw`["a\tb\u{e9}" 'a\tb' r#'it's'#] | str length --chars`, "[4 4 4]");
evaluates(String.raw`let n = 2; $"($n) \(($n + 1)) (["a" "b"] | str join ")")"`, "'2 (3) a)b'");
evaluates("[a(1 + 1)b]", "['a2b']");
evaluates("[[a b]; [1 2] [3 4]]", "[{a: 1, b: 2} {a: 3, b: 4}]");
evaluates("let r = {b: 2}; {a: 1, ...$r, ('c' + 'd'): [0 ...[1 2]]}", "{a: 1, b: 2, cd: [0 1 2]}");
evaluates("{b: 1, '2': 2, __proto__: 3} | columns", "[b '2' __proto__]");
evaluates("[1 # one\n 2]\n # between\n | length", "2");

rejects("0x[zz]", "invalid_binary_string");
rejects(String.raw`"\q"`, "unrecognized escape");
rejects("sleep 4-sec", "must be a number");
rejects("[[a b]; [1]]", "missing_columns");
rejects("[[a b]; [1 2 3]]", "extra_columns");
rejects("[a; b]", "parse_mismatch");
rejects("{a: b:c}", "colon in bare word");
rejects("{a: 1, a: 2}", "column_defined_twice");
rejects("{a: [1}", "unbalanced_delimiter");
rejects("(1 + 2", "unclosed_delimiter");
