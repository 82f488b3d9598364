import { evaluates, rejects } from "../../support/language.ts";

evaluates("1..300 | each { random int (-1)..<2 } | uniq | sort", "[-1 0 1]");
evaluates("random int 9223372036854775807..", "9223372036854775807");
evaluates("1..50 | each { (random int) >= 0 and (random float) < 1 } | uniq", "[true]");
evaluates("random float 1..1", "1.0");
evaluates("random bool --bias 0", "false");
rejects("random int 5..1", "invalid_range");
rejects("random int 1..<1", "invalid_range");
rejects("random int 1.5..2.5", "float range");
rejects("random bool --bias 2", "between 0 and 1");

evaluates("random binary 70kB | bytes length", "70000");
evaluates("random chars -l 0", "''");
rejects("random chars -l -1", "non-negative");
evaluates("1..20 | each { (random pass -c 128) !~ '[O0l1i]' } | uniq", "[true]");
evaluates(
  "1..20 | each { (random pass -c 2 -us --require-each-type) =~ '^(\\d[a-z]|[a-z]\\d)$' } | uniq",
  "[true]",
);
rejects("random pass -ulns", "at least one");
rejects("random pass -c 129", "128");

evaluates("[(random uuid) (random uuid -v 7)] | each { split chars | get 14 }", "['4' '7']");
evaluates(
  "(random uuid -v 1 -m 00:11:22:33:44:55) =~ '^\\w{8}-\\w{4}-1\\w{3}-[89ab]\\w{3}-001122334455$'",
  "true",
);
evaluates("random uuid -v 5 -n dns -s python.org", "'886313e1-3b8a-5372-9b90-0c9aee199e5d'");
rejects("random uuid -v 2", "version");
rejects("random uuid -v 3", "missing_parameter");
rejects("random uuid -n dns", "incompatible_parameters");
