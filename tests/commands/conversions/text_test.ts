import { evaluates, rejects } from "../../support/language.ts";

evaluates("[1.0 1e21 1e-7 null] | into string", "['1' '1000000000000000000000' '0.0000001' '']");
evaluates("[0.5 1.5 2.5 7] | into string -d 0", "['0' '2' '2' '7']");
evaluates("[0.125 1.005 7] | into string -d 2", "['0.12' '1.00' '7.00']");
evaluates("[-1234 999 2kB] | into string -g", "['-1,234' '999' '2,000']");
evaluates("2020-01-01 | into string", "'Wed Jan  1 00:00:00 2020'");
rejects("1 | into string -d -1", "negative");
rejects("{a: 1} | into string", "to nuon");
rejects("0x[ff] | into string", "decode");

evaluates(
  "['日本' \"e\\u{301}\" 1.0 1kB] | fill -w 4 -c .",
  "['日本..' \"e\\u{301}...\" '1...' '1000']",
);
evaluates('"\\e[31ma\\e[0m" | fill -w 2 -a r', '" \\e[31ma\\e[0m"');
evaluates("[('a' | fill -w 4 -a c) ('a' | fill -w 4 -a MR)]", "[' a  ' '  a ']");
rejects("'a' | fill -w -1", "needs_positive_value");
rejects("[true] | fill", "only_supports_this_input_type");
