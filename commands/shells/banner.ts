import { command, toggle } from "../../protocol/mod.ts";
import { NOOK_VERSION, NU_VERSION } from "../../protocol/version.ts";

export function bannerText(isShort: boolean): string {
  const name = `nook ${NOOK_VERSION}, for the Nushell ${NU_VERSION} language.`;
  return isShort
    ? name
    : `${name}\nTab completes, Ctrl-R searches history, Ctrl-D exits. Try \`help\`.`;
}

export const banner = command({
  name: "banner",
  category: "default",
  description: "Give the greeting that the interactive shell starts with.",
  details: "`$env.config.show_banner = false` turns it off.",
  io: "any -> any",
  flags: { short: toggle("Give only its first line") },
  examples: [["See its first word", "banner --short | split row ' ' | first", "'nook'"]],
  needsMainThread: true,
  run: ({ flags }) => bannerText(flags.short),
});
