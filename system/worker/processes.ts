/** Child processes through `Deno.Command`, for where the C library is out of reach. */
import type { ChildOutput, ExitStatus, Spawned, SpawnRequest } from "../process_host.ts";
import { signalNumber } from "../signal_names.ts";
import { openInlet, openOutlet, takeOver } from "./channels.ts";

const ended = new Map<number, ExitStatus>();

export function spawn(request: SpawnRequest): Spawned {
  const { stdin, stdout, stderr } = request;
  const mode = (stream: ChildOutput | SpawnRequest["stdin"]) =>
    stream === "inherit" || stream === "null" ? stream : "piped";
  const source = typeof stdin === "object"
    ? Deno.openSync(stdin.path).readable
    : typeof stdin === "number"
    ? takeOver(stdin)
    : undefined;
  const child = new Deno.Command(request.program, {
    args: [...request.args],
    cwd: request.cwd,
    env: request.env,
    clearEnv: true,
    detached: request.ownGroup,
    stdin: mode(stdin),
    stdout: mode(stdout),
    stderr: mode(stderr),
  }).spawn();
  // The copy fails when the child stops reading, which is its right.
  source?.pipeTo(child.stdin).catch(() => {});

  const piped: ReadableStream<Uint8Array>[] = [];
  const copies: Promise<void>[] = [];
  for (const name of ["stdout", "stderr"] as const) {
    const target = request[name];
    if (target === "pipe") piped.push(child[name]);
    else if (typeof target === "object") copies.push(append(child[name], target.path));
  }
  Promise.all([child.status, Promise.allSettled(copies)]).then(([{ code, signal }, copied]) => {
    const lostOutput = copied.some(({ status }) => status === "rejected");
    ended.set(child.pid, { code: signal === null ? code || +lostOutput : -signalNumber(signal) });
  });
  return {
    pid: child.pid,
    input: stdin === "pipe" ? openOutlet(child.stdin) : undefined,
    output: piped.length > 0 ? openInlet(merged(piped)) : undefined,
    captured: stderr === "capture" ? openInlet(child.stderr) : undefined,
  };
}

export function reap(pid: number): ExitStatus | undefined {
  const status = ended.get(pid);
  ended.delete(pid);
  return status;
}

async function append(stream: ReadableStream<Uint8Array>, path: string): Promise<void> {
  await stream.pipeTo((await Deno.open(path, { append: true })).writable);
}

/** Chunks from all the streams, in the order that they arrive. */
function merged(streams: ReadableStream<Uint8Array>[]): ReadableStream<Uint8Array> {
  if (streams.length === 1) return streams[0]!;
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const writer = writable.getWriter();
  const copies = streams.map(async (stream) => {
    for await (const chunk of stream) await writer.write(chunk);
  });
  Promise.all(copies).then(() => writer.close()).catch(() => {});
  return readable;
}
