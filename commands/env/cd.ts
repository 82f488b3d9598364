import {
  arg,
  command,
  expandShorthand,
  joinPath,
  resolvePath,
  shellError,
  splitPath,
  toggle,
} from "../../protocol/mod.ts";
import { statOf, withPath } from "../../system/files.ts";

export const cd = command({
  name: "cd",
  description: "Change the working directory.",
  category: "filesystem",
  io: "nothing -> nothing",
  optional: { path: arg("directory", "Where to go: by default home, and with `-` back") },
  flags: { physical: toggle("Resolve symbolic links first", "P") },
  examples: [["Go there and back", "let here = $env.PWD; cd ..; cd -; $env.PWD == $here", "true"]],
  run({ path = "~", flags }, _, call) {
    const { env } = call;
    const span = call.spanOf("path");
    const written = path === "-" ? env.text("OLDPWD") ?? env.cwd : expandShorthand(path, env);
    const given = flags.physical ? joinPath(env.cwd, written) : resolvePath(written, env);
    const stat = statOf(given);
    if (!stat?.isDirectory) {
      const [kind, message] = stat === undefined
        ? ["directory_not_found", "Directory not found"]
        : ["not_a_directory", "Not a directory"];
      throw shellError(`io::${kind}`, message, { label: given, span });
    }
    // Looking inside fails if the folder may not be entered.
    withPath(given, span, () => Deno.statSync(joinPath(given, ".")));
    const { root, names } = splitPath(flags.physical ? Deno.realPathSync(given) : given);
    call.env = env.with("OLDPWD", env.cwd).with("PWD", joinPath(root, ...names));
    return null;
  },
});

export const pwd = command({
  name: "pwd",
  description: "Give the working directory.",
  category: "filesystem",
  io: "any -> any",
  flags: { physical: toggle("Resolve symbolic links", "P") },
  examples: [["It is also a variable", "(pwd) == $env.PWD", "true"]],
  run: ({ flags }, _, { env: { cwd } }) =>
    flags.physical ? withPath(cwd, undefined, () => Deno.realPathSync(cwd)) : cwd,
});
