/** A history as released versions stored it. */
import { evaluates } from "../../support/language.ts";

const DUMP = new URL("../../storage/fixtures/history_v1.sql", import.meta.url);

evaluates(
  `[] | into sqlite h.db; open h.db | query db (open --raw dump.sql)
   $env.config.history.path = 'h.db' | path expand; 'pwd' | history import
   history | [$in.0 $in.1.command]`,
  `[{start_timestamp: 2031-03-04T05:06:07Z, command: 'ls | length', cwd: /srv, duration: 12ms,
    exit_status: 0} pwd]`,
  { "dump.sql": Deno.readTextFileSync(DUMP) },
);
