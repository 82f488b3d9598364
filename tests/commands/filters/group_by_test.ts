import { evaluates, rejects } from "../../support/language.ts";

evaluates(
  "[1 2 3 4] | group-by {$in > 2} --to-table",
  '[["closure_0", items]; ["false", [1, 2]], ["true", [3, 4]]]',
);
evaluates("[1.5 2.0] | group-by", '{"1.5": [1.5], "2.0": [2.0]}');
evaluates("[{a:true}] | group-by a", '{"true": [[a]; [true]]}');
evaluates("[{a:{b:1}}] | group-by a", '{"{b: 1}": [[a]; [{b: 1}]]}');
evaluates(
  "[{a:1 b:1} {a:1 b:2} {a:2 b:1}] | group-by a b",
  '{"1": {"1": [[a, b]; [1, 1]], "2": [[a, b]; [1, 2]]}, "2": {"1": [[a, b]; [2, 1]]}}',
);
evaluates(
  "[{a:1 b:1} {a:2 b:2} {a:1 b:2}] | group-by a b --to-table",
  '[[a, b, items]; ["1", "1", [[a, b]; [1, 1]]], ["1", "2", [[a, b]; [1, 2]]], ["2", "2", [[a, b]; [2, 2]]]]',
);
evaluates("[{a:1}] | group-by {null}", "{}");
evaluates("[é É 日本] | group-by {str length}", '{"2": [é, É], "6": [日本]}');
evaluates("[{a:null b:1} {a:1 b:null}] | group-by a b", '{"1": {}}');
evaluates("[{a:null b:1} {a:1 b:null}] | group-by a? b? --to-table", "[]");
evaluates("[{a:{b:null}}] | group-by a?.b --to-table", "[]");
evaluates("[[1 2] [1 3]] | group-by 0", '{"1": [[1, 2], [1, 3]]}');
evaluates("[{a:1 b:2}] | group-by a b --prune", '{"1": {"2": [{}]}}');
evaluates("[{a:{c:1} b:2}] | group-by a.c --prune", '{"1": [[b]; [2]]}');
evaluates("[{A:1}] | group-by a! --to-table", '[[a, items]; ["1", [[A]; [1]]]]');
evaluates(
  '[1 1.0 "1" null true [1] {a:1} 1kb 1sec 0x[01]] | group-by',
  '{"1": [1, "1"], "1.0": [1.0], "true": [true], "[1]": [[1], 0x[01]], "{a: 1}": [[a]; [1]], "1.0 kB": [1000b], "1sec": [1000000000ns]}',
);
evaluates("[[1 2]] | group-by {$in}", '{"[1, 2]": [[1, 2]]}');
rejects('[{a:1}] | group-by "a.b"', "column_not_found");
rejects("1..3 | group-by", "input_type_mismatch");
rejects("[{a:1} {b:1}] | group-by a", "column_not_found");
rejects("[1 2] | group-by a", "incompatible_path_access");
rejects("[{a:1 b:2}] | group-by a {$in.a} --prune", "column_not_found");
rejects("[{a:1 b:2}] | group-by a a --prune", "column_not_found");
