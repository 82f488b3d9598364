import { evaluates, rejects } from "../support/language.ts";

evaluates(
  "use std/assert; assert equal 1 1; assert not false; assert error { 1 / 0 }; assert length [a] 1",
  "null",
);
rejects("use std/assert; assert equal [1] [2]", "right: [2]");
rejects("use std/assert; assert (1 > 2) 'too small'", "too small");
rejects("use std/assert; assert error { 1 }", "no error");
evaluates(
  "use std/bench; bench -n 2 -w 1 -v { 1 } | [($in.times | length) ($in.mean | describe)]",
  "[2 duration]",
);
evaluates(
  "use std/bench; bench -n 1 { 1 } { sleep 20ms } | get code",
  "['{ 1 }' '{ sleep 20ms }']",
);
evaluates(
  "use std/iter; [1 2 3] | iter scan {|n, sum| $sum + $n } | iter intersperse 0",
  "[1 0 3 0 6]",
);
evaluates("use std/log; [(log log-level).ERROR (log log-short-prefix).DEBUG]", "[40 D]");
rejects("use std/log; log custom hi '%MSG%' 99", "--level-prefix");
evaluates("use std *; $env.PATH = [/b]; path add /a /b --ret", "[/a /b]");
evaluates(
  "use std/dt *; datetime-diff 2024-03-01 2021-12-31T23:59:59 | pretty-print-duration $in",
  "'2yrs 2months 1sec '",
);
evaluates("use std/dirs; mkdir a; dirs add a; dirs prev; dirs | get active", "[true false]");
evaluates("use std/formats *; [{a: 1} {a: 2}] | to ndnuon | from ndnuon", "[{a: 1} {a: 2}]");
evaluates(
  String.raw`use std/formats *; [{a: [1 2], s: "x\ny"}] | to ndnuon | lines`,
  String.raw`['{a: [1, 2], s: "x\ny"}']`,
);
evaluates("use std/random; random dice --dice 3 --sides 1", "[1 1 1]");
evaluates(
  "use std/testing *\n@test\ndef t [] {}\nscope commands | where name == t | get 0.attributes.name",
  "[test]",
);
evaluates("def each [x] { 0 }; use std/util repeat; 'a' | repeat 2", "[a a]");
evaluates("use std-rfc/kv ['kv set' 'kv get']; kv set a 1; kv get a", "1");

const XML = "let doc = '<a><b>t</b><c><b>u</b></c></a>' | from xml";
evaluates(`use std/xml *; ${XML}; $doc | xaccess [a * b] | get content.0.content`, "[u]");
evaluates(
  `use std/xml *; ${XML}; $doc | xupdate [a * 0] { update tag z } | xinsert [a c] {tag: n} 0 | to xml`,
  "'<a><z>t</z><c><n></n><b>u</b></c></a>'",
);
evaluates(`use std-rfc/xml *; ${XML}; $doc | xaccess **.b.* | get content`, "[t u]");
evaluates("use std/config *; [(dark-theme).int (light-theme).int]", "[default dark_gray]");
evaluates("use std/help; help operators mod | get name", "[Modulo]");
evaluates("use std/help; help commands | where name == each | length", "1");
evaluates('use std/clip; "a\\nb" | clip prefix "> "', '"> a\\n> b"');
evaluates('use std-rfc/str; "\\n  a\\n   b\\n  " | str dedent', '"a\\n b"');
rejects('use std-rfc/str; "\\n a\\n  " | str dedent', "Line 1 must have an indent of 2");
evaluates("use std-rfc/str; ['é=1' 'abc=2' x] | str align '='", '"é  =1\\nabc=2\\nx"');
evaluates(
  "use std-rfc/str; [([abc abd] | str lcp) ([] | str lcp)]",
  "[[prefix rest success]; [ab [c d] true] ['' [] false]]",
);
evaluates(
  "use std-rfc *; [[g v]; [a 1] [a 3]] | group-by g --to-table | aggregate v --ops {sum: { math sum }}",
  "[{g: a, count: 2, v_sum: 4}]",
);
evaluates("use std-rfc *; [a b c] | reject slices 1..", "[{index: 0, item: a}]");
evaluates("use std-rfc/iter *; {a: [1]} | recurse | get path", "[$. $.a $.a.0]");
rejects("use std-rfc/iter only; [1 2] | only", "more than one");
evaluates(
  "use std-rfc/date *; 2026-07-15T12:11:10-04:00 | date floor 1day",
  "2026-07-15T00:00:00-04:00",
);
evaluates(
  "use std-rfc/url; 'http://a:81/p?q=1' | url replace --port '' --params {r: 2}",
  "'http://a/p?r=2'",
);
evaluates(
  "use std/iter; [2 {a: {b: 1}}] | iter flat-map { if $in == 2 { 1..2 } else { $in } }",
  "[1 2 {a: {b: 1}}]",
);
evaluates("use std/dt *; (datetime-diff 2023-02-01 2023-01-31).day", "1");
evaluates(
  "use std/iter; 1.. | each { $in } | iter scan -f 0 {|n, sum| $sum + $n } | first 4",
  "[0 1 3 6]",
);
evaluates("use std/iter; [[1] [2]] | iter scan {|list, all| $all ++ $list }", "[[1] [1 2]]");
evaluates("use std/iter; [1 2 3] | iter scan {|a, b| null }", "[1 null null]");
evaluates("use std/dirs shells-aliases *; mkdir a; enter a; shells | get active", "[false true]");

evaluates("use std/iter; [1 2] | iter find-index { $in > 2 }", "null");
