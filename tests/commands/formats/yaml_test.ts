import { evaluates, rejects } from "../../support/language.ts";

evaluates(
  "'[yes, True, ~, 0o10, 1_0, 1., .inf, 2020-01-01]' | from yaml",
  "[yes true null 8 '1_0' 1.0 inf '2020-01-01']",
);
evaluates(
  "'[yes, 010, 1_0, 1:30, 1e3, 2020-01-01]' | from yaml --spec 1.1",
  "[true 8 10 90 '1e3' 2020-01-01]",
);
evaluates(
  "'[9007199254740993, 99999999999999999999]' | from yaml",
  "[9007199254740993 '99999999999999999999']",
);
evaluates("'[&x {p: 1, q: 2}, {z: 0, <<: *x, p: 5}]' | from yaml | last", "{p: 5, q: 2, z: 0}");
evaluates(
  "'[!!str 1, !!float 1, !!set {x}, !!omap [x: 1], !!pairs [x: 1]]' | from yaml",
  "['1' 1.0 [x] {x: 1} [{key: x, value: 1}]]",
);
evaluates("'{2: a, 1.50: b}' | from yaml --key-resolution verbatim", "{'2': a, '1.50': b}");
evaluates("'!Ref 1' | from yaml --ignore-tags", "1");
evaluates('"1\\n---\\n2" | from yaml', "[1 2]");
evaluates("['' '1'] | each { from yaml --multiple list }", "[[] [1]]");
rejects('"1\\n---\\n2" | from yaml --multiple single', "Too many documents");
rejects("'1: a' | from yaml", "--key-resolution");
rejects("'!Ref 1' | from yaml", "--ignore-tags");
rejects('"a: 1\\na: 2" | from yaml', "line 2");
rejects('"a: 1\\nb: c: d" | from yaml', "line 2");
rejects("'&a [*a]' | from yaml", "anchor");
rejects("'!!binary a' | from yaml", "not a !!binary");
rejects("1..600 | each { '[' } | str join | from yaml", "limit on nesting");
rejects(
  `1..30 | each {|n| $"k($n): &k($n) [*k($n - 1), *k($n - 1)]" } | prepend 'k0: &k0 x' | to text | from yaml`,
  "limit on values added by aliases",
);

evaluates("{a: [[1 2] {x: 1, y: []}]} | to yaml", '"a:\\n- - 1\\n  - 2\\n- x: 1\\n  y: []\\n"');
evaluates("{a: [1]} | to yaml --compact-list-indent=false -i 4", '"a:\\n    - 1\\n"');
evaluates('{a: "x\\ny"} | to yaml', '"a: |-\\n  x\\n  y\\n"');
evaluates(
  "[yes '1' - _ 1e16] | to yaml --spec 1.1 | lines",
  `['- "yes"' '- "1"' "- '-'" '- _' '- 1.0e+16']`,
);
evaluates(`"it's" | to yaml -q single`, `"'it''s'\\n"`);
evaluates("1 | to yaml -d | lines | first", "'%YAML 1.2'");
evaluates("{|| 1} | to yaml --non-roundtrip 'null'", '"null\\n"');
rejects("{|| 1} | to yaml", "--serialize");
rejects("1 | to yaml --non-roundtrip lossy", "incompatible_parameters");
rejects("{a: {b: 1}} | to yaml --indent 9007199254740993", "value_too_large");
evaluates("2020-01-01T00:00:00Z | to yaml", '"!!timestamp 2020-01-01T00:00:00Z\\n"');

evaluates("{'db:host': '::1'} | to yaml | str trim", `'"db:host": "::1"'`);
evaluates("['.' '#' 'tRUE'] | to yaml | lines", `["- '.'", "- '#'", '- "tRUE"']`);
