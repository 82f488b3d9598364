import { evaluates, rejects } from "../../support/language.ts";

evaluates("[1 2 3] | drop 0", "[1, 2, 3]");
evaluates("0x[01 02 03] | drop", "0x[0102]");
evaluates("0x[01 02 03] | drop 2b", "0x[01]");
evaluates("^echo abc | drop 2", "0x[6162]");
evaluates("[1 2] | drop 5", "[]");
evaluates("[1 2] | each -k { $in } | drop 1", "[1]");
rejects("1..3 | drop 1", "input_type_mismatch");
rejects("[1 2] | drop -1", "needs_positive_value");

evaluates('"abc" | into binary | first 2', "0x[6162]");
evaluates("5..1 | first 2", "[5, 4]");
evaluates("[1 2] | first 0", "[]");
evaluates("[1 2] | first 9223372036854775807", "[1, 2]");
evaluates("[] | each -k { $in } | first", "null");
evaluates("0x[01 02 03] | first 2b", "0x[0102]");
evaluates("^echo abc | first 2", "0x[6162]");
rejects("0x[01 02 03] | first -1b", "unknown_flag");
rejects("null | do { $in } | first", "only_supports_this_input_type");
rejects('"abc" | do { $in } | first', "only_supports_this_input_type");
rejects("{a:1} | do { $in } | first", "only_supports_this_input_type");

evaluates("[] | last 2", "[]");
evaluates("[1 2 3] | last 0", "[]");
evaluates("0x[01 02 03] | last 2b", "0x[0203]");
evaluates("0.5..2.5 | last", "2.5");
evaluates("[1 2] | last 9223372036854775807", "[1, 2]");
evaluates("[1 2] | each -k { $in } | last 9223372036854775807", "[1, 2]");
evaluates("1..5 | last 2", "[4, 5]");
evaluates("1..5 | last", "5");
evaluates("1..5 | each -k { $in } | last 7", "[1, 2, 3, 4, 5]");
evaluates("1..5 | each -k { $in } | last 0", "[]");
evaluates("0x[01 02 03] | last 5", "0x[010203]");
evaluates("^echo abc | last 2", "0x[630A]");
rejects("0x[] | last -s", "access_beyond_end");
rejects("[] | each -k { $in } | last -s", "access_beyond_end");

evaluates("[] | skip 2", "[]");
evaluates("[1 2 3] | skip 0", "[1, 2, 3]");
evaluates("0x[01 02 03] | skip 1b", "0x[0203]");
evaluates("0x[01 02 03] | skip", "0x[0203]");
evaluates("0x[01 02 03] | skip 5", "0x[]");
evaluates("^echo abc | skip 2", "0x[630A]");
rejects("1..3 | skip 1", "input_type_mismatch");

evaluates("[] | take 2", "[]");
evaluates("0x[01 02 03] | take 9", "0x[010203]");
evaluates("1..5 | take 2", "[1, 2]");
evaluates("0x[01 02 03] | take 0", "0x[]");
evaluates("^echo abc | take 2", "0x[6162]");
rejects("[1 2 3] | take 1kb", "incompatible_parameters");
