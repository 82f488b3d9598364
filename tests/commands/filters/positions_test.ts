import { evaluates, rejects } from "../../support/language.ts";

evaluates("[] | drop nth 0", "[]");
evaluates("[0 1 2 3] | drop nth 1..<3 9", "[0, 3]");
evaluates("[0 1 2 3] | drop nth 2.. 0 0", "[1]");
evaluates("0..3 | drop nth 1", "[0, 2, 3]");
rejects("[0 1 2 3] | drop nth 1..<1", "unsupported_input");
rejects("[0 1 2 3] | drop nth a", "type_mismatch");

evaluates("[] | every 2", "[]");
evaluates("[1 2] | every 0 -s", "[]");
rejects("1..3 | every 2", "input_type_mismatch");

evaluates("[] | reverse", "[]");
rejects("1..3 | reverse", "input_type_mismatch");

evaluates("[] | shuffle", "[]");

evaluates("[1 2 3 4 5] | slice (-2)..<(-1)", "[4]");
evaluates("[1 2 3 4 5] | slice 1..(-2)", "[2, 3, 4]");
evaluates("[1 2 3 4 5] | each -k { $in } | slice 1..<3", "[2, 3]");
evaluates("[1 2 3 4 5] | each -k { $in } | slice 3..1", "[]");
evaluates("[1 2 3 4 5] | slice (-1)..(-3)", "[]");
evaluates("[1 2 3 4 5] | slice 0..<0", "[]");
evaluates("[1 2 3 4 5] | slice ..(-9)", "[]");
evaluates("[1 2 3 4 5] | slice (-9)..(-5)", "[1]");
evaluates("[1 2 3 4 5] | slice 9..", "[]");
evaluates("[1 2 3 4 5] | slice (-2)..9", "[4, 5]");
evaluates("[] | slice 0..1", "[]");
rejects("1..3 | slice 1..", "input_type_mismatch");
