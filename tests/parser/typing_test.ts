import { evaluates, rejects } from "../support/language.ts";

// A call whose arguments use `$in` need not take the input itself.
evaluates("{wait: 1ns} | sleep $in.wait", "null");
evaluates("def make []: string -> nothing { mkdir $in }; 'd' | make; 'd' | path type", "'dir'");
evaluates("def f [] { let n = $in; if false { 1 | lines }; $n }; 2 | f", "2");
rejects("def f [] { if false { 1 | str length } }", "input_type_mismatch");
rejects("def f []: [string -> int, bool -> int] { str length }", "doesn't support bool");
rejects("def f [] { 5 | return }", "input_type_mismatch");

rejects("def f []: int -> any { $in ++ 'a' }", "nu::parser::operator");
rejects("def f []: int -> any { let text: string = $in }", "expected string, found int");
evaluates("def f []: int -> any { mut x = $in; $x = 'a'; $x }; 1 | f", "'a'");

// Only branches that agree give a type.
rejects("let s: string = if true { 1 } else { 2 }", "expected string, found int");
evaluates("mut x = if true { 1 } else { 'a' }; $x = [2]; $x", "[2]");
evaluates("mut x = match 1 { 1 => 1 }; $x = 'a'; $x", "'a'");
evaluates("def f []: nothing -> string { if true { 1 } else { 2 } }; f", "1");

evaluates("def f [x] { if false { $x + [1] } }; f 1", "null");
rejects("def f [x] { $x =~ 1 }", "operator_unsupported_type");
rejects("'a' in [1 2]", "nu::parser::operator_incompatible_types");
rejects("[a] has 1", "nu::parser::operator_incompatible_types");
evaluates("[(1 in [1.5 2]) ('a' in [1 a]) (1 in [])]", "[false true false]");
rejects("[1] | where 3", "expected bool, found int");

rejects("for x: string in [] { $x + 1 }", "parser::operator_incompatible_types");
evaluates("mut x = [4 5] | where $it > 4; $x = $x | length; $x", "1");
evaluates("def f []: nothing -> int { let x = if true { 0.5 } else { 1.5 }; $x }; f", "0.5");
