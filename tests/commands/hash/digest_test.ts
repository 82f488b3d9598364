import { evaluates, rejects } from "../../support/language.ts";

evaluates("'' | hash md5", '"d41d8cd98f00b204e9800998ecf8427e"');
evaluates(
  "[t é a] | str join | hash sha256",
  '"346986a9e37503bcba17d09990f4856284f2f7ebe3c762a2ff0bc4fcced0edf5"',
);
evaluates("0x[00] | hash md5 --binary", "0x[93B885ADFE0DA089CDF634904FD59F71]");
evaluates("[[a b]; [x 1]] | hash md5 a", '[[a, b]; ["9dd4e461268c8034f5c8564e155c67a6", 1]]');
rejects("{a: 1} | hash md5 a", "only_supports_this_input_type");
