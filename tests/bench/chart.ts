const [ROW, LEFT, WIDTH, TOP] = [22, 270, 480, 44];

/** A bar for each ratio, on a logarithmic scale that starts from level with Nushell. */
export function chart(rows: readonly (readonly [name: string, ratio: number])[]): string {
  const x = (ratio: number) =>
    (LEFT + WIDTH * Math.log(ratio / 0.5) / Math.log(400 / 0.5)).toFixed(1);
  const bottom = TOP + rows.length * ROW;
  const text = (at: string | number, y: number, anchor: string, words: string) =>
    `<text x="${at}" y="${y}" text-anchor="${anchor}">${
      words.replace(/[<&]/g, (char) => `&#${char.charCodeAt(0)};`)
    }</text>`;
  const grid = [1, 2, 5, 10, 20, 50, 100, 200].map((ratio) =>
    `<path d="M${x(ratio)} ${TOP - 4}V${bottom}" stroke="${ratio === 1 ? "#555" : "#ddd"}"/>` +
    text(x(ratio), bottom + 16, "middle", `${ratio}×`)
  );
  const bars = rows.map(([name, ratio], i) => {
    const y = TOP + i * ROW;
    return text(LEFT - 8, y + 14, "end", name) +
      `<path d="M${x(1)} ${y + 10}H${x(ratio)}" stroke="${
        ratio < 1 ? "#c0504d" : "#2f7d5b"
      }" stroke-width="14"/>` +
      text(
        Number(x(Math.max(ratio, 1))) + 6,
        y + 14,
        "start",
        `${ratio.toFixed(ratio < 10 ? 1 : 0)}×`,
      );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${LEFT + WIDTH + 40} ${
      bottom + 30
    }" font-family="sans-serif" font-size="13">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    text(LEFT, 22, "start", "nook's speed, as a multiple of Nushell's (whole processes)"),
    ...grid,
    ...bars,
    "</svg>\n",
  ].join("\n");
}
