/** Lowers routines, blocks and pipelines to IR. */
import type { Block, Element, Expression, Pipeline, Routine } from "../parser/ast.ts";
import { pipelineOf } from "../parser/blocks.ts";
import { literal } from "../parser/parser.ts";
import { parametersOf, type Span } from "../protocol/mod.ts";
import { Builder } from "./builder.ts";
import { commandAt, commitsInput, endsInWatched, hasWatched, isWatched } from "./exits.ts";
import { INPUT, type Ir, type Register, type Sink } from "./ir.ts";
import { lower, lowerValue, mayStream, takesInput } from "./lower_expressions.ts";
import { borrow, lowerAccumulation } from "./lower_list_edits.ts";

/** What an expression is given, and what becomes of its result. */
export interface Flow {
  readonly input?: Register;
  readonly to: Register;
  readonly sink: Sink;
  /** The list of externals to check once the result has been consumed, if anything will. */
  readonly exits?: Register;
  /** Nothing of the routine runs after it. */
  readonly isLast?: boolean;
}

export function lowerRoutine(routine: Routine, isProgram: boolean): Ir {
  const b = new Builder(isProgram);
  const soFar = routine.accumulates ? routine.parameters[1] : undefined;
  // `reduce` gives the result so far as the input too, which would be a second reference.
  if (soFar !== undefined && !soFar.mayVanish && !usesInput(routine.body)) b.accumulator = soFar;
  for (const parameter of routine.parameters) b.declared.add(parameter);
  const to = b.newRegister();
  const exits = isProgram ? b.newRegister() : undefined;
  if (exits !== undefined) b.intrinsic(routine.span, exits, "programExits", "frame");
  lowerBlock(b, routine.body, { input: INPUT, to, sink: "caller", exits, isLast: true });
  b.emit(routine.span, { op: "return", from: to });
  return b;
}

/**
 * A program's statements, each as a routine. Run one by one, only those with loops are compiled, and
 * no function is too large for V8 to optimise. The top-level `$in` ties them all together.
 */
export function* statementsOf(program: Routine): Generator<Routine> {
  const { body } = program;
  if (body.collects || body.pipelines.length <= 1) return yield program;
  const nothing = pipelineOf(literal(null, body.span));
  for (const [i, pipeline] of body.pipelines.entries()) {
    const isLast = i === body.pipelines.length - 1;
    if (i > 0 && !isLast && isNull(pipeline)) continue;
    yield { ...program, body: { ...body, pipelines: isLast ? [pipeline] : [pipeline, nothing] } };
  }
}

/** Whether the block might read its input, by `$in` or by handing it to a command. */
function usesInput({ collects, pipelines }: Block): boolean {
  const passesOn = (expression: Expression | undefined): boolean => {
    switch (expression?.kind) {
      case "block":
        return usesInput(expression.block);
      case "if":
        return expression.branches.some(({ then }) => passesOn(then)) ||
          passesOn(expression.otherwise);
      case "let":
        return expression.value === undefined || passesOn(expression.value);
      default:
        return expression !== undefined && takesInput(expression);
    }
  };
  return collects || pipelines.length === 0 || passesOn(pipelines[0]![0]!.expression);
}

/** A definition leaves such a statement in its place. */
export function isNull(pipeline: Pipeline): boolean {
  const { expression } = pipeline[0]!;
  return pipeline.length === 1 && expression.kind === "literal" && expression.value === null;
}

/** Collects the input, and runs `lower` with it as both `$in` and the input. */
function withCollected(b: Builder, span: Span, flow: Flow, lower: (flow: Flow) => void): void {
  b.scratch(() => {
    const input = b.newRegister();
    if (flow.input === undefined) b.literal(span, input, null);
    else {
      b.emit(span, { op: "move", to: input, from: flow.input });
      b.emit(span, { op: "collect", register: input });
    }
    b.withInput(input, () => lower({ ...flow, input }));
  });
}

export function lowerBlock(b: Builder, block: Block, flow: Flow): void {
  if (block.collects) {
    return withCollected(
      b,
      block.span,
      flow,
      (f) => lowerBlock(b, { ...block, collects: false }, f),
    );
  }
  if (block.pipelines.length === 0) {
    if (flow.input === undefined) b.literal(block.span, flow.to, null);
    else b.emit(block.span, { op: "move", to: flow.to, from: flow.input });
  }
  block.pipelines.forEach((pipeline, i) => {
    const input = i === 0 ? flow.input : undefined;
    if (i === block.pipelines.length - 1) {
      if (flow.isLast && lowerAccumulation(b, pipeline, flow.to)) return;
      return lowerPipeline(b, pipeline, { ...flow, input });
    }
    if (isNull(pipeline)) return;
    const last = pipeline.at(-1)!.expression;
    checkingExits(b, last.span, hasWatched(pipeline), (exits) => {
      lowerPipeline(b, pipeline, { input, to: flow.to, sink: "statements", exits });
      if (mayStream(last)) b.emit(last.span, { op: "drain", register: flow.to });
    });
  });
}

