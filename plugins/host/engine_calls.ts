/** What a plugin may ask of the shell while one of its commands runs. */
import type { EngineCall } from "../../engine/call.ts";
import {
  Closure,
  collect,
  encodeUtf8,
  type Environment,
  flagKey,
  notSupported,
  type PipelineData,
  shellError,
  type Value,
} from "../../protocol/mod.ts";
import { readArguments } from "../../protocol/wire/call_arguments.ts";
import type { Node, Tree } from "../../protocol/wire/node.ts";
import { libc } from "../../system/libc.ts";
import type { Connection } from "./connection.ts";
import type { Exchange, Request } from "./exchange.ts";

export class EngineCalls {
  /** The caller's environment when the command started, which a stream may outlast. */
  #env: Environment;

  constructor(
    private readonly connection: Connection,
    private readonly exchange: Exchange,
    private readonly call: EngineCall,
    private readonly commandName: string,
  ) {
    this.#env = call.env;
  }

  answer({ call, input, rank }: Request): Tree {
    const [name, payload] = call.variant();
    if (name === "GetEnvVars") return { ValueMap: this.#variables() };
    if (name === "FindDecl" && this.call.knows(payload.string())) {
      const names = this.call.engine.resource(COMMAND_NAMES, this.call);
      if (!names.includes(payload.string())) names.push(payload.string());
      return { Identifier: names.indexOf(payload.string()) };
    }
    const data = this.#data(name, payload, input);
    return { PipelineData: this.connection.outgoing(data, this.exchange, rank) };
  }

  #data(name: string, payload: Node, input: PipelineData): PipelineData {
    switch (name) {
      case "GetCurrentDir":
        return this.#env.cwd;
      case "GetEnvVar":
        return this.#env.get(payload.string()) ?? null;
      case "AddEnvVar":
        return this.#setVariable(payload.pair());
      case "GetPluginConfig":
        return this.#config();
      case "GetHelp":
        return collect(this.call.invoke("help", null, { positional: [this.commandName] }));
      case "GetSpanContents":
        return encodeUtf8(this.call.sources.textOf(payload.span()) ?? "");
      case "EvalClosure":
        return this.#evaluateClosure(payload, input);
      case "CallDecl":
        return this.#callCommand(payload, input);
      case "EnterForeground":
        return groupToJoin();
      case "FindDecl":
      case "LeaveForeground":
        return null;
    }
    throw notSupported(`the plugin engine call ${name}`);
  }

  #value(node: Node): Value {
    return this.connection.wire.values.read(node.reader);
  }

  #variables(): Tree {
    const values = this.connection.wire.valuesAt(this.exchange.span);
    const entries = this.#env.record.entries();
    return Object.fromEntries(entries.map(([name, value]) => [name, values.tree(value)]));
  }

  #setVariable([name, value]: [Node, Node]): null {
    this.#env = this.#env.with(name.string(), this.#value(value));
    if (!this.exchange.isAnswered) this.call.env = this.#env;
    return null;
  }

  #config(): PipelineData {
    const config = this.#env.setting("plugins", this.connection.link.identity.name);
    if (!(config instanceof Closure)) return config;
    return collect(this.call.closure(config, { env: this.#env }).run(null));
  }

  #outputsFor(request: Node) {
    const { outputs } = this.call;
    if (!request.field("redirect_stdout").bool()) return outputs;
    return request.field("redirect_stderr").bool() ? outputs.toward("pipe", "pipe") : outputs.piped;
  }

  #evaluateClosure(request: Node, input: PipelineData): PipelineData {
    const closure = this.connection.wire.handles.readClosure(
      request.field("closure").field("item"),
    );
    const positional = request.field("positional").items().map((item) => this.#value(item));
    const options = { env: this.#env, outputs: this.#outputsFor(request) };
    return this.call.closure(closure, options).run(input, ...positional);
  }

  #callCommand(request: Node, input: PipelineData): PipelineData {
    const name =
      this.call.engine.resource(COMMAND_NAMES, this.call)[request.field("decl_id").count()];
    const command = name === undefined ? undefined : this.call.find(name);
    if (command === undefined) throw shellError("command_not_found", "There is no such command.");
    const { positional, named } = readArguments(request.field("call"), this.connection.wire);
    const flags = [...named].map(([given, { value }]) => {
      const flag = command.signature.flags.find((it) => it.name === given || it.short === given);
      if (flag !== undefined) return [flagKey(flag), value];
      throw shellError("unknown_flag", `The command '${name}' has no flag '${given}'.`);
    });
    const invocation = {
      positional: positional.map(({ value }) => value),
      flags: Object.fromEntries(flags),
    };
    return this.call.run(command, input, invocation, this.#outputsFor(request));
  }
}

const processGroups = libc({ getpgrp: { parameters: [], result: "i32" } });

/** A plugin gets at the terminal by joining our process group, and leaves it again by itself. */
function groupToJoin(): number | null {
  if (Deno.build.os === "windows") return null;
  const group = processGroups()?.getpgrp();
  if (group === undefined) throw notSupported("giving a plugin the terminal on this system");
  return group;
}

/** The commands that plugins have looked up; a position here is a `decl_id`. */
const COMMAND_NAMES = { open: (): string[] => [] };
