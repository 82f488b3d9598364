/** A PostgreSQL of the tests' own, on loopback, in a temporary folder. */

function binaryFolder(): string {
  const root = "/usr/lib/postgresql";
  try {
    const newest = Math.max(...Array.from(Deno.readDirSync(root), ({ name }) => Number(name)));
    return `${root}/${newest}/bin/`;
  } catch {
    // Not Debian's layout, so its programs must be on the PATH.
    return "";
  }
}

function run(program: string, args: string[], options?: Deno.CommandOptions): string {
  const { success, stdout, stderr } = new Deno.Command(program, { args, ...options }).outputSync();
  if (!success) throw new Error(`${program} failed: ${new TextDecoder().decode(stderr)}`);
  return new TextDecoder().decode(stdout).trim();
}

function freePort(): number {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  return listener.addr.port;
}

export class Server implements Disposable {
  readonly port = freePort();
  readonly env = {
    PGHOST: "127.0.0.1",
    PGPORT: String(this.port),
    PGUSER: "tester",
    PGPASSWORD: crypto.randomUUID(),
    PGDATABASE: "postgres",
  };
  readonly url = `postgres://tester:${this.env.PGPASSWORD}@127.0.0.1:${this.port}/postgres`;
  readonly #folder = Deno.makeTempDirSync({ prefix: "nook-postgres-" });
  /** PostgreSQL refuses to run as root. */
  readonly #user = Deno.uid() === 0
    ? { uid: Number(run("id", ["-u", "nobody"])), gid: Number(run("id", ["-g", "nobody"])) }
    : undefined;

  constructor() {
    if (this.#user) Deno.chownSync(this.#folder, this.#user.uid, this.#user.gid);
    Deno.writeTextFileSync(`${this.#folder}/password`, this.env.PGPASSWORD);
    this.#tool(
      "initdb",
      "-U",
      "tester",
      "--pwfile=password",
      "--auth=scram-sha-256",
      "-E",
      "UTF8",
      "--no-sync",
      "--no-locale",
    );
    const options = `-h 127.0.0.1 -p ${this.port} -k '' -F`;
    this.#tool("pg_ctl", "start", "--wait", "--log=log", "-o", options);
  }

  #tool(name: string, ...args: string[]): void {
    run(binaryFolder() + name, ["-D", "data", ...args], { cwd: this.#folder, ...this.#user });
  }

  [Symbol.dispose](): void {
    this.#tool("pg_ctl", "stop", "--mode=immediate");
    Deno.removeSync(this.#folder, { recursive: true });
  }
}
