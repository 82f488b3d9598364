import { type ShellError, shellError } from "../../protocol/error.ts";
import type { Span } from "../../protocol/span.ts";
import type { Value } from "../../protocol/value.ts";
import { readArguments } from "../../protocol/wire/call_arguments.ts";
import { Dialect } from "../../protocol/wire/dialect.ts";
import { errorTree } from "../../protocol/wire/errors.ts";
import { NO_SPAN, type Node, type Tree } from "../../protocol/wire/node.ts";
import { descriptionTree } from "../../protocol/wire/signature.ts";
import { type Receiver, Wire } from "../../protocol/wire/wire.ts";
import { bindArguments } from "./arguments.ts";
import { Call } from "./call.ts";
import type { PluginCommand } from "./command.ts";
import { Connection, Scope } from "./connection.ts";
import type { CustomType } from "./custom.ts";
import { customOperation } from "./custom_operations.ts";
import { PluginHandles } from "./handles.ts";
import { asShellError } from "./output.ts";

export interface Plugin {
  /** The plugin's own version, which `plugin list` shows. */
  readonly version?: string;
  readonly commands: readonly PluginCommand[];
  readonly types?: readonly CustomType[];
}

/** Answers the shell's messages for one plugin. */
export class Server implements Receiver {
  /** Settles once the shell has said Goodbye and the last call is over. */
  readonly finished = Promise.withResolvers<void>();
  readonly #handles: PluginHandles;
  readonly #connection: Connection;
  /** For each command that is running, the way to end it. */
  readonly #running = new Set<(reason: ShellError) => void>();
  /** Made once: an error costs more to make than a small call does to run. */
  readonly #callIsOver = shellError("interrupted", "The call is over.");
  #hasGreeted = false;
  #isLeaving = false;

  constructor(private readonly plugin: Plugin, write: (bytes: Uint8Array) => void) {
    this.#handles = new PluginHandles(plugin.types ?? []);
    this.#connection = new Connection(new Wire("msgpack", this.#handles), write);
  }

  greet(): void {
    if (!this.#hasGreeted) this.#connection.send(this.#connection.wire.dialect.hello);
    this.#hasGreeted = true;
  }

  receive(chunk: Uint8Array): void {
    const { wire } = this.#connection;
    wire.push(chunk);
    while (wire.deliver(this));
  }

  onData(id: number, item: Value): void {
    this.#connection.incoming.get(id)?.push(item);
  }

  onAck(id: number): void {
    this.#connection.outgoing.get(id)?.acknowledged();
  }

  onMessage(name: string, payload: Node): void {
    const connection = this.#connection;
    if (name === "Call" || name === "EngineCallResponse") {
      const [id, content] = payload.pair();
      if (name === "Call") void this.#answer(id.count(), content);
      else connection.answered(id.count(), content);
    } else if (name === "End") {
      connection.incoming.get(payload.count())?.end();
      connection.incoming.delete(payload.count());
    } else if (name === "Drop") connection.outgoing.get(payload.count())?.finish();
    else if (name === "Hello") {
      // Saying the shell's own version back is what lets one plugin run in every release.
      connection.wire.dialect = Dialect.ofHello(payload);
      this.greet();
    } else if (name === "Signal" && payload.string() === "Interrupt") this.endCalls();
    else if (name === "Goodbye") {
      this.#isLeaving = true;
      this.#leaveIfIdle();
    }
  }

  endCalls(): void {
    for (const end of this.#running) end(shellError("interrupted", "Operation interrupted"));
  }

  #leaveIfIdle(): void {
    if (this.#isLeaving && this.#running.size === 0) this.finished.resolve();
  }

  #respond(id: number, response: Tree): void {
    this.#connection.send({ CallResponse: [id, response] });
  }

  #fail(id: number, thrown: unknown, span: Span): void {
    this.#respond(id, { Error: errorTree(asShellError(thrown), span) });
  }

  async #answer(id: number, call: Node): Promise<void> {
    const { wire } = this.#connection;
    const [name, payload] = call.variant();
    if (name === "Run") return this.#run(id, payload);
    try {
      if (name === "Metadata") this.#respond(id, { Metadata: { version: this.plugin.version } });
      else if (name === "GetCompletion") this.#respond(id, { CompletionItems: null });
      else if (name === "Signature") {
        const described = this.plugin.commands.map((each) => descriptionTree(each, wire.dialect));
        this.#respond(id, { Signature: described });
      } else if (name === "CustomValueOp") {
        this.#respond(id, await customOperation(payload.pair(), wire, this.#handles));
      } else throw shellError("not_supported", `The plugin does not know the call '${name}'.`);
    } catch (thrown) {
      const isAboutValue = name === "CustomValueOp";
      this.#fail(id, thrown, isAboutValue ? payload.pair()[0].field("span").span() : NO_SPAN);
    }
  }

  async #run(id: number, payload: Node): Promise<void> {
    const connection = this.#connection;
    const scope = new Scope(payload.field("call").field("head").span());
    const aborter = new AbortController();
    let isAnswered = false;
    const end = (reason: ShellError) => {
      if (!this.#running.delete(end)) return;
      aborter.abort(reason);
      scope.close(reason);
      if (!isAnswered) this.#fail(id, reason, scope.span);
      this.#leaveIfIdle();
    };
    this.#running.add(end);
    try {
      const input = connection.input(payload.field("input"), scope);
      const command = this.#commandNamed(payload.field("name").string());
      const args = readArguments(payload.field("call"), connection.wire);
      const call = new Call(connection, id, scope, command.signature, args, aborter.signal);
      const output = await command.run(bindArguments(command.signature, args), input, call);
      await connection.output(output, scope, (header) => {
        aborter.signal.throwIfAborted();
        this.#respond(id, { PipelineData: header });
        isAnswered = true;
      });
      end(this.#callIsOver);
    } catch (thrown) {
      end(asShellError(thrown));
    }
  }

  #commandNamed(name: string): PluginCommand {
    const command = this.plugin.commands.find((each) => each.name === name);
    if (command !== undefined) return command;
    throw shellError("command_not_found", `The plugin no longer has a command '${name}'.`, {
      help: "Run `plugin add` again to refresh its signatures.",
    });
  }
}
