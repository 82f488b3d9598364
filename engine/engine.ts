import type { Expression, Variable } from "../parser/ast.ts";
import { KEYWORDS } from "../parser/keywords.ts";
import type { ParserHost } from "../parser/parser.ts";
import { parseProgram, type Program, type ProgramSource } from "../parser/program.ts";
import { Scope } from "../parser/scope.ts";
import {
  type Call,
  type Command,
  type Environment,
  type Launch,
  type List,
  listOf,
  Outputs,
  type PipelineData,
  type Rec,
  type Resource,
  type ShellError,
  Sources,
  type Span,
  type Value,
} from "../protocol/mod.ts";
import { writeStderr } from "../system/stdio.ts";
import { EngineCall } from "./call.ts";
import { Compiled } from "./compiled.ts";
import { evaluateConstant } from "./constants.ts";
import { inheritedEnvironment } from "./environment.ts";
import { reportError } from "./error_report.ts";
import { checkExits, type Exits } from "./exits.ts";
import { Frame, Site } from "./frame.ts";
import { SUPPORT } from "./intrinsics.ts";
import { statementsOf } from "./lower_blocks.ts";
import { ModuleFiles } from "./module_files.ts";
import { nuConstant } from "./nu_constant.ts";
import { type CommandGroup, Registry } from "./registry.ts";

/** From this length on, guessing what a text calls costs less than parsing it an extra time. */
const LONG_SOURCE = 8192;

/** Text that did not parse. Nothing of it has run. */
export class ParseFailure extends Error {
  constructor(readonly errors: readonly ShellError[]) {
    super(errors[0]?.message);
  }
}

/** One shell's worth of state: what is defined, the variables, and the environment. */
export class Engine implements ParserHost {
  readonly sources = new Sources();
  readonly files: ModuleFiles = new ModuleFiles(() => this.top.env);
  readonly registry: Registry;
  readonly scope = new Scope();
  /** The values of variables that programs declared at their top level. */
  readonly globals = new Map<Variable, Value>();
  /** The frame in which every program runs. */
  readonly top: Frame;
  /** Whether the last program ended by `return`, in which case a script's `main` is not called. */
  returned = false;
  /** The externals that feed the last program's result. */
  exits: Exits = [];
  /** Whether code is interpreted until it proves hot. Tests turn it off to reach generated code. */
  interprets = true;
  /** On any thread but the main one: runs a command there. */
  declare readonly forward?: Command["run"];
  readonly #resources = new Map<Resource<unknown>, unknown>();
  #nu: Rec | undefined;
  #hasEvaluated = false;

  constructor(
    catalog: readonly CommandGroup[],
    readonly launch: Launch = {},
    env: Environment = inheritedEnvironment(),
  ) {
    this.registry = new Registry(catalog);
    this.top = new Frame(this, env, Outputs.inherited, 0, undefined);
    for (const name of ["NU_LIB_DIRS", "NU_PLUGIN_DIRS"]) {
      const variable = { name, span: { start: 0, end: 0 }, mutable: false, depth: 0, constant: [] };
      this.scope.define("variables", name, { ...variable, type: listOf("string") });
    }
  }

  get nu(): Rec {
    return this.#nu ??= nuConstant(this.top.env, this.launch);
  }

  builtin(name: string): Command | undefined {
    return this.registry.forParser(name);
  }

  require(names: readonly string[]): void {
    this.registry.require(names);
    // A command that could need anything, as `nu-check` could, may need the built-in modules too.
    if (names.includes("*")) this.files.find("std");
  }

  evaluate(expression: Expression): Value {
    this.#hasEvaluated = true;
    return evaluateConstant(expression, this.top);
  }

  /** Parses text, first loading the commands that it calls. Changes nothing that is defined. */
  async parse(source: ProgramSource): Promise<Program> {
    if (source.text.length > LONG_SOURCE) await this.registry.loadLikely(source.text);
    return await this.untilLoaded(() => parseProgram(this, this.scope, source));
  }

  /** Repeats a parse until it finds loaded all the commands and built-in modules that it names. */
  async untilLoaded<T>(parse: () => T): Promise<T> {
    const known = this.sources.files.length;
    while (true) {
      this.#hasEvaluated = false;
      const parsed = parse();
      const [missed, module] = await Promise.all([
        this.registry.loadMissed(),
        this.files.loadMissed(),
      ]);
      // What commands need as they run makes no difference to a parse that ran none.
      if (!missed.commands && !module && !(missed.needs && this.#hasEvaluated)) return parsed;
      this.sources.files.length = known;
    }
  }

  /** Keeps a program's definitions, and runs it. The result may be a stream that is yet to run. */
  run(program: Program, input: PipelineData = null, outputs = Outputs.inherited): PipelineData {
    if (program.errors.length > 0) throw new ParseFailure(program.errors);
    for (const warning of program.warnings) {
      writeStderr(reportError(warning, this.sources).replace("Error", "Warning"));
    }
    this.scope.absorb(program.scope);
    this.top.outputs = outputs;
    this.returned = false;
    let result: PipelineData = null;
    for (const statement of statementsOf(program.routine)) {
      const compiled = new Compiled(statement, true);
      result = compiled.run(this.top, input, this.capturesOf(compiled));
      if (this.returned) break;
      input = null;
    }
    return result;
  }

  /** Call it once a program's result has been consumed: it throws if an external in it failed. */
  finish(): void {
    checkExits(this.exits);
  }

  /** A variable without a value is an error now if it is read, else once a call needs it. */
  capturesOf(compiled: Compiled): List {
    return compiled.captures.map((variable) => {
      const value = this.globals.get(variable);
      const isMissed = value === undefined && !variable.mayVanish &&
        compiled.ir.mentioned.has(variable);
      return isMissed ? SUPPORT.unset(variable) : value!;
    });
  }

  /** A way in for the shell itself, to invoke commands and run closures at the top level. */
  call(head: Span = { start: 0, end: 0 }, outputs = Outputs.inherited): EngineCall {
    const command = KEYWORDS.get("run")!;
    const site = new Site({ command, head, span: head, args: [], scope: this.scope });
    return new EngineCall(this.top, outputs, site);
  }

  resource<T>(resource: Resource<T>, call: Call): T {
    return this.#resources.getOrInsertComputed(resource, () => resource.open(call)) as T;
  }

  /** Closes databases and ends child processes, newest first. */
  close(): void {
    for (const [resource, opened] of [...this.#resources].reverse()) {
      this.#resources.delete(resource);
      resource.close?.(opened);
    }
  }
}
