import { evaluates, rejects } from "../../support/language.ts";

evaluates("{} | merge {}", "{}");
evaluates("[] | merge deep []", "[]");
evaluates("{a:[{b:1}]} | merge deep {a:[]}", "{a: [[b]; [1]]}");
evaluates("{a:[1]} | merge deep {a:[2]} -s prepend", "{a: [2, 1]}");
evaluates("{a:{b:1}} | merge deep {a:1}", "{a: 1}");
evaluates("{a:{b:1}} | merge deep {a:null}", "{a: null}");
evaluates("[{a:1}] | merge deep [{b:1}] -s append", "[{a: 1}, {b: 1}]");
evaluates("{a:{b:1}} | merge {a:{c:1}}", "{a: {c: 1}}");
evaluates("{a:1 b:2} | merge {c:1 a:5}", "{a: 5, b: 2, c: 1}");
evaluates("[] | merge [{a:1}]", "[]");
evaluates("[{a:1} {a:2}] | each -k { $in } | merge [{b:1}]", "[{a: 1, b: 1}, {a: 2}]");
rejects("[{a:1}] | merge deep {b:1}", "only_supports_this_input_type");
rejects("[] | merge {a:1}", "only_supports_this_input_type");
