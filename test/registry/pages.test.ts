import { gzipSync } from "node:zlib";
import { expect } from "vitest";
import { digest } from "../support/distributions.ts";
import { POLICY, test } from "../support/world.ts";
import {
  check,
  downloadsFrom,
  filesOf,
  isDistribution,
  lockOf,
  moved,
  pathOf,
  poetryLock,
  redirect,
  release,
  send,
  tables,
  WRONG,
} from "./scenes.ts";

const JSON_TYPE = "application/vnd.pypi.simple.v1+json";
const pageOf = (w, accept = "json") => w.index.content("/simple/engine/", accept)[1];
const links = (files, href) =>
  files.map((file) => `<a href="${href(file)}#sha256=${file.hashes.sha256}">download</a>`).join("");

function servePage(w, answer) {
  w.index.intercept = (path, response) =>
    path === "/simple/engine/" && answer(response, w.index.files("engine", "1.1"));
}

function editRecords(w, fields) {
  for (const record of w.index.files("engine", "1.1")) Object.assign(record, fields);
}

const QUIRKS = {
  "HTML with relative links": (w) => Object.assign(w.index, { html: true }),
  "HTML with a base element": (w) =>
    servePage(w, (response, files) =>
      send(response, `<base href="/files/">${links(files, (file) => pathOf(file).slice(7))}`),
    ),
  "HTML in capitals, with unclosed anchors and padded links": (w) =>
    servePage(w, (response, files) =>
      send(
        response,
        files.map((file) => `<A HREF=' ${file.url}#sha256=${file.hashes.sha256.toUpperCase()} '>x<BR>`).join(""),
      ),
    ),
  "JSON with relative links": (w) =>
    servePage(w, (response) => send(response, pageOf(w).replaceAll(w.index.origin, "../.."), JSON_TYPE)),
  "JSON under a static host's content type": (w) =>
    servePage(w, (response) => send(response, pageOf(w), "binary/octet-stream")),
  "a compressed page": (w) =>
    servePage(w, (response) => send(response, gzipSync(pageOf(w)), JSON_TYPE, { "content-encoding": "gzip" })),
  "no size or time": (w) => editRecords(w, { size: undefined, "upload-time": "" }),
  "placeholders for size and time": (w) => editRecords(w, { size: -1, "upload-time": "0001-01-01T00:00:00Z" }),
  "times without a zone": (w) => editRecords(w, { "upload-time": "2025-03-04 05:06:07" }),
  "optional fields of the wrong type": (w) =>
    editRecords(w, { size: "12", "core-metadata": "sha256=ab", "requires-python": 3 }),
  "signed links": (w) => {
    for (const record of w.index.files("engine", "1.1")) record.url += "?signature=changes-every-time";
  },
  "a redirect, with links relative to its target": (w) => {
    w.index.intercept = (path, response) =>
      path === "/simple/engine/"
        ? redirect(response, "/files/engine")
        : path === "/files/engine" &&
          send(
            response,
            links(w.index.files("engine", "1.1"), (file) => pathOf(file).slice(7)),
          );
  },
};

test.for(Object.keys(QUIRKS))(
  "an index with %s confirms a valid lock and catches a wrong hash",
  async (quirk, { w }) => {
    const head = w.begin();
    QUIRKS[quirk](w);
    const options = { env: { TZ: "Asia/Tokyo" } };
    const honest = await check(w, head, [], options);
    expect([honest.alarms, honest.lock.coverage.matched]).toEqual([[], 4]);
    expect(downloadsFrom(w.index)).toEqual([]);
    head.get("engine").sdist.hashes.sha256 = WRONG;
    expect((await check(w, head, [], options)).alarms).toEqual(["error hash-mismatch engine"]);
  },
);

