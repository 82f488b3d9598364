import { fieldName, missingMember, type PathMember, rowFirst, unfollowable } from "./cell_path.ts";
import { ShellError, shellError } from "./error.ts";
import { Rec } from "./record.ts";
import { CustomValue, isList, type Value } from "./value.ts";

/** Gets the cell's value, or `undefined` if there is none yet, and gives the new one. */
type Change = (old: Value | undefined) => Value;

/** A copy with `change` applied to each cell the path names. The cells must exist, or be optional. */
export function updateCell(
  value: Value,
  path: readonly PathMember[],
  change: (old: Value) => Value,
): Value {
  return edit(value, path, 0, change as Change, false);
}

/** As `updateCell`, but makes missing columns, and a row just past the end. */
export function upsertCell(value: Value, path: readonly PathMember[], change: Change): Value {
  return edit(value, path, 0, change, true);
}

function edit(
  value: Value | undefined,
  path: readonly PathMember[],
  depth: number,
  change: Change,
  creates: boolean,
): Value {
  if (isList(value)) path = rowFirst(path, depth);
  const member = path[depth];
  if (member === undefined) return change(value);
  const { key } = member;
  if (value === undefined) value = typeof key === "string" ? Rec.empty : [];
  if (value instanceof CustomValue) value = value.toBase();
  if (value instanceof ShellError) throw value;

  if (typeof key === "string" && isList(value)) {
    return value.map((row) => {
      if (isList(row)) throw missingMember(row, member);
      return edit(row, path, depth, change, creates);
    });
  }
  if (typeof key === "string" && value instanceof Rec) {
    const name = fieldName(value, member);
    const old = value.get(name);
    if (old !== undefined || creates) {
      return value.with(name, edit(old, path, depth + 1, change, creates));
    }
  } else if (typeof key === "number" && isList(value)) {
    if (key < value.length || (creates && key === value.length)) {
      return value.toSpliced(key, 1, edit(value[key], path, depth + 1, change, creates));
    }
    if (creates) {
      throw shellError("access_beyond_end", "That row would leave a gap in the list.", {
        label: `can't insert at this index: the next available index is ${value.length}`,
        span: member.span,
      });
    }
  } else if (typeof key === "number") {
    throw unfollowable(value, member);
  }
  if (member.optional && !creates) return value;
  throw missingMember(value, member);
}
