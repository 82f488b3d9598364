import assert from "node:assert/strict";
import { quote } from "../../../protocol/mod.ts";
import { evaluate, evaluates, rejects } from "../../support/language.ts";

const SHAPES = ("internalcall keyword external externalarg flag pipe int string variable vardecl " +
  "operator list record closure block garbage string_interpolation filepath").split(" ");

/** Gives each shape a colour of its own, so that the escape codes can be read back as names. */
function highlights(code: string, expected: string): void {
  Deno.test(`${code} is highlighted as ${expected}`, async () => {
    const colors = SHAPES.map((shape, i) =>
      `shape_${shape}: "#0000${i.toString(16).padStart(2, "0")}"`
    );
    const shown = await evaluate(
      `$env.config.color_config = {${colors.join(" ")}}; ${quote(code)} | nu-highlight`,
    );
    const named = (shown as string).replaceAll("\x1b", "")
      .replace(/\[38;2;0;0;(\d+)m(.*?)\[0m/g, (_, i, text) => `${SHAPES[i]}‹${text}›`);
    assert.equal(named, expected);
  });
}

highlights(
  "str trim -l | first 2",
  "internalcall‹str trim› flag‹-l› pipe‹|› internalcall‹first› int‹2›",
);
highlights("let x = 1 + 2", "keyword‹let› vardecl‹x› operator‹=› int‹1› operator‹+› int‹2›");
highlights("git add -p", "external‹git› externalarg‹add› externalarg‹-p›");
highlights("[1 a]", "list‹[›int‹1› string‹a›list‹]›");
highlights("{a: $env.X}", "record‹{›string‹a›: variable‹$env›.string‹X›record‹}›");
highlights(
  "do {|n| $n }",
  "internalcall‹do› closure‹{›pipe‹|›vardecl‹n›pipe‹|› variable‹$n› closure‹}›",
);
highlights(
  "if $in {} else {}",
  "keyword‹if› variable‹$in› block‹{}› keyword‹else› block‹{}›",
);
highlights("first --nope $zz", "internalcall‹first› garbage‹--nope› garbage‹$zz›");
highlights("echo 'open", "internalcall‹echo› garbage‹'›string‹open›");

evaluates("'def zz [] {}' | nu-highlight | ignore; scope commands | where name == zz", "[]");
evaluates(
  `$env.config.highlight_resolved_externals = true
   [sh zzzz] | each { nu-highlight | str starts-with (ansi light_yellow_bold) }`,
  "[true false]",
);
rejects("'1 +' | nu-highlight --reject-garbage", "invalid syntax");
