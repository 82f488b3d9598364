import { evaluates, rejects } from "../../support/language.ts";

evaluates("[9007199254740991 2] | math sum", "9007199254740993");
evaluates("[1 0.5 2] | math sum", "3.5");
evaluates("[{a: 1} {a: 2, b: 5}] | math sum", "{a: 3, b: 5}");
evaluates("{a: [1 2], b: [3 4]} | math sum a", "{a: 3, b: [3 4]}");
evaluates("{a: {b: [1 2]}} | math sum a.b", "{a: {b: 3}}");
rejects("[] | math sum", "Empty input");
rejects("1.. | math sum", "bounded");
rejects("[9223372036854775807 1] | math sum", "operator_overflow");
rejects("[1 2kB] | each { $in } | math sum", "only_supports_this_input_type");
rejects("[[a]; [x]] | math sum", "only_supports_this_input_type");

evaluates("5 | math avg", "5.0");
evaluates("[1ns 2ns] | math avg", "1ns");
evaluates("[10 9 100] | math median", "10");
evaluates("[1 NaN 3] | math median", "2.0");
rejects("[[a]; [x]] | math median", "only_supports_this_input_type");
evaluates("[] | math mode", "[]");
evaluates("[2 2.0 2.0] | math mode", "[2.0]");
evaluates("[1 a] | math max", "'a'");
evaluates("[1 NaN 3] | math max", "3");
evaluates("[2 1.5] | math product", "3.0");
evaluates("[1000000001 1000000003] | math variance", "1.0");
evaluates("[1sec 4sec] | math stddev", "1500ms");
rejects("[1] | math variance -s", "at least 2");

evaluates("[2 3 3 4.5] | math variance --sample", "1.0625");
evaluates("[3000000001 3000000003] | math variance", "1.0");
evaluates("[0.7 0.7 0.7] | math stddev", "0.0");
