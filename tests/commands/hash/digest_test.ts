import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { evaluate, evaluates, rejects } from "../../support/language.ts";

evaluates("'' | hash md5", '"d41d8cd98f00b204e9800998ecf8427e"');
evaluates(
  "[t é a] | str join | hash sha256",
  '"346986a9e37503bcba17d09990f4856284f2f7ebe3c762a2ff0bc4fcced0edf5"',
);
evaluates("0x[00] | hash md5 --binary", "0x[93B885ADFE0DA089CDF634904FD59F71]");
evaluates("[[a b]; [x 1]] | hash md5 a", '[[a, b]; ["9dd4e461268c8034f5c8564e155c67a6", 1]]');
rejects("{a: 1} | hash md5 a", "only_supports_this_input_type");

Deno.test("digests agree with the platform's at every length round a block's end", async () => {
  for (const name of ["md5", "sha256"]) {
    for (const unit of ["a", "é"]) {
      const lengths = Array.from({ length: 131 }, (_, length) => length);
      assert.deepEqual(
        await evaluate(`0..130 | each {|n| '' | fill -w $n -c ${unit} } | hash ${name}`),
        lengths.map((length) => createHash(name).update(unit.repeat(length)).digest("hex")),
      );
    }
  }
});

rejects("let digest = ^sh -c 'exit 3' | hash md5", "non_zero_exit_code");
rejects("let bytes = ^sh -c 'exit 3' | into binary", "non_zero_exit_code");
