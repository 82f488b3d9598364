import { evaluates, rejects } from "../../support/language.ts";

const { raw } = String;

evaluates(
  "[(ansi bb) (ansi bg_lr) (ansi xred) (ansi grey93) (ansi '#ff8000') (ansi cls)]",
  raw`["\e[1;34m", "\e[101m", "\e[38;5;9m", "\e[38;5;255m", "\e[38;2;255;128;0m", "\e[2J"]`,
);
evaluates("ansi {fg: '#ff0000', bg: lime, attr: [bold u]}", raw`"\e[1;4;48;5;10;38;2;255;0;0m"`);
evaluates("ansi {attr: 'strike blink'}", raw`"\e[5;9m"`);
evaluates("ansi {}", '""');
rejects("ansi {attr: x}", "unknown attribute");
rejects("ansi {color: red}", "incompatible_parameters");
rejects("ansi nope", "type_mismatch");
evaluates("ansi -o '0;t'", raw`"\e]0;t"`);
evaluates("ansi --list | length", "440");
evaluates(raw`"a\e[1;31mb\e]8;;u\e\\c\e]0;t\ad\e(B\te\n" | ansi strip`, raw`"abcd\te\n"`);
evaluates("'u' | ansi link", raw`"\e]8;;u\e\\u\e]8;;\e\\"`);
evaluates(
  "'abc' | ansi gradient -F rainbow -c '0x111111'",
  raw`"\e[48;2;17;17;17;38;2;189;19;84ma\e[48;2;11;11;11;38;2;225;145;29mb\e[48;2;5;5;5;38;2;48;135;108mc\e[0m"`,
);
rejects("'a' | ansi gradient", "missing_parameter");
rejects("'a' | ansi gradient -F nope", "unsupported_input");
