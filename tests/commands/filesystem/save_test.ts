import { evaluates, rejects } from "../../support/language.ts";

const old = { "f.txt": "old" };
const failing = "1..5000 | each { if $in == 5000 { error make {msg: no} } else { $in } }";

evaluates("[1 a true] | save f; open f", '"1\\na\\ntrue\\n"');
evaluates("[0x[41] b] | each {} | save f; open f", '"A\\nb\\n"');
evaluates("{a: 1} | save F.JSON; open F.JSON", "{a: 1}");
evaluates("'text' | save f.json; open -r f.json", "'text'");
evaluates("def 'to twice' [] { $in * 2 }; 2 | save f.twice; open f.twice", "'4'");
evaluates("open f.txt | lines | append new | save -f f.txt; open f.txt", '"old\\nnew\\n"', old);
evaluates(`try { ${failing} | save -f f.txt }; [(open f.txt) ...(ls -a).name]`, "[old f.txt]", old);
evaluates("try { {a: 1} | save f }; ls | length", "0");
evaluates("^sh -c 'echo a; echo b >&2' | save out --stderr err; open out err", '["a\\n" "b\\n"]');
evaluates("'gone' | save -f /dev/null; open /dev/null", "''");
evaluates(
  `^chmod 751 f.txt; ^ln -s f.txt link; 'new' | save -f link
   [(open f.txt) (ls -l f.txt).0.mode (ls link).0.type]`,
  "[new rwxr-x--x symlink]",
  old,
);
evaluates(
  "^ln f.txt twin; 'longer' | save -f f.txt; let a = open twin; 's' | save -f f.txt; [$a (open twin)]",
  "[longer s]",
  old,
);
rejects("'new' | save f.txt", "already exists", old);
rejects("open f.txt | save --append f.txt", "same file", old);
rejects("{a: 1} | save --raw f.json", "cannot save record");
rejects("'a' | save none/f", "directory_not_found");
rejects("mkdir d; 'a' | save -f d", "is_a_directory");

evaluates("'x' | save '~/f'; '~/f' | open", "'x'");
evaluates("mkdir '~'; ls | get name", "['~']");
