/** The formats that are meant for people: text, aligned columns, Markdown and HTML. */
import { evaluates, rejects } from "../../support/language.ts";

evaluates("[[1 [2]] {a: 1, b: 2} 1KiB null] | to text", '"1, 2\\na: 1, b: 2\\n1.024 kB\\n\\n"');
evaluates("[{a: 1, b: 2} 3] | each {} | to text -n", '"a: 1\\nb: 2\\n3"');
evaluates("[([] | to text) (null | to text) (1 | to text)]", "['' '' '1']");
evaluates("1.. | to text | lines | skip 5000 | first", "'5001'");

evaluates('"a  b\\n# note\\n1\\n2  3  4" | from ssv', "[{a: '1'} {a: '2', b: '3', column2: '4'}]");
evaluates('"é   b   c\\nü       3" | from ssv --aligned-columns', "[[é b c]; [ü '' '3']]");
evaluates('"a b" | from ssv -n -m 1', "[[column0 column1]; [a b]]");
evaluates("'?a=%C3%A9&b' | from url", "{'?a': é, b: ''}");

evaluates("[{a: 'x|y'} {b: [1]}] | to md", "'| a | b |\n| --- | --- |\n| x\\|y |  |\n|  | [1] |'");
evaluates(
  "[[a b]; [1 x] [22222 y]] | to md -p -c [a] | lines | first 3",
  "['|   a   | b   |' '|:-----:| --- |' '|   1   | x   |']",
);
evaluates("['<*>'] | to md --escape-all --list ordered", "'1. &lt;\\*&gt;'");
evaluates(
  "[{a: 1} {a: 2} {blockquote: q}] | to md -e | lines",
  "['| a |' '| --- |' '| 1 |' '| 2 |' '' '' '> q']",
);
rejects("[a] | to md --list dots", "invalid_value");

evaluates(
  '"---\\nt: 1\\n---\\n- [x] a\\n  1. b" | from md | reject content_span',
  `[
  {element: yaml, content: 't: 1'}
  {element: text, content: a, attributes: {level: 0, ordered: false, checked: true}}
  {element: text, content: b, attributes: {level: 1, ordered: true}}
]`,
);
evaluates('"|a|\\n|:-|\\n|1|" | from md -v | get type', "[table_cell table_align table_cell]");
evaluates("'é `b`' | from md | get 1.content_span.start", "{line: 1, column: 4}");

const content = "str replace --regex '^<div.*?>(.*)</div>$' '$1'";
evaluates(
  `[{'<': [1]} 2] | to html -p | ${content}`,
  "'<table><thead><tr><th>&lt;</th></tr></thead><tbody><tr><td>[list 1 item]</td></tr><tr><td>2</td></tr></tbody></table>'",
);
evaluates(
  `"\\e[1;31ma\\e[0mb" | to html -p -c | ${content}`,
  `"<span style='color:red;font-weight:bold;'>a</span>b"`,
);
evaluates(`"\\e[31m<b>" | to html -p --no-color --raw | ${content}`, "'<b>'");
evaluates(
  "1 | to html -p -t GITHUB",
  `'<div style="background-color:#ffffff;color:#3e3e3e;">1</div>'`,
);
rejects("1 | to html -t nope", "Unknown HTML theme");

const HEADINGS = "# h\n\n".repeat(2000);
const LONG = { "long.md": `${HEADINGS}~~~\n${HEADINGS}~~~\n\n# last\n` };
evaluates("open long.md | get element | uniq -c | get count", "[2001 1]", LONG);
evaluates("open long.md | last | get content_span.start.line", "8004", LONG);

evaluates(String.raw`['C:\x'] | to md`, String.raw`'* C:\\x'`);
