/** The flags with which `get`, `select` and `reject` loosen their cell paths. */
import { type CellPath, type FlagValues, shellError, toggle } from "../../protocol/mod.ts";

export const pathFlags = {
  optional: toggle("Treat every step of the paths as optional, as `?` does", "o"),
  "ignore-case": toggle("Match column names in any case, as `!` does"),
  "ignore-errors": toggle("An older name for --optional", "i"),
};

export function loosened(path: CellPath, flags: FlagValues<typeof pathFlags>): CellPath {
  return path.loosened(flags.optional || flags["ignore-errors"], flags["ignore-case"]);
}

export function loosen(paths: readonly CellPath[], flags: FlagValues<typeof pathFlags>) {
  return paths.map((path) => loosened(path, flags));
}

export type PathArguments = {
  readonly rest: readonly CellPath[];
  readonly flags: FlagValues<typeof pathFlags>;
};

/** The paths, loosened, and parted by whether they start at a row number. */
export function rowsAndColumns({ rest, flags }: PathArguments) {
  const { rows = [], columns = [] } = Object.groupBy(
    loosen(rest, flags),
    ({ members }) => typeof members[0]?.key === "number" ? "rows" : "columns",
  );
  return { rows, columns };
}

/** The row that a path names, which must be all that it names. */
export function rowNumber({ members }: CellPath): number {
  if (members.length === 1) return members[0]!.key as number;
  throw shellError("error", "This command only allows row numbers for rows", {
    label: "nothing may follow a row number here",
    span: members[1]!.span,
  });
}
