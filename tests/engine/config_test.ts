import { evaluates, rejects } from "../support/language.ts";

const set = (setting: string, value: string) =>
  `$env.config.${setting} = ${value}; $env.config.${setting}`;

evaluates("$env.config = {}; $env.config.table.mode", "'rounded'");
evaluates(set("table.mode", "'BASIC'"), "'basic'");
evaluates(set("table.mode", "'default'"), "'rounded'");
evaluates(set("table.padding", "2"), "{left: 2, right: 2}");
evaluates(set("table.padding", "{left: 2}"), "{left: 2, right: 1}");
evaluates(
  set("table.trim", "{methodology: truncating}"),
  "{methodology: truncating, truncating_suffix: null}",
);
evaluates(set("color_config", "{header: red}"), "{header: red}");
evaluates(set("filesize.unit", "'kB'"), "'kB'");
evaluates(set("filesize.precision", "null"), "null");
evaluates(set("footer_mode", "3"), "3");
evaluates(set("plugins.demo", "{a: 1}"), "{a: 1}");
evaluates("$env.config.hooks.pre_prompt ++= ['1']; $env.config.hooks.pre_prompt", "['1']");
evaluates(
  "try { $env.config = {float_precision: 5, footer_mode: x} }; $env.config.float_precision",
  "2",
);

rejects(set("tabel", "1"), "Did you mean 'table'?");
rejects(set("table.mode", "'x'"), "Invalid value for $env.config.table.mode");
rejects(set("float_precision", "'a'"), "expected int, but got string");
rejects(set("recursion_limit", "1"), "at least 2");
rejects(set("filesize.unit", "'kb'"), "invalid_value");
rejects(set("hooks.pre_prompt", "{|| 1 }"), "expected list");
rejects(set("hooks.env_change.PWD", "'1'"), "$env.config.hooks.env_change.PWD");
rejects("$env.config = 1", "invalid_config");
