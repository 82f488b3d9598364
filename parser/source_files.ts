/** Finds and reads the files that `use` and `source` name. */
import {
  isAbsolute,
  isList,
  joinPath,
  normalizePath,
  parentOf,
  type SourceFile,
  type Span,
} from "../protocol/mod.ts";
import type { Parser, SourceFiles } from "./parser.ts";
import type { Scope } from "./scope.ts";

/** Looks among the built-in modules, then in the folder `here`, then in the libraries. */
export function findSource(
  files: SourceFiles,
  scope: Scope,
  here: string,
  written: string,
): { path: string; isFolder: boolean } | undefined {
  const path = files.expand(written);
  const listed = scope.find("variables", "NU_LIB_DIRS")?.constant;
  const libraries = [...isList(listed) ? listed : [], ...files.libraryFolders]
    .filter((folder) => typeof folder === "string")
    .map((folder) => joinPath(isAbsolute(here) ? here : files.cwd, files.expand(folder)));
  for (const folder of ["", here, ...libraries]) {
    const found = files.find(normalizePath(joinPath(folder, path)));
    if (found !== undefined) return found;
  }
}

/** As `findSource`, from the file being parsed. */
export function findNamed({ host: { files }, place }: Parser, written: string) {
  const current = place.files.at(-1);
  return findSource(
    files,
    place.scope,
    current === undefined ? files.cwd : parentOf(current),
    written,
  );
}

/** Reads a file and parses it with `parse`; `undefined`, with the reason recorded, if it can't. */
export function inFile<T>(
  p: Parser,
  path: string,
  span: Span,
  parse: (source: SourceFile) => T,
): T | undefined {
  const { files } = p.place;
  if (files.includes(path)) {
    p.fail("circular_import", "Circular import.", {
      label: "this file is already being read",
      span,
      help: [...files.slice(files.indexOf(path)), path].join("\nuses "),
    });
    return undefined;
  }
  const text = p.catching(() => p.host.files.read(path));
  if (text === undefined) return void p.errors.at(-1)!.at(span);
  return p.within(
    { files: [...files, path], inLoop: false },
    () => parse(p.host.sources.add(path, text)),
  );
}
