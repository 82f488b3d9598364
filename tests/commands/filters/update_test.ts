import { evaluates, rejects } from "../../support/language.ts";

evaluates("[] | insert 0 1", "[1]");
evaluates("[] | insert a 1", "[]");
evaluates("[1 2] | each -k { $in } | insert 2 0", "[1, 2, 0]");
evaluates("[1 2] | insert 2 {|x| [$x $in]}", "[1, 2, [null, null]]");
evaluates("[1 2] | each -k { $in } | insert 1 {|x| [$x $in]}", "[1, [2, 2], 2]");
evaluates("[{a:1}] | insert 0.b {|r| [$r $in]}", "[[a, b]; [1, [null, null]]]");
evaluates("[{a:1}] | each -k { $in } | insert 0.b {|r| [$r $in]}", "[[a, b]; [1, [null, null]]]");
evaluates("{a:1} | insert b.c.d 0", "{a: 1, b: {c: {d: 0}}}");
evaluates("{a:1} | insert b.0 0", "{a: 1, b: [0]}");
evaluates(
  "{a:[{b:1} {b:2}]} | insert a.c {|r| $in}",
  "{a: [[b, c]; [1, {a: [[b]; [1], [2]]}], [2, {a: [[b]; [1], [2]]}]]}",
);
evaluates("{a:{b:1}} | insert a.c {|r| [$r $in]}", "{a: {b: 1, c: [[a]; [{b: 1}], [{b: 1}]]}}");
evaluates("{a:[1 2]} | insert a.1 {|r| [$r $in]}", "{a: [1, [[a]; [[1, 2]], [[1, 2]]], 2]}");
evaluates(
  "[{a:[1 2]} {a:[3 4]}] | insert b.1 {|r| [$r $in]}",
  "[{a: [1, 2]}, {a: [3, 4], b: [null, null]}]",
);
evaluates("[[1 2]] | insert 0.1 {|r| [$r $in]}", "[[1, [2, 2], 2]]");
evaluates("[1 2] | insert 1 5", "[1, 5, 2]");
evaluates("[1 2] | each -k { $in } | insert 2 5", "[1, 2, 5]");
rejects("1..3 | insert 1 5", "input_type_mismatch");
rejects("[1 2] | insert 2.a 0", "access_beyond_end");
rejects("[{a:1}] | insert 0.a 1", "column_already_exists");
rejects("{a:1} | insert a 0", "column_already_exists");
rejects("{a:null} | insert a 0", "column_already_exists");
rejects("{a:1} | insert a? 0", "column_already_exists");
rejects("{a:1} | insert A! 0", "column_already_exists");
rejects("[{a:[1 2]} {a:[3 4]}] | insert a.1 0", "column_already_exists");
rejects("[{a:1} {b:1}] | insert a 5", "column_already_exists");

