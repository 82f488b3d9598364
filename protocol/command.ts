import type { Environment } from "./environment.ts";
import type { Destination, Outputs } from "./outputs.ts";
import type { PipelineData } from "./pipeline.ts";
import type { Signature } from "./signature.ts";
import type { Sources, Span } from "./span.ts";
import type { Closure, List, Value } from "./value.ts";

/** What it shows, the program, and its result as NUON if that is always the same. */
export type Example = readonly [description: string, code: string, result?: string];

/** What help, completion and the parser know of any command, whoever defined it. */
export interface CommandInfo {
  readonly name: string;
  readonly kind: "built-in" | "plugin" | "keyword" | "custom" | "alias" | "external";
  readonly description: string;
  /** Paragraphs that follow the description in help. */
  readonly details?: string;
  readonly category?: string;
  readonly searchTerms?: readonly string[];
  readonly examples: readonly Example[];
  readonly signature: Signature;
}

/** Arguments by parameter name. One that was not given is `undefined`; a switch is then false. */
export type Arguments = { readonly [positional: string]: unknown } & {
  readonly flags: { readonly [name: string]: Value | undefined };
};

export interface Upstream {
  readonly stdout?: Destination;
  readonly stderr?: Destination;
}

/** A command that runs as JavaScript: a built-in one, or the host's proxy for a plugin's. */
export interface Command extends CommandInfo {
  readonly kind: "built-in" | "plugin";
  /** May run at parse time, in a `const`. */
  readonly isConst?: boolean;
  /**
   * Other commands that `run` reaches through `call.invoke`, and so must be loaded first. A name
   * that ends in `*` stands for all that start that way. A function narrows the list for one call:
   * it gets the text of each positional argument, or `undefined` where that isn't known yet.
   */
  readonly needs?:
    | readonly string[]
    | ((
      literals: readonly (string | undefined)[],
      call: { isPiped: boolean },
    ) => readonly string[]);
  /**
   * Where an external command just before this one should write, if not into a plain pipe. A
   * function is also told what the next command asks of this one.
   */
  readonly upstream?: Upstream | ((givenFlags: readonly string[], onward: Upstream) => Upstream);
  /**
   * Given a list, it neither keeps it, nor gives it back, nor reads it after returning. A loop can
   * then call it on a variable, and still change that variable's list in place.
   */
  readonly borrowsInput?: boolean;
  /** It stores its input for good, so must fail if an external that feeds it does. */
  readonly commitsInput?: boolean;
  /**
   * It uses what only the main thread has: a resource, the names in scope, or the keyboard. Other
   * threads hand their calls of it over, as they do those of every plugin command.
   */
  readonly needsMainThread?: boolean;
  /** Its time goes on waiting for something outside, which other threads could do alongside. */
  readonly waits?: boolean;
  run(args: Arguments, input: PipelineData, call: Call): PipelineData;
}

/** A closure made ready to run many times. Each run starts from the same environment. */
export interface ClosureRunner {
  /** Runs it with `item` as both its input and its argument, and collects the result. */
  on(item: Value): Value;
  /** Runs it with this input and these arguments, and leaves a stream as a stream. */
  run(input: PipelineData, ...args: Value[]): PipelineData;
  /** Runs it as `reduce` does. The caller must keep `soFar` to itself: it may be extended in place. */
  fold(item: Value, soFar: Value): Value;
}

export interface ClosureOptions {
  /** Where its external commands write. By default their output becomes its result. */
  readonly outputs?: Outputs;
  /** The environment to start from, if not the caller's. */
  readonly env?: Environment;
  /** Its changes to the environment reach the caller. */
  readonly keepsEnv?: boolean;
}

/** Arguments for a call that is put together at run time. */
export interface Invocation {
  readonly positional?: List;
  readonly flags?: { readonly [name: string]: Value | undefined };
}

/** Something that lives as long as one engine, such as a database connection. */
export interface Resource<T> {
  /** Each thread may have its own. Any other resource is for commands with `needsMainThread`. */
  readonly isPerThread?: boolean;
  open(call: Call): T;
  close?(resource: T): void;
}

/** How nook was started. */
export interface Launch {
  /** The session on disk that `kv` and `stor` use; without one they use memory. */
  readonly session?: string;
  /** The file that was run, if that is not the running executable but a script that started it. */
  readonly executable?: string;
  readonly isInteractive?: boolean;
  readonly isLogin?: boolean;
  readonly hasHistory?: boolean;
  /** Overrides of the paths in `$nu`. */
  readonly configPath?: string;
  readonly pluginPath?: string;
}

/** One run of a command: where it stands in the source, and its way to the engine. */
export interface Call {
  /** The command's name in the source. */
  readonly head: Span;
  /** Assign to it to change the caller's environment. Read it before returning a lazy stream. */
  env: Environment;
  /** Where external commands in this command's place would write. */
  readonly outputs: Outputs;
  readonly launch: Launch;
  readonly sources: Sources;

  /** The argument given for a parameter or flag (the nth, for a rest parameter), else the head. */
  spanOf(name: string, index?: number): Span;
  closure(closure: Closure, options?: ClosureOptions): ClosureRunner;
  /** Whether a command of this name, built in or not, is in scope. */
  knows(name: string): boolean;
  /** Runs another command. A built-in one must be among this command's `needs`. */
  invoke(name: string, input: PipelineData, invocation?: Invocation): PipelineData;
  /** The engine's one instance of a resource, opened on first use. */
  resource<T>(resource: Resource<T>): T;
}
