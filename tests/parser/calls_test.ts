import assert from "node:assert/strict";
import { evaluate, evaluates, rejects } from "../support/language.ts";

evaluates(
  "def f [a b? c = 3 ...d] { [$a $b $c $d] }; [(f 1) (f 1 2 0 4 5)]",
  "[[1 null 3 []] [1 2 0 [4 5]]]",
);
evaluates(
  "def f [--on(-o) --n(-n): int = 1] { [$on $n] }; [(f) (f -on 2) (f --on=false --n=3)]",
  "[[false 1] [true 2] [false 3]]",
);
evaluates("def f [a: string, b: float, c: cell-path] { [$a $b $c] }; f 1 1 x.0", "['1' 1.0 $.x.0]");
evaluates("def f [n: int] { $n }; f -1", "-1");
evaluates("def --wrapped f [--a ...rest] { [$a $rest] }; f --b --a c", "[true ['--b' c]]");
evaluates("def 'a b' [] { 1 }; def a [x] { 2 }; [(a b) (a c)]", "[1 2]");
evaluates(
  "def even [n] { $n == 0 or (odd ($n - 1)) }; def odd [n] { $n != 0 and (even ($n - 1)) }; even 8",
  "true",
);
evaluates("alias count = length; def length [] { count | $in + 1 }; [a] | length", "2");
evaluates("alias s = str; 'ab' | s length", "2");
evaluates("alias when = if true; when { 1 } else { 2 }", "1");
evaluates("def length [] { 0 }; [a] | %length", "1");
evaluates("extern echo [--loud(-l)]; echo -l x", "'--loud x'");
evaluates("[[n ok]; [1 true] [2 false] [3 true]] | where n > 1 and ok | get n", "[3]");
evaluates("mut floor = 1; [1 2] | where $it > $floor", "[2]");
evaluates("if 1 + 1 == 3 { 'a' } else if 2 > 1 and true { 'b' } else { 'c' }", "'b'");
evaluates("const n = ('abc' | str length) * 2; def f [a = $n] { $a }; f", "6");
evaluates("A=1 B='x y' $env.A + $env.B", "'1x y'");

rejects("def f [a b] {}; f 1", "missing b");
rejects("def f [] {}; f 1", "extra_positional");
rejects("def f [--verbose] {}; f --verbos", "Did you mean '--verbose'?");
rejects("def f [a] {}; f -1", "put it in parentheses");
rejects("def f [a: list<int>] {}; f [x]", "expected int");
rejects("def f [a: lisst] {}", "Did you mean 'list'?");
rejects("def f [a? b] {}", "required_after_optional");
rejects("def f [--a: bool] {}", "switch");
rejects("def f []: nothing -> int { 'a' }", "output_type_mismatch");
rejects("1 | str length", "input_type_mismatch");
rejects("let x: int = 'a'", "nu::parser::type_mismatch");
rejects("1kb + 1sec", "nu::parser::operator_incompatible_types");
rejects("[1] ++ 2", "nu::parser::operator_unsupported_type");
rejects("let total = 1; $totl", "Did you mean '$total'?");
rejects("let x = 1; $x = 2", "assignment_requires_mutable_variable");
rejects("mut x = 1; do { $x }", "mutable variable");
rejects("let x = 1; const y = $x", "not_a_constant");
rejects("loop { do { break } }", "not_in_a_loop");
rejects("ls && ls", "shell_andand");

Deno.test("one parse reports every error, and nothing runs", async () => {
  await assert.rejects(evaluate("$a\n1 + 'b'\ndef f [] {}; f --c"), ({ message }: Error) => {
    const codes = [...message.matchAll(/nu::parser::(\w+)/g)].map(([, code]) => code);
    assert.deepEqual(codes, ["variable_not_found", "operator_incompatible_types", "unknown_flag"]);
    return true;
  });
});

evaluates("def first [] { 0 }; let verb = 'first'; [7 8] | %$verb", "7");
evaluates("%('ec' + 'ho') 1 ...[2]", "[1 2]");
rejects("def mine [] {}; %('mine')", "command_not_found");
evaluates("def f [word: external_arg] { $word | into string }; f 007", "'007'");
evaluates("def --wrapped f [...rest] { $rest }; f {a: 1} --b='c d'", "[{a: 1} '--b=c d']");
evaluates("def f [n: # how many\n int] {|| $n }; f 1", "1");
rejects("def f[] {}", "expected space");
rejects("def f {}", "expected [ or (");
rejects("def f [b: block] {}", "blocks are not supported");
rejects("let n: int@choices = 1", "custom completer");
rejects("extern tool [--a.b]", "valid variable name");
rejects("extern tool []; extern tool []", "defined more than once");
rejects("mut word = ''; $word = hello", "must be explicit");
rejects("match 1 { (1 + $absent) => 1 }", "variable_not_found");
evaluates("def later [] { job spawn { let n = 1; print ($n) } }; 1", "1");
rejects("def f [n: int: string] {}", "expected parameter or flag");
rejects("const x = (A=1 echo 1)", "not_a_const");
rejects(`const x = 'a' | str join$"' '-'; $x`, "unclosed_delimiter");

evaluates("[1 2 3] | group-by { $in > 1 } | get true", "[2, 3]");
evaluates("{'null': 1, 'false': 2, b: 3} | reject null false", "{b: 3}");
rejects("def f [on: bool] {}; f yes", "parse_mismatch_with_full_string_msg");

// Text with a value in it is a pattern where a glob is wanted, but a name that exists comes first.
const FILES = { "d/a.txt": "", "d/b.txt": "", "d/?.txt": "" };
evaluates(`let d = 'd'; [(ls $"($d)/*") (ls ($d)/*)] | each { length }`, "[3 3]", FILES);
evaluates(`let name = '?'; rm $"d/($name).txt"; ls d | length`, "2", FILES);
evaluates(`def f [g: oneof<string, glob>] { $g | describe }; f $"(1)"`, "'string'");

evaluates("[1 2] | where {|n: int| $n > 1 }", "[2]");
evaluates("'# a' | save a.md; hide 'from md'; open a.md", "'# a'");
evaluates("let log = '~/log'; 1 o> $log; open ~/log", "'1'");
