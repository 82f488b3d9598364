import type { Resource } from "../../protocol/mod.ts";

/** What a command's result can't say, and the direct form needs for its output and exit status. */
export interface Outcome {
  /** The null result means that there was no such key, not that null was stored. */
  isMissing: boolean;
  /** The result is only there for a pipeline to go on with, and is not worth printing. */
  isQuiet: boolean;
  /** The result is a stream without an end, whose items must each be printed as they come. */
  isLive: boolean;
}

export const outcome: Resource<Outcome> = {
  open: () => ({ isMissing: false, isQuiet: false, isLive: false }),
};
