import { gzipSync } from "node:zlib";
import { expect } from "vitest";
import { LIMITS } from "../../src/limits.ts";
import { POLICY, test } from "../support/world.ts";
import {
  check,
  checkFully,
  isDistribution,
  LOGIN_PAGE,
  pathOf,
  redirect,
  send,
  sendUnframed,
  WRONG,
} from "./scenes.ts";

const PAGE = "/simple/engine/";
const half = (body) => Buffer.from(body).subarray(0, body.length / 2);
const timesAsked = (w, path) => w.index.paths.filter((each) => each === path).length;

function breakOff(response, body, type) {
  response.writeHead(200, { "content-type": type, "content-length": body.length });
  response.write(half(body), () => response.destroy());
  return true;
}

/** For each failure: the response, the text that the report must contain, and whether the request is retried. */
const PAGE_FAILURES = {
  "401": [() => 401, "401 (no credentials", false],
  "403": [() => 403, "403 (no credentials", false],
  "429 with a wait of an hour": [
    (response) => send(response, "", "text/plain", { "retry-after": "3600" }, 429),
    "429",
    false,
  ],
  "500": [() => 500, "500", true],
  "503": [() => 503, "503", true],
  "a body that breaks off": [(response, page) => breakOff(response, page("json"), "application/json"), "cut off", true],
  "half an HTML page of no stated length": [
    (response, page) => sendUnframed(response, half(page("")), "text/html"),
    "cut off",
    true,
  ],
  "half a JSON page": [(response, page) => send(response, half(page("json")), "application/json"), "not JSON", true],
  "half a gzip stream": [
    (response, page) => send(response, half(gzipSync(page(""))), "text/html", { "content-encoding": "gzip" }),
    "cut off",
    true,
  ],
  "an unrequested partial response": [
    (response, page) => send(response, half(page("")), "text/html", {}, 206),
    "206",
    false,
  ],
  "a login page": [(response) => send(response, LOGIN_PAGE), "login page", false],
  "a maintenance page with a download link": [
    (response) => send(response, '<a href="/notice-1.0.zip">Notice</a>'),
    "web page",
    false,
  ],
  "an empty body": [(response) => send(response, ""), "web page", false],
  "an error message in JSON": [
    (response) => send(response, '{"error":"try later"}', "application/json"),
    "missing or invalid value at `files`",
    false,
  ],
  "a later major version of the API": [
    (response) => send(response, '{"meta":{"api-version":"2.0"},"files":[]}', "application/json"),
    "version `2.0`",
    false,
  ],
  "a redirect to a sign-in page that does not exist": [
    (response) => redirect(response, "/sign-in?next=/simple/engine/"),
    "404",
    false,
  ],
  "a redirect to a local file": [(response) => redirect(response, "file:///nowhere"), "http or https", false],
  "a decompression bomb": [
    (response) =>
      send(response, gzipSync(Buffer.alloc(LIMITS.responseBytes + 1, " ")), "text/html", {
        "content-encoding": "gzip",
      }),
    "larger than the limit",
    false,
  ],
};

test.for(Object.keys(PAGE_FAILURES))(
  "a page that answers with %s is unverified, with the cause",
  async (failure, { w }) => {
    const [answer, cause, isRetried] = PAGE_FAILURES[failure];
    const head = w.begin().with(w.entry("kit", "1.5"));
    w.index.intercept = (path, response) =>
      path === PAGE && answer(response, (accept) => w.index.content(PAGE, accept)[1]);
    const result = await check(w, head);
    expect([result.verdict, result.alarms]).toEqual(["incomplete", ["unverified index engine"]]);
    expect(result.unverified[0].reason).toContain(cause);
    expect(result.lock.coverage).toMatchObject({ files: 6, matched: 2 });
    expect(timesAsked(w, PAGE)).toBe(isRetried ? LIMITS.attempts : 1);
  },
);

test("a redirect loop ends", async ({ w }) => {
  const head = w.begin();
  w.index.intercept = (path, response) => redirect(response, path);
  expect((await check(w, head)).unverified).toMatchObject([{ reason: expect.stringContaining("redirects more than") }]);
});

test("an index that is not running is unverified", async ({ w }) => {
  const head = w.begin();
  w.index.close();
  expect((await check(w, head)).unverified).toMatchObject([
    { package: "engine", reason: expect.stringContaining("ECONNREFUSED") },
  ]);
});

