import { evaluates, rejects } from "../../support/language.ts";

evaluates("[] | into record", "{}");
evaluates("[[1 a] [1 b]] | into record", "{'1': b}");
evaluates("0sec | into record", "{second: 0, sign: '+'}");
evaluates(
  "'2020-01-01T00:00:00.004005006Z' | into datetime | into record | values | skip 6",
  "[4 5 6 '+00:00']",
);
rejects("[{a: 1} [b 2]] | into record", "expected record");
rejects("[[a 1 2]] | into record", "two elements");

evaluates("$.a!.0? | split cell-path | into cell-path", "$.a!.0?");
rejects("[-1] | into cell-path", "negative");
rejects("[1.5] | into cell-path", "int or string");
rejects("[{optional: true}] | into cell-path", "column_not_found");