test("an invalid record of a locked file leaves the lock unverified, and names the page", async ({ w }) => {
  const head = w.begin();
  editRecords(w, { hashes: ["sha256"] });
  const { alarms, unverified } = await check(w, head);
  expect([alarms, unverified[0].reason]).toEqual([
    ["unverified lock"],
    expect.stringMatching(/simple\/engine\/` has a missing or invalid/),
  ]);
});

test("files that the index keeps on another host pass, and are not downloaded", async ({ w }) => {
  const storage = await w.serve();
  w.stock({ host: storage });
  expect((await check(w, w.begin())).alarms).toEqual([]);
  expect(downloadsFrom(storage)).toEqual([]);
});

test("nothing is assumed about the folders in a file's URL", async ({ w }) => {
  const head = w.begin();
  for (const record of w.index.files("engine", "1.1"))
    w.index.move(record, `${w.index.origin}/_packaging/7f3e/other-name/0.1/${record.filename}`);
  expect((await check(w, head.with(w.entry("engine", "1.1")))).alarms).toEqual([]);
});

test.for([
  ["%2B", "+"],
  ["+", "%2B"],
  ["%2b", "%2B"],
])("a local version spelled %s in the lock matches %s on the page", async ([locked, listed], { w }) => {
  w.base({});
  w.index.html = true;
  const entry = release(w.index, "engine", "2.0+cu130", { sdist: false });
  for (const record of w.index.files("engine", "2.0+cu130")) record.url = record.url.replace("%2B", listed);
  const result = await check(w, lockOf(moved(entry, (url) => url.replace("%2B", locked))));
  expect([result.alarms, result.lock.coverage.matched]).toEqual([[], 1]);
});

test("an index URL keeps its query, and an age that HTML does not state is shown as unknown", async ({ w }) => {
  const head = w.begin();
  w.index.html = true;
  const args = ["--index-url", `${w.index.url}/?format=json`];
  const result = await check(w, head, args);
  expect([result.alarms, result.changes.engine.released]).toEqual([[], undefined]);
  expect(w.index.requests[0].url).toBe("/simple/engine/?format=json");
  const { stdout } = await w.cli([...w.flags, ...args, "--base", "main", "--no-relock", "--format", "markdown"]);
  expect(stdout).toMatch(/engine.*unknown/);
});

test("the eggs and installers that Poetry locks are found on an HTML page", async ({ w }) => {
  w.base({});
  w.index.html = true;
  w.index.publish("relic", "1.0");
  const old = ["relic-1.0-py2.7.egg", "relic-1.0.win32-py2.7.exe"].map((name) =>
    w.index.add("relic", "1.0", name, Buffer.from(name)),
  );
  const entry = w.entry("relic");
  const result = await check(w, poetryLock({ ...entry, wheels: [...entry.wheels, ...old] }));
  expect([result.alarms, result.lock.coverage.matched]).toEqual([[], 4]);
});

test("a flat page is fetched once for all its projects, and its files are hashed", async ({ w }) => {
  const flat = await w.serve();
  const entries = ["alpha", "beta"].map((name) => release(flat, name, "1.0"));
  const page = entries.flatMap(filesOf).map((file) => `<a href="..${pathOf(file)}">x</a>`);
  flat.intercept = (path, response) => path === "/wheels/all.html" && send(response, page.join(""));
  const head = w
    .begin({ [POLICY]: tables("index", { url: `${flat.origin}/wheels/all.html`, format: "flat" }) })
    .with(...entries);
  const result = await check(w, head);
  expect(result.alarms).toEqual([]);
  expect(result.lock.coverage).toMatchObject({ matched: 8, downloaded: 4 });
  expect(flat.paths.filter((path) => !isDistribution(path))).toEqual(["/wheels/all.html"]);
  entries[1].sdist.hashes.sha256 = WRONG;
  expect((await check(w, head)).alarms).toEqual(["error hash-mismatch beta"]);
});

test("a page that redirects to another server is used, and the report says so", async ({ w }) => {
  const head = w.begin();
  const other = await w.serve();
  const entry = release(other, "extra", "1.0");
  w.index.intercept = (path, response) => path === "/simple/extra/" && redirect(response, other.origin + path);
  const result = await check(w, head.with(entry));
  expect(result.alarms).toEqual([]);
  expect(result.lock.notes.join()).toContain(`redirects to \`${other.origin}\``);
});

test("a second hash is confirmed by the release API, without a download", async ({ w }) => {
  const head = w.begin();
  const { sdist } = head.get("engine");
  sdist.hashes.md5 = digest(w.index.bodies.get(pathOf(sdist)), "md5");
  expect((await check(w, head)).alarms).toEqual([]);
  expect(downloadsFrom(w.index)).toEqual([]);
  sdist.hashes.md5 = "0".repeat(32);
  expect((await check(w, head)).alarms).toEqual(["error hash-mismatch engine"]);
});

test.for([
  ["sha512", "sha512"],
  ["sha3_256", "sha3-256"],
  ["blake2b", "blake2b512"],
])(
  "a %s hash that the index does not list is confirmed by downloading that one file",
  async ([name, inNode], { w }) => {
    const head = w.begin();
    const { sdist } = head.get("engine");
    sdist.hashes[name] = digest(w.index.bodies.get(pathOf(sdist)), inNode);
    expect((await check(w, head)).alarms).toEqual([]);
    expect(downloadsFrom(w.index)).toEqual([pathOf(sdist)]);
    sdist.hashes[name] = digest("other bytes", inNode);
    expect((await check(w, head)).alarms).toEqual(["error hash-mismatch engine"]);
  },
);

test("a hash with an unknown algorithm leaves the file unverified", async ({ w }) => {
  const head = w.begin();
  head.get("engine").sdist.hashes.whirlpool = WRONG;
  const result = await check(w, head);
  expect([result.alarms, result.lock.coverage.matched]).toEqual([["unverified index engine"], 3]);
});

test("without hashes on the page, the bytes come from the listed URL and never from the lock's", async ({ w }) => {
  const head = w.begin();
  const untrusted = await w.serve();
  editRecords(w, { hashes: {} });
  const { sdist } = head.get("engine");
  sdist.url = untrusted.origin + pathOf(sdist);
  expect((await check(w, head)).alarms).toEqual(["error url-mismatch engine"]);
  expect([downloadsFrom(w.index).length, untrusted.paths]).toEqual([4, []]);
});

test("bytes that differ from both lock and index are caught with --deep, and are not claimed as checked without it", async ({
  w,
}) => {
  const head = w.begin();
  const [wheel, other] = head.get("engine").wheels;
  w.index.bodies.set(pathOf(wheel), w.index.bodies.get(pathOf(other)));
  expect((await check(w, head)).lock.coverage).toMatchObject({ matched: 4, downloaded: 0 });
  const { stdout } = await w.cli([...w.flags, "--base", "main", "--no-relock"]);
  expect(stdout).toContain("4 of 4 files matched against the index");
  expect(stdout).not.toContain("hashed");
  const deep = await check(w, head, ["--deep"]);
  expect(deep.alarms).toEqual(["error hash-mismatch engine"]);
  expect(deep.lock.coverage).toMatchObject({ matched: 3, downloaded: 4 });
});

test("an sdist that is labeled as compressed text is hashed as it is stored", async ({ w }) => {
  const head = w.begin();
  w.index.intercept = (path, response) =>
    isDistribution(path) &&
    send(response, w.index.bodies.get(path), "text/plain", path.endsWith(".gz") ? { "content-encoding": "gzip" } : {});
  const result = await check(w, head, ["--deep"]);
  expect([result.alarms, result.lock.coverage.downloaded]).toEqual([[], 4]);
});
