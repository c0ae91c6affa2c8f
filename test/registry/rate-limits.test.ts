import { expect } from "vitest";
import { LIMITS } from "../../src/limits.ts";
import { test } from "../support/world.ts";
import { check, lockOf, release, send } from "./scenes.ts";

const PAGE = "/simple/part0/";

function lockOfMany(w, count) {
  w.base({});
  return lockOf(...Array.from({ length: count }, (_, at) => release(w.index, `part${at}`, "1.0")));
}

/** Allows `count` requests in each window of `milliseconds`. Returns the paths that were refused. */
function limitRate(w, count, milliseconds, headers = {}) {
  const refused = [];
  let window = { end: 0, left: 0 };
  w.index.intercept = (path, response) => {
    if (Date.now() >= window.end) window = { end: Date.now() + milliseconds, left: count };
    if (window.left-- > 0) return false;
    refused.push(path);
    return send(response, "", "text/plain", headers, 429);
  };
  return refused;
}

test.for([
  ["without Retry-After", 2, 100, {}],
  ["with Retry-After", 25, 1000, { "retry-after": "1" }],
])("an index that limits the rate %s is asked more slowly", async ([, count, milliseconds, headers], { w }) => {
  const lock = lockOfMany(w, 30);
  const refused = limitRate(w, count, milliseconds, headers);
  expect((await check(w, lock)).alarms).toEqual([]);
  expect(refused.length).toBeGreaterThan(0);
  expect(refused.length).toBeLessThan(w.index.requests.length / 2);
});

test("a 429 costs no attempt while other requests are answered", async ({ w }) => {
  const lock = lockOfMany(w, 2 * LIMITS.attempts);
  const held = [];
  let refusals = 0;
  // Each 429 for the page lets one other project's page through.
  w.index.intercept = (path, response) => {
    if (!path.startsWith("/simple/") || refusals > LIMITS.attempts + 1) {
      for (const answer of held.splice(0)) answer();
      return false;
    }
    if (path !== PAGE) {
      const [type, body] = w.index.content(path, "json");
      return held.push(() => send(response, body, type)) > 0;
    }
    refusals++;
    held.pop()?.();
    return 429;
  };
  expect([(await check(w, lock)).alarms, refusals]).toEqual([[], LIMITS.attempts + 2]);
});

test("a page that always answers 429 is unverified, and the others are checked", async ({ w }) => {
  const lock = lockOfMany(w, 10);
  w.index.intercept = (path) => path === PAGE && 429;
  expect((await check(w, lock)).unverified).toMatchObject([
    { package: "part0", reason: expect.stringContaining("429") },
  ]);
});
