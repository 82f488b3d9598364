import { lookup as mimeTypeOf } from "npm:mrmime@2.0.1";
import { Columns, DateTime, Filesize, int, Rec, type Value } from "../../../protocol/mod.ts";
import { groupName, userName } from "../../../system/accounts.ts";
import {
  briefDetailsOf,
  detailsOf,
  permissionsText,
  typeOfMode,
} from "../../../system/file_details.ts";
import { usageOf } from "../disk_usage.ts";

const SHORT = "name type size modified";
const LONG =
  "name type target readonly mode num_links inode user group size created accessed modified";

interface RowOptions {
  readonly long: boolean;
  readonly du: boolean;
  readonly "mime-type": boolean;
}

export function rowMaker(options: RowOptions): (name: string, path: string) => Rec {
  const columns = Columns.of((options.long ? LONG : SHORT).split(" "));
  return (name, path) => {
    try {
      return new Rec(columns, cells(name, path, options));
    } catch (error) {
      // One entry that can't be looked at, or has just gone, should not hide the others.
      if (!(error as Error).message.includes("(os error ")) throw error;
      return new Rec(columns, columns.names.map((column) => column === "name" ? name : null));
    }
  };
}

function cells(name: string, path: string, options: RowOptions): Value[] {
  const details = options.long ? detailsOf(path) : undefined;
  const { mode, size: bytes, modified } = details ?? briefDetailsOf(path);
  const kind = typeOfMode(mode);
  const type = options["mime-type"] && kind === "file" ? mimeTypeOf(path) ?? "unknown" : kind;
  const size = new Filesize(
    options.du && kind === "dir" ? usageOf(path, Deno.lstatSync(path), {}).apparent : bytes,
  );
  if (details === undefined) return [name, type, size, date(modified)];
  const { user, group, inode } = details;
  return [
    name,
    type,
    kind === "symlink" ? Deno.readLinkSync(path) : null,
    (mode & 0o222) === 0,
    permissionsText(mode),
    details.links,
    inode === null ? null : int(inode),
    user === null ? null : userName(user) ?? user,
    group === null ? null : groupName(group) ?? group,
    size,
    date(details.created),
    date(details.accessed),
    date(modified),
  ];
}

function date(nanos: bigint | null): DateTime | null {
  return nanos === null ? null : DateTime.local(nanos);
}
