import { evaluates, rejects } from "../../support/language.ts";

evaluates(
  "[c b a 3 1 2 true 1kb 1.5 1sec 2020-01-01 0x[01]] | histogram | get value",
  "[true, 1, 2, 3, 1.5, 1000b, 1000000000ns, 2020-01-01T00:00:00+00:00, a, b, c, 0x[01]]",
);
evaluates(
  "[1 2 3 4 5 6 7 8] | histogram | first",
  '{value: 1, count: 1, quantile: 0.125, percentage: "12.50%", frequency: ************}',
);
evaluates(
  "[{a:1}] | histogram a a",
  '[[value, count, quantile, percentage, a]; [1, 1, 1.0, "100.00%", ****************************************************************************************************]]',
);
rejects("[] | histogram a", "column_not_found");
rejects("[{a:1}] | histogram", "unsupported_input");
