import { evaluates, rejects } from "../support/language.ts";

const files = {
  "greet.nu":
    "export const word = 'hi'\nexport def main [] { $word }\nexport def loud [] { quiet }\ndef quiet [] { 'HI' }",
  "kit/mod.nu":
    "export use ./parts.nu *\nexport module sub.nu\nexport-env { $env.KIT = $env.FILE_PWD | path basename }",
  "kit/parts.nu": "export def bolt [] { 1 }",
  "kit/sub.nu": "export def nut [] { 2 }",
  "lib/far.nu": "export def here [] { 3 }",
  "a.nu": "use b.nu",
  "b.nu": "use a.nu",
  "set.nu":
    "\ufeffdef local [] { 4 }; $env.SET = $env.CURRENT_FILE | path basename; return; $env.SET = 'late'",
  "upper.nu": "def main [suffix] { ($in | str upcase) + $suffix }",
  "empty/readme.txt": "",
};

evaluates("use greet.nu; [(greet) (greet loud) $greet.word]", "[hi HI hi]", files);
evaluates("use greet.nu [loud word]; [(loud) $word]", "[HI hi]", files);
evaluates("use kit *; [(bolt) (sub nut) $env.KIT $env.FILE_PWD?]", "[1 2 kit null]", files);
evaluates("use kit sub nut; nut", "2", files);
evaluates("const NU_LIB_DIRS = [lib]; use far.nu here; here", "3", files);
evaluates("source set.nu; [(local) $env.SET]", "[4 set.nu]", files);
evaluates("source-env set.nu; [$env.SET (which local | length)]", "[set.nu 0]", files);
evaluates("'a' | run upper.nu '!'", "'A!'", files);
evaluates(
  "overlay use kit; $env.SEEN = $env.KIT; overlay hide -e [SEEN] kit; [$env.SEEN $env.KIT?]",
  "[kit null]",
  files,
);
evaluates("overlay new a; $env.X = 1; overlay hide a; overlay use a; $env.X", "1");
evaluates("def f [] { 1 }; do { def f [] { 2 }; hide f; f }", "1");

rejects("use greet.nu quiet", "export_not_found", files);
rejects("use a.nu", "circular_import", files);
rejects("use empty", "module_missing_mod_nu_file", files);
rejects("use absent.nu", "module_not_found");
rejects("source absent.nu", "sourced_file_not_found");
rejects("module m { let x = 1 }", "expected_keyword");
rejects("overlay hide zero", "cant_hide_default_overlay");

evaluates("module my-sizes { export const big = 9 }; use my-sizes; $my_sizes.big", "9");
evaluates(
  "let n = 5; [1 2] | each {|i| $'def main [k] { $k * ($i) }' | save -f s.nu; run -f s.nu $n }",
  "[5 10]",
  { "s.nu": "def main [k] { 0 }" },
);
rejects("'1 +' | save -f s.nu; run --full-reparse s.nu", "incomplete_math", { "s.nu": "1" });
evaluates("module m { export module mod { export def f [] { 1 } } }; use m; m f", "1");
evaluates(
  "def f [] {} # Does it.\nscope commands | where name == f | get 0.description",
  "'Does it.'",
);
evaluates("const NU_LIB_DIRS = [lib]; [(nu-check l.nu) (nu-check lib)]", "[true false]", {
  "lib/l.nu": "1",
});
rejects("1 | source s.nu", "unexpected_keyword", { "s.nu": "$in" });

evaluates("use tools.txt; tools one", "1", { "tools.txt": "export def one [] { 1 }" });
