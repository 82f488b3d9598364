import type { Example } from "../../protocol/command.ts";
import {
  type Args,
  type ArgumentsOf,
  type Flags,
  type SignatureDeclaration,
  signatureOf,
} from "../../protocol/declare.ts";
import type { CommandDescription } from "../../protocol/wire/signature.ts";
import type { Call } from "./call.ts";
import type { Input } from "./input.ts";
import type { Output } from "./output.ts";

type None = Record<never, never>;

export interface Declaration<Required, Optional, Rest, F>
  extends SignatureDeclaration<Required, Optional, Rest, F> {
  readonly name: string;
  readonly description: string;
  /** Paragraphs that follow the description in help. */
  readonly details?: string;
  readonly category?: string;
  readonly searchTerms?: readonly string[];
  readonly examples?: readonly Example[];
  /** The built-in commands that `run` reaches through `call.invoke`; `*` stands for any ending. */
  readonly needs?: readonly string[];
  run(
    args: ArgumentsOf<Required, Optional, Rest, F>,
    input: Input,
    call: Call,
  ): Output | Promise<Output>;
}

export interface PluginCommand extends CommandDescription {
  run(args: object, input: Input, call: Call): Output | Promise<Output>;
}

/** Declares a command as nook's own are declared, except that `run` may be asynchronous. */
export function command<
  Required extends Args = None,
  Optional extends Args = None,
  Rest extends Args = None,
  F extends Flags = None,
>(declaration: Declaration<Required, Optional, Rest, F>): PluginCommand {
  return { examples: [], ...declaration, signature: signatureOf(declaration) };
}
