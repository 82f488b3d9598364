import { evaluates, rejects } from "../../support/language.ts";

evaluates(
  "view ir {|n| $n + 1 } | lines | skip | str replace -r '^ *\\d+: (\\S+).*' '$1'",
  "[load-variable move load-literal binary-op return]",
);
evaluates(
  "def f [] { for x in [] {} }; view ir --json f | from json | 'iterate' in $in.ir_block.instructions",
  "true",
);
evaluates(
  "def --env f [a?: int --b ...c] { 1 }; view source f",
  "'def --env f [ a?: int --b ...c:any] { 1 }'",
);
evaluates(
  "def f [x] { let at = (metadata $x).span; view span $at.start $at.end }; f [1  2]",
  "'[1  2]'",
);
rejects("view ir each", "no custom command");
