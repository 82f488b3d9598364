import { evaluates, rejects } from "../../support/language.ts";

evaluates("[[a]; [1]] | all a > 0", "true");
evaluates("[{a:1}] | all a == 2", "false");
evaluates("[] | all {false}", "true");

evaluates("[1 2] | any $it == 2", "true");
evaluates("[{a:1}] | any a == 1", "true");
evaluates("[] | any {true}", "false");

evaluates("1..3 | filter {$in > 1}", "[2, 3]");
evaluates("[1 2] | filter {null}", "[]");

evaluates("[1 2 3] | skip until {$in == 9}", "[]");
evaluates("[1 2 3] | skip until {1}", "[1, 2, 3]");

evaluates("[1 2 3] | take until -i 9 {$in == 2}", "[1, 2, 3]");

evaluates("[1 2 3] | take while -i 0 {$in < 2}", "[1]");
rejects("[1 2 3] | take while -i -1 {true}", "needs_positive_value");

evaluates("1..5 | where $it > 3", "[4, 5]");
evaluates("[[a]; [x] [y]] | where a =~ x or a == y", "[[a]; [x], [y]]");
evaluates("[[a]; [1]] | where {|r| $r.a == 1}", "[[a]; [1]]");
evaluates("[1 2] | where true", "[1, 2]");
evaluates("[{a:1} {b:1}] | where a? == 1", "[[a]; [1]]");
evaluates("[{a:true} {a:1}] | where a", "[[a]; [true]]");
evaluates("let f = {$in > 1}; [1 2] | where $f", "[2]");
rejects("null | do { $in } | where true", "only_supports_this_input_type");
rejects("[{a:1} {b:1}] | where a == 1", "column_not_found");
