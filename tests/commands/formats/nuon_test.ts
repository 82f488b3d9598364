import { evaluates, rejects } from "../../support/language.ts";

for (
  const literal of [
    "[1.5sec 2KiB 1e3 0x10 1_000 -inf 2020-01-01 0x[01 02] 1..3..<9 1.5..2.5 1.. null true]",
    "[a/b `c d` 'e' r#'f'g'# \"h\\u{e9}\\n\" - a:b a{b} ...]",
    "{a:1,'b c' : [[x y]; [1 2], [3 4]], 1: $.a.0?.\"b c\"!} # note",
  ]
) evaluates(`r##'${literal}'## | from nuon`, literal);

evaluates("'# nothing' | from nuon", "null");
for (
  const code of ["(1)", "[$x]", "{|| 1}", "[a(1)]", "1 + 1", "ls", "[...[1]]", '["a"b]', "[1; 2]"]
) {
  rejects(`'${code}' | from nuon`, "Error while parsing NUON");
}
rejects(`"[[a b];\\n[1 2]\\n[3]]" | from nuon`, "line 3");
rejects("'{a: 1, a: 2}' | from nuon", "given twice");
rejects("1..501 | each { '[' } | str join | from nuon", "limit on nesting");

evaluates(
  "[[a b]; [1 x] [333 y]] | to nuon --pretty",
  '"[\\n  [a,   b];\\n  [1,   x],\\n  [333, y]\\n]"',
);
evaluates("{a: [1 2]} | to nuon --raw", "'{a:[1,2]}'");
evaluates("[1 2] | to nuon --raw --no-commas", "'[1 2]'");
evaluates("[[a b]; [1 2]] | to nuon -l -i 1", '"[\\n {a: 1, b: 2}\\n]"');
evaluates(`['a"b'] | to nuon --raw-strings`, `"[r#'a\\"b'#]"`);
evaluates("['o>'] | to nuon", `'["o>"]'`);
rejects(`'[a"${"b".repeat(80)}]' | from nuon`, "NUON");
