import { writeStderr, writeStdout } from "../../../system/stdio.ts";
import { terminalSize } from "../../../system/terminal.ts";
import { clustersOf, clusterWidth } from "../../shared/display_width.ts";

interface Place {
  readonly row: number;
  readonly column: number;
}

const START: Place = { row: 0, column: 0 };

/** Writes to the terminal even if standard output is being piped. */
export function writeToPerson(text: string): void {
  (Deno.stdout.isTerminal() ? writeStdout : writeStderr)(text);
}

/** Text at the foot of the terminal that is drawn again and again in the same place. */
export class Panel {
  #cursor = START;

  /** Leaves the cursor between the two texts. */
  draw(before: string, after = ""): void {
    const width = terminalSize()?.columns ?? 80;
    const [cursor, end] = [endOf(before, width), endOf(before + after, width)];
    // A terminal puts off wrapping a full row until something follows it.
    const text = (before + after).replaceAll("\n", "\r\n") + (end.column === 0 ? " \b" : "");
    writeToPerson(`${moveBack(this.#cursor, START)}\x1b[J${text}${moveBack(end, cursor)}`);
    this.#cursor = cursor;
  }
}

/** Within a row the move is relative, which spares whatever was printed before the panel. */
function moveBack(from: Place, to: Place): string {
  if (from.row > to.row) return `\x1b[${from.row - to.row}A\x1b[${to.column + 1}G`;
  return from.column > to.column ? `\x1b[${from.column - to.column}D` : "";
}

function endOf(text: string, width: number): Place {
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
