import { expect } from "vitest";
import { check, LOGIN_PAGE, send } from "../registry/scenes.ts";
import { POLICY, test } from "../support/world.ts";

const advisory = (id, more = {}) => ({
  id,
  aliases: [],
  summary: "Overflow",
  fixed_in: ["1.2"],
  withdrawn: null,
  ...more,
});
const WARNING = "warning known-vulnerability engine";

test("an upgrade gets a warning for a new vulnerability, a note for an existing one, and a list of those that it fixes", async ({
  w,
}) => {
  w.index.advisories.set("engine 1.0", [advisory("GHSA-fixed"), advisory("PYSEC-kept", { aliases: ["CVE-2099-1"] })]);
  w.index.advisories.set("engine 1.1", [advisory("GHSA-new"), advisory("GHSA-kept", { aliases: ["CVE-2099-1"] })]);
  const result = await check(w, w.begin());
  expect([result.alarms, result.notes, result.changes.engine.fixed]).toEqual([
    [WARNING],
    ["note known-vulnerability engine"],
    ["GHSA-fixed"],
  ]);
  expect(result.findings[0]).toMatchObject({
    message: expect.stringContaining("GHSA-new"),
    fix: expect.stringContaining("1.2"),
  });
  expect((await check(w, {}, ["--all"])).alarms).toEqual([WARNING, WARNING]);
});

test("advisories linked by a third one's aliases are merged, and a withdrawn one is ignored", async ({ w }) => {
  w.index.advisories.set("engine 1.1", [
    advisory("GHSA-a"),
    advisory("PYSEC-b", { summary: null, details: "Long text", aliases: null }),
    advisory("CVE-c", { aliases: ["GHSA-a", "PYSEC-b"] }),
    advisory("MAL-d", { withdrawn: "2025-04-01T00:00:00Z" }),
  ]);
  const result = await check(w, w.begin());
  expect(result.alarms).toEqual([WARNING]);
  expect(result.findings[0].message).toContain("`CVE-c`, `GHSA-a`, `PYSEC-b`");
});

test("a local part on the entry's version does not hide its files' advisories", async ({ w }) => {
  w.index.advisories.set("engine 1.1", [advisory("GHSA-a")]);
  const head = w.begin();
  head.get("engine").version = "1.1+x";
  expect((await check(w, head)).alarms).toEqual([WARNING]);
});

const WITHOUT_API = {
  "404": () => 404,
  "403": () => 403,
  "501": () => 501,
  "a web page": (response) => send(response, LOGIN_PAGE),
  "JSON of its own": (response) => send(response, '{"errors":[]}', "application/json"),
  "files but no advisories": (response) => send(response, '{"urls":[]}', "application/json"),
};

test.for(Object.keys(WITHOUT_API))(
  "an index whose release API answers %s raises no finding, and coverage shows that advisories were not checked",
  async (answer, { w }) => {
    const head = w.begin();
    w.index.intercept = (path, response) => path.startsWith("/pypi/") && WITHOUT_API[answer](response);
    const result = await check(w, head);
    expect([result.alarms, result.lock.coverage.releases, result.lock.coverage.advisories]).toEqual([[], 1, 0]);
  },
);

test("a release API that is down is unverified, and no advisory is reported as fixed", async ({ w }) => {
  w.index.advisories.set("engine 1.0", [advisory("GHSA-a")]);
  w.index.intercept = (path) => path === "/pypi/engine/1.1/json" && 503;
  const result = await check(w, w.begin());
  expect([result.alarms, result.changes.engine.fixed]).toEqual([["unverified index engine"], undefined]);
});

test("the release API is not called when both of its rules are off", async ({ w }) => {
  await check(w, w.begin({ [POLICY]: '[rules]\nknown-vulnerability = "off"\nmalware = "off"\n' }));
  expect(w.index.paths.filter((path) => !path.startsWith("/files/"))).toEqual(["/simple/engine/"]);
});
