import assert from "node:assert/strict";
import type { PluginTester } from "../../plugins/sdk/testing.ts";
import { bundlePlugins } from "../../tools/bundle.ts";
import { pathOf, testerIn } from "../plugins/support.ts";
import { NOOK, Sandbox } from "../support/executable.ts";
import { realNushell } from "../support/nushell.ts";
import { Server } from "./server.ts";

const PLUGIN = pathOf("../../plugins/postgres/nu_plugin_postgres.ts");

const TYPED = `[[b i f s bin at size took doc odd];
  [true 9223372036854775807 2.0 "tab\\t \\\\N 'q'\\n😀" 0x[00 5c] 2024-02-29T01:02:03.000004Z 3kB 1ns {z: 1, a: [2.0]} {d: 1sec}]
  [null null -inf "" 0x[] null null null [] 1..3]]`;
const HOSTILE = `'a"; drop table x; --'`;
const absent = (table: string) => `(query postgres "select to_regclass('${table}') as t").0.t`;

const CASES: Record<string, readonly [code: string, expected: string]> = {
  "types are kept": [`${TYPED} | into postgres typed; query postgres 'table typed'`, TYPED],
  "a mixed column keeps each value's type": [
    "[[v]; [1] ['1'] [1kB]] | into postgres mixed; query postgres 'table mixed' | get v",
    "[1 '1' 1kB]",
  ],
  "names and parameters stay text": [
    `{${HOSTILE}: 1} | into postgres ${HOSTILE}
    query postgres 'select attname from pg_attribute join pg_class c on c.oid = attrelid
      where relname = $1 and attnum > 0' -p [${HOSTILE}] | get attname`,
    `[${HOSTILE}]`,
  ],
  "late columns and late types are made room for": [
    `1..12000 | each {|n| if $n < 12000 { {n: $n, late: null} } else { {n: 0.5, late: 2kB, new: x} } }
    | into postgres growing
    let rows = query postgres 'select * from growing order by n'; [($rows | length) $rows.0]`,
    "[12000 {n: 0.5, late: 2kB, new: x}]",
  ],
  "an error upstream leaves nothing": [
    `try { 1..20000 | each {|n| if $n == 11000 { error make {msg: no} }; {n: $n} } | into postgres half }
    ${absent("half")}`,
    "null",
  ],
  "a value that doesn't fit leaves nothing": [
    `try { 1..6000 | each {|n| {n: (if $n < 6000 { $n } else { 'x' })} } | into postgres misfit }
    ${absent("misfit")}`,
    "null",
  ],
  "an existing table keeps its defaults, and its rows on failure": [
    `query postgres "create table made (id int primary key, tags text[] default '{d}', span interval, j jsonb)"
    [{id: 1} {id: 2, tags: ['a,"b' null], span: 90min, j: [x]}] | into postgres made --schema public
    try { [[id]; [3] [1]] | into postgres made }
    query postgres 'select * from made order by id'`,
    `[[id tags span j]; [1 [d] null null] [2 ['a,"b' null] 90min [x]]]`,
  ],
  "no rows make no table": [`[] | into postgres empty; ${absent("empty")}`, "null"],
  "a huge result is read only as far as it is wanted": [
    "query postgres 'select generate_series(1, 10000000000) as n' | skip 2500 | first 1",
    "[[n]; [2501]]",
  ],
  "a result of exactly one batch is whole": [
    "query postgres 'select generate_series(1, 1000)' | length",
    "1000",
  ],
  "what no value holds exactly stays text": [
    `query postgres "select 1.50, 0.12345678901234567890, 10::numeric, '1 month'::interval, '-1 day 2 hours'::interval, '2020-01-02'::date, '{{1},{2}}'::int[]" | first | values`,
    "[1.5 '0.12345678901234567890' 10 '1 mon' -22hr 2020-01-02 [[1] [2]]]",
  ],
};

/** Waits, for at most ten seconds, until the server runs this many `pg_sleep`s. */
function untilSleepers(tester: PluginTester, count: number): Promise<void> {
  const sql = "select from pg_stat_activity where wait_event = 'PgSleep'";
  return tester.assertEvaluates(
    `seq 1 100 | any { sleep 100ms; (query postgres "${sql}" | length) == ${count} }`,
    "true",
  );
}

Deno.test("the postgres plugin", async (t) => {
  using server = new Server();
  using box = new Sandbox();
  const nook = testerIn(box, PLUGIN, undefined, server.env);
  for (const [name, [code, expected]] of Object.entries(CASES)) {
    await t.step(name, () => nook.assertEvaluates(code, expected));
  }
  await t.step("its examples hold", () => nook.assertExamples());
  await t.step(
    "the server's error is passed on",
    () => nook.assertRejects("query postgres 'selec'", "syntax error"),
  );
  await t.step(
    "the PG variables are read at each call",
    () =>
      nook.assertRejects(
        "query postgres 'select'; $env.PGPASSWORD = 'wrong'; query postgres 'select'",
        "password authentication failed",
      ),
  );
  await t.step(
    "a URL comes from the flag or the settings",
    () =>
      testerIn(box, PLUGIN).assertEvaluates(
        `let a = query postgres -u '${server.url}' 'select 1 as n'
      $env.config.plugins.postgres = {url: '${server.url}'}
      $a ++ (query postgres 'select 2 as n') | get n`,
        "[1 2]",
      ),
  );
  await t.step("Ctrl-C cancels a statement on the server", async () => {
    const program = "query postgres 'select pg_sleep(60)'";
    const child = box.spawn([...NOOK, "--plugins", PLUGIN, "-c", program], { env: server.env });
    await untilSleepers(nook, 1);
    child.kill("SIGINT");
    assert.equal((await child.output()).code, 130);
    await untilSleepers(nook, 0);
  });
  await t.step("its bundle runs in Nushell", async () => {
    bundlePlugins(box.cwd);
    const nu = testerIn(
      box,
      `${box.cwd}/nu_plugin_postgres`,
      [await realNushell()],
      server.env,
    );
    await nu.assertEvaluates(`${TYPED} | into postgres in_nu; query postgres 'table in_nu'`, TYPED);
  });
});
