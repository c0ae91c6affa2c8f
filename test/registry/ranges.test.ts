import { randomBytes } from "node:crypto";
import { expect } from "vitest";
import { LIMITS } from "../../src/limits.ts";
import { metadataText, wheelOf } from "../support/distributions.ts";
import { test } from "../support/world.ts";
import { check, lockOf, send } from "./scenes.ts";

const WHEEL = "plots-1.0-py3-none-any.whl";
const LARGE = 2 << 20;
const FOUND = ["warning startup-code plots"];

/** Audits a new package whose wheel has start-up code. Only an audit that reads the wheel can report that. */
function auditWheel(w, dataBytes = LARGE) {
  const members = { "plots.pth": "import os\n", "plots/data.bin": randomBytes(dataBytes) };
  w.index.add("plots", "1.0", WHEEL, wheelOf("plots", "1.0", metadataText("plots", "1.0", []), undefined, members));
  w.base({});
  return check(w, lockOf(w.entry("plots")));
}

const rangesAsked = (w) =>
  w.index.requests.flatMap(({ path, headers }) => (path.endsWith(WHEEL) ? [headers.range] : []));

function sendRange(response, body, start, last) {
  const part = body.subarray(start, last + 1);
  const range = `bytes ${start}-${start + part.length - 1}/${body.length}`;
  return send(response, part, "application/zip", { "content-range": range }, 206);
}

/** Answers range requests with `answer(response, body, start, last)`, which returns what an `intercept` would. */
function serveRanges(w, answer = sendRange) {
  w.index.intercept = (path, response, { headers }) => {
    const [, start, last] = (/^bytes=(\d+)-(\d+)$/.exec(headers.range) ?? []).map(Number);
    return start !== undefined && answer(response, w.index.bodies.get(path), start, last);
  };
}

test.for(["states", "does not state"])(
  "a large wheel is read by ranges if the index %s its size",
  async (states, { w }) => {
    let sent = 0;
    w.index.html = states !== "states";
    serveRanges(w, (response, body, start, last) => {
      sent += last + 1 - start;
      return sendRange(response, body, start, last);
    });
    expect((await auditWheel(w)).alarms).toEqual(FOUND);
    expect(sent).toBeLessThan(LARGE / 10);
    for (const range of rangesAsked(w)) expect(range).toMatch(/^bytes=\d+-\d+$/);
  },
);

test("a small wheel of unknown size takes one request, which is not for a suffix", async ({ w }) => {
  w.index.html = true;
  serveRanges(w);
  expect([(await auditWheel(w, 100)).alarms, rangesAsked(w)]).toEqual([FOUND, ["bytes=0-16383"]]);
});

test("a server that ignores ranges sends the wheel once", async ({ w }) => {
  expect([(await auditWheel(w)).alarms, rangesAsked(w).length]).toEqual([FOUND, 1]);
});

const REFUSALS = {
  ...Object.fromEntries([400, 403, 404, 405, 416, 500, 501].map((status) => [`answers ${status}`, () => status])),
  "sends another range": (response, body) => sendRange(response, body, 1, 99),
  "sends less than the range": (response, body, start) => sendRange(response, body, start, start + 9),
  "states a negative start": (response, body) =>
    send(response, body, "application/zip", { "content-range": `bytes -5-${body.length - 1}/${body.length}` }, 206),
  "closes the connection": (response) => Boolean(response.destroy()),
  "serves only the first range": (response, body, start, last) =>
    last === body.length - 1 ? sendRange(response, body, start, last) : 416,
};

test.for(Object.keys(REFUSALS))("the wheel is downloaded once if a server %s", async (refusal, { w }) => {
  serveRanges(w, REFUSALS[refusal]);
  expect((await auditWheel(w)).alarms).toEqual(FOUND);
  expect(rangesAsked(w).filter((range) => range === undefined)).toHaveLength(1);
});

test("an outage that begins between two range requests is reported as an outage", async ({ w }) => {
  serveRanges(w);
  const ranged = w.index.intercept;
  w.index.intercept = (...request) => (rangesAsked(w).length > 1 ? 503 : ranged(...request));
  expect((await auditWheel(w)).unverified).toMatchObject([{ reason: expect.stringContaining("503") }]);
});

test("a mirror may take longer over a wheel's first byte than over a page's", async ({ w }) => {
  w.index.intercept = (path, response) => {
    const answer = () => send(response, w.index.bodies.get(path), "application/zip");
    return path.endsWith(WHEEL) && Boolean(setTimeout(answer, (LIMITS.stallSeconds + 2) * 1000));
  };
  expect([(await auditWheel(w)).alarms, rangesAsked(w).length]).toEqual([FOUND, 1]);
});
