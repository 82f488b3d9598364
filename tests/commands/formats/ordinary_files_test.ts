/** Files as people and their spreadsheets save them. */
import { assertEvaluates, evaluates, rejects } from "../../support/language.ts";

const latin1 = (text: string) => Uint8Array.from(text, (char) => char.charCodeAt(0));
const utf16 = (text: string, isLittle: boolean) =>
  Uint8Array.from(
    text.split("").flatMap((char) => {
      const pair = [char.charCodeAt(0) & 0xff, char.charCodeAt(0) >> 8];
      return isLittle ? pair : pair.reverse();
    }),
  );

const SAVINGS: Record<string, (text: string) => string | Uint8Array> = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => utf16(`\ufeff${text}`, true),
  "big-endian UTF-16": (text) => utf16(`\ufeff${text}`, false),
  "unmarked UTF-16": (text) => utf16(text, true),
  "Windows-1252": (text) => latin1(text.replace("€", "\x80")),
  "CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "CR": (text) => text.replaceAll("\n", "\r"),
};
const SAMPLES = {
  csv: ["name,n\nZoë €,1\n", "get 0.name"],
  tsv: ["name\tn\nZoë €\t1\n", "get 0.name"],
  ssv: ["name   n\nZoë €  1\n", "get 0.name"],
  json: ['{\n"name": "Zoë €"\n}\n', "get name"],
  jsonl: ['{"n": 1}\n{"name": "Zoë €"}\n', "get 1.name"],
  nuon: ['{n: 1\nname: "Zoë €"}\n', "get name"],
  toml: ['n = 1\nname = "Zoë €"\n', "get name"],
  yaml: ["n: 1\nname: Zoë €\n", "get name"],
  xml: ["<a>\nZoë €\n</a>\n", "get content.0.content"],
  md: ["# Zoë €\n\ntext\n", "get 0.content"],
  txt: ["Zoë €\ntext\n", "lines | first"],
} as const;

for (const [format, [text, query]] of Object.entries(SAMPLES)) {
  for (const [how, save] of Object.entries(SAVINGS)) {
    const name = `f.${format.toUpperCase()}`;
    Deno.test(`${name} opens with ${how}`, () =>
      assertEvaluates(`open ${name} | ${query}`, "'Zoë €'", { [name]: save(text) }));
  }
}

const TABLE = "id,name,price\n1,Al,2.5\n2,Bo,4\n";
const LAYOUTS = {
  "semicolons": TABLE.replaceAll(",", ";"),
  "tabs": TABLE.replaceAll(",", "\t"),
  "a sep= line": `sep=|\n${TABLE.replaceAll(",", "|")}`,
  "a title": `Sales\n${TABLE}`,
  "a padded title": `Sales,,\n,,\n${TABLE}`,
  "a title and semicolons": `Sales, by month\n\n${TABLE.replaceAll(",", ";")}`,
  "details of the export": `From,Accounts\nOn,2024-01-02\n\n${TABLE}`,
  "blank rows": `\n${TABLE.replace("\n2", "\n\n,,\n  \n2")},,\n\n`,
};
for (const [how, text] of Object.entries(LAYOUTS)) {
  Deno.test(`a CSV file opens with ${how}`, () =>
    assertEvaluates("open t.csv", "[[id name price]; [1 Al 2.5] [2 Bo 4]]", { "t.csv": text }));
}

evaluates("open one.csv | get tags", "['a;b' 'c;d']", { "one.csv": "tags\na;b\nc;d\n" });
evaluates("open index.csv | columns", "['' a]", { "index.csv": ",a\n0,1\n" });
evaluates("open -r t.csv | from csv -s , | length", "2", { "t.csv": "a,b\n1,2\n,\n" });
rejects("open short_header.csv", "line 2", { "short_header.csv": "a,b\nx,y,z\np,q,r\n" });
rejects("open ragged.csv", "line 3", { "ragged.csv": "a;b\n1;2\n3\n4;5\n" });
rejects("open either.csv", "--separator", { "either.csv": "a;b\tc\n1;2\t3\n" });

const german = { "de.csv": "item;price\ntea;2,5\n" };
rejects("open de.csv", "--decimal", german);
evaluates("open -r de.csv | from csv --decimal , | get price", "[2.5]", german);
evaluates("open -r de.csv | from csv --decimal . | get price", "['2,5']", german);

const stray = { "stray.csv": latin1("a,b\nZo\xc3\xab,Jos\xe9\n") };
evaluates("open stray.csv", "[[a b]; [Zoë José]]", stray);
rejects("open ru.csv", "decode", { "ru.csv": latin1("a\n\xcf\xf0\xe8\xe2\xe5\xf2\n") });
evaluates("open ru.xml | get content.0.content", "'Привет'", {
  "ru.xml": latin1('<?xml version="1.0" encoding="windows-1251"?><a>\xcf\xf0\xe8\xe2\xe5\xf2</a>'),
});
evaluates("open a.txt | save b.txt; open -r b.txt", "0x[5a e9]", { "a.txt": latin1("Z\xe9") });
rejects("open nan.json", "JSON has no NaN", { "nan.json": "[1, NaN]\n" });
