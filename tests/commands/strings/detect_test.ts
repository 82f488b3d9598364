import { evaluates, rejects } from "../../support/language.ts";

const { raw } = String;

evaluates("'' | detect columns", "null");
evaluates(raw`"a b\n'1 2' [3 4]\nx" | detect columns`, '[{a: "\'1 2\'", b: "[3 4]"}, {data: x}]');
evaluates(raw`"a b\n1" | detect columns`, '[[data]; ["a b"], ["1"]]');
evaluates(
  raw`"x\na b c\n1 2 3" | detect columns -s 1 -n -c (-2)..`,
  '[["column0", "column1"]; [a, "b c"], ["1", "2 3"]]',
);
rejects(raw`"a a\n1 2" | detect columns`, "failed_to_detect_columns");
rejects(raw`"a b\n1 2" | detect columns -c 5..`, "record_cols_vals_mismatch");
evaluates(
  '"NAME  AGE\\nal b    3\\n\\n中      4" | detect columns --guess',
  '[[NAME, AGE]; ["al b", "3"], [中, "4"]]',
);
evaluates(raw`"a  b\n----\n1  2 3" | detect columns -i`, '[[a, b]; ["1", "2 3"]]');
evaluates(
  '"│ a │ b │\\n│ 1 1 │ 2 │\\n│   │ 3 │" | detect columns -i',
  "[[a, b]; ['1 1', '2'], ['', '3']]",
);
evaluates(
  "['-1,000' '1,23' '1e5' '.5' '-inf' 'Nan' 'True' '+1' ''] | each { detect type }",
  '[-1000, "1,23", 100000.0, 0.5, -inf, "Nan", true, "+1", ""]',
);
evaluates("'2022/1/2 10:00:00 +0200' | detect type", "2022-01-02T10:00:00+02:00");
evaluates(
  "['01/02/2025' '01/13/2025'] | each { detect type --prefer-dmy | format date %F }",
  '["2025-02-01", "2025-01-13"]',
);
evaluates("'2022-02-30' | detect type", "'2022-02-30'");
rejects("'99999999999999999999' | detect type", "cant_convert");
evaluates("[1 a] | detect type", "[1, a]");
evaluates("^printf 'a\\n\\n' | detect columns -n", "[[column0]; [a]]");
