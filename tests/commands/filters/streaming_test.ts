/** Each of these would never end if a command read all of its input first. */
import { evaluates } from "../../support/language.ts";

const endless = "1.. | each { $in }";

evaluates(`${endless} | skip 2 | drop 1 | first 2`, "[3, 4]");
evaluates("1.. | append 1 | prepend 0 | first 2", "[0, 1]");
evaluates("1.. | enumerate | get item.2", "3");
evaluates(
  "1.. | wrap a | insert b 2 | update a { $in * 3 } | reject b | rename c | first",
  "{c: 3}",
);
evaluates(`${endless} | window 2 | flatten | first 3`, "[1, 2, 2]");
evaluates(`${endless} | chunks 2 | every 2 | first 2`, "[[1, 2], [5, 6]]");
evaluates("1.. | drop nth 1 3..", "[1, 3]");
evaluates(`${endless} | slice 1..2`, "[2, 3]");
evaluates(`${endless} | select 2`, "[3]");
evaluates(`${endless} | update 1 9 | first 3`, "[1, 9, 3]");
evaluates(`${endless} | is-empty`, "false");
evaluates(`${endless} | default --empty 0 | compact | find 3 | first`, "3");
evaluates(`${endless} | split list 3 | first`, "[1, 2]");
evaluates("1.. | chunk-by { $in // 2 } | first 2", "[[1], [2, 3]]");
evaluates("1.. | zip { 5.. } | first", "[1, 5]");
evaluates("interleave { 1.. } { 10.. } | first 4", "[1, 10, 2, 11]");
evaluates("let kept = 1.. | tee { save seen.json } | first 2; open seen.json", "[1, 2]");
