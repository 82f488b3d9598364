import { paint, stripEscapes } from "../../commands/shared/ansi_style.ts";
import type { Engine } from "../../engine/engine.ts";
import {
  Closure,
  collect,
  type Environment,
  homeOf,
  SEPARATOR,
  toText,
} from "../../protocol/mod.ts";
import { usesColor } from "../../system/terminal.ts";
import { printable, type Prompt } from "../editor/layout.ts";
import { report } from "../report.ts";

/** The working directory, with `~` for the home folder. */
export function shortCwd(env: Environment): string {
  const home = homeOf(env);
  const isInside = home !== undefined && (env.cwd + SEPARATOR).startsWith(home + SEPARATOR);
  return printable(isInside ? `~${env.cwd.slice(home.length)}` : env.cwd).replaceAll("\n", " ");
}

/** A part whose closure fails is reported, and takes its usual text. */
export function currentPrompt(engine: Engine): Prompt {
  const { env } = engine.top;
  const part = (variable: string, usual: string) => {
    let text = usual;
    try {
      const value = env.get(variable);
      if (value instanceof Closure) text = toText(collect(engine.call().closure(value).run(null)));
      else if (value !== undefined) text = toText(value);
    } catch (thrown) {
      report(engine, thrown);
    }
    return (usesColor(env) ? text : stripEscapes(text)).replaceAll("\t", " ");
  };
  const status = env.get("LAST_EXIT_CODE") ?? 0;
  return {
    left: part("PROMPT_COMMAND", paint(shortCwd(env), "\x1b[1;32m")) +
      part("PROMPT_INDICATOR", paint("> ", "\x1b[36m")),
    right: part("PROMPT_COMMAND_RIGHT", status === 0 ? "" : paint(toText(status), "\x1b[1;31m")),
    isRightOnLastLine: env.setting("render_right_prompt_on_last_line") === true,
    continuation: part("PROMPT_MULTILINE_INDICATOR", paint("::: ", "\x1b[36m")),
  };
}
