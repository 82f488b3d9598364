/** Colours, links and icons for the names of files. */
import { type Environment, extensionOf, fileNameOf, resolvePath } from "../../protocol/mod.ts";
import { typeOfMode } from "../../system/file_details.ts";
import { linkStatOf, statOf } from "../../system/files.ts";
import { paint } from "../shared/ansi_style.ts";

/** What stands in for LS_COLORS: each style, and its kinds of entry or file name endings. */
const USUAL_COLORS = {
  "38;5;81": "di",
  "38;5;203": "ln",
  "1;38;5;203": "ex",
  "48;5;203;38;5;16": "or so",
  "48;5;81;38;5;16": "pi",
  "48;5;236;38;5;203": "cd",
  "48;5;236;38;5;81": "bd",
  "38;5;48": "*.c *.cpp *.css *.go *.h *.java *.js *.lua *.py *.rb *.rs *.sh *.sql *.ts",
  "38;5;149": "*.cfg *.conf *.ini *.json *.toml *.yaml *.yml *Dockerfile *Makefile",
  "38;5;185": "*.csv *.html *.md *.rst *.txt *.xml",
  "38;5;186": "*.doc *.docx *.ods *.odt *.pdf *.xls *.xlsx",
  "38;5;208": "*.gif *.jpeg *.jpg *.mkv *.mp3 *.mp4 *.png *.svg *.wav",
  "4;38;5;203": "*.7z *.bz2 *.deb *.gz *.iso *.rpm *.tar *.tgz *.xz *.zip *.zst",
  "38;5;243": "*.bak *.lock *.log *.o *.pyc *.swp *.tmp",
  "48;5;186;38;5;16": "*README *README.md *README.txt",
};

/** Glyphs of the Nerd Fonts, and the extensions that they stand for. */
const ICONS = Object.entries({
  "\ue61e": "c h",
  "\ue749": "css",
  "\ue64a": "csv",
  "\ue706": "db sql sqlite",
  "\ue627": "go",
  "\ue736": "html",
  "\ue60c": "js",
  "\ue60b": "json",
  "\ue672": "lock",
  "\uf48a": "md",
  "\uf001": "mp3 wav",
  "\ue69f": "mkv mp4",
  ">": "nu",
  "\ueaeb": "pdf",
  "\ue60d": "gif jpeg jpg png",
  "\ue606": "py",
  "\ue68b": "rs",
  "\ue795": "sh",
  "\ue6b2": "toml",
  "\ue628": "ts",
  "\u{f0219}": "txt",
  "\ue615": "yaml yml",
  "\uf410": "7z bz2 gz tar tgz xz zip",
});
const FOLDER_ICON = "\uf115";

export function iconFor(name: string, env: Environment): string {
  if (statOf(resolvePath(name, env))?.isDirectory) return FOLDER_ICON;
  const extension = extensionOf(name).toLowerCase();
  return ICONS.find(([, extensions]) => extensions.split(" ").includes(extension))?.[0] ?? "*";
}

/** The key in LS_COLORS for what is at the path; none for an ordinary or missing file. */
function kindAt(path: string): string | undefined {
  const entry = linkStatOf(path);
  if (entry === undefined) return undefined;
  if (entry.isSymlink) return statOf(path) === undefined ? "or" : "ln";
  if (entry.isFile) return (entry.mode ?? 0) & 0o111 ? "ex" : undefined;
  if (entry.isDirectory) return "di";
  return { pipe: "pi", socket: "so", "block device": "bd" }[typeOfMode(entry.mode ?? 0)] ?? "cd";
}

/** Colours names by LS_COLORS and, if asked, makes each a link that a terminal can open. */
export function namePainter(env: Environment, isLinked: boolean): (name: string) => string {
  const rules = env.text("LS_COLORS")?.split(":").map((rule) => rule.split("=")) ??
    Object.entries(USUAL_COLORS).flatMap(([style, keys]) =>
      keys.split(" ").map((key) => [key, style])
    );
  const styles = new Map(rules.map(([key = "", style = ""]) => [key.toLowerCase(), style]));
  const endings = [...styles.keys()].filter((key) => key.startsWith("*"));
  return (name) => {
    const path = resolvePath(name, env);
    const folded = fileNameOf(name).toLowerCase();
    const key = kindAt(path) ?? endings.findLast((ending) => folded.endsWith(ending.slice(1)));
    const style = styles.get(key ?? "fi") ?? "";
    const url = `file://${
      path.split("/").map((part) => encodeURIComponent(part.toWellFormed())).join("/")
    }`;
    const text = isLinked ? `\x1b]8;;${url}\x1b\\${name}\x1b]8;;\x1b\\` : name;
    return paint(text, /^[\d;]*[1-9][\d;]*$/.test(style) ? `\x1b[${style}m` : "");
  };
}
