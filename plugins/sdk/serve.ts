import { encodeUtf8 } from "../../protocol/utf8.ts";
import { HOST_ECHOES } from "../../protocol/wire/dialect.ts";
import { type Plugin, Server } from "./server.ts";

/** How long a generator's `finally`, or other work still under way, may delay the exit. */
const EXIT_GRACE_MS = 500;

const isServing = Deno.args.includes("--stdio");
const writeToShell = Deno.stdout.writeSync.bind(Deno.stdout);

// Done on import, so that it also covers what a plugin prints before it calls `serve`.
if (isServing) divertOutput();

/** Sends all that the plugin's own code prints to standard error. */
function divertOutput(): void {
  let diverted: object | undefined;
  for (const method of Object.keys(console)) {
    if (method === "Console" || typeof Reflect.get(console, method) !== "function") continue;
    Reflect.set(console, method, (...args: unknown[]) => {
      // Made on first use, as it takes longer than the rest of a plugin's start.
      const { process } = globalThis;
      diverted ??= new (process.getBuiltinModule("node:console").Console)(process.stderr);
      Reflect.get(diverted, method)(...args);
    });
  }
  Deno.stdout.write = (bytes) => Deno.stderr.write(bytes);
  Deno.stdout.writeSync = (bytes) => Deno.stderr.writeSync(bytes);
  Object.defineProperty(Deno.stdout, "writable", { get: () => Deno.stderr.writable });
}

function write(bytes: Uint8Array): void {
  try {
    for (let at = 0; at < bytes.length;) at += writeToShell(bytes.subarray(at));
  } catch {
    // The shell has gone, which the end of the input is about to say.
  }
}

/** A grandchild inherits the variable too, hence the test of whose pid it holds. */
function hostEchoes(): boolean {
  const { state } = Deno.permissions.querySync({ name: "env", variable: HOST_ECHOES });
  return state === "granted" && Deno.env.get(HOST_ECHOES) === String(Deno.ppid);
}

async function listen(server: Server): Promise<void> {
  const buffer = new Uint8Array(64 * 1024);
  for (let size; (size = await Deno.stdin.read(buffer)) !== null;) {
    server.receive(buffer.subarray(0, size));
  }
}

async function converse(plugin: Plugin): Promise<void> {
  const server = new Server(plugin, write);
  write(encodeUtf8("\x07msgpack"));
  if (hostEchoes()) server.greet();
  try {
    await Promise.race([listen(server), server.finished.promise]);
  } catch (thrown) {
    console.error(`The plugin could not understand the shell: ${thrown}`);
    Deno.exit(1);
  }
  server.endCalls();
  setTimeout(() => Deno.exit(0), EXIT_GRACE_MS).unref();
}

/** Runs the plugin: the last line of its file. */
export function serve(plugin: Plugin): void {
  if (isServing) return void converse(plugin);
  if (Deno.args.includes("--examples")) {
    return console.log(JSON.stringify(plugin.commands.flatMap(({ examples }) => examples)));
  }
  console.log("This is a plugin for nook and Nushell. Load it with `plugin add` and `plugin use`.");
  for (const { name, description } of plugin.commands) console.log(`  ${name}: ${description}`);
}
