import { evaluates } from "../support/language.ts";

const MIXED = "let l = 1..60 | append [70.0 a (echo b | into glob) null]";
evaluates(`${MIXED}; 1..80 | where $it in $l | skip 58`, "[59 60 70]");
evaluates(`${MIXED}; 1..30 | append [a b c '1' 2.0 null] | where $it not-in $l`, "[c '1']");
evaluates(
  "mut l = seq 1 60; for n in 1..200 { if $n not-in $l { $l ++= [$n] } }; 200 in $l",
  "true",
);
