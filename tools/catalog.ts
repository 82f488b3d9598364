/**
 * Writes each command folder's `mod.ts`, and `commands/catalog.ts`, which lets the shell know every
 * command's name without loading any.
 */
import { isCommand } from "../protocol/mod.ts";
import { SDK_SOURCES_FILE, sdkSourcesText } from "./sdk_sources.ts";

const ROOT = new URL("../commands/", import.meta.url);
const HEADER = "// Written by `deno task catalog`.\n";

async function* groupsIn(folder: string): AsyncGenerator<[string, string[], string[]]> {
  const entries = [...Deno.readDirSync(new URL(folder, ROOT))].sort((a, b) =>
    a.name < b.name ? -1 : 1
  );
  const [lines, names]: [string[], string[]] = [[], []];
  for (const { name, isDirectory } of entries) {
    if (isDirectory) yield* groupsIn(`${folder}${name}/`);
    if (!name.endsWith(".ts") || name === "mod.ts" || folder === "") continue;
    const module: object = await import(new URL(folder + name, ROOT).href);
    for (const [exported, value] of Object.entries(module)) {
      const commands = [value].flat().filter(isCommand);
      if (commands.length > 0) lines.push(`export { ${exported} } from "./${name}";\n`);
      names.push(...commands.map((command) => command.name));
    }
  }
  if (names.length > 0) yield [folder, lines, [...new Set(names)].sort()];
}

/** The text of each generated file, by its path under `commands/`. */
export async function generatedFiles(): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const owners = new Map<string, string>();
  let catalog = "";
  for await (const [folder, lines, names] of groupsIn("")) {
    for (const name of names) {
      if (owners.has(name)) throw new Error(`'${name}' is in ${owners.get(name)} and in ${folder}`);
      owners.set(name, folder);
    }
    files.set(`${folder}mod.ts`, `// deno-fmt-ignore-file\n${HEADER}${lines.join("")}`);
    catalog += `  {\n    category: "${folder.split("/")[0]}",\n` +
      `    load: () => import("./${folder}mod.ts"),\n    names: ${JSON.stringify(names)},\n  },\n`;
  }
  return files.set(
    "catalog.ts",
    `// deno-fmt-ignore-file\n${HEADER}import type { CommandGroup } from "../engine/registry.ts";\n\n` +
      `export const CATALOG: readonly CommandGroup[] = [\n${catalog}];\n`,
  );
}

if (import.meta.main) {
  Deno.writeTextFileSync(SDK_SOURCES_FILE, sdkSourcesText());
  for (const [path, text] of await generatedFiles()) {
    Deno.writeTextFileSync(new URL(path, ROOT), text);
  }
}
