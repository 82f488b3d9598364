/** Runs a program in both shells, and says how their outcomes differ. */
import { NOOK, type Outcome, Sandbox } from "../support/executable.ts";

const TIME_LIMIT_MS = 30_000;

export interface Program {
  /** What selects it on the command line, and what the list of known differences calls it. */
  readonly id: string;
  readonly code: string;
  /** Runs as it stands, rather than inside a closure. */
  readonly isTopLevel?: boolean;
}

/** Our own corpus: a program starts at the margin, and goes on over lines that are indented. */
export function* corpus(): Generator<Program> {
  const folder = new URL("programs/", import.meta.url);
  for (const name of [...Deno.readDirSync(folder)].map(({ name }) => name).sort()) {
    for (const text of Deno.readTextFileSync(new URL(name, folder)).split(/\n(?![ \n])/)) {
      if (text.trim() === "" || text.startsWith("#!")) continue;
      const code = text.replaceAll("\n  ", "\n").trimEnd();
      yield { id: `${name.replace(/\.txt$/, "")}: ${code}`, code };
    }
  }
}

/** What must agree: the output, and whether it failed while parsing (and why) or while running. */
function summary({ status, stdout, stderr }: Outcome): string {
  if (status === 0) return stdout.trimEnd();
  const code = /^Error: nu::(\w+)::(\S+)/m.exec(stderr);
  if (code?.[2] === "internal_error") return `a fault: ${stderr}`;
  const isEarly = code?.[1] === "parser" || code?.[1] === "compile";
  // Nushell has two codes for one error, which differ in how it stores the message.
  const how = isEarly ? `rejected (${code[2]!.replace("_with_full_string_msg", "")})` : "fails";
  return stdout + how;
}

async function run(shell: readonly string[], { code, isTopLevel }: Program): Promise<string> {
  using sandbox = new Sandbox();
  const options = { signal: AbortSignal.timeout(TIME_LIMIT_MS) };
  const text = `${isTopLevel ? code : `do {\n${code}\n}`} | to nuon`;
  const outcome = await sandbox.run([...shell, "-n", "-c", text], options);
  return summary(outcome).replaceAll(sandbox.root, "/sandbox");
}

export async function disagreement(nu: string, program: Program): Promise<string | undefined> {
  const [theirs, ours] = [await run([nu], program), await run(NOOK, program)];
  return theirs === ours ? undefined : `nu:   ${theirs}\nnook: ${ours}`;
}
