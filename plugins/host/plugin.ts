import type { EngineCall } from "../../engine/call.ts";
import {
  Duration,
  type PipelineData,
  type Resource,
  ShellError,
  Stream,
  type Value,
} from "../../protocol/mod.ts";
import { toNuon } from "../../protocol/nuon_writer.ts";
import { argumentsTree, type CallArguments } from "../../protocol/wire/call_arguments.ts";
import { WireError } from "../../protocol/wire/wire_error.ts";
import { NO_SPAN, type Node, type Tree, unknownVariant } from "../../protocol/wire/node.ts";
import { type CommandDescription, readDescription } from "../../protocol/wire/signature.ts";
import type { Wire } from "../../protocol/wire/wire.ts";
import type { Child } from "../../system/child.ts";
import { chores } from "../../system/signals.ts";
import { Connection } from "./connection.ts";
import { EngineCalls } from "./engine_calls.ts";
import { HostHandles } from "./handles.ts";
import { Link } from "./link.ts";
import { type PluginIdentity, type PluginRecord, stampOf } from "./registry_file.ts";

/** How long a plugin may take to exit after Goodbye, before it is made to. */
const EXIT_GRACE_MS = 1000;

/** One plugin, across all the processes that it is started as. */
export class Plugin {
  readonly #handles = new HostHandles(this);
  #connection: Connection | undefined;
  /** The protocol version that the file spoke when it had this stamp. */
  #known: { readonly protocol: string; readonly stamp?: string } | undefined;
  /** The latest call, whose environment and settings a new process starts with. */
  #call: EngineCall;
  /** Processes that were told to go, and when they must have. */
  readonly #leaving = new Map<Child, number>();

  constructor(readonly identity: PluginIdentity | PluginRecord, call: EngineCall) {
    this.#call = call;
    if ("protocol" in identity) this.#known = identity;
  }

