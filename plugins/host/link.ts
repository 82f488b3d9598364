import type { EngineCall } from "../../engine/call.ts";
import { exportedVariables } from "../../engine/environment.ts";
import { concatBytes, parentOf, ShellError, shellError } from "../../protocol/mod.ts";
import { HOST_ECHOES } from "../../protocol/wire/dialect.ts";
import { WireError } from "../../protocol/wire/wire_error.ts";
import type { Encoding } from "../../protocol/wire/wire.ts";
import { Child } from "../../system/child.ts";
import { withPath } from "../../system/files.ts";
import { commandLineOf } from "./command_line.ts";
import type { PluginIdentity } from "./registry_file.ts";

const DEFAULT_START_SECONDS = 10;
const EXIT_CHECK_MS = 250;
const PREFIXES = new Map<string, Encoding>([["\x07msgpack", "msgpack"], ["\x04json", "json"]]);

/** A plugin's process, and the errors that name it. */
export class Link {
  readonly child: Child;
  readonly #startSeconds: number;

  constructor(readonly identity: PluginIdentity, call: EngineCall) {
    this.#startSeconds = Number(call.env.get("NOOK_PLUGIN_TIMEOUT")) || DEFAULT_START_SECONDS;
    const env = { ...exportedVariables(call.frame), [HOST_ECHOES]: String(Deno.pid) };
    try {
      const [program = "", ...args] = commandLineOf(identity, call.env);
      const place = { program, args, env, cwd: parentOf(identity.filename), ownGroup: true };
      const pipes = { stdin: "pipe", stdout: "pipe", stderr: "inherit" } as const;
      this.child = withPath(program, undefined, () => new Child({ ...place, ...pipes }));
    } catch (error) {
      if (!(error instanceof ShellError)) throw error;
      throw this.fault("load", "could not be started", error.labels[0]?.text);
    }
  }

  /** When a plugin that is asked something about itself now must have answered. */
  get startDeadline(): number {
    return performance.now() + this.#startSeconds * 1000;
  }

  /** The next bytes; an error if the plugin has gone, or says nothing before the deadline. */
  read(deadline = Infinity): Uint8Array {
    do {
      const bytes = this.poll(Math.min(deadline - performance.now(), EXIT_CHECK_MS));
      if (bytes !== undefined) return bytes;
    } while (performance.now() < deadline);
    const label = `waited ${this.#startSeconds} s, which $env.NOOK_PLUGIN_TIMEOUT can change`;
    throw this.fault("load", "did not answer in time", label);
  }

  /** As `read`, but silence gives `undefined`. */
  poll(milliseconds: number): Uint8Array | undefined {
    let bytes = this.child.read(milliseconds);
    // A child of the plugin's may hold the pipe open after the plugin itself has gone.
    if (bytes === undefined && this.child.status !== undefined) bytes = this.child.read(0) ?? null;
    if (bytes !== null) return bytes;
    this.child.endsWithin(500);
    const code = this.child.status?.code;
    const how = code === undefined
      ? "it hung up"
      : code < 0
      ? `it was ended by signal ${-code}`
      : `it exited with status ${code}`;
    throw this.fault("decode", "stopped unexpectedly", how);
  }

  /** Reads what a plugin says first, and gives the bytes that came after it. */
  readEncoding(deadline: number): [Encoding, Uint8Array] {
    for (let bytes = this.read(deadline);; bytes = concatBytes([bytes, this.read(deadline)])) {
      const text = new TextDecoder().decode(bytes.subarray(0, 40));
      const [prefix, encoding] = [...PREFIXES].find(([it]) => it[0] === text[0]) ?? [];
      if (prefix && text.startsWith(prefix)) return [encoding!, bytes.subarray(prefix.length)];
      if (prefix?.startsWith(text)) continue;
      throw new WireError(`it began with ${JSON.stringify(text)}, not the name of its encoding`);
    }
  }

  /** Ends the plugin now, along with whatever it started. */
  kill(): void {
    this.child.end();
    try {
      Deno.kill(-this.child.pid, "SIGKILL");
    } catch {
      // Its process group is empty, or this system has none.
    }
  }

  fault(stage: "load" | "decode", what: string, label?: string, help?: string): ShellError {
    const { name, filename } = this.identity;
    return shellError(`plugin_failed_to_${stage}`, `The plugin '${name}' ${what}.`, {
      label,
      help: `${help === undefined ? "" : `${help} `}Its file is ${filename}.`,
    });
  }

  rubbish({ message }: WireError): ShellError {
    const help = "A plugin may print only to standard error.";
    return this.fault("decode", "broke the plugin protocol", message, help);
  }
}
