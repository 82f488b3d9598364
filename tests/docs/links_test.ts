import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { PAGES, ROOT } from "./pages.ts";

function leadsSomewhere(link: URL): boolean {
  if (!existsSync(link)) return false;
  if (link.hash === "") return true;
  return Deno.readTextFileSync(link).matchAll(/^#+ (.*)/gm)
    .some(([, title]) =>
      `#${title!.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")}` === link.hash
    );
}

Deno.test("each link within the docs leads to a file, and to a heading if it names one", () => {
  const broken = PAGES.flatMap(([path, text]) =>
    [...text.replace(/^```[^]*?^```$|`[^`\n]*`/gm, "").matchAll(/\]\(([^):\s]+)\)/g)]
      .filter(([, target]) => !leadsSomewhere(new URL(target!, new URL(path, ROOT))))
      .map(([, target]) => `${path}: ${target}`)
  );
  assert.deepEqual(broken, []);
});
