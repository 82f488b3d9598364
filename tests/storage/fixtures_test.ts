/** Data as released versions stored it. Add a fixture for each new format, and never edit one. */
import { evaluates } from "../support/language.ts";

function fixture(name: string) {
  return { [name]: Deno.readTextFileSync(new URL(`fixtures/${name}`, import.meta.url)) };
}

const restore = (dump: string) =>
  `[] | into sqlite f.db; open f.db | query db (open --raw ${dump});`;

evaluates(
  `${
    restore("kv_v1.sql")
  } $env.NU_UNIVERSAL_KV_PATH = 'f.db'; kv set -u new 3; kv list -u | transpose -dr`,
  `{name: "it's", rich: {at: 2031-03-04T05:06:07+02:00, size: 3kB, raw: 0x[00FF], x: 2.0}, lasting: 2, new: 3}`,
  fixture("kv_v1.sql"),
);

evaluates(
  `${restore("tables_v1.sql")} open f.db | get t.0`,
  `{ok: true, at: 2031-03-04T05:06:07.123456789+05:30, took: 90sec, size: 3kB,
    nested: [2.0 2031-01-01 5ns 6b 0x[00FF] 1..3], odd: '0042'}`,
  fixture("tables_v1.sql"),
);

evaluates(
  "kv import kv_export_v1.nuon; [(kv get lasting) ((kv export) == (open --raw kv_export_v1.nuon))]",
  "[2 true]",
  fixture("kv_export_v1.nuon"),
);

evaluates(
  "stor import -f stor_export_v1.nuon; stor insert -t todo {due: null} | get todo",
  "[[id due]; [1 2031-01-01] [2 null]]",
  fixture("stor_export_v1.nuon"),
);
