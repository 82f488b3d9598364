/** Fits text to a width, by breaking its lines or by cutting them short. */
import { RESET } from "../shared/ansi_style.ts";
import { clustersOf, clusterWidth, displayWidth } from "../shared/display_width.ts";

/** Stands in for a character that is wider than the whole line. */
const TOO_WIDE = "\ufffd";

export function wrap(text: string, width: number, keepsWords: boolean): string {
  if (width <= 0) return "";
  const lines = text.split("\n").flatMap((line) =>
    displayWidth(line) <= width ? [line] : breakLine(line, width, keepsWords)
  );
  return (text.includes("\x1b") ? carryingStyles(lines) : lines).join("\n");
}

function breakLine(text: string, width: number, keepsWords: boolean): string[] {
  const lines: string[] = [];
  let [line, used] = ["", 0];
  const add = (piece: string, size: number) => {
    if (used + size > width) {
      lines.push(line);
      [line, used] = ["", 0];
    }
    line += piece;
    used += size;
  };
  (keepsWords ? text.split(" ") : [text]).forEach((word, i) => {
    if (i > 0) add(" ", 1);
    const size = displayWidth(word);
    if (size <= width) return add(word, size);
    for (const cluster of clustersOf(word)) {
      const columns = clusterWidth(cluster);
      if (columns > width) add(TOO_WIDE, 1);
      else add(cluster, columns);
    }
  });
  lines.push(line);
  return lines;
}

/** Ends each line unstyled and resumes on the next, so that no colour leaks into the borders. */
function carryingStyles(lines: readonly string[]): string[] {
  let active = "";
  return lines.map((line) => {
    const resumed = active + line;
    // deno-lint-ignore no-control-regex
    for (const [code, parameters] of line.matchAll(/\x1b\[([\d;]*)m/g)) {
      active = Number(parameters) === 0 ? "" : active + code;
    }
    return active === "" ? resumed : resumed + RESET;
  });
}

export function truncate(text: string, width: number, suffix = ""): string {
  const room = width - displayWidth(suffix);
  if (room < 0) return truncate(suffix, width);
  return text.split("\n").map((line) => {
    if (displayWidth(line) <= width) return line;
    let used = 0;
    // Escape codes past the cut are kept, since they end the styles that began before it.
    const kept = clustersOf(line).filter((cluster) =>
      (used += clusterWidth(cluster)) <= room || cluster.startsWith("\x1b")
    ).join("");
    return kept + TOO_WIDE.repeat(room - displayWidth(kept)) + suffix;
  }).join("\n");
}
