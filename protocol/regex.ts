import { shellError } from "./error.ts";

const CACHE_SIZE = 256;
const compiled = new Map<string, RegExp>();

/** Compiles a pattern in Nushell's regex syntax. `flags` are JavaScript's, such as `g`. */
export function compileRegex(pattern: string, flags = ""): RegExp {
  const key = flags === "" ? pattern : `${flags}\0${pattern}`;
  let regex = compiled.get(key);
  if (regex === undefined) {
    const [, leading = "", body = ""] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern)!;
    try {
      regex = new RegExp(body.replaceAll("(?P<", "(?<"), `${flags}${leading}u`);
    } catch (error) {
      throw shellError("invalid_regex", "This regular expression is not valid.", {
        label: (error as Error).message.split(": ").at(-1),
      });
    }
    if (compiled.size >= CACHE_SIZE) compiled.clear();
    compiled.set(key, regex);
  }
  return regex;
}
