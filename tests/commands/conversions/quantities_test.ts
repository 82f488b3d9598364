import { evaluates, rejects } from "../../support/language.ts";

evaluates(
  "['' '5' '1.5hr' '1hr -5min' '1us' '1:2:3'] | each { into duration }",
  "[0ns 5ns 90min 55min 1us 3723sec]",
);
evaluates("1.001 | into duration -u sec", "1001ms");
evaluates("{day: 1, sign: '-'} | into duration", "-1day");
evaluates("-90061sec | into record | into duration", "-90061sec");
rejects("'1 hr' | into duration", "invalid_unit");
rejects("'1hr30min' | into duration", "Put a space");
rejects("'1:60:00' | into duration", "under 60");
rejects("'999999wk' | into duration", "out of the range");
rejects("5 | into duration -u parsec", "invalid_unit");
rejects("{day: -1} | into duration", "positive");
rejects("{days: 1} | into duration", "'days'");
rejects("{day: 1} | into duration -u sec", "incompatible_parameters");

evaluates(
  "['1,000' '1 KiB' '-1.5 mb' '1k' null 1.9] | into filesize",
  "[1000B 1024B -1500kB 1kB 0B 1B]",
);
rejects("'1.5' | into filesize", "cant_convert");
rejects("'100EB' | into filesize", "out of the range");

evaluates("[1500ms 0sec -90sec] | format duration SEC", "['1.50 sec' '0 sec' '-90 sec']");
evaluates("1sec | format duration us", "'1000000 µs'");
evaluates("1234567B | format filesize kB", "'1234.56 kB'");
rejects("1kB | format filesize KB", "invalid_unit");
