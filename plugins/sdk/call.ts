import { shellError } from "../../protocol/error.ts";
import type { Rec } from "../../protocol/record.ts";
import type { Signature } from "../../protocol/signature.ts";
import type { Span } from "../../protocol/span.ts";
import { decodeUtf8 } from "../../protocol/utf8.ts";
import type { Closure, Value } from "../../protocol/value.ts";
import { argumentsTree, type CallArguments, spanned } from "../../protocol/wire/call_arguments.ts";
import { type Node, spanTree, type Tree } from "../../protocol/wire/node.ts";
import { spanOfArgument } from "./arguments.ts";
import type { Connection, Scope } from "./connection.ts";
import type { Input } from "./input.ts";
import type { Data, Output } from "./output.ts";

export interface ClosureRunner {
  /** Runs it with `item` as both its input and its argument, and collects the result. */
  on(item: Data): Promise<Value>;
  /** Runs it with this input and these arguments, and leaves a stream as a stream. */
  run(input: Output, ...args: Data[]): Promise<Input>;
}

export interface Invocation {
  readonly positional?: readonly Data[];
  readonly flags?: { readonly [name: string]: Data };
}

/** One run of a command, and its way to the shell, which is open until its output has ended. */
export class Call {
  constructor(
    private readonly connection: Connection,
    private readonly id: number,
    private readonly scope: Scope,
    private readonly signature: Signature,
    private readonly args: CallArguments,
    /** Aborted on Ctrl-C, when the output is no longer wanted, and when the call is over. */
    readonly signal: AbortSignal,
  ) {}

  /** The command's name in the source. */
  get head(): Span {
    return this.args.head;
  }

  /** The argument given for a parameter or flag (the nth, for a rest parameter), else the head. */
  spanOf(name: string, index = 0): Span {
    return spanOfArgument(this.signature, this.args, name, index);
  }

  /** The caller's working directory, which is not the plugin's. */
  async cwd(): Promise<string> {
    return await this.#value("GetCurrentDir") as string;
  }

  /** The caller's environment as it is now; `Deno.env` is as it was when the plugin started. */
  env(): Promise<Rec> {
    return this.#ask("GetEnvVars", (_, map) => this.connection.wire.values.record(map.reader));
  }

  /** One variable of the caller's environment, or null. */
  variable(name: string): Promise<Value> {
    return this.#value({ GetEnvVar: name });
  }

  /** Sets a variable for the caller, if it is done before `run` returns. */
  async setVariable(name: string, value: Data): Promise<void> {
    await this.#value({ AddEnvVar: [name, this.#tree(value)] });
  }

  /** What the user has put in `$env.config.plugins.NAME`, or null. */
  config(): Promise<Value> {
    return this.#value("GetPluginConfig");
  }

  async sourceOf(span: Span): Promise<string> {
    return decodeUtf8(await this.#value({ GetSpanContents: spanTree(span) }) as Uint8Array) ?? "";
  }

  /** Asks the shell not to stop the plugin while it is idle, or lifts that. */
  keepAlive(wanted = true): void {
    this.connection.send({ Option: { GcDisabled: wanted } });
  }

  closure(closure: Closure): ClosureRunner {
    const item = this.connection.wire.handles.closureTree(closure);
    const run = (input: Output, ...args: Data[]) =>
      this.#pipe("EvalClosure", input, {
        closure: spanned(item, this.head),
        positional: args.map((value) => this.#tree(value)),
      });
    return { run, on: async (item) => (await run(item, item)).collect() };
  }

  /** Runs one of the shell's commands. A built-in one must be among this command's `needs`. */
  async invoke(name: string, input?: Output, invocation: Invocation = {}): Promise<Input> {
    const id = await this.#ask(
      { FindDecl: name },
      (kind, payload) => kind === "Identifier" ? payload.count() : undefined,
    );
    if (id === undefined) throw shellError("command_not_found", `There is no command '${name}'.`);
    const given = (value: Data) => ({ value: value as Value, span: this.head });
    const flags = Object.entries(invocation.flags ?? {}).filter(([, value]) => value !== undefined);
    const call = argumentsTree({
      head: this.head,
      positional: invocation.positional?.map(given) ?? [],
      named: new Map(flags.map(([flag, value]) => [flag, given(value)])),
    }, this.connection.wire);
    return this.#pipe("CallDecl", input, { decl_id: id, call });
  }

  #pipe(name: string, data: Output, fields: Record<string, Tree>): Promise<Input> {
    return new Promise((resolve, reject) => {
      this.connection.output(data, this.scope, (input) => {
        this.signal.throwIfAborted();
        const call = { ...fields, input, redirect_stdout: true, redirect_stderr: false };
        resolve(this.#input({ [name]: call }));
      }).catch(reject);
    });
  }

  #tree(value: Data): Tree {
    return this.connection.wire.valuesAt(this.head).tree(value as Value);
  }

  async #value(call: Tree): Promise<Value> {
    return (await this.#input(call)).collect();
  }

  #input(call: Tree): Promise<Input> {
    return this.#ask(call, (_, header) => this.connection.input(header, this.scope));
  }

  #ask<T>(call: Tree, read: (kind: string, payload: Node) => T): Promise<T> {
    // Nushell ends the whole connection at an engine call whose own call is over.
    if (this.signal.aborted) return Promise.reject(this.signal.reason);
    return this.connection.engineCall(this.id, call, read);
  }
}
