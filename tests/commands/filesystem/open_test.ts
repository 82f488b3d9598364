import { evaluates, rejects } from "../../support/language.ts";

const files = {
  "a.txt": "x",
  "b.txt": "y",
  "n[1].json": "1",
  "d/bad.json": "{\n,",
  "t.tar.gz": "z",
};

evaluates("open *.txt", "[x y]", files);
evaluates("open *.none", "null", files);
evaluates("'a.txt' | open", "'x'", files);
evaluates("let name = 'n[1].json'; open $name", "1", files);
evaluates("open a.txt | metadata | get content_type", "'text/plain'", files);
evaluates("def 'from gz' [] { 1 }; def 'from tar.gz' [] { 2 }; open t.tar.gz", "2", files);
evaluates("open bytes", "0x[ff fe]", { bytes: Uint8Array.of(0xff, 0xfe) });
evaluates("[{n: 1}] | into sqlite data.csv; open data.csv | get main.n", "[1]");
rejects("open", "missing_parameter");
rejects("open none", "file_not_found");
rejects("open d", "is_a_directory", files);
rejects("open d/bad.json", "line 2", files);
evaluates("open *.json", "[1 [2] {a: 3}]", { "a.json": "[1, [2]]", "b.json": '{"a": 3}' });
