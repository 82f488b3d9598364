import { evaluates, rejects } from "../../support/language.ts";

evaluates("[] | chunk-by {1}", "[]");

evaluates("[a b c] | chunks 5", "[[a, b, c]]");
evaluates("^echo abc | chunks 2", "[0x[6162], 0x[630A]]");
evaluates("[] | chunks 2", "[]");
evaluates("0x[01 02 03] | chunks 2b", "[0x[0102], 0x[03]]");
evaluates("0x[] | chunks 2", "[]");
rejects("1..3 | chunks 2", "input_type_mismatch");
rejects("[1 2] | chunks 0", "incorrect_value");

evaluates("[] | combinations 0", "[[]]");
evaluates("[1 1] | combinations 1", "[[1], [1]]");

evaluates("[1 2] | permutations", "[[1, 2], [2, 1]]");
evaluates("[1] | permutations", "[[1]]");

evaluates("[1 a1 null] | split list -r '1'", "[[], [], [null]]");
evaluates("[1] | split list -r 1", "[[], []]");
evaluates("[1 2] | split list null", "[[1, 2]]");
evaluates("[1 2] | split list {1}", "[[1, 2]]");
rejects("1..3 | split list 2", "input_type_mismatch");

evaluates("[a b c] | window 1 -s 2", "[[a], [c]]");
evaluates("[1 2 3 4 5] | window 2 -s 4 -r", "[[1, 2], [5]]");
evaluates("[1 2 3 4 5 6] | window 4 -s 2 -r", "[[1, 2, 3, 4], [3, 4, 5, 6], [5, 6]]");
evaluates("[1 2 3 4 5] | window 2 -s 3", "[[1, 2], [4, 5]]");
evaluates("[1 2 3 4 5] | window 2 -s 2", "[[1, 2], [3, 4]]");
evaluates("[1 2] | window 3", "[]");
evaluates("[] | window 1 -r", "[]");
rejects("1..3 | window 2", "input_type_mismatch");
rejects("[1 2] | window -1", "needs_positive_value");
