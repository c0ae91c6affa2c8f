import { describe, expect } from "vitest";
import { check, LOGIN_PAGE, lockOf, poetryLock, release, send, tables } from "../registry/scenes.ts";
import { OsvServer } from "../support/osv-server.ts";
import { POLICY, test } from "../support/world.ts";

const MALWARE = "MAL-2099-1";
const FAIL_ON_HIGH = { [POLICY]: 'fail-on-severity = "high"\n' };
const label = (severity) => ({ database_specific: { severity } });

describe("what is sent to OSV", () => {
  test("is one batch with every pin of every lock and of the base", async ({ w }) => {
    const osv = await OsvServer.start(w);
    const head = w.begin();
    await check(w, { "pylock.toml": head, "tools/pylock.toml": lockOf(w.entry("checker")) }, osv.flags);
    expect(osv.batches).toHaveLength(1);
    expect(osv.pins).toEqual(["checker 1.0", "console 1.0", "engine 1.0", "engine 1.1", "kit 1.0", "site 1.0"]);
  });

  test.for([
    ["with URLs", (...entries) => ({ "pylock.toml": lockOf(...entries) })],
    ["without URLs", poetryLock],
  ])("has no name from another index, in a lock %s", async ([, write], { w }) => {
    const osv = await OsvServer.start(w);
    const corp = await w.serve();
    const [kept, old, removed] = ["kept", "upgraded", "removed"].map((name) => release(corp, name, "1.0"));
    const kit = release(w.index, "kit", "1.0");
    w.base({ [POLICY]: tables("index", { url: corp.url }), ...write(kept, old, removed, kit) });
    const head = write(kept, release(corp, "upgraded", "1.1"), release(corp, "added", "1.0"), kit);
    expect([(await check(w, head, osv.flags)).alarms, osv.pins]).toEqual([[], ["kit 1.0"]]);
  });

  test("has the pins from a mirror of the default index", async ({ w }) => {
    const osv = await OsvServer.start(w);
    const mirror = await w.serve();
    w.base({ [POLICY]: tables("index", { url: mirror.url, "mirror-of": w.index.url }) });
    await check(w, lockOf(release(mirror, "kit", "1.0")), osv.flags);
    expect(osv.pins).toEqual(["kit 1.0"]);
  });

  test.for([
    ["the policy names the service", "", [], 1],
    ["the flag turns it off", "", ["--osv-url", "off"], 0],
    ["both of its rules are off", '[rules]\nmalware = "off"\nknown-vulnerability = "off"\n', [], 0],
  ])("if %s", async ([, rules, flags, batches], { w }) => {
    const osv = await OsvServer.start(w);
    await check(w, w.begin({ [POLICY]: `osv-url = "${osv.url}/"\n${rules}` }), flags);
    expect(osv.batches).toHaveLength(batches);
  });

  test("goes to no service that the change names", async ({ w }) => {
    const osv = await OsvServer.start(w);
    await check(w, { "pylock.toml": w.begin(), [POLICY]: `osv-url = "${osv.url}"\n` });
    expect(osv.server.requests).toEqual([]);
  });

  test("includes the URL's login, which the report hides", async ({ w }) => {
    const osv = await OsvServer.start(w);
    osv.server.login = "reader:madeupvalue";
    osv.add("engine 1.1", MALWARE, { summary: "madeupvalue" });
    const result = await check(w, w.begin(), ["--osv-url", osv.url.replace("//", "//reader:madeupvalue@")]);
    expect([result.alarms, result.output.includes("madeupvalue")]).toEqual([["error malware engine"], false]);
  });
});

test("a URL that is not http is bad usage", async ({ w }) => {
  w.begin();
  const { status, stderr } = await w.cli([...w.flags, "--osv-url", "none"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("`osv-url` must be")]);
});

