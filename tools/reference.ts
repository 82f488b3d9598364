/** Writes `docs/commands/`, a page for each category, from the commands' declarations. */
import { CATALOG } from "../commands/catalog.ts";
import { flagLine, parameterLines } from "../commands/help/help_text.ts";
import { KEYWORDS } from "../parser/keywords.ts";
import {
  type CommandInfo,
  compareStrings,
  describeType,
  isCommand,
  usageOf,
} from "../protocol/mod.ts";
import { freshFolder, ROOT } from "./bundle.ts";

export const REFERENCE_FOLDER = `${ROOT}/docs/commands`;
const HEADER = "<!-- deno-fmt-ignore-file -->\n<!-- Written by `deno task reference`. -->";

function section({ name, description, details, signature, examples }: CommandInfo): string {
  const types = signature.io.map((pair) => `\`${pair.map(describeType).join(" -> ")}\``);
  const usage = [...parameterLines(signature), ...signature.flags.map(flagLine)];
  const shown = examples.map(([about, code, result]) =>
    `# ${about}\n${code}${
      result === undefined ? "" : `\n# => ${result.replaceAll("\n", "\n#    ")}`
    }`
  );
  return [
    `## ${name}`,
    description,
    details,
    ["```text", [usageOf(name, signature), ...usage].join("\n  "), "```"].join("\n"),
    types.length > 0 && `Input and output: ${types.join(", ")}`,
    shown.length > 0 && ["```nu", shown.join("\n\n"), "```"].join("\n"),
  ].filter(Boolean).join("\n\n");
}

type Entry = readonly [category: string, command: CommandInfo];

async function commandsByCategory(): Promise<Map<string, Entry[]>> {
  const entries = [...KEYWORDS.values()].map((keyword): Entry => ["core", keyword]);
  for (const { category, load } of CATALOG) {
    const commands = Object.values(await load()).flat().filter(isCommand);
    entries.push(...commands.map((each): Entry => [each.category ?? category, each]));
  }
  entries.sort((a, b) => compareStrings(a[0], b[0]) || compareStrings(a[1].name, b[1].name));
  return Map.groupBy(entries, ([category]) => category);
}

/** The text of each page, by file name. */
export async function referencePages(): Promise<Map<string, string>> {
  const pages = new Map<string, string>();
  const index = [
    "# Commands",
    "`help NAME` shows the same in the shell, and `help --find WORD` searches it.",
  ];
  for (const [category, entries] of await commandsByCategory()) {
    const commands = entries.map(([, command]) => command);
    const links = commands.map(({ name }) =>
      `[${name}](${category}.md#${name.replaceAll(" ", "-")})`
    );
    index.push(`## ${category}`, links.join(",\n"));
    pages.set(
      `${category}.md`,
      [HEADER, `# Commands: ${category}`, ...commands.map(section)].join("\n\n") + "\n",
    );
  }
  return pages.set("README.md", [HEADER, ...index].join("\n\n") + "\n");
}

if (import.meta.main) {
  const pages = await referencePages();
  freshFolder(REFERENCE_FOLDER);
  for (const [name, text] of pages) Deno.writeTextFileSync(`${REFERENCE_FOLDER}/${name}`, text);
}
