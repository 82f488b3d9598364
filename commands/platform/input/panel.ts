import { writeStderr, writeStdout } from "../../../system/stdio.ts";
import { terminalSize } from "../../../system/terminal.ts";
import { clustersOf, clusterWidth } from "../../shared/display_width.ts";

/** Writes to the terminal even if standard output is being piped. */
export function writeToPerson(text: string): void {
  (Deno.stdout.isTerminal() ? writeStdout : writeStderr)(text);
}

/** Text at the foot of the terminal that is drawn again and again in the same place. */
export class Panel {
  /** How many rows the cursor is below the first. */
  #row = 0;

  /** Leaves the cursor between the two texts. */
  draw(before: string, after = ""): void {
    const width = terminalSize()?.columns ?? 80;
    const [cursor, end] = [endOf(before, width), endOf(before + after, width)];
    const up = (rows: number) => rows > 0 ? `\x1b[${rows}A` : "";
    // A terminal puts off wrapping a full row until something follows it.
    const text = (before + after).replaceAll("\n", "\r\n") + (end.column === 0 ? " " : "");
    const back = `${up(end.row - cursor.row)}\x1b[${cursor.column + 1}G`;
    writeToPerson(`${up(this.#row)}\r\x1b[J${text}${back}`);
    this.#row = cursor.row;
  }
}

function endOf(text: string, width: number): { row: number; column: number } {
  let [row, column] = [0, 0];
  for (const line of text.split("\n")) {
    column = 0;
    for (const cells of clustersOf(line).map(clusterWidth)) {
      if (column + cells > width) [row, column] = [row + 1, 0];
      column += cells;
    }
    row++;
  }
  return column === width ? { row, column: 0 } : { row: row - 1, column };
}
