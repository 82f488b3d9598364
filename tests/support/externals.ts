/** External programs that every platform has, since Deno is each of them. */

/** Nushell code that runs this command line. */
export function external(argv: readonly string[]): string {
  return `^${argv.map((word) => JSON.stringify(word)).join(" ")}`;
}

/** Nushell code that runs this JavaScript as an external program. */
export function javascript(source: string): string {
  return external([Deno.execPath(), "eval", "--quiet", "--no-config", source]);
}

export const CAT: string = javascript("await Deno.stdin.readable.pipeTo(Deno.stdout.writable)");

export const UPCASE: string = javascript(
  "console.log((await new Response(Deno.stdin.readable).text()).trimEnd().toUpperCase())",
);

/** JavaScript that keeps its process alive for longer than any test takes. */
export const LINGER = "setTimeout(() => {}, 120_000)";

export function isRunning(pid: number | string): boolean {
  if (!(Number(pid) > 0)) throw new Error(`'${pid}' is not the id of a process`);
  try {
    Deno.kill(Number(pid), 0);
    return true;
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return false;
    throw error;
  }
}
