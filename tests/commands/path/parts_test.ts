import { evaluates, rejects } from "../../support/language.ts";

evaluates("['' / . a/.. a/ a/.] | path basename", "['' '' '' '' a a]");
evaluates("['' / a ./a a/b// a//b/./c] | path dirname", "['' / '' . a a//b]");
evaluates("'a/b' | path dirname -n 5", "''");
evaluates("['a/..' '/'] | path basename -r X", "[a/../X /X]");
evaluates("'./a//b/./c/' | path split", "[. a b c]");
evaluates(
  "['.a' 'a.' 'a.b.c'] | path parse | select stem extension",
  "[[stem extension]; ['.a' ''] [a ''] ['a.b' c]]",
);
evaluates("'a.' | path parse -e '' | get stem", "'a.'");
evaluates("'/a/b/' | path relative-to /a", "'b'");
rejects("'/ab' | path relative-to /a", "prefix not found");
evaluates("[a /b] | path join c", "'/b/c'");
evaluates("[] | path join", "''");
evaluates("[x/a.txt b] | path parse | path join", "[x/a.txt b]");
rejects("{name: a} | path join", "'name'");

evaluates("['' '~' nothing] | path exists", "[false true false]");
evaluates("['' nothing] | path type", "[null null]");
evaluates(
  "^ln -s gone link; [('link' | path exists) ('link' | path exists -n) ('link' | path type)]",
  "[false true symlink]",
);
evaluates("('a/../b' | path expand) == ($env.PWD | path join b)", "true");
rejects("'nothing' | path expand --strict", "Could not expand");
rejects("const here = path self", "not in a file");
