import { evaluates, rejects } from "../../support/language.ts";

evaluates("null | peek 1", "null");
evaluates("[1] | peek 0 | metadata | get peek", "{type: list, stream: false, value: []}");
evaluates(
  "[[a]; [1]] | peek 5 | metadata | get peek",
  "{type: list, stream: false, value: [[a]; [1]]}",
);
evaluates("{a:1} | peek | metadata | get peek", "{type: record, stream: false}");
rejects("[1] | peek -1", "needs_positive_value");

evaluates("^echo abc | tee {ignore} | lines", "[abc]");
evaluates("^echo abc | tee {ignore} | ^cat", '"abc"');
evaluates("[1 2 3] | tee {first 1}", "[1, 2, 3]");
evaluates("null | tee {1}", "null");
evaluates("let out = ^printf abc | tee { save copy } | ^cat; open copy", "'abc'");
evaluates("^sh -c 'printf no >&2' | tee --stderr { save log } | complete; open log", "'no'");
evaluates("^echo a | tee { ignore }", "'a'");
