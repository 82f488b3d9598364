/** The pages that are written by hand. */
export const ROOT = new URL("../../", import.meta.url);

export const PAGES: readonly (readonly [path: string, text: string])[] = ["", "docs/"].flatMap((
  folder,
) => [...Deno.readDirSync(new URL(folder, ROOT))].map(({ name }) => folder + name)).filter((path) =>
  path.endsWith(".md")
).sort().map((path) => [path, Deno.readTextFileSync(new URL(path, ROOT))]);

export function blocksIn(path: string, language: string): string[] {
  const page = Deno.readTextFileSync(new URL(path, ROOT));
  return [...page.matchAll(/^```(\w+)\n([^]*?)^```$/gm)].filter(([, kind]) => kind === language)
    .map(([, , text]) => text!);
}
