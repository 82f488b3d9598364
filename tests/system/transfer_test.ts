import assert from "node:assert/strict";
import { statOf } from "../../system/files.ts";
import { move } from "../../system/transfer.ts";

const OTHER_DEVICE = "/dev/shm";

Deno.test({
  name: "a move across devices keeps contents, links, modes and times, and leaves nothing",
  ignore: statOf(OTHER_DEVICE) === undefined,
  fn() {
    const [from, into] = [Deno.makeTempDirSync(), Deno.makeTempDirSync({ dir: OTHER_DEVICE })];
    try {
      Deno.mkdirSync(`${from}/inner`);
      Deno.writeTextFileSync(`${from}/inner/file`, "text", { mode: 0o640 });
      Deno.utimeSync(`${from}/inner/file`, 1000, 2000);
      Deno.symlinkSync("inner/file", `${from}/link`);
      move(from, `${into}/moved`);
      assert.equal(statOf(from), undefined);
      assert.deepEqual([...Deno.readDirSync(into)].map(({ name }) => name), ["moved"]);
      assert.equal(Deno.readLinkSync(`${into}/moved/link`), "inner/file");
      assert.equal(Deno.readTextFileSync(`${into}/moved/link`), "text");
      const { mode, mtime } = Deno.statSync(`${into}/moved/link`);
      assert.deepEqual([mode! & 0o777, mtime!.getTime()], [0o640, 2_000_000]);
    } finally {
      Deno.removeSync(into, { recursive: true });
    }
  },
});
