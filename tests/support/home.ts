import { join } from "node:path";

/** Without these, few programs start on Windows. */
const WINDOWS_VARIABLES = ["ComSpec", "PATHEXT", "SystemRoot", "TEMP", "TMP"];

/** The environment of a user whose home is this folder, and who has this machine's programs. */
export function livingIn(home: string): Record<string, string> {
  const variables = { PATH: Deno.env.get("PATH")!, HOME: home, NO_COLOR: "1" };
  if (Deno.build.os !== "windows") return variables;
  return {
    ...variables,
    ...Object.fromEntries(WINDOWS_VARIABLES.map((name) => [name, Deno.env.get(name) ?? ""])),
    USERPROFILE: home,
    APPDATA: join(home, "AppData", "Roaming"),
    LOCALAPPDATA: join(home, "AppData", "Local"),
  };
}
