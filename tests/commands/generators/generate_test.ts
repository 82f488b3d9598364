import { evaluates, rejects } from "../../support/language.ts";

evaluates("[1 2] | generate {|e s| {out: $e}} 0", "[1]");
evaluates("[1 2] | generate {|e s| {out: $in next: 1}} 0", "[null, null]");
evaluates("[1 2] | generate {|e=3 s=4| {out: $s next: 1}}", "[3, 1]");
evaluates("generate {|s| {out: 1 next: null}} 0 | first 2", "[1, 1]");
evaluates("generate {|s| if $s < 2 {{out: $s next: ($s + 1)}}} 0", "[0, 1]");
evaluates("generate {|s| if $s < 2 {{out: $s next: ($s + 1)}} else {{}}} 0", "[0, 1]");
rejects("generate {|s| {out: 1}} null", "shell::error");
