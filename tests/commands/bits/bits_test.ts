import { evaluates, rejects } from "../../support/language.ts";

evaluates("[255 256 4294967296 -200] | bits not", "[0, 65279, 140733193388031, 199]");
evaluates(
  "[-1 4294967297 9223372036854775807] | bits and 4294967299",
  "[4294967299, 4294967297, 4294967299]",
);
evaluates("0x[01 02] | bits or 0x[10]", "0x[1102]");
rejects("1 | bits and 0x[01]", "only_supports_this_input_type");
rejects("1 | bits not -n 3", "unsupported_input");
evaluates("[255 256 -200] | bits shl 4 -n 1", "[240, 0, -128]");
evaluates("[255 -200] | bits shr 4", "[15, -13]");
rejects("1 | bits shl 63", "out of range");
evaluates("1 | bits shl 63 -s", "-9223372036854775808");
rejects("1 | bits shl 64", "incorrect_value");
evaluates("[129 256 -200] | bits rol 1", "[3, 512, -399]");
evaluates("[129 -2] | bits ror 1 -s", "[-32704, 127]");
evaluates("0x[c0 ff 01] | bits ror 11", "0x[E0381F]");
evaluates("0x[01] | bits shl 8", "0x[00]");
rejects("0x[01] | bits shr 9", "incorrect_value");
