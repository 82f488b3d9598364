import { evaluates, rejects } from "../../support/language.ts";

const { raw } = String;

evaluates("0x[01 02 03] | bytes at 2..1", "0x[]");
evaluates("0x[01 02 03] | bytes at ..<(-1)", "0x[0102]");
evaluates("[0x[01] 0x[02 03]] | bytes collect | bytes at 1..1", "0x[02]");
evaluates("0x[01] | bytes add 0x[02] -i 5 -e", "0x[0201]");
rejects("0x[01] | bytes add 0x[02] -i (-1)", "needs_positive_value");
rejects("bytes build 256", "incorrect_value");
rejects("bytes build a", "type_mismatch");
evaluates("[] | bytes collect", "0x[]");
evaluates("0x[01 01 01] | bytes index-of 0x[01 01] -a -e", "[1]");
evaluates("0x[01] | bytes index-of 0x[01 01] -e", "-1");
rejects("0x[01] | bytes index-of 0x[]", "type_mismatch");
evaluates("0x[00 01 00] | bytes remove -e 0x[00]", "0x[0001]");
evaluates("0x[00 01 00] | bytes replace -a 0x[00] 0x[02 02]", "0x[0202010202]");
evaluates("0x[] | bytes split 0x[01]", "[0x[]]");
evaluates(
  raw`[0x[61 0d] 0x[0a 62] 0x[0d] 0x[0a]] | bytes collect | bytes split "\r\n"`,
  "[0x[61], 0x[62], 0x[]]",
);
evaluates("[0x[01] 0x[02] 0x[03]] | bytes collect | bytes starts-with 0x[01 02]", "true");
evaluates("[0x[01] 0x[02] 0x[03]] | bytes collect | bytes ends-with 0x[02 03]", "true");
evaluates("0x[01] | bytes ends-with 0x[00 01]", "false");
evaluates("[[a]; [0x[01 02]]] | bytes reverse a", "[[a]; [0x[0201]]]");
rejects("{a: x} | bytes length a", "only_supports_this_input_type");
