// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { intoSqlite } from "./into_sqlite.ts";
export { queryDb } from "./query_db.ts";
export { schema } from "./query_db.ts";
