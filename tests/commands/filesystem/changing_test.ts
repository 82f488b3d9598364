import { evaluates, rejects } from "../../support/language.ts";

const TREE = { a: "A", b: "B", ".h": "", "d/a": "inner", "d/e/f": "F" };
const gives = (code: string, expected: string) => evaluates(code, expected, TREE);
const fails = (code: string, mention: string) => rejects(code, mention, TREE);

gives("cp a b; open b", "'A'");
gives("cp -n a b; open b", "'B'");
gives("touch -t 2001-01-01 a; cp -u a b; open b", "'B'");
gives("touch -t 2001-01-01 b; cp -u a b; open b", "'A'");
gives("cp -r d z; open z/e/f", "'F'");
gives("mkdir z; cp .* a z; ls -as z | get name", "[.h a]");
gives("^chmod 751 a; cp a z; (ls -l z).0.mode", "'rwxr-x--x'");
gives("^chmod 700 a; ^chmod 644 b; cp --preserve [] a b; (ls -l b).0.mode", "'rw-r--r--'");
gives(
  "touch -t 2001-01-01 a; cp --preserve [timestamps] a z; (ls z).0.modified == 2001-01-01",
  "true",
);
gives("^ln d/a d/b; cp -r --preserve [links] d z; (ls -l z/a).0.num_links", "2");
gives("^ln -s a l; cp l y; cp -P l z; ls y z | get type", "[file symlink]");
gives("^ln -s a l; try { cp a l }; try { cp -P l a }; open a", "'A'");
fails("cp a a", "same file");
fails("cp d z", "--recursive");
fails("cp -r d d/e", "into itself");
fails("cp -r d a", "non-directory");
fails("cp a b z", "not a directory");
fails("cp a z/", "not a directory");
fails("cp a d/a d/e", "Both");
fails("cp a missing/z", "missing/z");
fails("cp a", "Missing destination");
fails("cp *.none z", "file_not_found");
fails("cp --preserve [colour] a z", "unexpected attribute");

gives("mv a b; ls | get name", "[b d]");
gives("mv d z/; open z/a", "'inner'");
gives("mv -nv a b", "[]");
gives("mv -v a z | get destination | path basename", "[z]");
gives("^ln -s a l; try { mv l a }; open a", "'A'");
fails("mv d d/e", "into itself");
fails("mkdir z/d/q; mv d z", "not empty");
fails("mv a d/a d/e", "Both");

gives("rm -r *; ls -a | get name", "[.h]");
gives("rm -ra *; ls -a", "[]");
gives("rm -r d/**/*; ls d", "[]");
gives("try { rm a missing d b }; ls | get name", "[d]");
gives("^ln -s d l; rm -r l; open d/a", "'inner'");
gives("rm -v a d | get deleted", "[true false]");
gives("rm -f missing *.none ''; ls | length", "3");
gives("touch '*'; let name = '*'; rm $name; ls | length", "3");
fails("rm d", "--recursive");
fails("rm missing", "io::not_found");
fails("cd d/e; rm -r ..", "parent directory");
fails("^ln -s d l; rm -r l/", "trailing slash");
if (Deno.build.os === "linux") {
  const TRASH = "cd ~/.local/share/Trash";
  gives(`rm -t a d/a; ${TRASH}; [(open files/a) (open files/a.2)]`, "[A inner]");
  gives(
    `$env.config.rm.always_trash = true; rm a; rm -p b; ${TRASH}; ls -s info | get name`,
    "[a.trashinfo]",
  );
}

gives("mkdir -v x/y a | get created", "[true false]");
fails("mkdir a", "Already exists");
fails("mkdir", "missing_parameter");

const stamped = (code: string, date: string) =>
  gives(`${code}; (ls a).0.modified | date to-timezone UTC`, date);
gives("touch a; open a", "'A'");
gives("touch -c z; ls | length", "3");
stamped("touch -t 2020-01-02T03:04:05Z a", "2020-01-02T03:04:05Z");
stamped("touch -t 1960-01-01T00:00:00.5Z a", "1960-01-01T00:00:00.5Z");
stamped("touch -t 2020-01-02 a; touch -a a", "2020-01-02");
stamped("touch -t 2020-01-20 b; touch -r b -d '2 weeks ago' a", "2020-01-06");
stamped("touch -t 2020-01-20 b; touch -r b -d 'yesterday +90min' a", "2020-01-19T01:30:00Z");
stamped("touch -d '2020-01-02T03:00:00+01:00 -1 day' a", "2020-01-01T02:00:00Z");
stamped("touch -d @86400 a", "1970-01-02");
stamped("touch -t 2020-01-02 a; ^ln -s a l; touch -s l", "2020-01-02");
fails("touch -d junk a", "Invalid date");
fails("touch -d 2020-02-31 a", "Invalid date");
fails("touch *.none", "No matches");
fails("touch -r a -t 2020-01-01 b", "incompatible_parameters");

gives("mktemp -p d xXXX.y --suffix .z | path basename | $in =~ '^x\\w{3}\\.y\\.z$'", "true");
gives("$env.TMPDIR = $env.PWD; ls -lD (mktemp -d) | get 0.mode", "'rwx------'");
gives("mktemp --dry XXXX | path exists", "false");
fails("mktemp XX", "Too few X's");
fails("mktemp d/XXX", "directory separator");

/** The first event after some changes, which `zip` makes once the watch has begun. */
const watched = (flags: string, changes: string, expected: string) =>
  gives(
    `watch -q . -d 20ms ${flags} | zip { ${changes}; [0] } | first | first | values | compact
     | each { path basename }`,
    expected,
  );
watched("-g *.new", "touch skipped x.new", "[Create x.new]");
watched("", "'more' | save -a d/e/f", "[Write f]");
watched("--recursive false", "rm d/e/f a", "[Remove a]");
if (Deno.build.os === "linux") watched("", "mv a z", "[Rename a z]");
fails("watch missing", "No path was found");

gives(
  `"#!/bin/sh\\necho $1 > opened" | save xdg-open; cp xdg-open open; ^chmod +x xdg-open open
   $env.PATH = [$env.PWD]; start a; open opened | str trim | path basename`,
  "'a'",
);
fails("start missing", "Cannot find file or URL");

if (Deno.build.os === "linux") {
  fails(`^sh -c 'touch "$(printf "x\\377")"'; rm x*`, "not_found");
}

gives("^chmod 644 a; ^chmod 600 b; cp a b; (ls -l b).0.mode", "'rw-------'");
gives("^chmod 640 a; ^chmod 600 b; cp --preserve [mode] a b; (ls -l b).0.mode", "'rw-r-----'");
gives("mkdir shut; ^chmod 500 shut; cp -r shut z; (ls -lD z).0.mode", "'r-x------'");
gives(
  "random binary 2mb | save big; ^chmod 777 big; cp big z; (ls -l z).0.mode == (umask)",
  "true",
);

gives("rm -v missing a | get deleted", "[false true]");
gives("mkdir 'v[2]'; touch v[2]/new; ls -s 'v[2]' | get name", "[new]");
