import { cString, cStrings, errnoCell, libc, osError } from "./libc.ts";
import type { SpawnRequest } from "./process_host.ts";
import { signalNumber } from "./signal_names.ts";

const bind = libc({
  execve: { parameters: ["buffer", "buffer", "buffer"], result: "i32" },
  signal: { parameters: ["i32", "pointer"], result: "pointer" },
});

/** Turns this process into the program. It returns, having done nothing, where that can't be. */
export function replaceProcess(
  { program, args, cwd, env }: Pick<SpawnRequest, "program" | "args" | "cwd" | "env">,
  cleanUp: () => void,
): void {
  const c = bind();
  if (c === undefined) return;
  Deno.chdir(cwd);
  cleanUp();
  const errno = errnoCell();
  const envp = cStrings(Object.entries(env).map(([name, text]) => `${name}=${text}`));
  const ignoring = c.signal(signalNumber("SIGPIPE"), null);
  c.execve(cString(program), cStrings([program, ...args]), envp);
  const failure = osError(errno[0]!);
  c.signal(signalNumber("SIGPIPE"), ignoring);
  throw failure;
}
