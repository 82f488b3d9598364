import {
  arg,
  command,
  flag,
  joinPath,
  resolvePath,
  shellError,
  toggle,
} from "../../protocol/mod.ts";
import { withPath } from "../../system/files.ts";

const LETTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const MAX_ATTEMPTS = 1000;

export const mktemp = command({
  name: "mktemp",
  description: "Make a file or folder under a new random name, and give its path.",
  searchTerms: ["temporary", "scratch"],
  io: "nothing -> string",
  optional: { template: arg("string", "The name, in which three or more X's become random") },
  flags: {
    suffix: flag("string", "Text to end the name with"),
    "tmpdir-path": flag("path", "The folder to make it in", "p"),
    tmpdir: toggle("Make it in the system's temporary folder, as without a template", "t"),
    directory: toggle("Make a folder, not a file", "d"),
    dry: toggle("Only give the path, and make nothing"),
  },
  examples: [
    ["Make a file here", "mktemp report-XXXX.csv; ls report-*.csv | length", "1"],
    ["Choose a name in the temporary folder", "mktemp --dry --suffix .json"],
  ],
  run({ template, flags }, _, call) {
    const { env } = call;
    const refuse = (why: string, name: string) =>
      shellError("error", why, { label: "not usable", span: call.spanOf(name) });
    const [pattern, suffix] = [template ?? "tmp.XXXXXXXXXX", flags.suffix ?? ""];
    const parts = /^(.*?)(X{3,})([^X]*)$/s.exec(pattern);
    if (parts === null) throw refuse(`Too few X's in template '${pattern}'`, "template");
    for (const [name, text] of [["template", pattern], ["suffix", suffix]] as const) {
      if (text.includes("/")) throw refuse(`The ${name} contains a directory separator`, name);
    }
    const system = env.text("TMPDIR") ?? env.text("TEMP") ?? "/tmp";
    const folder = flags["tmpdir-path"] ?? (flags.tmpdir || template === undefined ? system : "");
    const choose = () => {
      const random = crypto.getRandomValues(new Uint32Array(parts[2]!.length));
      const middle = Array.from(random, (n) => LETTERS[n % LETTERS.length]).join("");
      return resolvePath(joinPath(folder, parts[1] + middle + parts[3] + suffix), env);
    };
    if (flags.dry) return choose();
    return withPath(resolvePath(folder, env), undefined, () => create(choose, flags.directory));
  },
});

function create(choose: () => string, isFolder: boolean): string {
  for (let attempt = 1;; attempt++) {
    const path = choose();
    try {
      if (isFolder) Deno.mkdirSync(path, { mode: 0o700 });
      else Deno.openSync(path, { write: true, createNew: true, mode: 0o600 }).close();
      return path;
    } catch (error) {
      if (!(error instanceof Deno.errors.AlreadyExists) || attempt === MAX_ATTEMPTS) throw error;
    }
  }
}
