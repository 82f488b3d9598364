/** A path as a list of components, in which only a leading `.` counts. */
import {
  fileNameOf,
  joinPath,
  type PipelineData,
  splitPath,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";
import { mapItems } from "../shared/cells.ts";

/** The root, if there is one, and then each name. */
export function componentsOf(path: string): string[] {
  const { root, names } = splitPath(path);
  if (root !== "") names.unshift(root);
  return names.filter((name, i) => name !== "." || i === 0);
}

/** The last component, unless it is the root, `.` or `..`. */
export function baseName(path: string): string {
  const last = fileNameOf(path);
  const name = last === "." ? splitPath(path).names.findLast((each) => each !== ".") : last;
  return name === undefined || name === ".." ? "" : name;
}

/** The path, as written, without its last component; `undefined` for the root or an empty path. */
export function dirName(path: string): string | undefined {
  const { root, names } = splitPath(path);
  const last = names.findLastIndex((name) => name !== ".");
  if (last < 0) return root === "" && names.length > 0 ? "" : undefined;
  let kept = names.findLastIndex((name, i) => i < last && name !== ".") + 1;
  if (kept === 0 && last > 0 && root === "") kept = 1;
  let end = root.length;
  for (let i = 0; i < kept; i++) end = path.indexOf(names[i]!, end) + names[i]!.length;
  return path.slice(0, end);
}

/** What follows `prefix`; `undefined` if the path does not start with it. */
export function withoutPrefix(path: string, prefix: string): string | undefined {
  const [all, leading] = [componentsOf(path), componentsOf(prefix)];
  if (leading.some((name, i) => name !== all[i])) return undefined;
  return joinPath(...all.slice(leading.length));
}

export function mapPaths(input: PipelineData, change: (path: string) => Value): PipelineData {
  return mapItems(input, (value) => {
    if (typeof value !== "string") throw unsupportedInput(value, "string");
    return change(value);
  });
}
