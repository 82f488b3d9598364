import { inSandbox } from "../support/executable.ts";
import { needing } from "../support/programs.ts";
import { Terminal } from "../support/terminal.ts";

inSandbox("on a terminal an import shows its progress, and Ctrl-C undoes it", async (box) => {
  const rows = "1.. | each {|n| if $n mod 100 == 0 { sleep 1ms }; {n: $n} }";
  const script = `trap : INT; nook -c '${rows} | into sqlite t.db'; echo "left: [$(ls)]"; sleep 60`;
  using terminal = new Terminal(box, script);
  await terminal.sees(/[\d,]{6,} rows, [\d,]+ a second/);
  terminal.press("C-c");
  await terminal.sees(/left: \[\]/);
}, needing("tmux"));
