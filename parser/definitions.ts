/** `def`, `extern` and `alias`. */
import {
  describeShape,
  describeType,
  EMPTY_SIGNATURE,
  type Signature,
  type Span,
  spanAfter,
  typeOfShape,
  union,
} from "../protocol/mod.ts";
import { readShapePairs } from "../protocol/shape_reader.ts";
import type { Block, Callable, CustomCommand, Expression } from "./ast.ts";
import { joinWords } from "./bindings.ts";
import { outputOf, parseBlock } from "./blocks.ts";
import { type CallWords, findHead, parseCall } from "./calls.ts";
import { inRoutine, newRoutine, splitClosure } from "./closures.ts";
import { insideOf } from "./collections.ts";
import { documentation } from "./documentation.ts";
import { KEYWORDS } from "./keywords.ts";
import { slice, type Token, type Word } from "./lexer.ts";
import type { LitePipeline } from "./lite.ts";
import { startsExpression } from "./math.ts";
import { declareParameters, parseParameters } from "./parameters.ts";
import { InputUse, literal, type Parser } from "./parser.ts";
import { readScalar } from "../protocol/literals.ts";
import { unquote } from "./strings.ts";
import { checkInput, mayHold } from "./typing.ts";

const EMPTY_BODY: Block = {
  pipelines: [],
  span: { start: 0, end: 0 },
  type: "nothing",
  collects: false,
};

/** The words of a definition after its keyword. */
interface Header {
  readonly name: Word;
  readonly signature: readonly Word[];
  readonly body?: Word;
  readonly flags: readonly Word[];
}

function splitHeader(words: readonly Word[], hasBody: boolean): Header | undefined {
  const flags = words.filter(({ text }) => /^--?[a-z]/.test(text));
  const [name, ...signature] = words.filter((word) => !flags.includes(word));
  // An `extern` may have a body, which is ignored.
  const body = hasBody || signature.at(-1)?.text[0] === "{" ? signature.pop() : undefined;
  return name === undefined || signature.length === 0
    ? undefined
    : { name, signature, body, flags };
}

