/** How a file's name picks the `from` or `to` command for it. */
import { type Call, fileNameOf } from "../../protocol/mod.ts";

/** The extensions of a name in lower case, longest first: `tar.gz`, then `gz`. */
export function extensionsOf(path: string): string[] {
  const parts = fileNameOf(path).toLowerCase().split(".").slice(1);
  return parts.map((_, i) => parts.slice(i).join("."));
}

/** The format in scope for a file, whether it is built in, a plugin's or the user's own. */
export function formatOf(path: string, verb: "from" | "to", call: Call): string | undefined {
  return extensionsOf(path).find((extension) => call.knows(`${verb} ${extension}`));
}

/** The commands that a file might call for; all of them if its name is not known yet. */
export function formatNeeds(path: string | undefined, verb: "from" | "to"): string[] {
  if (path === undefined || /[*?[][^.]*$/.test(path)) return [`${verb} *`];
  return extensionsOf(path).map((extension) => `${verb} ${extension}`);
}
