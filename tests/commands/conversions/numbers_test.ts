import { evaluates, rejects } from "../../support/language.ts";

evaluates(
  "['12' '-7' '-0' '007' '+5' ' 12 ' '1,000' '1.9' '1e3'] | into int",
  "[12 -7 0 7 5 12 1000 1 1000]",
);
evaluates("['0x1F' '0b11' '0o17'] | into int", "[31 3 15]");
evaluates(
  "['9223372036854775807' '9007199254740993'] | into int",
  "[9223372036854775807 9007199254740993]",
);
evaluates("['ff' '-ff' '0b11'] | into int -r 16", "[255 -255 3]");
evaluates("10 | into int -r 2", "2");
evaluates("[0x[] 0x[ff] 0x[01 02]] | into int", "[0 255 513]");
evaluates("0x[ff] | into int --signed", "-1");
evaluates("1970-01-01T00:00:01Z | into int", "1000000000");
evaluates("[[a b]; ['1' '2']] | into int b", "[[a b]; ['1' 2]]");
rejects("'' | into int", "cant_convert");
rejects("'-' | into int", "cant_convert");
rejects("'1_000' | into int", "cant_convert");
rejects("'9223372036854775808' | into int", "does not fit in 64 bits");
rejects("1e30 | into int", "cant_convert");
rejects("NaN | into int", "cant_convert");
rejects("'2' | into int -r 2", "radix 2");
rejects("'1' | into int -r 37", "[2, 36]");
rejects("0x[ff ff ff ff ff ff ff ff] | into int", "too large");
rejects("0x[01] | into int -e middle", "Endian");
rejects("3000-01-01 | into int", "out of range");
rejects("[null] | into int", "only_supports_this_input_type");

evaluates("[' 1 ' '-inf' '.5' true] | into float", "[1.0 -inf 0.5 1.0]");
rejects("'1,5' | into float", "cant_convert");
rejects("'' | into float", "cant_convert");

evaluates("[' TRUE ' 'False' '1e0' 0.0 1e-20] | into bool", "[true false true false false]");
rejects("'yes' | into bool", "cant_convert");
rejects("null | into bool", "only_supports_this_input_type");

evaluates(
  "[0 -1 256 true] | each { into binary -c }",
  "[0x[00] 0x[ff ff ff ff ff ff ff ff] 0x[00 01] 0x[01]]",
);
evaluates("1.0 | into binary -e big", "0x[3f f0 00 00 00 00 00 00]");
evaluates("[-1 128] | each { format bits }", "['11111111' '00000000 10000000']");
evaluates("128 | format bits -e little", "'10000000 00000000'");
evaluates("-1 | format number -n | get lowerhex", "'ffffffffffffffff'");
evaluates("[1200 1e21 -0.0] | each { format number | get lowerexp }", "['1.2e3' '1e21' '-0e0']");

evaluates("['1' '2' total] | into int | first 2", "[1 2]");
rejects("['1' '2' total] | into int; null", "cant_convert");
