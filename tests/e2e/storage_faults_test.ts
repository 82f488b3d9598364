/** Real processes meeting crashes, contention and bad files. */
import assert from "node:assert/strict";
import { Database } from "../../storage/sqlite.ts";
import { inSandbox, NOOK, type Outcome, Sandbox } from "../support/executable.ts";
import { needing } from "../support/programs.ts";

/** A sandbox whose universal store is `u.db` in its working folder. */
function sandbox() {
  const box = new Sandbox();
  const path = box.env.NU_UNIVERSAL_KV_PATH = `${box.cwd}/u.db`;
  return Object.assign(box, { path });
}

function inspect<T>(path: string, look: (database: Database) => T): T {
  const database = new Database(path);
  try {
    assert.equal(database.scalar("PRAGMA integrity_check"), "ok");
    return look(database);
  } finally {
    database.close();
  }
}

function assertFails({ status, stderr }: Outcome, mention: RegExp): void {
  assert.notEqual(status, 0);
  assert.match(stderr, mention);
  assert.doesNotMatch(stderr, /internal_error|Uncaught/);
}

/** Kills the program a random while after it first prints, and gives the lines that it printed. */
async function killMidway(box: Sandbox, code: string): Promise<string[]> {
  const child = box.spawn([...NOOK, "-c", code], { stderr: "inherit" });
  let [printed, wasKilled] = ["", false];
  const kill = () => {
    child.kill("SIGKILL");
    wasKilled = true;
  };
  for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
    if (printed === "") setTimeout(kill, Math.random() * 150);
    printed += text;
  }
  const { signal, code: status } = await child.status;
  assert.ok(wasKilled, `it ended by itself, with ${signal ?? status}`);
  return printed.split("\n").slice(0, -1);
}

Deno.test("kill -9 during kv writes loses no acknowledged write", async () => {
  using box = sandbox();
  for (let round = 0; round < 4; round++) {
    const printed = await killMidway(box, "for n in 1.. { kv set -u k $n --ttl 1hr; print $n }");
    const rows = inspect(box.path, (database) => database.all("SELECT value FROM std_kv_store"));
    assert.equal(rows.length, 1);
    assert.ok([0, 1].includes(Number(rows[0]![0]) - Number(printed.at(-1))));
  }
});

Deno.test("kill -9 during an import leaves no half of it", async () => {
  using box = sandbox();
  await box.nook("-c", "{n: 0, pad: a} | into sqlite u.db");
  const rows = "1.. | each {|n| if $n == 150_000 { print go }; {n: $n, pad: 'enough to spill'} }";
  for (const flag of ["", "--replace"]) {
    await killMidway(box, `${rows} | into sqlite u.db ${flag}`);
    assert.equal((await box.nook("-c", "open u.db | get main.n | to nuon")).stdout, "[0]\n");
    assert.equal(inspect(box.path, (database) => database.scalar("SELECT count(*) FROM main")), 1n);
  }
});

inSandbox("sixteen processes count exactly, in a store that does not exist yet", async (box) => {
  box.env.NOOK_LOCK_TIMEOUT = "2min";
  const code = "for _ in 1..5 { kv update -u n --default 0 { $in + 1 } }";
  const outcomes = await Promise.all(Array.from({ length: 16 }, () => box.nook("-c", code)));
  assert.deepEqual(outcomes.map(({ stderr }) => stderr).filter(Boolean), []);
  assert.equal((await box.nook("kv", "get", "-u", "n")).stdout, "80\n");
});

inSandbox("stores, and the folders made for them, are their owner's alone", async (box) => {
  await box.nook("--session", "s", "-c", "kv set k 1; kv set -u k 1; stor create -t t -c {n: int}");
  const modes = "glob ~/.local/** | each { ls -lD $in } | flatten | get mode | uniq | sort";
  const { stdout } = await box.nook("-c", `${modes} | str join ' '`);
  assert.equal(stdout, "rw------- rwx------");
}, needing("file modes"));

Deno.test("a lock is waited for, and past the limit is an error", async () => {
  using box = sandbox();
  const holder = new Database(box.path);
  holder.exec("BEGIN EXCLUSIVE");
  const impatient = await box.nook("-c", "$env.NOOK_LOCK_TIMEOUT = 50ms; kv set -u k 1");
  assertFails(impatient, /locked[^]*Waited 50ms/);
  const patient = box.spawn([...NOOK, "-c", "print waiting; kv set -u k 2"], { stderr: "inherit" });
  for await (const _ of patient.stdout) setTimeout(() => holder.close(), 100);
  assert.ok((await patient.status).success);
});