/** Runs `lower`, which must consume its result, and then fails if an external in it did. */
export function checkingExits(
  b: Builder,
  span: Span,
  isNeeded: boolean,
  lower: (exits?: Register) => void,
): void {
  if (!isNeeded) return lower();
  b.scratch(() => {
    const exits = newList(b, span);
    lower(exits);
    b.intrinsic(span, undefined, "checkExits", exits);
  });
}

function newList(b: Builder, span: Span): Register {
  const to = b.newRegister();
  b.emit(span, { op: "make-list", to, items: [] });
  return to;
}

/** Where the result goes that flows into the pipeline's element at this index. */
function sinkBefore(pipeline: Pipeline, index: number): Sink {
  const { expression, collects } = pipeline[index]!;
  if (collects) return "valued";
  if (expression.kind !== "call" || !("upstream" in expression.command)) return "piped";
  const { upstream = "piped", signature } = expression.command;
  if (typeof upstream !== "function") return upstream;
  const given = expression.args.map(({ slot }) => parametersOf(signature)[slot]!.name);
  const onward = index + 1 < pipeline.length ? sinkBefore(pipeline, index + 1) : {};
  return upstream(given, typeof onward === "object" ? onward : {});
}

function lowerPipeline(b: Builder, pipeline: Pipeline, whole: Flow): void {
  const { input, to, sink } = whole;
  const commits = pipeline.some((_, i) => commitsInput(pipeline, i)) && hasWatched(pipeline);
  const exits = whole.exits ?? (commits ? newList(b, pipeline[0]!.expression.span) : undefined);
  const start = b.instructions.length;
  pipeline.forEach((element, i) => {
    const flow = {
      input: i === 0 ? input : to,
      to,
      sink: i + 1 < pipeline.length ? sinkBefore(pipeline, i + 1) : sink,
      exits,
      isLast: whole.isLast && pipeline.length === 1 && element.redirections.length === 0,
    };
    const { span } = element.expression;
    if (commits && i > 0 && commitsInput(pipeline, i)) {
      b.intrinsic(span, to, "guardInput", exits!, to);
    }
    if (i > 0 && !element.collects && commandAt(pipeline, i).name === "run-external") {
      b.intrinsic(span, to, "emptyIfNull", to);
    }
    if (element.collects) return withCollected(b, span, flow, (f) => lowerElement(b, element, f));
    if (i > 0 && !takesInput(element.expression)) b.emit(span, { op: "drain", register: to });
    lowerElement(b, element, flow);
    if (i === 1 && commandAt(pipeline, i).borrowsInput) borrow(b, pipeline[0]!.expression, start);
    if (exits !== undefined && isWatched(pipeline, i)) {
      b.intrinsic(span, undefined, "watchExit", exits, to);
    }
  });
}

function lowerElement(b: Builder, { expression, redirections }: Element, flow: Flow): void {
  if (redirections.length === 0) return lower(b, expression, flow);
  const { span } = expression;
  b.scratch(() => {
    const outputs = b.newRegister();
    b.emit(span, { op: "load-outputs", to: outputs, sink: flow.sink });
    // Files first: piping stderr leaves stdout wherever the statements around it write.
    for (const redirection of redirections.toSorted((a, z) => +!a.file - +!z.file)) {
      const path = redirection.file === undefined
        ? { constant: null }
        : lowerValue(b, redirection.file);
      const at = redirection.file?.span ?? redirection.span;
      b.intrinsic(
        at,
        outputs,
        "redirectOutputs",
        "frame",
        outputs,
        { constant: redirection },
        path,
      );
    }
    b.region(
      span,
      { op: "redirect", outputs },
      () => lower(b, expression, { ...flow, sink: "caller" }),
    );
    if (redirections.some(({ source, file }) => source !== "stderr" && file !== undefined)) {
      b.intrinsic(span, flow.to, "writeRedirected", flow.to, outputs);
    }
  });
}

/** Runs an expression for its effects alone. */
export function lowerStatement(b: Builder, expression: Expression): void {
  b.scratch(() => {
    const to = b.newRegister();
    checkingExits(b, expression.span, endsInWatched(expression), (exits) => {
      lower(b, expression, { to, sink: "statements", exits });
      if (mayStream(expression)) b.emit(expression.span, { op: "drain", register: to });
    });
  });
}
