import { evaluates, rejects } from "../../support/language.ts";

const { raw } = String;

evaluates("'ab' | split row ''", '["", a, b, ""]');
evaluates("'' | split row ,", '[""]');
evaluates("['a,b' c] | split row ,", "[a, b, c]");
evaluates("'a,b,c' | split row , -n 0", "[]");
evaluates("'a,b,c' | split row , -n 2", '[a, "b,c"]');
evaluates("'aaa' | split row aa -n 2 --right", '["", a]');
evaluates(raw`'a1b22c' | split row -r '(\d)+' -n 2 --right`, '["a1b", c]');
rejects("'a' | split row , -n (-1)", "needs_positive_value");
evaluates("['a,b,c' d] | split column , x y", "[{x: a, y: b}, {x: d}]");
evaluates("'a,,b' | split column -c ,", '[["column0", "column1"]; [a, b]]');
rejects("'a,b' | split column , x x", "column_defined_twice");
evaluates("['a🇳🇿' ''] | split chars", "[[a, 🇳, 🇿], []]");
evaluates('"it\'s a_b 3.5" | split words', '["it\'s", a, b, "3", "5"]');
evaluates("'a bé' | split words -l 3", "[bé]");
rejects("'a' | split words -g", "incompatible_parameters");

const TWO_LINES = { "f.txt": "a,b\nc\r\n\n" };
evaluates('open f.txt | split row "\\n"', "['a,b' c]", TWO_LINES);
evaluates("open f.txt | split column , x y | get y", '["b\\nc"]', TWO_LINES);
evaluates('let text = open f.txt; $text | split row "\\n" | length', "4", TWO_LINES);