test("an index that stalls, before or after its headers, times out", async ({ w }) => {
  const head = w.begin().with(w.entry("kit", "1.5"));
  w.index.intercept = (path, response) => {
    // Only the last attempt stalls, which keeps the wait short.
    if (timesAsked(w, path) < LIMITS.attempts) return 503;
    if (path === PAGE) response.writeHead(200).write("<html>");
    return true;
  };
  const result = await check(w, head);
  expect(result.alarms).toEqual(["unverified index engine", "unverified index kit"]);
  for (const { reason } of result.unverified) expect(reason).toContain("no data arrived");
});

test.for(["1", "Thu, 01 Jan 1970 00:00:00 GMT", "soon"])(
  "after a 429 with Retry-After: %s the audit goes on",
  async (wait, { w }) => {
    const head = w.begin();
    w.index.intercept = (path, response) =>
      timesAsked(w, path) === 1 && send(response, "", "text/plain", { "retry-after": wait }, 429);
    expect((await check(w, head)).alarms).toEqual([]);
    expect(timesAsked(w, PAGE)).toBe(2);
  },
);

test("an outage for one package does not hide tampering with another", async ({ w }) => {
  const head = w.begin().with(w.entry("kit", "1.5"));
  head.get("kit").sdist.hashes.sha256 = WRONG;
  w.index.intercept = (path) => path === PAGE && 401;
  const result = await check(w, head);
  expect([result.verdict, result.alarms]).toEqual(["fail", ["error hash-mismatch kit", "unverified index engine"]]);
});

test("an outage during the re-lock is not drift", async ({ w }) => {
  const head = w.begin();
  w.index.intercept = (path) => /\/site[/-]/.test(path) && 503;
  const result = await checkFully(w, head);
  expect([result.verdict, result.findings, result.lock.relock]).toEqual(["incomplete", [], "unverified"]);
});

const DOWNLOAD_FAILURES = {
  "404": () => 404,
  "503": () => 503,
  "a login page": (response) => send(response, LOGIN_PAGE),
  "a line of text": (response) => send(response, "Quota exceeded\n", "text/plain"),
  "an empty body": (response) => send(response, "", "application/octet-stream"),
  "a body that breaks off": (response, bytes) => breakOff(response, bytes, "application/octet-stream"),
  "half the file, of no stated length": (response, bytes) =>
    sendUnframed(response, half(bytes), "application/octet-stream"),
  "an unrequested partial response": (response, bytes) =>
    send(response, half(bytes), "application/octet-stream", {}, 206),
};

test.for(Object.keys(DOWNLOAD_FAILURES))(
  "a download that answers with %s is not a wrong hash",
  async (failure, { w }) => {
    const head = w.begin();
    w.index.html = failure.includes("no stated length");
    w.index.intercept = (path, response) =>
      isDistribution(path) && DOWNLOAD_FAILURES[failure](response, w.index.bodies.get(path));
    const result = await check(w, head, ["--deep"]);
    expect([result.alarms, result.lock.coverage.matched]).toEqual([["unverified index engine"], 0]);
  },
);

test("a complete download with no stated length still confirms a right hash and catches a wrong one", async ({ w }) => {
  const head = w.begin();
  w.index.intercept = (path, response) =>
    isDistribution(path) && sendUnframed(response, w.index.bodies.get(path), "application/zip");
  expect((await check(w, head, ["--deep"])).alarms).toEqual([]);
  const bytes = w.index.bodies.get(pathOf(head.get("engine").sdist));
  bytes[bytes.length - 1] ^= 1;
  expect((await check(w, head, ["--deep"])).alarms).toEqual(["error hash-mismatch engine"]);
});

test("a login page in place of a flat page is unverified", async ({ w }) => {
  const flat = await w.serve();
  flat.intercept = (_path, response) => send(response, LOGIN_PAGE);
  const head = w.begin({ [POLICY]: `[[index]]\nurl = "${flat.origin}/wheels/"\nformat = "flat"\n` });
  const wheels = [{ url: `${flat.origin}/wheels/own-1.0-py3-none-any.whl`, hashes: { sha256: WRONG } }];
  expect((await check(w, head.with({ name: "own", version: "1.0", wheels }))).alarms).toEqual(["unverified index own"]);
});
