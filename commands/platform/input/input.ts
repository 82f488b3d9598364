import {
  arg,
  type Call,
  coerceText,
  command,
  flag,
  listFrom,
  type PipelineData,
  resolvePath,
  shellError,
  toggle,
} from "../../../protocol/mod.ts";
import { statOf, withPath } from "../../../system/files.ts";
import { stdinBytes } from "../../../system/stdio.ts";
import { interrupted, nextKey, withTerminal } from "../../../system/terminal_events.ts";
import { countOf } from "../../shared/counts.ts";
import { Panel, writeToPerson } from "./panel.ts";
import { TextField } from "./text_field.ts";

interface Reading {
  readonly prompt: string;
  readonly stops: readonly string[];
  readonly limit: number;
  readonly isSilent: boolean;
  /** Earlier answers, oldest first. With them, an answer can also have several lines. */
  readonly history: readonly string[] | undefined;
}

/** How a line break is kept in a history file, which has an entry to a line. */
const STORED_BREAK = "<\\n>";

export const input = command({
  name: "input",
  description: "Ask the user for a line of text.",
  details: "If standard input is not a terminal, its next line is the answer.",
  searchTerms: ["prompt", "read", "ask"],
  io: "nothing -> any, list<string> -> any",
  optional: { prompt: arg("string", "What to show first") },
  flags: {
    "bytes-until-any": flag("string", "Stop at any of these characters, too", "u"),
    numchar: flag("int", "Stop after this many characters", "n"),
    default: flag("string", "The result if the answer is empty", "d"),
    reedline: toggle("Allow Alt-Enter for a new line, and Up for the strings piped in"),
    "history-file": flag("path", "A file of earlier answers, to which this one is added"),
    "max-history": flag("int", "How many earlier answers to keep"),
    "suppress-output": toggle("Don't show what is typed", "s"),
  },
  examples: [
    ["Ask for a name", "let name = input --default world 'Name? '"],
    ["Ask for a secret", "let password = input -s 'Password: '"],
  ],
  needsMainThread: true,
  run({ prompt, flags }, piped, call) {
    if (flags.numchar !== undefined && flags.numchar < 1) {
      throw shellError("unsupported_input", "Unsupported input", {
        label: "the number of characters to read has to be positive",
        span: call.spanOf("numchar"),
      });
    }
    const file = flags["history-file"] && resolvePath(flags["history-file"], call.env);
    const hasHistory = flags.reedline || (file ?? flags["max-history"]) !== undefined;
    const history = hasHistory ? new History(file, flags["max-history"], piped, call) : undefined;
    const hint = prompt && flags.default !== undefined ? ` (default: ${flags.default}) ` : "";
    const reading = {
      prompt: (prompt ?? "") + hint,
      stops: [...flags["bytes-until-any"] ?? ""],
      limit: Number(flags.numchar ?? Infinity),
      isSilent: flags["suppress-output"],
      history: history?.entries,
    };
    const answer = Deno.stdin.isTerminal() ? withTerminal(() => typed(reading)) : readLine(reading);
    if (answer === undefined && flags.default === undefined) {
      throw shellError("io::unexpected_eof", "I/O error", { label: "standard input has ended" });
    }
    if (answer) history?.add(answer);
    return answer || (flags.default ?? "");
  },
});

class History {
  readonly entries: string[];
  readonly #stored: string[];
  readonly #limit: number;

  constructor(
    private readonly file: string | undefined,
    limit: number | bigint | undefined,
    piped: PipelineData,
    call: Call,
  ) {
    const setting = call.env.setting("history", "max_size");
    const fallback = typeof setting === "number" ? setting : Infinity;
    this.#limit = countOf(limit ?? fallback, call.spanOf("max-history"));
    const read = (path: string) => withPath(path, undefined, () => Deno.readTextFileSync(path));
    this.#stored = file && statOf(file) ? read(file).split("\n").filter(Boolean) : [];
    const earlier = this.#stored.map((entry) => entry.replaceAll(STORED_BREAK, "\n"));
    this.entries = this.#newest([...earlier, ...listFrom(piped).map(coerceText)]);
  }

  #newest(entries: string[]): string[] {
    return entries.slice(Math.max(entries.length - this.#limit, 0));
  }

  add(answer: string): void {
    const { file } = this;
    const entries = this.#newest([...this.#stored, answer.replaceAll("\n", STORED_BREAK)]);
    const text = entries.map((entry) => `${entry}\n`).join("");
    if (file) withPath(file, undefined, () => Deno.writeTextFileSync(file, text));
  }
}

function typed({ prompt, stops, limit, isSilent, history }: Reading): string {
  const [field, panel] = [new TextField(), new Panel()];
  const show = (before: string, after = "") =>
    isSilent ? panel.draw(prompt) : panel.draw(prompt + before, after);
  let recalled = history?.length ?? 0;
  try {
    while ([...field.text].length < limit) {
      show(field.before, field.after);
      const key = nextKey();
      if (key === undefined) continue;
      if (key.name === "control+c") throw interrupted();
      if (key.name === "enter" || key.name === "control+j" || stops.includes(key.text!)) break;
      if (history !== undefined && key.code === "enter") field.before += "\n";
      else if (history !== undefined && (key.name === "up" || key.name === "down")) {
        recalled = Math.min(Math.max(recalled + (key.name === "up" ? -1 : 1), 0), history.length);
        field.text = history[recalled] ?? "";
      } else field.press(key);
    }
    return field.text;
  } finally {
    show(field.text);
    if (!isSilent) writeToPerson("\r\n");
  }
}

/** `undefined` if the input has already ended. */
function readLine({ prompt, stops, limit }: Reading): string | undefined {
  writeToPerson(prompt);
  const decoder = new TextDecoder();
  const characters: string[] = [];
  for (const byte of stdinBytes()) {
    const character = decoder.decode(Uint8Array.of(byte), { stream: true });
    if (character === "\n" || stops.includes(character)) {
      return characters.join("").replace(/\r$/, "");
    }
    if (character !== "" && characters.push(character) >= limit) break;
  }
  return characters.length > 0 ? characters.join("") : undefined;
}
