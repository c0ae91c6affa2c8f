import { expect } from "vitest";
import { entryFrom, project } from "../support/lock-text.ts";
import { POLICY, test } from "../support/world.ts";

const uvIndex = (url, more = "") => `[[tool.uv.index]]\nname = "corp"\nurl = "${url}"\n${more}`;

test.for(["the project", "the policy"])(
  "a public package fails if an index that %s names has a package of the same name",
  async (where, { w }) => {
    const corp = await w.serve();
    corp.publish("inhouse", "1.0");
    w.index.publish("inhouse", "99.0");
    const more = where === "the project" ? uvIndex(corp.url) : "";
    const head = w.begin({
      "pyproject.toml": project(["site", "engine"], more),
      [POLICY]: more ? "" : `[[index]]\nurl = "${corp.url}"\n`,
    });
    for (const index of [undefined, w.index.url]) {
      const change = {
        "pyproject.toml": project(["site", "engine", "inhouse"], more),
        "pylock.toml": head.with(w.entry("inhouse", "99.0", { index })),
      };
      expect((await w.audit(change)).alarms).toEqual(["error unlisted-file inhouse"]);
    }
  },
);

test("a public package of the same name does not pass by copying the file names", async ({ w }) => {
  const corp = await w.serve();
  corp.publish("inhouse", "1.0");
  w.index.publish("inhouse", "1.0", [], { python: ">=3" });
  const head = w.begin({ "pyproject.toml": project(["site", "engine"], uvIndex(corp.url)) });
  const result = await w.audit(head.with(w.entry("inhouse")), { args: ["--no-relock"] });
  expect(result.alarms).toEqual(["error url-mismatch inhouse"]);
});

test("a public package that the project's index also serves is not dependency confusion", async ({ w }) => {
  const corp = await w.serve();
  for (const index of [corp, w.index]) index.publish("arrays", "1.0");
  w.index.publish("arrays", "2.0");
  const head = w.begin({ "pyproject.toml": project(["site", "engine"], uvIndex(corp.url)) });
  const change = {
    "pyproject.toml": project(["site", "engine", "arrays"], uvIndex(corp.url)),
    "pylock.toml": head.with(w.entry("arrays", "2.0")),
  };
  expect((await w.audit(change)).alarms).toEqual([]);
});

test("an explicit index supplies only the packages that are pinned to it", async ({ w }) => {
  const corp = await w.serve();
  corp.publish("checker", "7.0");
  const more = uvIndex(corp.url, "explicit = true\n");
  const head = w.begin({ "pyproject.toml": project(["site", "engine"], more) });
  const lock = head.with(entryFrom(corp, "checker", "7.0", { index: corp.url }));
  const audit = async (sources) =>
    (await w.audit({ "pyproject.toml": project(["site", "engine", "checker"], more + sources), "pylock.toml": lock }))
      .alarms;
  expect(await audit("")).toEqual(["error version-drift checker"]);
  expect(await audit('[tool.uv.sources]\nchecker = { index = "corp" }\n')).toEqual(["warning recipe-changed"]);
});

test("a new package is unverified while an index that could have the same name is down", async ({ w }) => {
  const corp = await w.serve();
  corp.intercept = () => 503;
  const head = w.begin({ "pyproject.toml": project(["site", "engine"], uvIndex(corp.url)) });
  const result = await w.audit(head.with(w.entry("checker")), { args: ["--no-relock"] });
  expect([result.alarms, result.lock.coverage.matched]).toEqual([["unverified index checker"], 6]);
});
