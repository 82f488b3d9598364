/**
 * Pipefail. An external in the middle of a pipeline fails the statement, once that has finished.
 * As in Nushell, it does not fail a pipeline whose result becomes a value or a command's result,
 * with one exception: a command that commits its input must not take a part of it for the whole.
 */
import type { Expression, Pipeline } from "../parser/ast.ts";
import { ByteStream, type Command, ListStream, type PipelineData } from "../protocol/mod.ts";

/** The output streams of the externals that have yet to be asked how they ended. */
export type Exits = ByteStream[];

export function commandAt(pipeline: Pipeline, index: number): Partial<Command> {
  const expression = pipeline[index]?.expression;
  return expression?.kind === "call" && "run" in expression.command ? expression.command : {};
}

export function commitsInput(pipeline: Pipeline, index: number): boolean {
  return commandAt(pipeline, index).commitsInput === true;
}

/** Whether the element is an external whose failure no later element takes responsibility for. */
export function isWatched(pipeline: Pipeline, index: number): boolean {
  if (commandAt(pipeline, index).name !== "run-external" || index === pipeline.length - 1) {
    return false;
  }
  if (commandAt(pipeline, index + 1).name === "ignore") return false;
  return !pipeline.some((later, i) =>
    i > index &&
    (later.collects || /^(?:complete|collect)$/.test(commandAt(pipeline, i).name ?? ""))
  );
}

/** Whether a watched external can be among the stages that give this pipeline's result. */
export function hasWatched(pipeline: Pipeline): boolean {
  return pipeline.some(({ expression }, i) => isWatched(pipeline, i) || endsInWatched(expression));
}

export function endsInWatched(expression: Expression | undefined): boolean {
  switch (expression?.kind) {
    case "block":
      return hasWatched(expression.block.pipelines.at(-1) ?? []);
    case "if":
      return expression.branches.some(({ then }) => endsInWatched(then)) ||
        endsInWatched(expression.otherwise);
    case "match":
      return expression.arms.some(({ result }) => endsInWatched(result));
    default:
      return false;
  }
}

export function watchExit(exits: Exits, data: PipelineData): void {
  if (data instanceof ByteStream) exits.push(data);
}

/** The last to fail is the one reported. */
export function checkExits(exits: Exits): void {
  for (const stream of exits.splice(0).reverse()) stream.check?.();
}

/** The same data, but it fails at its end if one of the externals that fed it did. */
export function guardInput(exits: Exits, data: PipelineData): PipelineData {
  let guarded: ListStream | ByteStream;
  if (data instanceof ListStream) {
    const next = () => {
      const item = data.pull();
      if (item === undefined) checkExits(exits);
      return item;
    };
    guarded = ListStream.pulling(next, () => data.close());
  } else if (data instanceof ByteStream) {
    if (exits.length === 1 && exits[0] === data) return data;
    guarded = ByteStream.from(
      data.kind,
      (function* () {
        yield* data;
        checkExits(exits);
      })(),
      data,
    );
  } else {
    checkExits(exits);
    return data;
  }
  guarded.metadata = data.metadata;
  return guarded;
}
