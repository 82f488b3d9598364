import assert from "node:assert/strict";
import { type FileStatus, linkStatOf, readFolder, statOf } from "../../system/files.ts";

/** Enough calls to get past those that go through Deno on every platform. */
const ROUNDS = 30;

function inFolder(test: (folder: string) => void): () => void {
  return () => {
    const folder = Deno.makeTempDirSync();
    try {
      test(folder);
    } finally {
      Deno.removeSync(folder, { recursive: true });
    }
  };
}

function assertAgrees(ours: FileStatus | undefined, denos: Deno.FileInfo): void {
  assert.ok(ours);
  for (const [field, value] of Object.entries(ours)) {
    assert.deepEqual(value, denos[field as keyof FileStatus], field);
  }
}

Deno.test(
  "a file's status is what Deno reports",
  inFolder((folder) => {
    Deno.writeTextFileSync(`${folder}/é`, "abc");
    Deno.symlinkSync("é", `${folder}/link`, { type: "file" });
    for (let i = 0; i < ROUNDS; i++) {
      for (const path of [folder, `${folder}/é`, `${folder}/link`]) {
        assertAgrees(statOf(path), Deno.statSync(path));
        assertAgrees(linkStatOf(path), Deno.lstatSync(path));
      }
      for (const name of ["none", "é/inside", "é\0", "x".repeat(5000)]) {
        assert.equal(statOf(`${folder}/${name}`), undefined);
      }
    }
  }),
);

Deno.test(
  "a folder too large for one read is listed whole, in order",
  inFolder((folder) => {
    const names = Array.from({ length: 400 }, (_, i) => `\ufeff${1000 + i}${"é".repeat(50)}`);
    for (const name of names) Deno.mkdirSync(`${folder}/${name}`);
    const expected = names.map((name) => ({
      name,
      isFile: false,
      isDirectory: true,
      isSymlink: false,
    }));
    for (let i = 0; i < ROUNDS; i++) assert.deepEqual(readFolder(folder), expected);
    assert.throws(() => readFolder(`${folder}/none`), /File not found/);
  }),
);
