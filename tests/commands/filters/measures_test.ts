import { evaluates, rejects } from "../../support/language.ts";

evaluates("[{} {}] | columns", "[]");
evaluates("[] | columns", "[]");
evaluates("{} | columns", "[]");
evaluates("[1] | each -k { $in } | columns", "[]");
rejects("1..3 | columns", "input_type_mismatch");

evaluates("{} | is-empty", "true");
evaluates("0x[01] | is-empty", "false");
evaluates("^echo abc | is-empty", "false");
evaluates("^true | is-empty", "true");
evaluates("1..3 | is-empty", "false");
evaluates("1..<1 | is-empty", "false");
evaluates("null | is-empty a", "true");
evaluates("{a:null} | is-empty a", "true");
evaluates("{a:[]} | is-empty a", "false");
evaluates("[] | is-empty a", "true");
evaluates("[{a:null b:1}] | is-empty a b", "false");
evaluates("[null] | is-empty", "false");
evaluates("{||} | is-empty", "false");
rejects("{a:1} | is-empty b", "column_not_found");

evaluates("null | is-not-empty", "false");
evaluates("[{a:null}] | is-not-empty a", "false");

evaluates("0x[01 02 03] | length", "3");
evaluates("^echo abc | length", "4");
evaluates("null | length", "0");
evaluates("[null] | length", "1");
rejects("1..3 | length", "input_type_mismatch");
rejects("{a:1} | length", "input_type_mismatch");

evaluates("{} | values", "[]");
evaluates("[] | values", "[]");
evaluates("[{a:1} {b:2 a:3}] | values", "[[1, 3], [2]]");
rejects("[{a:1} null] | each -k { $in } | values", "only_supports_this_input_type");
