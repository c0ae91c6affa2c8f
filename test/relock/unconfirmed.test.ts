// Dependencies that cause no drift, but rest on something that nobody has checked.
import { describe, expect } from "vitest";
import { metadataText, sdistOf } from "../support/distributions.ts";
import { inline } from "../support/lock-text.ts";
import { ON_WINDOWS, test } from "../support/world.ts";
import { expectReproduced, lockWith, pyproject, stock } from "./fixtures.ts";

describe("a wheel that is not locked", () => {
  const KIT_AND_CONSOLE = ["kit>=1", `console; ${ON_WINDOWS}`];
  const addWheel = (w, requires) =>
    w.index.publish("site", "1.0", requires, { tags: ["cp27-none-win32"], sdist: false });

  test("cannot quietly explain a new package", async ({ w }) => {
    w.begin();
    const lock = w.lock().with(w.entry("renegade"));
    addWheel(w, [...KIT_AND_CONSOLE, "renegade"]);
    const result = await w.audit(lock);
    expect(result.alarms).toEqual(["warning unconfirmed-dependency renegade"]);
    expect(result.findings[0].message).toContain("site-1.0-cp27-none-win32.whl");

    w.git("branch", "--force", "main", "HEAD");
    const later = await w.audit(lock.with(w.entry("engine", "1.1")));
    expect([later.alarms, later.notes]).toEqual([[], ["note unconfirmed-dependency renegade"]]);
    expect((await w.audit({}, { base: null })).alarms).toEqual(["warning unconfirmed-dependency renegade"]);
  });

  test.for([
    ["a wider marker", ["kit>=1", "console"], (w) => w.lock().with(w.entry("console")), "console"],
    ["a missing package", [`console; ${ON_WINDOWS}`], (w) => w.lock().without("kit"), "kit"],
  ])("cannot quietly explain %s", async ([, requires, edit, name], { w }) => {
    w.begin();
    const lock = edit(w);
    addWheel(w, requires);
    expect((await w.audit(lock)).alarms).toEqual([`warning unconfirmed-dependency ${name}`]);
  });

  test.for([
    ["adds", [...KIT_AND_CONSOLE, "renegade"], (w, lock) => lock.with(w.entry("renegade")), "renegade"],
    ["drops", KIT_AND_CONSOLE.slice(1), (_w, lock) => lock.without("kit"), "kit"],
  ])(
    "does not replace a locked sdist's metadata, where it %s a requirement",
    async ([, requires, edit, name], { w }) => {
      w.stock();
      const withSdist = w.lock().with({ ...w.entry("site"), wheels: undefined });
      w.index.projects.get("site").set("1.0", w.index.files("site", "1.0").slice(1));
      w.begin({ "pylock.toml": withSdist });
      addWheel(w, requires);
      expect((await w.audit(edit(w, withSdist))).alarms).toEqual([`warning unconfirmed-dependency ${name}`]);
    },
  );

  test("is not needed where a locked wheel has the same requirement", async ({ w }) => {
    w.stock();
    w.index.publish("site", "1.0", [...KIT_AND_CONSOLE, "renegade"], { tags: ["py3-none-win_amd64"], sdist: false });
    w.begin();
    const lock = w.lock().with(w.entry("renegade"));
    addWheel(w, [...KIT_AND_CONSOLE, "renegade"]);
    expectReproduced(await w.audit(lock));
  });
});

describe("a dependency that the lock lists for a package whose metadata is incomplete", () => {
  const RELIC_REQUIRES_KIT = /(name = "relic"\n.*\n.*\ndependencies = \[\n)/;

  /** Locks a project that requires `relic`, whose only file is an sdist with old metadata. */
  async function locked(w, ...more) {
    const build = '[project]\nname = "relic"\nversion = "1.0"\ndependencies = ["kit"]\n';
    const members = { "PKG-INFO": metadataText("relic", "1.0", ["kit"], { spec: "2.1" }), "pyproject.toml": build };
    if (!w.index.projects.has("relic")) {
      stock(w);
      w.index.add("relic", "1.0", "relic-1.0.tar.gz", sdistOf("relic", "1.0", members));
    }
    await lockWith(w, { "pyproject.toml": pyproject("app", ["site", ...more]) }, "uv lock");
    return w.read("uv.lock");
  }

  test.for([
    { name: "site", extra: ["fast"] },
    { name: "site" },
    { name: "site", marker: "python_full_version < '3.9'" },
  ])("is reported although it brings in nothing yet: %j", async (edge, { w }) => {
    const text = await locked(w, "relic");
    w.base({});
    const result = await w.audit({ "uv.lock": text.replace(RELIC_REQUIRES_KIT, `$1    ${inline(edge)},\n`) });
    expect(result.alarms).toEqual(["warning unconfirmed-dependency relic"]);
    expect(result.findings[0].message).toMatch(/requires `site/);
  });

  test("is not reported if the base or the metadata has it", async ({ w }) => {
    await locked(w);
    w.base({});
    await locked(w, "relic");
    expect((await w.audit()).alarms).toEqual(["warning sdist-only relic"]);
    w.git("branch", "--force", "main", "HEAD");
    await locked(w, "relic", "plots");
    expectReproduced(await w.audit());
  });
});
