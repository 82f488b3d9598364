import assert from "node:assert/strict";
import { REFERENCE_FOLDER, referencePages } from "../../tools/reference.ts";

Deno.test("the command reference is current (run `deno task reference` if not)", async () => {
  const pages = await referencePages();
  const names = [...Deno.readDirSync(REFERENCE_FOLDER)].map(({ name }) => name);
  assert.deepEqual(names.sort(), [...pages.keys()].sort());
  const stale = names.filter((name) =>
    Deno.readTextFileSync(`${REFERENCE_FOLDER}/${name}`) !== pages.get(name)
  );
  assert.deepEqual(stale, []);
});
