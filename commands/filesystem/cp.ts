import {
  arg,
  command,
  flag,
  incompatibleParameters,
  notSupported,
  type Span,
  toggle,
} from "../../protocol/mod.ts";
import { linkStatOf, statOf } from "../../system/files.ts";
import { writeStdout } from "../../system/stdio.ts";
import { type Attribute, Copier, refusal } from "../../system/transfer.ts";
import { mayReplace, planTransfers, progressMeter, transferFlags } from "./transfer_plan.ts";

const ATTRIBUTES = ["mode", "ownership", "timestamps", "links"] as const;

export const cp = command({
  name: "cp",
  description: "Copy files and folders.",
  details:
    "A new file gets its source's mode, less the umask. One that is overwritten keeps its own.",
  searchTerms: ["copy", "duplicate"],
  io: "nothing -> nothing",
  rest: { paths: arg("oneof<glob, string>", "What to copy, and lastly where to") },
  flags: {
    recursive: toggle("Copy folders, with all that is in them", "r"),
    "no-dereference": toggle("Copy a symbolic link itself, not what it leads to", "P"),
    verbose: toggle("Print each copy as it is made", "v"),
    force: toggle("Replace a file that can't be written to", "f"),
    preserve: flag("list<string>", `What to keep, of ${ATTRIBUTES.join(", ")}`),
    debug: toggle("As --verbose, and say what each copy keeps"),
    ...transferFlags,
  },
  examples: [
    ["Copy a file", "touch a; cp a b; ls | get name", "[a, b]"],
    ["Copy a folder", "mkdir src/lib; cp -r src backup; ls backup | get type", "[dir]"],
    ["Keep the times as well", "touch a; cp --preserve [mode timestamps] a b"],
  ],
  run({ paths, flags }, _, call) {
    const followsLinks = !flags.recursive && !flags["no-dereference"];
    const span = call.spanOf("preserve");
    const preserve = (flags.preserve ?? []).map((name) => attribute(name, span));
    const transfers = planTransfers(paths, flags, call);
    for (const { from } of transfers) {
      if (flags.recursive || !(followsLinks ? statOf : linkStatOf)(from)?.isDirectory) continue;
      throw refusal(`'${from}' is a directory`, "Directories are copied with --recursive.");
    }
    const note = flags.debug ? ` (keeping ${preserve.join(", ") || "nothing"})` : "";
    const copier = new Copier({
      preserve,
      followsLinks,
      force: flags.force,
      mayReplace: (from, to) => mayReplace(flags, from, to),
      onProgress: progressMeter(flags),
      onCopied(from, to) {
        if (flags.verbose || flags.debug) writeStdout(`'${from}' -> '${to}'${note}\n`);
      },
    });
    for (const { from, to } of transfers) copier.copy(from, to);
    return null;
  },
});

function attribute(name: string, span: Span): Attribute {
  const known = ATTRIBUTES.find((each) => each === (name === "link" ? "links" : name));
  if (known !== undefined) return known;
  if (name === "xattr" || name === "context") throw notSupported(`preserving ${name}`, span);
  throw incompatibleParameters(`--preserve got an unexpected attribute "${name}"`, span);
}
