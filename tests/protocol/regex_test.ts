import assert from "node:assert/strict";
import { compileRegex } from "../../protocol/regex.ts";
import { translateRegex } from "../../protocol/regex_translator.ts";
import { fc, RUNS } from "../support/arbitraries.ts";
import { evaluates, rejects } from "../support/language.ts";

const { raw } = String;

evaluates("'É' =~ '(?i)é'", "true");
evaluates("['aB' 'AB'] | each { $in =~ '^a(?i)b$' }", "[true, false]");
evaluates("['Ab' 'AB'] | each { $in =~ '(?i)a(?-i:b)' }", "[true, false]");
evaluates(raw`'a b' =~ '(?x) a \  b  # spaced'`, "true");
evaluates(raw`"a\nb" =~ 'a.b'`, "false");
evaluates(raw`"a\rb" =~ 'a.b'`, "true");
evaluates(raw`"a\nb" =~ '(?s)a.b'`, "true");
evaluates(raw`"a\nb" =~ '(?m)^b\z'`, "true");
evaluates(raw`"a\n" =~ 'a$'`, "false");
evaluates("'é٣_' =~ '\\A\\w\\d\\w\\z'", "true");
evaluates("'été x' | str replace -ar '\\b' '|'", '"|été| |x|"');
evaluates(raw`'ab cd' | str replace -ar '\<.' '_'`, '"_b _d"');
evaluates("'🙂🙂' | str replace -ar '\\B' '-'", '"-🙂-🙂-"');
evaluates("'ab1' | str replace -ar '[[:alpha:]]' '_'", '"__1"');
evaluates("'abcd' | str replace -ar '[a-z&&[^b]]' '_'", '"_b__"');
evaluates(raw`'ab1' | str replace -ar '[\w--\d]' '_'`, '"__1"');
evaluates("'abcd' | str replace -ar '[a-c~~b-d]' '_'", '"_bc_"');
evaluates("'a]-(' | str replace -ar '[](-]' '_'", '"a___"');
evaluates("'aα' | str replace -ar '\\p{greek}' '_'", '"a_"');
evaluates(raw`'aB' | str replace -ar '\p{Uppercase Letter}' '_'`, '"a_"');
evaluates(raw`'a1' | str replace -ar '\PL' '_'`, '"a_"');
evaluates(raw`'a-_/"' =~ '\-\_\/\"'`, "true");
evaluates("'{a}]' =~ '^{a}]$'", "true");
evaluates("'aaa' | str replace -r 'a{,2}' '_'", '"_a"');
evaluates("'aaa' | str replace -r '(?U)a+' '_'", '"_aa"');
evaluates("'🙂' =~ '\\x{1F642}'", "true");
evaluates("'aaa' =~ 'a++a'", "false");
evaluates("'abc' =~ '(?>a|ab)c'", "false");
evaluates("'aab' | str replace -r '(a)++(b)' '$2$1'", '"ba"');
evaluates("'abab' | str replace -ar '(?<=a)b(?!$)' '_'", '"a_ab"');
evaluates("'aa' =~ '(?P<x>a)(?P=x)'", "true");
evaluates(raw`'aa1' =~ '(a)\1[1]'`, "true");
evaluates(raw`'ab' | str replace -r 'a\Kb' '_'`, '"a_"');
evaluates("'a' =~ '^*a'", "true");
evaluates("'abc' | str replace -ar 'b*' '-'", '"-a-c-"');
evaluates("'ab' | str replace -r '(?<x>a)' '${x}|$x_|$1|$$|$9|${ x}'", '"a||a|$||${ x}b"');
rejects("'a' =~ '('", "invalid_value");
rejects("'a' =~ 'a)'", "invalid_value");
rejects("'a' =~ '[a'", "invalid_value");
rejects("'a' =~ '*a'", "invalid_value");
rejects(raw`'a' =~ '\q'`, "invalid_value");
rejects("'a' =~ '[z-a]'", "invalid_value");
rejects(raw`'a' =~ '\p{Nope}'`, "invalid_value");
rejects(raw`'a' =~ '(a)\2'`, "invalid_value");
rejects("'a' =~ '(a)(?(1)b|c)'", "not_supported");

evaluates(raw`'a@bc@d' | str replace -ar '\w+@\w' '_'`, "'__'");
evaluates("'aab' =~ '(?>a+?)b'", "true");
evaluates(raw`'aaba' | str replace -r '(a+)b\1' '_'`, "'a_'");
evaluates(raw`'' | fill -w 1000000 -c a | $in =~ '(\w+)@|.*b'`, "false");
evaluates("'' | fill -w 5000 -c 'a ' | str replace -ar ' ' '' | str length", "5000");

Deno.test("guarding a leading run changes no first match", () => {
  const pieces = [..."ab.()()|+*?^$", "a+", "[ab]*", "b{2,}", "(?:", "(?=", "(?<!", "(?i)", "\\K"];
  const pattern = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 7 });
  const text = fc.string({ unit: fc.constantFrom(..."abA\n") });
  const property = fc.property(pattern, text, (written, subject) => {
    try {
      compileRegex(written);
    } catch {
      return;
    }
    const { source, guardedSource = source, flags } = translateRegex(written);
    const [plain, guarded] = [source, guardedSource].map((it) =>
      new RegExp(it, flags).exec(subject)
    );
    assert.deepEqual(guarded, plain);
  });
  fc.assert(property, { ...RUNS, numRuns: 5000 });
});
