import assert from "node:assert/strict";
import { stripEscapes } from "../../../commands/shared/ansi_style.ts";
import { Layout } from "../../../shell/editor/layout.ts";

/** `|` marks the cursor in `entry`. The terminal is 8 columns wide. */
function lays(entry: string, rows: string[], cursor: [row: number, column: number], right = "") {
  Deno.test(`${JSON.stringify(entry)} is laid out as ${JSON.stringify(rows)}`, () => {
    const layout = new Layout({
      prompt: { left: "\x1b[32m> ", right, continuation: ": " },
      pieces: [{ text: entry.replace("|", ""), style: "\x1b[1m" }],
      cursor: entry.indexOf("|"),
      below: [],
    }, 8);
    assert.deepEqual(layout.rows.map(({ text }) => stripEscapes(text)), rows);
    assert.deepEqual([layout.cursor.row, layout.cursor.column], cursor);
  });
}

lays("a|b", ["> ab"], [0, 3]);
lays("abcdefg|h", ["> abcdef", "gh"], [1, 1]);
lays("abcdef|", ["> abcdef", " "], [1, 0]);
lays("a日本|語", ["> a日本", "語"], [1, 0]);
lays("a\nb|", ["> a", ": b"], [1, 3]);
lays("\x1b[|", ["> ^[["], [0, 5]);
lays("a|", ["> a   R"], [0, 3], "R");
lays("abc|", ["> abc"], [0, 5], "R");