evaluates("[{a:1} {b:1}] | update a 3 | first", "{a: 3}");
evaluates("{a:1} | update a {|r| $r | update a {$in + 1}}", "{a: {a: 2}}");
evaluates("[] | update cells {1}", "[]");
evaluates("let c = $.a.b; {a:{b:1}} | update $c 2", "{a: {b: 2}}");
evaluates('let c = "a.b"; {"a.b":1} | update $c 2', '{"a.b": 2}');
evaluates("[1 2] | update 2? 0", "[1, 2]");
evaluates("[{a:1}] | each -k { $in } | update 0.a {|r| [$r $in]}", "[[a]; [[1, 1]]]");
evaluates("[[{a:1}]] | update a 0", "[[[a]; [0]]]");
evaluates("[[{a:1}]] | each -k { $in } | update a 0", "[[[a]; [0]]]");
evaluates("[[{a:1}]] | update a {0}", "[[[a]; [0]]]");
evaluates("{a:1} | update b?.c 0", "{a: 1}");
evaluates("{a:[{b:1} {b:2}]} | update a.b 0", "{a: [[b]; [0], [0]]}");
evaluates(
  "{a:[{b:1} {b:2}]} | update a.b {|r| [$r $in]}",
  "{a: [[b]; [[{b: 1}, 1]], [[{b: 2}, 2]]]}",
);
evaluates("{a:{b:1}} | update a.b {|r| [$r $in]}", "{a: {b: [{a: {b: 1}}, 1]}}");
evaluates("{a:[1 2]} | update a.1 {|r| [$r $in]}", "{a: [1, [{a: [1, 2]}, 2]]}");
evaluates("[{a:[1 2]} {a:[3 4]}] | update a.1 0", "[[a]; [[1, 2]], [0]]");
evaluates("[{a:[1 2]} {a:[3 4]}] | update a.1 {0}", "[[a]; [[1, 2]], [0]]");
evaluates("[{a:1} {b:1}] | update a? {$in + 1}", "[{a: 2}, {b: 1}]");
evaluates("[{a:1} {b:1}] | update a? 5", "[{a: 5}, {b: 1}]");
evaluates("[] | update a 1", "[]");
evaluates("{a:1} | update a {null}", "{a: null}");
evaluates("{a:1} | update a {1..2 | each {$in}}", "{a: [1, 2]}");
evaluates("{a:1 b:2} | update cells -c [z] {0}", "{a: 1, b: 2}");
evaluates("{a:1 b:2} | update cells -c [] {0}", "{a: 1, b: 2}");
evaluates('{"1":1 b:2} | update cells -c [1] {0}', '{"1": 0, b: 2}');
evaluates("[1 2] | each -k { $in } | update cells {0}", "[0, 0]");
evaluates("{a:1} | update cells {|v| null}", "{a: null}");
evaluates(
  "[{a:[1 2]} {a:[3 4]}] | update a.1 {|r| [$r $in]}",
  "[[a]; [[1, 2]], [[[3, 4], [3, 4]]]]",
);
evaluates("{x:[{a:[1 2]} {a:[3 4]}]} | update x.a.1 0", "{x: [[a]; [[1, 2]], [0]]}");
evaluates(
  "{x:[{a:[1 2]} {a:[3 4]}]} | update x.a.1 {|r| [$r $in]}",
  "{x: [[a]; [[1, [{a: [1, 2]}, 2]]], [[3, [{a: [3, 4]}, 4]]]]}",
);
evaluates("{a:1} | update b? {error make {msg: x}}", "{a: 1}");
rejects("1..3 | update 1 5", "input_type_mismatch");
rejects("[1 2] | update 2 0", "access_beyond_end");
rejects("[1 2] | each -k { $in } | update 2 0", "access_beyond_end");
rejects("[] | update 0 0", "access_beyond_end");
rejects("[] | each -k { $in } | update 0 0", "access_beyond_end");
rejects("[1 2] | update a 0", "column_not_found");
rejects("[1 2] | update a {0}", "column_not_found");
rejects("{a:1} | update b.c 0", "column_not_found");
rejects("{a:1} | update b {0}", "column_not_found");
rejects("[{a:1} {b:1}] | update a 5", "column_not_found");
rejects('"a" | do { $in } | update a 1', "only_supports_this_input_type");
rejects("null | do { $in } | update a 1", "only_supports_this_input_type");
rejects("{a:1} | update a {|a b| $b}", "missing_parameter");
rejects("[1 2] | do { $in } | update cells {0}", "only_supports_this_input_type");

evaluates("[] | upsert 0 1", "[1]");
evaluates("[1 2] | each -k { $in } | upsert 2 {|x| [$x]}", "[1, 2, [null]]");
evaluates("[{a:1}] | upsert 0.a {|r| [$r $in]}", "[[a]; [[1, 1]]]");
evaluates("[{a:1}] | each -k { $in } | upsert 0.a {|r| [$r $in]}", "[[a]; [[1, 1]]]");
evaluates("[{a:1}] | upsert 0.b {|r| [$r $in]}", "[[a, b]; [1, [null, null]]]");
evaluates("{a:1} | upsert A! 0", "{a: 0}");
evaluates("{a:1} | upsert b.0 0", "{a: 1, b: [0]}");
evaluates("{a:[{b:1} {b:2}]} | upsert a.b {|r| $in}", "{a: [[b]; [[1, 2]], [[1, 2]]]}");
evaluates("{a:[{b:1} {b:2}]} | upsert a.c {|r| $in}", "{a: [[b, c]; [1, null], [2, null]]}");
evaluates("{a:{b:1}} | upsert a.b {|r| [$r $in]}", "{a: {b: [{a: {b: 1}}, 1]}}");
evaluates("{x:[{a:1}]} | upsert x.b {|r| [$r $in]}", "{x: [[a, b]; [1, [{x: [[a]; [1]]}, null]]]}");
evaluates("{x:[{a:1}]} | upsert x.1.a 2", "{x: [[a]; [1], [2]]}");
evaluates('[{} {a: [{}]}] | upsert a.0.b "value"', "[[a]; [{b: value}], [[{}]]]");
rejects("1..3 | upsert 3 5", "input_type_mismatch");
rejects("[1 2] | upsert 2.a 0", "access_beyond_end");
rejects("[1 2] | upsert a 0", "column_not_found");
rejects("[null] | upsert a 0", "column_not_found");
rejects("{a:1} | upsert a.b 0", "column_not_found");
rejects("{a:null} | upsert a.b 0", "column_not_found");
rejects("[{a:[1 2]} {a:[3 4]}] | upsert a.1 {$in + 1}", "operator_unsupported_type");
rejects("{a:1} | upsert a.b {$in}", "column_not_found");
