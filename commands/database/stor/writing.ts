import { type Call, requiredFlag } from "../../../protocol/mod.ts";
import type { DatabaseValue } from "../../../storage/database_value.ts";
import type { Database } from "../../../storage/sqlite.ts";
import { storOf } from "../../../storage/stor.ts";
import { outcome } from "../../shared/outcome.ts";

export const tableFlag = { "table-name": requiredFlag("string", "The table's name", "t") };

/** Changes the stor database, and gives it back for the pipeline to go on with. */
export function writing(call: Call, change: (database: Database) => void): DatabaseValue {
  const stor = storOf(call);
  change(stor.connect());
  call.resource(outcome).isQuiet = true;
  return stor;
}
