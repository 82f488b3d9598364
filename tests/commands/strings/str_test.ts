import { evaluates, rejects } from "../../support/language.ts";

const { raw } = String;

evaluates("['' 'aé🙂'] | str length", "[0, 7]");
evaluates("'aé🙂' | str length --chars", "3");
evaluates('"e\\u{301}🇳🇿\\r\\n" | str length -g', "3");
evaluates('1..600 | each { "e\\u{301}🇳🇿" } | str join | str length -g', "1200");
rejects("'a' | str length -g -b", "incompatible_parameters");
rejects("{a: 1} | str length a", "only_supports_this_input_type");
evaluates(
  "[1 2.0 null [a b] 2020-01-01] | str join ,",
  raw`"1,2.0,,[a\nb],Wed, 1 Jan 2020 00:00:00 +0000"`,
);
evaluates("[] | str join ,", '""');
evaluates("1..5000 | each { 'a' } | collect | str join , | str length", "9999");
evaluates(raw`"\u{85}a\u{feff}" | str trim | str length`, "6");
evaluates("'xxaxx' | str trim -r -c x", '"xxa"');
rejects("'a' | str trim -c xy", "single character");
rejects("{a: 1} | str trim a", "unsupported_input");
evaluates("'a.a' | str replace . '$&$$'", '"a$&$$a"');
evaluates("'é🙂' | str replace -a '' '-'", '"-é-🙂-"');
evaluates("'a' | str replace -rn '(a)' '$1'", '"$1"');
evaluates(raw`"a\nb" | str replace -ma '^' '> '`, raw`"> a\n> b"`);
evaluates("'ab' | str replace -r '(a)(x)?' {|a, x| $\"($in)($a)($x == null)\" }", '"aatrueb"');
rejects("'a' | str replace a { 1 }", "type_mismatch");
evaluates("'Straße' | str contains -i SS", "true");
evaluates("'ı' | str starts-with -i i", "false");
evaluates("'ΟΔΟΣ' | str ends-with -i σ", "true");
evaluates("'aé🙂' | str substring 1..2", '"é"');
evaluates("'aé' | str substring 0..1", '"a�"');
evaluates("'hello' | str substring 3..1", '""');
evaluates("'hello' | str substring (-9)..<(-1)", '"hell"');
rejects("'hello' | str substring 1", "cant_convert");
evaluates("'aé🙂b' | str index-of b", "7");
evaluates("'aé🙂b' | str index-of -g b", "3");
rejects("'aéb' | str index-of b -r 2..", "out_of_bounds");
evaluates("'hello' | str index-of l -r (-2)..", "3");
evaluates(
  "['XMLHttp2Go' '__a b' 'A1B' 'étéÀ' ''] | str snake-case",
  '["xml_http2_go", a_b, "a1b", été_à, ""]',
);
evaluates("'ΟΣ ßa' | str title-case", '"Ος SSa"');
evaluates("'é🙂' | str distance e", "2");
evaluates("'a-b#.' | str escape-regex", raw`"a-b\\#\\."`);
evaluates(raw`'a{b,{1..2},}\,' | str expand`, '["ab,", "a1,", "a2,", "a,"]');
evaluates("'{9..010}' | str expand", '["009", "010"]');
rejects("'a' | str expand", "No braces");
rejects("'{a..c}' | str expand", "can't have text");
rejects("'{a}}' | str expand", "Extra closing");
evaluates(
  '"it\'s 3.5\\r\\nカタカナ中" | str stats',
  "{lines: 2, words: 4, bytes: 25, chars: 15, graphemes: 14, unicode-width: 19}",
);
evaluates("{a: {b: [1 2]}, c: null} | format pattern '{a.b}|{c}'", '"[1, 2]|"');
rejects("{a: 1} | format pattern '{a'", "delimiter_error");
rejects("{a: 1} | format pattern '{b}'", "column_not_found");
evaluates("char -u '1f642' '41'", '"🙂A"');
rejects("char -u d800", "type_mismatch");
rejects("char nope", "type_mismatch");

evaluates("^echo a | str join", '"a\\n"');
evaluates("^echo a | str stats | get bytes", "1");
evaluates("[(^echo YQ== | decode base64) (^echo a | encode utf-8)]", "[0x[61] 0x[61]]");
evaluates("[(^echo a=1 | from url) (^echo '' | from json)]", "[{a: '1'} null]");
evaluates("[1 a 2 3 '' b {c: 1}] | each { $in } | str join ,", "'1,a,2,3,,b,{c: 1}'");
evaluates("seq 1 20000 | str join , | split row , | into int | math sum", "200010000");
