import { evaluates, rejects } from "../../support/language.ts";

evaluates("'[9007199254740993, 2.0, 1e2, -0]' | from json", "[9007199254740993 2.0 100.0 0]");
evaluates("'12345678901234567891' | from json", "'12345678901234567891'");
evaluates(
  `'{"2": 0, "1": 0, "__proto__": 0, "2": 1}' | from json`,
  "{'2': 1, '1': 0, __proto__: 0}",
);
evaluates(
  `'[{"a":1,"b":2},{"a":1},{"a":1,"c":3},{"ab":1}]' | from json`,
  "[{a:1,b:2} {a:1} {a:1,c:3} {ab:1}]",
);
evaluates(String.raw`'[{"\\n":1},{"\n":2}]' | from json`, String.raw`[{'\n': 1} {"\n": 2}]`);
evaluates(String.raw`'"\ud83d\ude00\/"' | from json`, "'😀/'");
evaluates("'' | from json", "null");
evaluates(
  `"{ // note\\n a: 1, /* more */\\n b: two words\\n c: [1,], }" | from json`,
  "{a: 1, b: 'two words', c: [1]}",
);
evaluates(`"{a:\\n  '''\\n  x\\n   y\\n  '''\\n}" | from json`, '{a: "x\\n y"}');
evaluates("'[{}{}]' | from json", "[{} {}]");
evaluates("'01' | from json", "'01'");
rejects("'[1,]' | from json --strict", "cant_convert");
rejects(`"{\\n\\"a\\": 1,\\n\\"b\\" 2}" | from json`, "line 3");
rejects(String.raw`'"\ud83d"' | from json`, "escape");
rejects("1..501 | each { '[' } | str join | from json", "limit on nesting");

evaluates(`"{\\n\\"n\\": 1\\n}\\n\\nnull" | from json --objects`, "[{n: 1} null]");
evaluates("1.. | to jsonl | from ndjson | first 2", "[1 2]");
evaluates(
  "1..30000 | to json | save a.txt; open -r a.txt | from json -o | first | length",
  "30000",
);
rejects("1..30000 | to jsonl | save a.jsonl; '[1,' | save -a a.jsonl; open a.jsonl", "line 3000");

evaluates(
  "[1kb 1sec 0x[01] 1..2 NaN 1e16 100.0] | to json -r",
  `'[1000,1000000000,[1],"1..2",null,1e+16,100.0]'`,
);
evaluates("[2.0 100.0 {} []] | to json -t 1", '"[\\n\\t2.0,\\n\\t1e+2,\\n\\t{},\\n\\t[]\\n]"');
evaluates("1..2 | to json -r", "'[1,2]'");
evaluates("{|| 1} | to json --serialize", `'"{|| 1}"'`);
evaluates("1 | to json | metadata | get content_type", "'application/json'");
rejects("{|| 1} | to json", "--serialize");
rejects("1.. | to json", "unbounded");
rejects("1 | to json -i -1", "needs_positive_value");
rejects("let data = ^sh -c 'echo 1; exit 3' | from json", "non_zero_exit_code");
