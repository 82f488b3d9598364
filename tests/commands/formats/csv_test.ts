import { evaluates, rejects } from "../../support/language.ts";

const cells = (...texts: string[]) => `"n\\n${texts.join("\\n")}" | from csv | get n`;

evaluates(
  cells("1", "-0", "+1", "1.", ".5", "1.10", "1e3", "-1.5E-3"),
  "[1 0 1 1.0 0.5 1.1 1000.0 -0.0015]",
);
evaluates(
  cells("9223372036854775807", "-9223372036854775808"),
  "[9223372036854775807 -9223372036854775808]",
);
evaluates(cells("0.30000000000000004", "1.000000000000000056e-01"), "[0.30000000000000004 0.1]");
for (
  const kept of [
    ...["00420", "00.5", "Nan", "inf", "+4930123456", "9223372036854775808", "1e999", "1e-999"],
    ...["0.1234567890123456789", "1_000", "0x10", " 1", "1e3 ", "-", ".", "e5", "1e", "true"],
  ]
) evaluates(cells(kept), `['${kept}']`);

evaluates(`"" | from csv`, "[]");
evaluates(`"p,q\\n" | from csv`, "[]");
evaluates(`"v,v,v_2\\n1,2,3" | from csv | columns`, "[v v_3 v_2]");
evaluates(`'a,b\n"x\n""y""",\n"p"q,r"s' | from csv`, `[[a b]; ["x\\n\\"y\\"" ''] [pq 'r"s']]`);
evaluates(`"a,b\\n\\n1,2\\n  \\n,\\n" | from csv`, "[[a b]; [1 2] ['' '']]");
evaluates(`"a;b\\n1;2" | from csv`, "[['a;b']; ['1;2']]");
evaluates(`"a;b\\n1;2" | from csv -s '003B'`, "[[a b]; [1 2]]");
evaluates(`"a→b\\n1→2" | from csv -s →`, "[[a b]; [1 2]]");
evaluates(`"a,b\\n1\\n1,2,3" | from csv --flexible`, "[{a: 1} {a: 1, b: 2, column2: 3}]");
evaluates(`" a , b \\n 1 , x " | from csv --trim all`, "[[a b]; [1 x]]");
evaluates(`" a \\n 1 " | from csv --trim headers`, "[[a]; [' 1 ']]");
evaluates(`"#x\\na\\n|p~|q|\\n#z" | from csv -c '#' -e '~' -q '|'`, "[[a]; ['p|q']]");
evaluates(`"note\\na,b\\n1,2" | from csv --skip 1 --no-infer`, "[[a b]; ['1' '2']]");
rejects(`"a,b\\n\\"x\\ny\\",2\\r\\n3" | from csv`, "line 4");
rejects(`"a,b\\n1,\\"x\\n2,3" | from csv`, "never closes");
rejects(`"a" | from csv -s ab`, "single char");
rejects(`"a" | from csv -q ab`, "missing_parameter");
rejects(`"a" | from csv -t some`, "type_mismatch");

evaluates(`[{a: 1} {b: 'x"y'}] | to csv`, `'a,b\n1,\n,"x""y"\n'`);
evaluates("[[a]; [''] [null]] | to csv -n", `'""\n""\n'`);
evaluates(
  "[[a]; [2.0] [1kb] [1KiB] [2020-01-01]] | to csv -n | lines",
  "['2.0' '1.0 kB' '1.024 kB' '2020-01-01T00:00:00+00:00']",
);
evaluates("{a: -1, b: 2} | to csv -n -s '-'", `'"-1"-2\n'`);
evaluates("[{a: 1, b: 2}] | to tsv --columns [b z]", `"b\\tz\\n2\\t\\n"`);
evaluates("[] | each {} | to csv", "''");
evaluates("1.. | each {{n: $in}} | to csv | from csv | first 2", "[[n]; [1] [2]]");
rejects("[{a: 1} {b: 2}] | each {} | to csv", "new column 'b'");
rejects("{a: [1]} | to csv", "cant_convert");

// Long enough for rows, quoted line ends and characters to straddle the chunks of a file.
evaluates(
  `let rows = 1..9000 | each {{n: $in, text: $"é\\r\\n\\"($in)\\", 日本"}}
   $rows | save t.csv; (open t.csv) == $rows`,
  "true",
);
rejects("[1 2] | each {} | to csv", "expected table or record");

evaluates(
  `let t = 0..9000 | each {|n| {a: $'c($n mod 7)', b: ($n mod 3 + 0.5), c: $'($n) x', d: ''} }
   ($t | to csv | from csv) == $t`,
  "true",
);
evaluates("[[a b]; ['x§y' 1.5]] | to csv -s '§' -n", `"\\"x§y\\"§1.5\\n"`);
evaluates("[[a b]; [1 1.5]] | to csv -s . -n", `"1.\\"1.5\\"\\n"`);
