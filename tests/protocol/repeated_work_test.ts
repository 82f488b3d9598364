/** Work that is remembered between calls must never answer for other input. */
import { evaluates, rejects } from "../support/language.ts";

const TYPED = "def ints [l: list<int>] { $l | length }; def texts [l: list<string>] { 0 }";
evaluates(`${TYPED}; let l = seq 1 100; [(ints $l) (ints $l)]`, "[100 100]");
rejects(`${TYPED}; let l: any = echo (seq 1 100); ints $l; texts $l`, "string");
evaluates(
  "[a é a] | each {|c| '' | fill -w 600 -c $c | str length }",
  "[600 1200 600]",
);
evaluates("['{a}-{b}' '{b}-{a}'] | each {|p| '1-2' | parse $p | get 0.a }", "['1' '2']");
evaluates(
  "[2024-03-31T00:59:00Z 2024-03-31T01:00:00Z 1969-06-01T12:00:00Z] | date to-timezone Europe/Paris | format date %z",
  "['+0100' '+0200' '+0100']",
);
evaluates("'aé😀日' | fill -w 70 -c x | str reverse | str trim -c x", "'日😀éa'");
