import { evaluates, rejects } from "../../support/language.ts";

evaluates("with-env {A: 1} { $env.A } | [$in $env.A?]", "[1 null]");
evaluates("$env.A = 1; do { hide-env A }; $env.A", "1");
evaluates("do { cd a }; cd a/; ls | get name", "[f]", { "a/f": "" });
evaluates("^ln -s a link; cd link; [(pwd) (pwd -P)] | path basename", "[link a]", { "a/f": "" });
rejects("cd absent", "directory_not_found");
rejects("cd f", "not_a_directory", { f: "" });
rejects("load-env {PWD: /}", "automatic_env_var_set_manually");
rejects("$env.COLOR = 1; hide-env COLOUR", "Did you mean 'COLOR'?");
