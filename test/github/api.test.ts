import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { request as forward } from "node:http";
import { createServer } from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { pipeline } from "node:stream";
import { expect } from "vitest";
import { tampered, test } from "../support/github-runner.ts";
import { altered, answerWith, cutOff, refuse } from "../support/github-server.ts";
import { POLICY } from "../support/world.ts";

const REF = "GET git/ref/{ref}";
const COMPARE = "GET compare/{basehead}";
const COMMIT = "GET git/commits/{commit_sha}";
const TREE = "GET git/trees/{tree_sha}";
const BLOB = "GET git/blobs/{file_sha}";
const MISMATCH = ["error hash-mismatch engine"];

const rateLimited = (seconds) => (response) =>
  refuse(403, "API rate limit exceeded for installation", {
    "x-ratelimit-remaining": "0",
    "x-ratelimit-reset": String(Math.floor(Date.now() / 1000) + seconds),
  })(response);

/** Returns the variables for a proxy. Only `127.0.0.1` is exempt, so an API URL on `localhost` goes through it. */
const through = (proxy, name) => ({
  [name]: proxy.origin,
  [name.toUpperCase()]: proxy.origin,
  no_proxy: "127.0.0.1",
  NO_PROXY: "127.0.0.1",
});

test.for([
  ...[REF, COMPARE, COMMIT, TREE, BLOB].map((route) => [route, "empty", answerWith("")]),
  [TREE, "cut off", cutOff],
  [BLOB, "cut off", cutOff],
  [TREE, "a sign-in page", answerWith("<html>Sign in</html>")],
  [TREE, "without entries", altered((data) => ({ ...data, tree: [] }))],
  [TREE, "always truncated", altered((data) => ({ ...data, truncated: true }))],
  [BLOB, "without content", altered((data) => ({ ...data, content: "" }))],
  [BLOB, "missing the end of its content", altered((data) => ({ ...data, content: data.content.slice(0, 61) }))],
  [BLOB, "404", refuse(404, "Not Found")],
  [COMPARE, "500", refuse(500)],
])("a response to %s that is %s is never treated as no change", async ([route, , failure], { w, gh }) => {
  gh.propose(w.begin({ [POLICY]: 'on-incomplete = "warn"' }));
  gh.api.on("POST /graphql", refuse(404));
  gh.api.on(route, failure);
  const run = await gh.requiredCheck();
  expect([run.ending, run.findings, gh.comments]).toEqual(["1 incomplete", [], []]);
  expect(run.errors).toContain("GitHub");
});

const eachBlob = (change) =>
  altered(({ data }) => ({
    data: {
      repository: Object.fromEntries(Object.entries(data.repository).map(([alias, blob]) => [alias, change(blob)])),
    },
  }));

test.for([
  ["refuses", refuse(403)],
  ["answers with errors", answerWith('{"errors":[{"message":"Something went wrong"}]}')],
  ["lacks the blobs", eachBlob(() => null)],
  ["takes the locks for binary files", eachBlob(() => ({ isBinary: true, text: null }))],
  ["alters the texts", eachBlob(({ text }) => ({ isBinary: false, text: text.slice(0, 100) }))],
])("files are read through REST if GraphQL %s", async ([, failure], { w, gh }) => {
  gh.propose(tampered(w.begin()));
  gh.api.on("POST /graphql", failure);
  expect((await gh.requiredCheck()).alarms).toEqual(MISMATCH);
  expect(gh.api.calls).toContain("POST /graphql");
});

test.for([
  ["a cut-off answer", cutOff],
  ["a 502", refuse(502)],
  ["a rate limit that is about to reset", rateLimited(1)],
  ["a secondary rate limit", refuse(429, "You have exceeded a secondary rate limit", { "retry-after": "1" })],
])("%s is retried", async ([, failure], { w, gh }) => {
  gh.propose(tampered(w.begin()));
  gh.api.on(BLOB, failure, 1);
  expect((await gh.requiredCheck()).alarms).toEqual(MISMATCH);
});

test.for([
  ["resets in an hour", rateLimited(3600)],
  ["never lifts", refuse(403, "You have exceeded a secondary rate limit", { "retry-after": "1" })],
])("a rate limit that %s is reported, not waited for", async ([, failure], { w, gh }) => {
  gh.propose(w.begin());
  gh.api.on(REF, failure);
  const run = await gh.requiredCheck();
  expect(run.ending).toBe("1 incomplete");
  expect(run.errors).toContain("rate limit");
});

test("an outage replaces the verdict of an earlier commit in the comment", async ({ w, gh }) => {
  gh.propose(w.begin());
  await gh.requiredCheck();
  const head = gh.push(tampered(w.lock({ engine: "1.1" })));
  gh.api.on(BLOB, refuse(404));
  await gh.requiredCheck();
  expect(gh.comments).toMatchObject([{ body: expect.stringContaining(head.slice(0, 7)) }]);
});

test("the token is hidden when an error page echoes it", async ({ w, gh }) => {
  gh.propose(w.begin());
  gh.api.on(REF, (response, _, { headers }) => refuse(400, `Bad header ${headers.authorization}`)(response));
  expect((await gh.requiredCheck()).errors).toContain("Bad header token ***");
});

