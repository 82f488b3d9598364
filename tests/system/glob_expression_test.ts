import assert from "node:assert/strict";
import { pathPattern } from "../../system/glob.ts";
import { globRegex } from "../../system/glob_expression.ts";

const CASES: readonly (readonly [pattern: string, matches: string[], others: string[]])[] = [
  ["*.txt", ["a.txt", ".txt"], ["d/a.txt", "atxt"]],
  ["?", ["é", "😀"], ["ab", "/"]],
  ["**/x", ["x", "a/b/x"], ["ax"]],
  ["a/**/b", ["a/b", "a/x/y/b"], ["ab"]],
  ["a/**", ["a", "a/b/c"], ["ab"]],
  ["{a,b{c,d}}", ["a", "bd"], ["b", "a,b"]],
  ["[!a-c]", ["d"], ["b", "/"]],
  ["[\\]x]", ["]", "x"], ["\\"]],
  ["<[0-9]:2,3>", ["12", "123"], ["1", "1234"]],
  ["<ab:2>", ["abab"], ["ab"]],
  ["x<y>", ["x", "xyy"], ["y"]],
  ["a(?i)b(?-i)c", ["aBc"], ["Abc", "abC"]],
  ["\\*+(", ["*+("], ["a+("]],
];

for (const [pattern, matches, others] of CASES) {
  Deno.test(`the expression ${pattern} matches ${matches.join(" and ")}`, () => {
    const regex = globRegex(pattern);
    assert.deepEqual([...matches, ...others].filter((path) => regex.test(path)), matches);
  });
}

for (const pattern of ["[a", "{a", "a}", "<a}", "a**", "**a", "<a:3,1>", "<a:,2>"]) {
  Deno.test(`the expression ${pattern} is refused`, () => {
    assert.throws(() => globRegex(pattern), /Invalid glob/);
  });
}

Deno.test("a whole-path pattern lets ** stand for any folders, or none", () => {
  const paths = ["c.txt", "/a/b/c.txt", "/a/bc.txt"];
  assert.deepEqual(paths.filter((p) => pathPattern("**/c.txt").test(p)), paths.slice(0, 2));
  assert.ok(pathPattern("src/**").test("src/a/b"));
});
