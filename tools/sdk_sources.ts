/** Writes the list of the SDK's source files, which `plugin new` copies out of the executable. */
const ROOT = new URL("../", import.meta.url);

export const SDK_SOURCES_FILE: URL = new URL("plugins/host/sdk_sources.ts", ROOT);

export function sdkSourcesText(): string {
  const found = new Set(["mod.ts", "testing.ts"].map((name) => `${ROOT}plugins/sdk/${name}`));
  for (const file of found) {
    for (const [, path] of Deno.readTextFileSync(new URL(file)).matchAll(/ from "(\.[^"]+)";/g)) {
      found.add(new URL(path!, file).href);
    }
  }
  const lines = [...found].map((file) => file.slice(ROOT.href.length)).sort().map((path) =>
    `export { default as "${path}" } from "../../${path}" with { type: "text" };\n`
  );
  return `// deno-fmt-ignore-file\n// Written by \`deno task catalog\`.\n${lines.join("")}`;
}
