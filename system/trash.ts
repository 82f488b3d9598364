/** The user's trash: `~/.Trash` on macOS, and the freedesktop.org one on other Unix systems. */
import { type Environment, fileNameOf, homeOf, joinPath, notSupported } from "../protocol/mod.ts";
import { linkStatOf, withPath } from "./files.ts";
import { move } from "./transfer.ts";
import { userFolder } from "./user_folders.ts";

export function moveToTrash(path: string, env: Environment): void {
  if (Deno.build.os === "windows") throw notSupported("the Recycle Bin");
  const home = homeOf(env);
  if (Deno.build.os === "darwin" && home !== undefined) {
    const trash = joinPath(home, ".Trash");
    return move(path, joinPath(trash, freeName(path, (name) => [joinPath(trash, name)])));
  }
  const trash = joinPath(userFolder("data", env), "Trash");
  const fileAt = (name: string) => joinPath(trash, "files", name);
  const noteAt = (name: string) => joinPath(trash, "info", `${name}.trashinfo`);
  const name = freeName(path, (name) => [fileAt(name), noteAt(name)]);
  const date = Temporal.Now.plainDateTimeISO().toString({ smallestUnit: "second" });
  const origin = path.split("/").map(encodeURIComponent).join("/");
  withPath(trash, undefined, () => {
    for (const part of ["files", "info"]) {
      Deno.mkdirSync(joinPath(trash, part), { recursive: true, mode: 0o700 });
    }
    // Making the note claims the name.
    const note = `[Trash Info]\nPath=${origin}\nDeletionDate=${date}\n`;
    Deno.writeTextFileSync(noteAt(name), note, { createNew: true });
  });
  try {
    move(path, fileAt(name));
  } finally {
    if (linkStatOf(fileAt(name)) === undefined) Deno.removeSync(noteAt(name));
  }
}

function freeName(path: string, placesOf: (name: string) => string[]): string {
  for (let count = 1;; count++) {
    const name = fileNameOf(path) + (count === 1 ? "" : `.${count}`);
    if (placesOf(name).every((place) => linkStatOf(place) === undefined)) return name;
  }
}