test("a truncated tree is walked folder by folder", async ({ w, gh }) => {
  const filler = Object.fromEntries([..."abcdef"].map((name) => [`apps/${name}/file`, name]));
  const lock = tampered(w.begin({ ...filler, "apps/z/deep/pylock.toml": "" }));
  gh.propose({ "apps/z/deep/pylock.toml": lock });
  gh.treeLimit = 4;
  const run = await gh.requiredCheck();
  expect([run.lock.path, run.finding("hash-mismatch").level]).toEqual(["apps/z/deep/pylock.toml", "error"]);
});

test("a few trees that expand to billions of paths are rejected", async ({ w, gh }) => {
  w.begin();
  let entry = `100644 blob ${w.git("rev-parse", "main:pyproject.toml")}`;
  for (let depth = 0; depth < 5; depth++) {
    const input = Array.from({ length: 101 }, (_, name) => `${entry}\t${name}\n`).join("");
    entry = `040000 tree ${execFileSync("git", ["mktree"], { cwd: w.repo, env: w.env, input }).toString().trim()}`;
  }
  w.git("branch", "huge", w.git("commit-tree", entry.split(" ")[2], "-p", "main", "-m", "huge"));
  gh.open({ branch: "huge" });
  gh.treeLimit = 0;
  const run = await gh.requiredCheck();
  expect(run.ending).toBe("1 incomplete");
  expect(run.errors).toContain("limit");
});

test("a base with no files is read as empty", async ({ w, gh }) => {
  w.stock();
  w.base({});
  gh.propose(w.lock());
  expect(await gh.requiredCheck()).toMatchObject({ ending: "0 pass", changes: { engine: { kind: "added" } } });
});

test("a lock of several megabytes is read completely", async ({ w, gh }) => {
  const lock = tampered(w.begin());
  gh.propose({ "pylock.toml": String(lock).replace("[[packages]]", `${`# ${"x".repeat(997)}\n`.repeat(5000)}$&`) });
  const run = await gh.requiredCheck();
  expect(run.alarms).toEqual(MISMATCH);
  expect(run.findings[0].line).toBeGreaterThan(5000);
});

test("a lock's byte-order mark survives the API", async ({ w, gh }) => {
  gh.propose({ "pylock.toml": `\ufeff${w.begin()}` });
  expect((await gh.requiredCheck()).alarms).toEqual(["warning spec-deviation"]);
});

test("a lock that becomes a symlink fails", async ({ w, gh }) => {
  w.write({ "real.toml": w.begin(), "pylock.toml": null });
  symlinkSync("real.toml", join(w.repo, "pylock.toml"));
  gh.propose({});
  expect((await gh.requiredCheck()).alarms).toEqual(["error invalid-lock"]);
});

test("Enterprise Server's /api/v3 is reached through a plain proxy", async ({ w, gh }) => {
  gh.propose(tampered(w.begin()));
  gh.api.prefix = "/api/v3";
  const proxy = await w.serve();
  proxy.intercept = (_path, response, request) => {
    const { method, headers, url } = request;
    const onward = forward({ host: "127.0.0.1", port: gh.api.port, path: url, method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(onward);
    return true;
  };
  const env = { ...through(proxy, "http_proxy"), GITHUB_API_URL: `http://localhost:${gh.api.port}/api/v3` };
  expect([(await gh.requiredCheck({ env })).alarms, gh.summaries.length]).toEqual([MISMATCH, 1]);
  expect(proxy.paths.filter((path) => /^\/api\/(v3\/repos\/acme\/app\/|graphql$)/.test(path))).toHaveLength(
    gh.api.calls.length,
  );
});

test("an API with a private certificate is reached through a proxy tunnel, once the certificate is trusted", async ({
  w,
  gh,
}) => {
  gh.propose(w.begin());
  const key = join(w.root, "key.pem");
  const cert = join(w.root, "cert.pem");
  const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost";
  execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", cert], { stdio: "pipe" });
  const credentials = { key: readFileSync(key), cert: readFileSync(cert) };
  const secure = await w.serve(() => createServer(credentials, (...exchange) => gh.api.answer(...exchange)));
  const { port } = secure.server.address();
  const proxy = await w.serve();
  const tunnels = new Set();
  proxy.server.on("connect", ({ url }, socket) => {
    tunnels.add(url);
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    pipeline(socket, connect(port, "127.0.0.1"), socket, () => {});
  });
  const env = { ...through(proxy, "https_proxy"), GITHUB_API_URL: `https://localhost:${port}` };
  const untrusted = await gh.requiredCheck({ env, inputs: { comment: "never" } });
  expect([untrusted.ending, untrusted.errors]).toEqual(["1 incomplete", expect.stringContaining("certificate")]);
  for (const name of ["NODE_EXTRA_CA_CERTS", "SSL_CERT_FILE"])
    expect((await gh.requiredCheck({ env: { ...env, [name]: cert } })).ending).toBe("0 pass");
  expect([...tunnels]).toEqual([`localhost:${port}`]);
});