const BIG = "('' | fill -c x -w 200_000)";

Deno.test(
  "a full disk fails the write, and loses nothing",
  needing("resource limits"),
  async () => {
    using box = sandbox();
    await box.nook("-c", "kv set -u k old; {s: old} | into sqlite t.db");
    const limited = (code: string) =>
      box.run(["bash", "-c", `trap '' XFSZ; ulimit -f 64; exec nook -c "$0"`, code]);
    assertFails(await limited(`kv set -u k ${BIG}`), /disk/);
    assertFails(
      await limited(`let s = ${BIG}; 1..300 | each { {s: $s} } | into sqlite t.db -r`),
      /disk/,
    );
    const { stdout } = await box.nook("-c", "[(kv get -u k) (open t.db).main.s] | to nuon");
    assert.equal(stdout, "[old, [old]]\n");
  },
);

inSandbox("a database that may not grow fails the write, and loses nothing", async (box) => {
  await box.nook("-c", "{s: old} | into sqlite t.db");
  const capped = `open t.db | query db 'pragma max_page_count = 3'; {s: ${BIG}} | into sqlite t.db`;
  assertFails(await box.nook("-c", capped), /full/);
  assert.equal((await box.nook("-c", "open t.db | get main.s | to nuon")).stdout, "[old]\n");
});

Deno.test(
  "a read-only folder can be read, and refuses writes",
  needing("file modes", ...Deno.uid() === 0 ? ["setpriv"] : []),
  async () => {
    using box = sandbox();
    await box.nook("kv", "set", "-u", "k", "old");
    // Root may write anywhere until it gives that power up.
    const user = Deno.uid() === 0 ? ["setpriv", "--bounding-set", "-dac_override"] : [];
    Deno.chmodSync(box.cwd, 0o555);
    try {
      assertFails(await box.run([...user, ...NOOK, "kv", "set", "-u", "k", "new"]), /folder/);
      assertFails(await box.run([...user, ...NOOK, "-c", "{n: 1} | into sqlite t.db"]), /folder/);
      assert.equal((await box.run([...user, ...NOOK, "kv", "get", "-u", "k"])).stdout, "old");
    } finally {
      Deno.chmodSync(box.cwd, 0o755);
    }
  },
);

const KV_TABLE = "CREATE TABLE std_kv_store (session, key, value)";
const fromSql = (sql: string) => (path: string) => inspect(path, (database) => database.exec(sql));
const BAD_STORES: [name: string, make: (path: string) => void, mention: RegExp][] = [
  ["a text file", (path) => Deno.writeTextFileSync(path, "my notes"), /not a SQLite database/],
  ["another program's database", fromSql("CREATE TABLE mail (body)"), /not a kv store/],
  ["a newer store", fromSql(`${KV_TABLE}; PRAGMA user_version = 2`), /newer format/],
  ["a corrupt store", (path) => {
    fromSql(KV_TABLE)(path);
    Deno.writeFileSync(path, Deno.readFileSync(path).fill(0xff, 4096));
  }, /corrupt/],
];

for (const [name, make, mention] of BAD_STORES) {
  Deno.test(`${name} is refused and left as it is`, async () => {
    using box = sandbox();
    make(box.path);
    const before = Deno.readFileSync(box.path);
    assertFails(await box.nook("kv", "set", "-u", "k", "1"), mention);
    assertFails(await box.nook("kv", "list", "-u"), mention);
    assert.deepEqual(Deno.readFileSync(box.path), before);
  });
}

inSandbox("without a home, only the stores on disk are out of reach", async (box) => {
  box.unset("HOME", "USERPROFILE", "APPDATA", "XDG_CONFIG_HOME", "XDG_DATA_HOME");
  assertFails(await box.nook("kv", "set", "-u", "k", "1"), /(HOME|APPDATA) is not set/);
  assert.equal((await box.nook("-c", "kv set k 1; kv get k")).stdout, "1\n");
});

inSandbox("a transaction left open is rolled back, with a warning", async (box) => {
  const code = "{n: 1} | into sqlite t.db; open t.db | query db 'begin; delete from main' | ignore";
  assert.match((await box.nook("-c", code)).stderr, /rolled back/);
  assert.equal(inspect(`${box.cwd}/t.db`, (database) => database.scalar("SELECT n FROM main")), 1n);
});
