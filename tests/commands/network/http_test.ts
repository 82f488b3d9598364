import assert from "node:assert/strict";
import { assertEvaluates, evaluate } from "../../support/language.ts";
import { needing } from "../../support/programs.ts";

const folder = Deno.makeTempDirSync();
const socket = `${folder}/socket`;
const openssl = needing("openssl");

function newCertificate() {
  const request = "req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=localhost";
  new Deno.Command("openssl", { args: request.split(" "), cwd: folder }).outputSync();
  const [key, cert] = ["key", "cert"].map((name) => Deno.readTextFileSync(`${folder}/${name}`));
  return { key, cert };
}

const server = new Worker(new URL("./server.ts", import.meta.url), { type: "module" });
server.postMessage({ socket, tls: openssl.ignore ? {} : newCertificate() });
const ports = await new Promise<Record<string, number>>((resolve) => {
  server.onmessage = ({ data }) => resolve(data);
});
addEventListener("unload", () => Deno.removeSync(folder, { recursive: true }));

/** `@main` and so on stand for the servers' addresses. */
const located = (code: string) =>
  code.replace("@socket", socket).replace(
    /@(main|other|secure|broken|early)/g,
    (_, name) => `${name === "secure" ? "https" : "http"}://127.0.0.1:${ports[name]}`,
  );

function gives(code: string, expected: string): void {
  Deno.test(`${code} gives ${expected}`, () => assertEvaluates(located(code), located(expected)));
}

function fails(code: string, mention: RegExp): void {
  Deno.test(`${code} fails with ${mention}`, () =>
    assert.rejects(evaluate(located(code)), mention));
}

gives("http get @main/echo | get method", "'GET'");
gives("[(http @main/echo) (http @main/echo x)].method", "[GET POST]");
gives(
  "[(http put @main/echo x) (http patch @main/echo x) (http delete @main/echo)].method",
  "[PUT PATCH DELETE]",
);
gives("http get '@main/x?type=text/csv&body=a%0A1'", "[[a]; [1]]");
gives("http get '@main/x.json?type=text/plain&body=[1]'", "[1]");
gives("http get -r '@main/x?type=application/json&body=[1]'", "'[1]'");
gives("http get '@main/x?type=application/octet-stream&body=A'", "0x[41]");
gives("http head @main/echo | where name == content-type | get value", "[application/json]");
gives("http options -f @main/echo | get body | from json | get method", "'OPTIONS'");
gives("http get @main/echo | metadata | get http_response.status", "200");
gives("open @main/echo | get method", "'GET'");
gives("1..2 | each { http get --pool @main/echo | get method }", "[GET GET]");

gives("http get -H {a: 1, b: [x y]} @main/echo | get headers | select a b", "{a: '1', b: 'x, y'}");
gives("http get -f -H [A é] @main/echo | get headers.request.name", "[a]");
gives("http get -u a -p b @main/echo | get headers.authorization", "'Basic YTpi'");
gives(
  "http get ('@main/echo' | str replace // //a:%62@) | get headers.authorization",
  "'Basic YTpi'",
);
fails('http get -H {a: "b\\r\\nc: d"} @main/echo', /forbidden character/);
fails("http get -H [a] @main/echo", /cant_convert/);
fails("http get 'http://'", /incorrect URL/);
fails("http get file:///x", /incorrect URL/);

const sent = (code: string, body: string) => gives(`${code} | get body`, body);
sent("http post -t application/json @main/echo {a: [1]} | update body { from json }", "{a: [1]}");
sent(`http post -t application/json @main/echo '{"n":1.10}'`, `'{"n":1.10}'`);
sent("http post -t application/json @main/echo abc", `'"abc"'`);
sent('http post -t application/x-ndjson @main/echo "1\\n2"', '"1\\n2"');
sent(
  "http post -t application/x-www-form-urlencoded @main/echo {a: 'x y&', b: 2}",
  "'a=x+y%26&b=2'",
);
sent("http post -H {content-type: application/json} @main/echo abc", "'abc'");
sent("http post -H [content-type application/x-www-form-urlencoded] @main/echo 'a=1'", "'a=1'");
sent("http delete -d gone @main/echo", "'gone'");
gives("http post -t multipart/form-data @main/form {a: x, f: 0x[41]}", "[[a x] [f 'file A']]");
gives("^seq 200000 | http post @main/echo | get body | lines | length", "200000");
gives(
  "{} | to json | http post @main/echo | get headers.content-type",
  "'application/json; charset=utf-8'",
);
fails("http post @main/echo {a: 1}", /type_mismatch/);
fails("http post @main/echo", /Data must be provided/);
fails("1..3 | each { error make {msg: broke} } | to text | http post @main/echo", /broke/);
fails("^yes | http post @early/413", /HTTP Error 413/);
gives(
  "1..8 | each { sleep 5ms; 'x' | save -a sent; 1 } | to text | http post @early/200; open sent",
  "'xxxxxxxx'",
);

fails("http get '@main/status?code=404'", /HTTP Error 404 \(Not Found\)/);
gives("http get -ef '@main/status?code=500' | select status body", "{status: 500, body: sorry}");
gives("http get -f '@main/redirect?to=/echo' | get urls.1", "'@main/echo'");
gives("http post '@main/redirect?to=/echo' x | select method body", "{method: GET, body: ''}");
gives(
  "http post '@main/redirect?to=/echo&code=307' x | select method body",
  "{method: POST, body: x}",
);
gives("http get -u a '@main/redirect?to=@other/echo' | get headers.authorization?", "null");
gives("http get -R manual @main/redirect", "'moved'");
fails("http get -R error @main/redirect", /Redirect encountered/);
fails("http get @main/redirect", /HTTP Error 302/);
fails("http get '@main/redirect?to=file:///x'", /no HTTP address/);

gives("http get @main/endless | lines | first 2", "[tick tick]");
gives("http get @main/stall | lines | first", "'first'");
fails("http get -m 200ms @main/stall", /Timed out/);
fails("http get @broken/", /network_failure/);
gives("http get -U @socket @broken/echo | get method", "'GET'");
gives("$env.http_proxy = '@main'; http get @broken/echo | get url", "'@broken/echo'");
gives(
  "$env.http_proxy = '@broken'; $env.no_proxy = '127.0.0.1'; (http get @main/echo).method",
  "'GET'",
);
Deno.test("an untrusted certificate is refused, except with --insecure", openssl, async () => {
  await assert.rejects(evaluate(located("http get @secure/echo")), /network_failure/);
  await assertEvaluates(located("http post -k @secure/echo x | get body"), "'x'");
  await assertEvaluates(located("^echo x | http post -k @secure/echo | get body"), '"x\\n"');
});