function refuseHeader(p: Parser, { words, span }: CallWords): Expression {
  const [name, second] = words.filter(({ text }) => text[0] !== "-");
  if (name !== undefined && /^[^"'`]*[[(]/.test(name.text)) {
    const label = "expected space between the name and the parameters";
    return p.fail("error", "The parameters must be a word of their own.", { label, span: name });
  }
  if (name !== undefined) checkedName(p, name);
  if (second !== undefined && !/^[[(]/.test(second.text)) return p.expected("[ or (", second);
  return p.fail("missing_positional", "Missing required positional argument.", {
    label: `missing ${name === undefined ? "def_name" : second === undefined ? "params" : "block"}`,
    span: spanAfter(span),
  });
}

function nameOf(p: Parser, word: Word): string {
  return unquote(p, word).trim().replace(/\s+/g, " ");
}

/** `[parameters]`, and perhaps `: input -> output` or a bracketed list of such pairs. */
function parseSignature(p: Parser, words: readonly Word[]): Signature {
  const whole = joinWords(words);
  if (!/^[[(]/.test(whole.text)) {
    return p.expected("[ or (", whole) && EMPTY_SIGNATURE;
  }
  const [list, colon] = p.lex(whole, { specials: ":" });
  const signature = parseParameters(p, insideOf(p, list!, whole.text[0] === "[" ? "]" : ")"));
  if (colon === undefined) return signature;
  if (colon.text !== ":") return p.expected("colon (:) before type signature", colon) && signature;
  const written = slice(whole, colon.end - whole.start);
  const text = written.text.replace(/^(\s*)\[(.*)\]$/s, "$1 $2");
  if (written.text.trim() === "") p.expected("input and output types", spanAfter(colon));
  const pairs = p.catching(() => readShapePairs(text, written.start)) ?? [];
  return { ...signature, io: pairs.map(([from, to]) => [typeOfShape(from), typeOfShape(to)]) };
}

/** Declares a block's commands before any of it is read, so that they can call each other. */
export function predeclare(
  p: Parser,
  pipelines: readonly LitePipeline[],
): Map<LitePipeline, CustomCommand> {
  const declared = new Map<LitePipeline, CustomCommand>();
  const names = new Set<string>();
  for (const pipeline of pipelines) {
    const { words } = pipeline.commands[0]!;
    const at = words[0]!.text === "export" ? 1 : 0;
    const isDef = words[at]?.text === "def";
    if ((!isDef && words[at]?.text !== "extern") || pipeline.commands.length > 1) continue;
    const header = splitHeader(words.slice(at + 1), isDef);
    if (header === undefined) continue;
    const name = p.attempt(() => nameOf(p, header.name)).result;
    if (names.has(name)) {
      p.fail("duplicate_command_def", "Duplicate command definition within a block.", {
        label: "defined more than once",
        span: header.name,
      });
    }
    names.add(name);
    if (!isDef) continue;
    // Errors wait for the second reading, when the constants that defaults use are known.
    const command = p.attempt(() => p.within({ skims: true }, () => newCommand(p, header))).result;
    declared.set(pipeline, command);
    if (!KEYWORDS.has(command.name)) p.scope.predeclare(command);
  }
  return declared;
}

function hasFlag({ flags }: Header, name: string): boolean {
  return flags.some((flag) => flag.text === name);
}

function customSignature(p: Parser, header: Header): Signature {
  return { ...parseSignature(p, header.signature), passesUnknown: hasFlag(header, "--wrapped") };
}

function newCommand(p: Parser, header: Header): CustomCommand {
  const signature = customSignature(p, header);
  return {
    kind: "custom",
    name: nameOf(p, header.name),
    description: "",
    examples: [],
    attributes: [],
    keepsEnv: hasFlag(header, "--env"),
    span: header.name,
    routine: newRoutine(signature, [], EMPTY_BODY),
    signature,
  };
}

export function parseDefinition(
  p: Parser,
  call: CallWords,
  pipeline: LitePipeline,
  declared: CustomCommand | undefined,
): Expression {
  const isDef = call.command.name.endsWith("def");
  const header = splitHeader(call.words, isDef);
  if (header === undefined) return refuseHeader(p, call);
  for (const flag of header.flags) {
    if (isDef && (flag.text === "--env" || flag.text === "--wrapped")) continue;
    p.fail("unknown_flag", `A definition doesn't have flag \`${flag.text}\`.`, {
      label: "unknown flag",
      span: flag,
    });
  }
  const name = checkedName(p, header.name);
  const described = documentation(p, pipeline);
  if (declared !== undefined) {
    parseBody(p, declared, header);
    define(p, call, name, Object.assign(declared, described, { span: call.span }));
  } else {
    const written = parseSignature(p, header.signature);
    const rest = written.rest ?? { name: "args", shape: "external-argument", description: "" };
    const signature = { ...written, rest, passesUnknown: true };
    const program = name === "main" ? p.place.module?.name ?? name : name;
    define(p, call, name, {
      kind: "external",
      name,
      words: program.split(" "),
      signature,
      ...described,
    });
  }
  return literal(null, call.span);
}

function checkWrapper(p: Parser, { rest }: Signature, span: Span): void {
  if (rest === undefined) {
    const label = "missing ...rest-like positional argument, which `--wrapped` needs";
    p.fail("missing_positional", "Missing required positional argument.", { label, span });
  } else if (
    rest.shape !== "any" && rest.shape !== "string" && rest.shape !== "external-argument"
  ) {
    p.fail("type_mismatch_help", "Type mismatch.", {
      label: `expected list<string>, found list<${describeShape(rest.shape)}>`,
      span,
      help: "With `--wrapped`, the ...rest parameter supports only strings.",
    });
  }
}

function parseBody(p: Parser, command: CustomCommand, header: Header): void {
  const { routine } = command;
  const word = header.body!;
  const signature = command.signature = routine.signature = customSignature(p, header);
  if (signature.passesUnknown) checkWrapper(p, signature, header.signature[0]!);
  if (word.text[0] !== "{") return void p.expected("definition body closure in braces", word);
  const inputs = signature.io.map(([input]) => input);
  inRoutine(p, () => {
    routine.parameters = declareParameters(p, signature);
    const { tokens } = splitClosure(p, word);
    routine.body = parseBlock(p, tokens, word, inputs.length === 0 ? "any" : inputs.reduce(union));
    routine.span = word;
    checkPromises(p, signature, routine.body);
  });
}

/** The body must take each input that the signature lists, and be able to give each output. */
function checkPromises(p: Parser, { io }: Signature, body: Block): void {
  const first = body.pipelines[0]?.[0]?.expression;
  if (first?.kind === "call" && !body.collects && io.length > 1) {
    for (const [input] of io) checkInput(p, first.command.signature, input, first.head);
  }
  const last = body.pipelines.at(-1)?.at(-1);
  const found = last === undefined ? body.type : outputOf(last);
  const unmet = io.find(([, output]) => !mayHold(output, found))?.[1];
  if (unmet === undefined) return;
  p.fail("output_type_mismatch", `Command output doesn't match ${describeType(unmet)}.`, {
    label: `expected ${describeType(unmet)}, but command outputs ${describeType(found)}`,
    span: last?.expression.span ?? body.span,
  });
}

function checkedName(p: Parser, span: Word): string {
  const name = nameOf(p, span);
  const scalar = p.attempt(() => p.catching(() => readScalar({ ...span, text: name }))).result;
  if (/^(?:true|false|null)$/.test(span.text)) p.expected("string", span);
  else if (KEYWORDS.has(name)) {
    p.fail("name_is_keyword", `Can't use parser keyword \`${name}\` as command name.`, {
      label: `'${name}' is a parser keyword`,
      span,
    });
  } else if (
    /[#^%]|^[[{($]/.test(name) || (scalar !== undefined && scalar !== null && /\d/.test(name))
  ) {
    p.fail("variable_not_valid", "Command or alias name not supported.", {
      label: "a command's name can't be a number or a filesize, or contain #, ^ or %",
      span,
    });
  }
  return name;
}

function define(p: Parser, call: CallWords, name: string, command: Callable): void {
  if (KEYWORDS.has(name)) return;
  p.scope.define("commands", name, command);
  const { module } = p.place;
  if (module === undefined || !call.command.name.startsWith("export")) return;
  if (name === module.name) {
    p.fail("named_as_module", `Can't export a command named ${name}, as its module is.`, {
      label: `can't export from module ${name}: it is named the same as the module`,
      span: call.head,
      help: "Call it `main` to have it take the module's name.",
    });
  }
  module.commands.set(name, command);
}

export function parseAlias(p: Parser, call: CallWords, pipeline: LitePipeline): Expression {
  const [nameWord, equals, ...words] = call.words;
  if (equals?.text !== "=" || words.length === 0) {
    return p.fail("incorrect_value", "Incomplete alias.", {
      label: "missing name, `=` or command",
      span: call.span,
      help: "Usage: alias <name> = <command and arguments>",
    });
  }
  const name = checkedName(p, nameWord!);
  if (name === "main" && call.command.name !== "alias" && p.place.module !== undefined) {
    return p.fail("export_main_alias_not_allowed", "Can't export alias defined as 'main'.", {
      label: "use `export def main` instead",
      span: nameWord,
    });
  }
  if (startsExpression(p, words[0]!)) {
    return p.fail("cant_alias_expression", "Can't create alias to expression.", {
      label: "an alias stands for one call",
      span: words[0],
      help: "Use `def` for anything more.",
    });
  }
  const input = new InputUse();
  const target = p.within({ input, inAlias: true }, () => parseCall(p, words, "any", true));
  if (target.kind !== "call") return target;
  if (
    target.command.kind === "keyword" && !/^(?:overlay |if$|match$|try$)/.test(target.command.name)
  ) {
    return p.fail("cant_alias_keyword", "Can't create alias to parser keyword.", {
      label: "this keyword can't be aliased",
      span: target.head,
    });
  }
  const described = documentation(p, pipeline);
  define(p, call, name, {
    ...described,
    kind: "alias",
    name,
    description: described.description || `Alias for \`${joinWords(words).text}\``,
    signature: target.command.signature,
    target,
    expansion: joinWords(words).text,
    keywordWords: target.command.kind === "keyword" ? wordsAfterKeyword(p, words) : undefined,
    usesInput: input.used,
  });
  return literal(null, call.span);
}

function wordsAfterKeyword(p: Parser, words: readonly Token[]): Token[] {
  const { command, words: rest } = findHead(p, words)!;
  return [...command.kind === "alias" ? command.keywordWords ?? [] : [], ...rest];
}
