/** The names of users and groups. */
import { cString, IS_MAC, libc } from "./libc.ts";

const bind = libc({
  getpwuid: { parameters: ["u32"], result: "pointer" },
  getpwnam: { parameters: ["buffer"], result: "pointer" },
  getgrgid: { parameters: ["u32"], result: "pointer" },
  geteuid: { parameters: [], result: "u32" },
});

const names = new Map<string, string | undefined>();

/** Both functions give a structure whose first field is the name. */
function lookUp(finder: "getpwuid" | "getgrgid", id: number): string | undefined {
  return names.getOrInsertComputed(finder + id, () => {
    const entry = bind()?.[finder](id);
    const name = entry && new Deno.UnsafePointerView(entry).getPointer();
    return name ? Deno.UnsafePointerView.getCString(name) : undefined;
  });
}

export function userName(id: number): string | undefined {
  return lookUp("getpwuid", id);
}

export function groupName(id: number): string | undefined {
  return lookUp("getgrgid", id);
}

/** Where `pw_dir` is in a `struct passwd`. */
const HOME_OFFSET = IS_MAC ? 48 : 32;

export function homeOfUser(name: string): string | undefined {
  const entry = bind()?.getpwnam(cString(name));
  const home = entry && new Deno.UnsafePointerView(entry).getPointer(HOME_OFFSET);
  return home ? Deno.UnsafePointerView.getCString(home) : undefined;
}

/** The user whose rights the process has; null on Windows. */
export function effectiveUser(): number | null {
  return bind()?.geteuid() ?? Deno.uid();
}
