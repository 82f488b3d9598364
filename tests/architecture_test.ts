import assert from "node:assert/strict";
import { V8_FLAGS } from "../tools/bundle.ts";

const ROOT = new URL("../", import.meta.url);
const LAYERS = [
  "protocol",
  "parser",
  "system",
  "engine",
  "storage",
  "plugins",
  "commands",
  "shell",
];

function* sourcesIn(folder: string): Generator<string> {
  for (const { name, isDirectory } of Deno.readDirSync(new URL(folder, ROOT))) {
    if (isDirectory) yield* sourcesIn(`${folder}${name}/`);
    else if (name.endsWith(".ts")) yield folder + name;
  }
}

const imports = LAYERS.flatMap((layer) => [...sourcesIn(`${layer}/`)]).flatMap((file) => {
  const text = Deno.readTextFileSync(new URL(file, ROOT));
  return [...text.matchAll(/^(?:import|export|\}) [^"\n]*from "([^"]+)"|\bimport\("([^"]+)"\)/gm)]
    .map(([, fixed, dynamic]) => fixed ?? dynamic!)
    .map((name) => ({
      file,
      target: name.startsWith(".")
        ? new URL(name, new URL(file, ROOT)).href.slice(ROOT.href.length)
        : name,
    }));
});

const layerOf = (path: string) => LAYERS.indexOf(path.split("/")[0]!);

Deno.test("imports point only towards earlier layers", () => {
  assert.ok(imports.length > 100);
  assert.deepEqual(imports.filter(({ file, target }) => layerOf(target) > layerOf(file)), []);
});

Deno.test("the SDK imports nothing of ours but protocol/", () => {
  const stray = imports.filter(({ file, target }) =>
    file.startsWith("plugins/sdk/") && layerOf(target) > 0 && !target.startsWith("plugins/sdk/")
  );
  assert.deepEqual(stray, []);
});

Deno.test("each outside package is pinned, and named in one file", () => {
  const packages = imports.filter(({ target }) =>
    layerOf(target) < 0 && !target.startsWith("node:")
  );
  for (const { target } of packages) {
    assert.match(target, /^npm:(?:@[^/]+\/)?[^@]+@\d+\.\d+\.\d+(?:\/|$)/);
  }
  for (const [name, uses] of Map.groupBy(packages, ({ target }) => target)) {
    assert.equal(new Set(uses.map(({ file }) => file)).size, 1, name);
  }
});

Deno.test("a worker's entry is among the imports of the file that starts it", () => {
  const starts = LAYERS.flatMap((layer) => [...sourcesIn(`${layer}/`)]).flatMap((file) => {
    const text = Deno.readTextFileSync(new URL(file, ROOT));
    return [...text.matchAll(/new Worker\(new URL\(("[^"]+")/g)]
      .map(([, entry]) => ({ file, isImported: text.includes(`import(${entry})`) }));
  });
  assert.ok(starts.length > 0);
  assert.deepEqual(starts.filter(({ isImported }) => !isImported), []);
});

Deno.test("the npm launcher tunes V8 as the executable does", () => {
  assert.ok(Deno.readTextFileSync(new URL("bin/nook", ROOT)).includes(`${V8_FLAGS} `));
});