describe("OSV's records", () => {
  test("show malware that the index has removed, along with its project", async ({ w }) => {
    const osv = await OsvServer.start(w);
    const head = w.begin().with(w.entry("renegade"));
    w.index.projects.delete("renegade");
    osv.add("renegade 1.0", MALWARE);
    expect((await check(w, head, osv.flags)).alarms).toContain("error malware renegade");
  });

  test("are merged with the index's by alias, and leave the finding's id as it was", async ({ w }) => {
    const osv = await OsvServer.start(w);
    w.index.advisories.set("engine 1.1", [{ id: "PYSEC-1", aliases: ["CVE-1"], details: "A long description." }]);
    const ranges = [{ type: "ECOSYSTEM", events: [{ introduced: "0" }, { fixed: "1.2" }] }];
    const affected = [{ package: { ecosystem: "PyPI", name: "Engine" }, ranges }];
    osv.add("engine 1.1", "GHSA-1", { aliases: ["CVE-1", "BIT-1"], affected, ...label("HIGH") });
    osv.add("engine 1.1", "GHSA-withdrawn", { withdrawn: "2026-01-01T00:00:00Z" });
    const alone = await check(w, w.begin());
    expect((await check(w, {}, osv.flags)).findings).toMatchObject([
      {
        id: alone.findings[0].id,
        level: "warning",
        severity: "high",
        message: expect.stringContaining("(high severity): `Overflow`"),
        fix: expect.stringContaining("1.2"),
      },
    ]);
  });

  test("are read from every page, and only unfinished queries are repeated", async ({ w }) => {
    const osv = await OsvServer.start(w);
    osv.pageSize = 1;
    for (const id of ["GHSA-1", "GHSA-2", MALWARE]) osv.add("engine 1.1", id);
    const { findings } = await check(w, w.begin(), osv.flags);
    expect(findings.map(({ advisory }) => advisory)).toEqual([MALWARE, "GHSA-1", "GHSA-2"]);
    expect(osv.batches.map(({ length }) => length)).toEqual([5, 1, 1]);
  });

  test("show malware even if only the batch is answered", async ({ w }) => {
    const osv = await OsvServer.start(w);
    osv.add("engine 1.1", MALWARE);
    osv.intercept = (path) => path.startsWith("/v1/vulns/") && 503;
    expect((await check(w, w.begin(), osv.flags)).alarms).toEqual(["error malware engine"]);
  });
});

describe("fail-on-severity", () => {
  test.for([
    ["CRITICAL", "error"],
    ["HIGH", "error"],
    ["MODERATE", "warning"],
    [undefined, "warning"],
  ])("of high makes a vulnerability labeled %s an %s", async ([severity, level], { w }) => {
    const osv = await OsvServer.start(w);
    osv.add("engine 1.1", "GHSA-1", label(severity));
    const { alarms } = await check(w, w.begin(FAIL_ON_HIGH), osv.flags);
    expect(alarms).toEqual([`${level} known-vulnerability engine`]);
  });

  test("scores a vector, and wins over a lower level for the rule", async ({ w }) => {
    const osv = await OsvServer.start(w);
    const score = "CVSS:3.1/AV:N/AC:L/PR:N/UI:N/S:U/C:H/I:N/A:N";
    osv.add("engine 1.1", "GHSA-1", { severity: [{ type: "CVSS_V3", score }] });
    const head = w.begin({ [POLICY]: `${FAIL_ON_HIGH[POLICY]}[rules]\nknown-vulnerability = "note"\n` });
    expect((await check(w, head, osv.flags)).findings).toMatchObject([{ level: "error", severity: "high" }]);
  });

  test("does not fail a change for a vulnerability that the replaced version had", async ({ w }) => {
    const osv = await OsvServer.start(w);
    for (const pin of ["engine 1.0", "engine 1.1"]) osv.add(pin, "GHSA-1", label("CRITICAL"));
    const result = await check(w, w.begin(FAIL_ON_HIGH), osv.flags);
    expect([result.alarms, result.notes]).toEqual([[], ["note known-vulnerability engine"]]);
  });

  test.for(["down", "off"])("leaves a new vulnerability unverified if OSV is %s", async (state, { w }) => {
    const osv = await OsvServer.start(w);
    const flags = state === "down" ? osv.flags : [];
    osv.intercept = () => 403;
    expect((await check(w, w.begin(FAIL_ON_HIGH), flags)).alarms).toEqual([]);
    w.index.advisories.set("engine 1.1", [{ id: "GHSA-1" }]);
    const { unverified } = await check(w, {}, flags);
    expect(unverified).toMatchObject([{ package: "engine", fix: expect.stringContaining("`osv-url`") }]);
  });
});

const FAILURES = {
  "503": () => 503,
  "404": () => 404,
  "a web page": (response) => send(response, LOGIN_PAGE),
  "too few results": (response) => send(response, '{"results":[{}]}', "application/json"),
  "JSON of another shape": (response) => send(response, "{}", "application/json"),
};

test.for(Object.keys(FAILURES))(
  "if OSV answers %s, a changed release is unverified only where the index has no advisories",
  async (failure, { w }) => {
    const osv = await OsvServer.start(w);
    osv.intercept = (_path, response) => FAILURES[failure](response);
    const result = await check(w, w.begin(), osv.flags);
    expect([result.alarms, result.lock.notes.join()]).toEqual([[], expect.stringContaining("OSV could not be asked")]);
    w.index.hasReleaseApi = false;
    expect((await check(w, {}, osv.flags)).unverified).toMatchObject([{ package: "engine", code: "osv-unavailable" }]);
  },
);

test("an OSV whose pages never end is unverified", async ({ w }) => {
  const osv = await OsvServer.start(w);
  osv.resultOf = () => ({ next_page_token: "more" });
  w.index.hasReleaseApi = false;
  const { unverified } = await check(w, w.begin(), osv.flags);
  expect(unverified).toMatchObject([{ reason: expect.stringContaining("pages") }]);
});
