// What the server refuses. A browser will not send these requests, so they are made directly.

import assert from "node:assert/strict";
import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { ENDLESS, SITE, eventually, serve } from "./server.js";

async function client(context, files) {
  const server = await serve(context, files);
  const { folder_id } = await (await fetch(`${server.url}start?is_chinese=false`)).json();
  const send = (route, body, headers) =>
    new Promise((resolve, reject) => {
      const options = {
        method: body ? "POST" : "GET",
        headers: { "content-type": "application/json", "x-folder": folder_id, ...headers },
        agent: false,
      };
      request(`${server.url}${route}?is_chinese=false`, options, resolve)
        .on("error", reject)
        .end(JSON.stringify(body));
    });
  const ask = async (...question) => {
    const response = await send(...question);
    return { status: response.statusCode, body: await text(response) };
  };
  return { server, send, ask };
}

const draft = (text, more) => ({
  name: "site.toml",
  text,
  choice: {},
  edits: [],
  ...more,
});

test("it listens on loopback only", { skip: !existsSync("/proc/net/tcp") }, async (context) => {
  const { port } = await serve(context);
  const suffix = `:${port.toString(16).toUpperCase().padStart(4, "0")}`;
  const sockets = readFileSync("/proc/net/tcp", "utf8")
    .split("\n")
    .map((line) => line.trim().split(/\s+/));
  const listening = sockets.filter(([, address, , state]) => address?.endsWith(suffix) && state === "0A");
  assert.deepEqual(
    listening.map(([, address]) => address),
    [`0100007F${suffix}`],
  );
});

test("a foreign Host or Origin is refused", async (context) => {
  const { server, ask, send } = await client(context, { "site.toml": SITE });
  const { port } = server;
  const foreign = [
    { host: `site.example:${port}` },
    { host: `localhost.site.example:${port}`, origin: `http://localhost.site.example:${port}` },
    { origin: "http://site.example" },
    { origin: `http://127.0.0.1:${port + 1}` },
    { origin: "null" },
  ];
  for (const headers of foreign) {
    assert.equal((await ask("start", undefined, headers)).status, 403);
    assert.equal((await ask("api/save", { name: "new.toml", text: "" }, headers)).status, 403);
  }
  assert(!existsSync(`${server.folder}/new.toml`));
  const own = await send("", undefined, { host: `localhost:${port}`, origin: `http://localhost:${port}` });
  assert.equal(own.resume().statusCode, 200);
  assert.match(own.headers["content-security-policy"], /default-src 'self'.*frame-ancestors 'none'/);
});

test("nothing outside the folder is read or written", async (context) => {
  const { server, ask } = await client(context, { "site.toml": SITE, "notes.txt": "private" });
  const { outside, folder } = server;
  writeFileSync(`${outside}/other.toml`, SITE);
  writeFileSync(`${outside}/layers.csv`, "name,thickness\nprivate,30\n");
  for (const name of ["other.toml", "layers.csv", "absent.toml"])
    symlinkSync(`${outside}/${name}`, `${folder}/${name}`);
  symlinkSync(outside, `${folder}/up`);
  const { stamp } = JSON.parse((await ask("api/open", { name: "site.toml" })).body);
  for (const name of [
    "../other.toml",
    `${outside}/other.toml`,
    "other.toml",
    "up/other.toml",
    "absent.toml",
    "notes.txt",
  ]) {
    assert.equal((await ask("api/open", { name })).status, 403, name);
    assert.equal((await ask("api/save", { name, text: "", stamp })).status, 403, name);
  }
  assert(readFileSync(`${outside}/other.toml`, "utf8") === SITE && !existsSync(`${outside}/absent.toml`));
  assert.equal((await ask("site.toml")).status, 404);
  for (const file of ["../layers.csv", `${outside}/layers.csv`, "layers.csv", "up/layers.csv"]) {
    const project = SITE.replace(/layers = \[.*?\n\]/s, `layers = "${file}"`);
    const more = { analysis: "capacity", starts_long: false, output: "book.html", only: [], is_saved: false };
    for (const route of ["read", "run", "book"]) {
      const { body } = await ask(`api/${route}`, draft(project, more));
      assert(
        body.includes("outside the project's folder") && !body.includes("private"),
        `${route} ${file}: ${body}`,
      );
    }
  }
  assert.throws(() => server.run("serve", "other.toml", "--no-open"), {
    status: 2,
    stderr: /link to outside/,
  });
  assert.throws(() => server.run("serve", "missing.toml", "--no-open"), {
    status: 2,
    stderr: /no such file/,
  });
  assert.throws(() => server.run("serve", "--port", String(server.port)), { status: 2, stderr: /--port/ });
});

test("a request over the limit is refused", async (context) => {
  const { server, ask } = await client(context);
  const body = { name: "big.toml", text: "" };
  body.text = "#".repeat(2 ** 24 + 1 - JSON.stringify(body).length);
  assert.equal((await ask("api/save", body)).status, 413);
  assert(!existsSync(`${server.folder}/big.toml`));
});

test("only two long runs go at once, and hanging up frees a place", async (context) => {
  const { ask, send } = await client(context);
  const long = draft(ENDLESS, { analysis: "risk", starts_long: true });
  const running = [await send("api/run", long), await send("api/run", long)];
  assert.equal((await ask("api/run", long)).status, 429);
  assert.match(
    (await ask("api/run", draft(ENDLESS, { analysis: "capacity", starts_long: false }))).body,
    /"2233.7"/,
  );
  running.forEach((response) => response.destroy());
  const brief = { ...long, text: ENDLESS.replace("100000000", "100") };
  await eventually(async () => assert.match((await ask("api/run", brief)).body, /Probability of failure/));
});
