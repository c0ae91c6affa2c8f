import { expect } from "vitest";
import { check, LOGIN_PAGE, lockOf, release, send, tables } from "../registry/scenes.ts";
import { POLICY, test } from "../support/world.ts";

const NEW_RELEASE = "/pypi/engine/1.1/json";
const MALWARE = { id: "MAL-2099-1", details: "Steals tokens." };

const REFUSALS = {
  "403": () => 403,
  "404": () => 404,
  "406": () => 406,
  "a web page": (response) => send(response, LOGIN_PAGE),
  "JSON of another shape": (response) => send(response, '{"errors":[]}', "application/json"),
};

/** Makes every page carry this `_last-serial`, and answers the release API with `status`. */
function passOnPagesOnly(w, serial, status) {
  w.index.intercept = (path, response) => {
    if (path.startsWith("/pypi/")) return status;
    if (!path.startsWith("/simple/")) return false;
    const page = JSON.parse(w.index.content(path, "json")[1]);
    page.meta["_last-serial"] = serial;
    return send(response, JSON.stringify(page), "application/json");
  };
}

test.for(Object.keys(REFUSALS))(
  "an index that serves the replaced version's advisories, and answers %s for the new one, is unverified",
  async (refusal, { w }) => {
    const head = w.begin();
    w.index.intercept = (path, response) => path === NEW_RELEASE && REFUSALS[refusal](response);
    const { unverified } = await check(w, head);
    expect(unverified).toMatchObject([{ package: "engine", code: "advisories-unavailable" }]);
    expect(unverified[0].id !== undefined).toBe(refusal === "404");
  },
);

test.for([
  [403, ["unverified index kit"]],
  [404, []],
])("an index that serves another project's advisories, and answers %i", async ([status, alarms], { w }) => {
  const head = w.begin().with(w.entry("kit", "1.5"));
  w.index.intercept = (path) => path.startsWith("/pypi/kit/") && status;
  expect((await check(w, head)).alarms).toEqual(alarms);
});

test.for([
  ["PyPI's", 1234, 403, ["unverified index engine"]],
  ["bandersnatch's", "1234", 404, []],
])("an index with %s pages that refuses every release", async ([, serial, status, alarms], { w }) => {
  const head = w.begin();
  passOnPagesOnly(w, serial, status);
  expect((await check(w, head)).alarms).toEqual(alarms);
});

test("a release that has vanished is one finding, which says what to do if it was malware", async ({ w }) => {
  const head = w.begin();
  w.index.projects.get("engine").delete("1.1");
  const result = await check(w, head);
  expect(result.alarms).toEqual(["error unlisted-file engine"]);
  expect(result.findings[0].fix).toMatch(/If it was malware.*compromised/);
});

test("a change away from a release that has vanished passes, with a note that it may have been malware", async ({
  w,
}) => {
  const head = w.begin();
  w.index.projects.get("engine").delete("1.0");
  const result = await check(w, head);
  expect([result.alarms, result.lock.notes.join()]).toEqual([[], expect.stringContaining("removed as malware")]);
});

/** Returns a change that upgrades `kit` on a mirror without a release API. The world's index is its upstream. */
async function upgradeOnMirror(w, version = "1.1") {
  const mirror = await w.serve();
  mirror.hasReleaseApi = false;
  for (const each of ["1.0", "1.1"]) w.index.publish("kit", each);
  w.base({
    [POLICY]: tables("index", { url: mirror.url, "mirror-of": w.index.url }),
    "pylock.toml": lockOf(release(mirror, "kit", "1.0")),
  });
  return lockOf(release(mirror, "kit", version));
}

const UPSTREAMS = {
  "has a malware record": [({ advisories }) => advisories.set("kit 1.1", [MALWARE]), ["error malware kit"]],
  "has removed the release": [({ projects }) => projects.get("kit").delete("1.1"), ["warning malware kit"]],
  "has quarantined the project": [
    ({ projects, statuses }) => {
      projects.get("kit").clear();
      statuses.set("kit", "quarantined");
    },
    ["error quarantined kit"],
  ],
  "never had the project": [({ projects }) => projects.delete("kit"), []],
  "is down": [(index) => Object.assign(index, { intercept: () => 503 }), ["unverified index kit"]],
  "is out of reach": [(index) => index.close(), []],
};

test.for(Object.keys(UPSTREAMS))("a release from a mirror whose upstream %s", async (state, { w }) => {
  const [arrange, alarms] = UPSTREAMS[state];
  const head = await upgradeOnMirror(w);
  arrange(w.index);
  expect((await check(w, head)).alarms).toEqual(alarms);
});

test("an organization's own build on a mirror is not looked up upstream", async ({ w }) => {
  const result = await check(w, await upgradeOnMirror(w, "1.1+corp"));
  expect([result.alarms, w.index.paths.filter((path) => path.includes("corp"))]).toEqual([[], []]);
});

test("a project's status may be under the key that PEP 792's text names", async ({ w }) => {
  const head = w.begin();
  const page = JSON.stringify({ meta: {}, files: [], "project-status": { state: "quarantined" } });
  w.index.intercept = (path, response) => path === "/simple/engine/" && send(response, page, "application/json");
  expect((await check(w, head)).alarms).toEqual(["error quarantined engine"]);
});
