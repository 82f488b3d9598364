import { evaluates, rejects } from "../../support/language.ts";

evaluates("[2.5 -2.5 -0.4] | math round", "[3 -3 0]");
evaluates("[25 2.5] | math round -p -1", "[30.0 0.0]");
evaluates("1.5 | math round -p 400", "1.5");
evaluates("1500B | math floor", "1500B");
rejects("NaN | math round", "non-finite");
rejects("1e30 | math ceil", "operator_overflow");
rejects("1sec | math round -p 1", "--precision");
evaluates("{a: -1sec, b: [-2]} | math abs", "{a: 1sec, b: [2]}");
rejects("-9223372036854775808 | math abs", "operator_overflow");

evaluates("1000 | math log 10", "3.0");
evaluates("1 | math arctanh", "inf");
rejects("-1 | math sqrt", "negative");
rejects("0 | math ln", "above 0");
rejects("2 | math log 0", "base");
rejects("2 | math arcsin", "[-1, 1]");
