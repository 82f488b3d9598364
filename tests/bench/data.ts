/** The benchmarks' input files, the same on every run. */
import { writeAll } from "../../system/stdio.ts";

const WORDS = "river stone harbour lantern meadow copper winter garden signal orbit".split(" ");

/** Scatters the numbers, so that sorting and grouping have work to do. */
const scatter = (n: number) => Math.imul(n + 1, 2654435761) >>> 8;
const word = (n: number) => WORDS[scatter(n) % WORDS.length];

function writeLines(path: string, count: number, line: (n: number) => string, header = ""): void {
  using file = Deno.createSync(path);
  writeAll(file, header);
  for (let from = 0; from < count; from += 10_000) {
    const length = Math.min(10_000, count - from);
    writeAll(file, Array.from({ length }, (_, i) => `${line(from + i)}\n`).join(""));
  }
}

const indexLine = (n: number) =>
  `${600 + (n / 100 | 0) * 70_001}:${n}:${word(n)} ${word(n + 7)} ${n % 997}`;
const csvLine = (n: number) =>
  `${n},${word(n)} ${scatter(n) % 9973},city${scatter(n) % 500},${scatter(n + 3) % 100_000},${
    scatter(n) % 1000
  }.25`;
const jsonLine = (n: number) =>
  JSON.stringify({
    id: n,
    name: word(n),
    tags: [word(n + 1), word(n + 2)],
    at: { x: n % 90, y: 0.5 },
  });

/** Defines a command on every other line, and calls it on the next. */
function writeScript(path: string, lines: number): void {
  const line = (n: number) => n % 2 ? `$sum += (f${n - 1} 1)` : `def f${n} [x: int] { $x + ${n} }`;
  writeLines(path, lines - 1, (n) => n === lines - 2 ? "$sum" : line(n), "mut sum = 0\n");
}

export const FILES: Readonly<Record<string, (path: string) => void>> = {
  "index.txt": (path) => writeLines(path, 1_000_000, indexLine),
  "index10.txt": (path) => writeLines(path, 10_000_000, indexLine),
  "rows.csv": (path) => writeLines(path, 1_000_000, csvLine, "id,name,city,amount,score\n"),
  "rows.json": (path) =>
    Deno.writeTextFileSync(path, `[${Array.from({ length: 200_000 }, (_, n) => jsonLine(n))}]`),
  "short.nu": (path) => writeScript(path, 5_000),
  "long.nu": (path) => writeScript(path, 50_000),
  "tree": (path) => {
    for (let n = 0; n < 20_000; n++) {
      if (n % 100 === 0) Deno.mkdirSync(`${path}/${n / 100}`, { recursive: true });
      Deno.writeTextFileSync(`${path}/${Math.floor(n / 100)}/${n}.txt`, word(n));
    }
  },
};
