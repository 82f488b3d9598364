import { evaluates, rejects } from "../../support/language.ts";

const TREE = {
  "a.txt": "hello",
  "b.md": "",
  ".h": "",
  "d/c.txt": "c",
  "d/e/f.txt": "ff",
  ".hd/j.txt": "",
};
const gives = (code: string, expected: string) => evaluates(code, expected, TREE);
const fails = (code: string, mention: string) => rejects(code, mention, TREE);
const RELATIVE = "path relative-to $env.PWD | sort";

gives("ls | get name", "[a.txt b.md d]");
gives("ls -a | get name", "[.h .hd a.txt b.md d]");
gives("ls d/ ./a.txt | get name", "[d/c.txt d/e a.txt]");
gives("ls .* | get name", "[.h .hd]");
gives("ls */ | get name", "[d]");
gives("ls **/* | get name", "[a.txt b.md d d/c.txt d/e d/e/f.txt]");
gives("ls -a **/j.* | get name", "[.hd/j.txt]");
gives("cd d; ls ../*.md | get name", "[../b.md]");
gives("ls -D d | select name type", "[[name type]; [d dir]]");
gives("(ls -f d).0.name == $'($env.PWD)/d/c.txt'", "true");
gives("ls -m *.* | get type", "[text/plain text/markdown]");
gives("(ls -dD d).0.size == (du d).0.apparent", "true");
gives("^ln -s a.txt l; ls -l l | select type target", "[[type target]; [symlink a.txt]]");
gives(
  "^chmod 440 a.txt; ls -l a.txt | select mode readonly size",
  "[[mode readonly size]; [r--r----- true 5b]]",
);
gives("(ls -l a.txt).0.user == (whoami)", "true");
gives("^ln -s .. d/up; ls **/c.txt | get name", "[d/c.txt]");
gives("mkdir 'x[1]'; touch 'x[1]/y'; cd 'x[1]'; ls * | get name", "[y]");
gives("mkdir empty; ls empty", "[]");
fails("ls missing", "io::not_found");
fails("ls *.none", "No matches found");
fails("ls '*.txt'", "No matches found");
fails("ls a**", "whole part");

gives(`glob **/*.txt | ${RELATIVE}`, "[.hd/j.txt a.txt d/c.txt d/e/f.txt]");
gives(`glob **/*.txt -d 1 | ${RELATIVE}`, "[a.txt]");
gives(`glob d/** -F | ${RELATIVE}`, "[d d/e]");
gives(`glob **/* -D -e [d/** .*/** *.md] | ${RELATIVE}`, "[a.txt]");
gives(`^ln -s d l; glob **/c.txt -l | ${RELATIVE}`, "[d/c.txt l/c.txt]");
gives("^ln -s d l; glob l* -S", "[]");
gives("glob missing/*", "[]");
fails("glob ''", "must not be empty");
fails("glob * -d -1", "needs_positive_value");

gives("(du d).0.apparent - (du d -x **/c.txt).0.apparent", "1b");
gives("(du d).0.apparent - (du d -m 2).0.apparent", "1b");
gives("du -l d -d 0 | get 0.directories", "null");
gives("du -l d | get 0.directories.0.files.apparent", "[2b]");
gives("du *.none", "[]");
fails("du missing", "io::not_found");

gives("ls ...[]", "[]");
gives("du ...[]", "[]");
gives("open ...[]", "null");
gives("ls -D ./d/ | get name", "[d]");
