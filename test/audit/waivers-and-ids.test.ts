// A waiver or an acceptance covers what the maintainer was shown, and no more.
import { describe, expect } from "vitest";
import { project } from "../support/lock-text.ts";
import { POLICY, test } from "../support/world.ts";

const waiver = (rule, version) =>
  `[[waiver]]\nrule = "${rule}"\npackage = "engine"\nversion = "${version}"\nreason = "Reviewed"\n`;
const CAPPED = { "pyproject.toml": project(["site", "engine<1.1"]) };

describe("a waiver", () => {
  test("of an entry that is never installed does not hide a forbidden version beside it", async ({ w }) => {
    w.begin({ ...CAPPED, [POLICY]: waiver("extraneous-package", "1.1") });
    const dormant = w.entry("engine", "1.1", { marker: "python_version < '3.0'" });
    const lock = w.lock({ engine: "1.2" });
    lock.packages.push(dormant);
    expect((await w.audit(lock)).alarms).toEqual(["error version-drift engine"]);
  });

  test("of a version does not hide a wrong marker", async ({ w }) => {
    w.begin({ ...CAPPED, [POLICY]: waiver("version-drift", "1.1") });
    const lock = w.lock().with(w.entry("engine", "1.1", { marker: "sys_platform == 'win32'" }));
    expect((await w.audit(lock)).alarms).toEqual(["error marker-drift engine"]);
  });
});

describe("the id of a finding depends on", () => {
  async function expectDistinctIds(w, rule, changes) {
    const ids = [];
    for (const change of changes) ids.push((await w.audit(change)).finding(rule).id);
    expect(new Set(ids).size).toBe(changes.length);
  }

  test("where an unexpected package is installed", async ({ w }) => {
    w.begin();
    const markers = ["sys_platform == 'aix'", "sys_platform == 'linux'", undefined];
    await expectDistinctIds(
      w,
      "extraneous-package",
      markers.map((marker) => w.lock().with(w.entry("renegade", "1.0", { marker }))),
    );
  });

  test("every changed setting, also past those that the message lists", async ({ w }) => {
    w.begin();
    const overriding = (last) => ({
      "uv.toml": `override-dependencies = ${JSON.stringify(["a", "b", "c", "d", "e", last])}`,
    });
    await expectDistinctIds(w, "recipe-changed", ["f", "g"].map(overriding));
  });

  test("the version of a requirement that has no hash", async ({ w }) => {
    w.stock();
    const hashed = `kit==1.0 --hash=sha256:${w.index.files("kit", "1.0")[0].hashes.sha256}\n`;
    w.base({ "requirements.txt": hashed });
    await expectDistinctIds(
      w,
      "missing-hash",
      ["1.0", "1.1"].map((version) => ({ "requirements.txt": `${hashed}engine==${version}\n` })),
    );
  });
});

test.for([
  ["version-drift", ["site", "engine<1.1"]],
  ["marker-drift", ["site", "engine"]],
])(
  "the id of a %s finding changes with the entry's marker, so an acceptance does not cover another",
  async ([rule, dependencies], { w }) => {
    const lock = w.begin({ "pyproject.toml": project(dependencies) });
    const findings = [];
    for (const marker of ["sys_platform == 'linux'", "sys_platform != 'darwin'"]) {
      lock.get("engine").marker = marker;
      findings.push((await w.audit(lock)).finding(rule));
    }
    expect(findings).toMatchObject([{ acceptable: true }, { acceptable: true }]);
    expect(findings[0].id).not.toBe(findings[1].id);
  },
);
