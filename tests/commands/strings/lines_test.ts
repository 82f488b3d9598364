import { evaluates, rejects } from "../../support/language.ts";

const { raw } = String;

evaluates(raw`"a\r\nb\rc\n\nd\r" | lines`, raw`[a, "b\rc", "", "d\r"]`);
evaluates('"" | lines', "[]");
evaluates(raw`"\n" | lines`, '[""]');
evaluates(raw`"a\n\nb" | lines --skip-empty`, "[a, b]");
evaluates(raw`["a\n \nb" "c"] | each { $in } | lines --skip-empty`, "[a, b, c]");
evaluates(raw`["a\r" "\nb" "c" "d\ne"] | str join | lines`, "[a, bcd, e]");
evaluates("[0x[c3] 0x[a9 0a ff]] | bytes collect | lines", "[é, �]");
rejects("[0x[ff]] | bytes collect | lines --strict", "non_utf8");
evaluates(raw`1.. | each { $"($in)\n" } | str join | lines | first 2`, '["1", "2"]');
rejects("[a] | lines", "only_supports_this_input_type");
evaluates(
  "['1:2:a:b' 'x' '::'] | parse '{offset}:{id}:{title}'",
  '[[offset, id, title]; ["1", "2", "a:b"], ["", "", ""]]',
);
evaluates(raw`"a b\nc" | parse '{x} {y}'`, raw`[[x, y]; [a, "b\nc"]]`);
evaluates("['<a>' '<a' '<>'] | parse '<{x}>'", '[[x]; [a], [""]]');
evaluates("'aba' | parse 'ab{x}ba'", "[]");
evaluates("'a b c' | parse '{_} {x} {_}'", "[[x]; [b]]");
evaluates("'a b' | parse '{x} {x}'", '[["capture0", x]; [a, b]]');
evaluates("'abc' | parse '{a}{b}'", '[[a, b]; ["", abc]]');
evaluates("'{a} b' | parse '{{a} {x}'", "[[x]; [b]]");
evaluates("'{a' | parse '{{x}'", "[[x]; [a]]");
rejects("'a' | parse '{x'", "delimiter_error");
evaluates("'ab' | parse -r '(a)(?<n>x)?(b)'", '[["capture0", n, "capture2"]; [a, null, b]]');
evaluates(raw`['a1 b2' '' 'c3'] | parse -r '(?<k>\w)\d'`, "[[k]; [a], [b], [c]]");
rejects("[a 1] | parse '{x}'", "only_supports_this_input_type");
