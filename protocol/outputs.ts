/** The target of a redirection such as `o> log.txt`. It is ready: each writer appends to it. */
export interface OutputFile {
  readonly path: string;
}

/** Where one of an external command's two output streams goes. */
export type Destination =
  /** nook's own stream of the same name. */
  | "inherit"
  /** To the next command. If both streams say so, they are merged. */
  | "pipe"
  /** Into a value, all at once; for standard output only. */
  | "value"
  /** Kept apart for the next command to ask for, as `complete` does; for standard error only. */
  | "capture"
  | "null"
  | OutputFile;

/**
 * Where external commands write. `stdout` and `stderr` hold for the command whose result is being
 * taken; those that run earlier, as statements of the same block, write to `statements`.
 */
export class Outputs {
  static readonly inherited: Outputs = new Outputs("inherit", "inherit");

  readonly statements: Outputs;
  #piped: Outputs | undefined;
  #valued: Outputs | undefined;

  constructor(readonly stdout: Destination, readonly stderr: Destination, statements?: Outputs) {
    this.statements = statements ?? this;
  }

  /** For a command that another follows in a pipeline. */
  get piped(): Outputs {
    return this.#piped ??= this.toward("pipe");
  }

  /** For a command whose result becomes a value. */
  get valued(): Outputs {
    return this.#valued ??= this.toward("value");
  }

  toward(stdout: Destination, stderr = this.statements.stderr): Outputs {
    return new Outputs(stdout, stderr, this.statements);
  }
}