  get #live(): Connection | undefined {
    const connection = this.#connection;
    return connection?.failure ?? connection?.link.child.status ? undefined : connection;
  }

  get pid(): number | undefined {
    return this.#live?.link.child.pid;
  }

  #connect(): Connection {
    const live = this.#live;
    if (live !== undefined) return live;
    if (this.#connection?.isIdle) this.stop();
    const stamp = stampOf(this.identity.filename);
    const version = this.#known?.stamp === stamp ? this.#known?.protocol : undefined;
    let connection = this.#start(version);
    const protocol = connection.peerVersion!;
    if (minorOf(protocol) !== minorOf(connection.wire.dialect.version)) {
      // It was slow to say its version, or has a new one, and may refuse the one it was given.
      connection.link.kill();
      connection = this.#start(protocol);
    }
    this.#known = { protocol, stamp };
    return this.#connection = connection;
  }

  #start(version: string | undefined): Connection {
    return new Connection(new Link(this.identity, this.#call), this.#handles, version);
  }

  /** Asks a new process what it offers. */
  describe(call: EngineCall): Pick<PluginRecord, "version" | "protocol" | "commands"> {
    this.#call = call;
    this.stop();
    const connection = this.#connect();
    const ask = <T>(name: string, read: (payload: Node) => T) =>
      this.ask(() => name, (kind, payload) => {
        if (kind !== name) throw unknownVariant(`response to ${name}`, kind);
        return read(payload);
      }, connection.link.startDeadline);
    const sourceOf = (node: Node) => nuonOf(() => connection.wire.values.read(node.reader));
    return {
      protocol: connection.peerVersion!,
      version: ask("Metadata", (metadata) => metadata.optional("version")?.string()),
      commands: ask("Signature", (all) => all.items().map((it) => readDescription(it, sourceOf))),
    };
  }

  /** Makes a call that is over once it is answered. */
  ask<T>(
    call: (wire: Wire) => Tree,
    read: (kind: string, payload: Node, data: () => PipelineData) => T,
    deadline?: number,
  ): T {
    const connection = this.#connect();
    const exchange = connection.begin(NO_SPAN);
    try {
      const data = (header: Node) => () => connection.incoming(header, exchange);
      const reader = (kind: string, payload: Node) => read(kind, payload, data(payload));
      return connection.call(exchange, call(connection.wire), reader, deadline);
    } finally {
      connection.end(exchange);
    }
  }

  notify(call: Tree): void {
    this.#live?.notify(call);
  }

  run(command: CommandDescription, args: CallArguments, input: PipelineData, call: EngineCall) {
    this.#call = call;
    const connection = this.#connect();
    const exchange = connection.begin(args.head);
    const end = () => connection.end(exchange);
    const engineCalls = new EngineCalls(connection, exchange, call, command.name);
    exchange.answerEngineCall = (request) => engineCalls.answer(request);
    let output: PipelineData = null;
    try {
      const switches = command.signature.flags.filter((it) => it.isSwitch).map(({ name }) => name);
      const tree = argumentsTree(args, connection.wire, switches);
      const Run = { name: command.name, call: tree, input: connection.outgoing(input, exchange) };
      output = connection.call(exchange, { Run }, (kind, header) => {
        if (kind !== "PipelineData") throw unknownVariant("response to Run", kind);
        return connection.incoming(header, exchange, end);
      });
      if (output instanceof ShellError) throw output;
      return output;
    } finally {
      if (!(output instanceof Stream)) end();
    }
  }

  stop(): void {
    const connection = this.#connection;
    this.#connection = undefined;
    if (connection === undefined) return;
    this.#leaving.set(connection.link.child, performance.now() + EXIT_GRACE_MS);
    connection.dismiss();
  }

  /** Stops it if it has been idle for as long as `$env.config.plugin_gc` allows. */
  stopIfIdle(): void {
    const now = performance.now();
    for (const [child, deadline] of this.#leaving) {
      if (child.status !== undefined) this.#leaving.delete(child);
      else if (now > deadline) child.kill("SIGKILL");
    }
    const connection = this.#connection;
    if (connection === undefined || !connection.isIdle || connection.isKeptAlive) return;
    const { env } = this.#call;
    const setting = (name: string) =>
      env.setting("plugin_gc", "plugins", this.identity.name, name) ??
        env.setting("plugin_gc", "default", name);
    const limit = setting("stop_after");
    if (setting("enabled") === false || !(limit instanceof Duration)) return;
    if (now - connection.lastUsed >= Number(limit.nanos) / 1e6) this.stop();
  }

  /** Stops it, and waits until all its processes are gone. */
  close(): void {
    this.stop();
    for (const [child, deadline] of this.#leaving) child.end(deadline - performance.now());
    this.#leaving.clear();
  }
}

function minorOf(version: string): string {
  return version.split(".", 2).join(".");
}

/** `undefined` for a value that has no written form, such as a closure. */
function nuonOf(read: () => Value): string | undefined {
  try {
    return toNuon(read());
  } catch (error) {
    if (error instanceof ShellError || error instanceof WireError) return undefined;
    throw error;
  }
}

/** The plugins that one engine has started. */
export class Plugins {
  static readonly #resource: Resource<Plugins> = {
    open: (call) => new Plugins(call as EngineCall),
    close: (plugins) => plugins.#close(),
  };
  readonly #byFile = new Map<string, Plugin>();

  private constructor(private readonly call: EngineCall) {
    chores.add(this.stopIdle);
  }

  static of(call: EngineCall): Plugins {
    return call.resource(Plugins.#resource);
  }

  get(identity: PluginIdentity): Plugin {
    const key = `${identity.filename}\0${identity.shell ?? ""}`;
    return this.#byFile.getOrInsertComputed(key, () => new Plugin(identity, this.call));
  }

  /** No timer can fire on a thread that never yields, so this is called wherever the shell waits. */
  readonly stopIdle = (): void => {
    for (const plugin of this.#byFile.values()) plugin.stopIfIdle();
  };

  #close(): void {
    chores.delete(this.stopIdle);
    for (const plugin of this.#byFile.values()) plugin.stop();
    for (const plugin of this.#byFile.values()) plugin.close();
  }
}
