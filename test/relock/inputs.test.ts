import { describe, expect } from "vitest";
import { test } from "../support/world.ts";
import {
  COMPILE,
  EXPORT,
  expectCleanFullAudit,
  expectReproduced,
  Forgery,
  lockWith,
  pyproject,
  stock,
} from "./fixtures.ts";

const app = (dependencies, more) => ({ "pyproject.toml": pyproject("app", dependencies, more) });
const dynamic = (more) => `[project]\nname = "app"\nrequires-python = ">=3.11"\n${more}`;

async function begin(w, files, ...commands) {
  stock(w);
  await lockWith(w, files, ...commands);
  w.base({});
}

describe("a project", () => {
  const GROUPS = `
[project.optional-dependencies]
Pretty_Charts = ["plots"]
speed = ["site[fast]; sys_platform == 'linux'", "App[all]"]
all = ["app[pretty-charts,speed]"]
[dependency-groups]
Lint_Tools = ["checker"]
ci = [{ include-group = "lint.tools" }, "app[all]"]
[tool.uv]
dev-dependencies = ["manual"]
`;

  test("extras that refer to each other, included groups and the older dev table are followed", async ({ w }) => {
    await begin(w, app(["engine"], GROUPS), `${EXPORT} --group ci`);
    await expectCleanFullAudit(w);
    const edited = GROUPS.replace('["plots"]', '["renegade"]').replace('["checker"]', '["plugin"]');
    const { alarms } = await w.audit(app(["engine"], edited), { args: ["uv.lock"] });
    expect(alarms).toEqual(
      expect.arrayContaining([
        "error extraneous-package checker",
        "error extraneous-package plots",
        "error missing-package renegade",
      ]),
    );
  });

  test("inputs that cannot be read are unverified, with the reason", async ({ w }) => {
    await begin(w, app(["site"]), "uv lock");
    for (const [text, reason] of [
      [
        pyproject("app", [], '[dependency-groups]\na = [{ include-group = "b" }]\nb = [{ include-group = "a" }]'),
        "a → b → a",
      ],
      [pyproject("app", [], '[dependency-groups]\na = [{ include-group = "gone" }]'), "`gone` does not exist"],
      [pyproject("app", [], "[dependency-groups]\na-b = []\nA_B = []"), "both named `a-b`"],
      [pyproject("app", ["site 1.0"]), "not a valid requirement"],

      [null, "which the change removes"],
    ]) {
      const result = await w.audit({ "pyproject.toml": text });
      expect(result.alarms).toEqual(["unverified relock"]);
      expect(result.unverified[0].reason).toContain(reason);
    }
  });

  test("dependencies that become dynamic are a change of recipe", async ({ w }) => {
    await begin(w, app(["site"]), "uv lock");
    const result = await w.audit({ "pyproject.toml": dynamic('dynamic = ["version", "dependencies"]') });
    expect(result.alarms).toEqual(["warning recipe-changed"]);
    expect(result.finding("recipe-changed").message).toContain("Dynamic metadata: added `dependencies`");
  });

  test("dependencies that setuptools reads from files count, and a dynamic version does no harm", async ({ w }) => {
    await begin(w, app(["site"], '[project.optional-dependencies]\ncharts = ["plots"]'), "uv lock");
    const fromFiles = dynamic(`dynamic = ["version", "dependencies", "optional-dependencies"]
[tool.setuptools.dynamic]
dependencies = { file = ["needs/main.txt"] }
optional-dependencies.charts = { file = "needs/charts.txt" }`);
    const files = {
      "needs/main.txt": "# runtime\nsite\n",
      "needs/charts.txt": "plots\n",
      "setup.py": w.pythonTripwire,
    };
    expectReproduced(await w.audit({ ...files, "pyproject.toml": fromFiles }));
    w.git("branch", "--force", "main");
    expect((await w.audit({ "needs/charts.txt": "plots\nmanual\n" })).alarms).toEqual(["error missing-package manual"]);
  });
});

describe("a requirements file", () => {
  const FILES = {
    "requirements.in": "# the site\n--pre\n-r needs/a.in\nsite[fast] >= 1.0  # a comment\n--constraint=limits.txt\n",
    "needs/a.in": "--requirement deep/b.in\r\nplots ; python_version >= '3.12'\r\n",
    "needs/deep/b.in": "engine\n",
    "limits.txt": "kit<1.5\nrenegade==1.0\n",
  };

  test("is read as pip reads it, and a change to the deepest include is audited", async ({ w }) => {
    await begin(w, FILES, COMPILE);
    await expectCleanFullAudit(w);
    const hashed = `engine \\\n  ==1.0 \\\n  --hash=sha256:${"0".repeat(64)} \\\n  --hash sha256:${"1".repeat(64)}\n`;
    const result = await w.audit({ "needs/deep/b.in": hashed });
    expect(result.alarms).toEqual(["error version-drift engine"]);
    expect(result.finding("version-drift").fix).toContain(COMPILE);
  });

  test("a changed constraint is a changed recipe, and a broken include is unverified", async ({ w }) => {
    await begin(w, FILES, COMPILE);
    const constrained = await w.audit({ "limits.txt": "kit>=1.5\n" });
    expect(constrained.alarms).toEqual(["error version-drift kit", "warning recipe-changed"]);
    for (const [text, reason] of [
      ["-r ../a.in", "includes itself"],
      ["-r gone.in", "not a file in the repository"],
    ])
      expect((await w.audit({ "needs/deep/b.in": text })).unverified).toMatchObject([
        { reason: expect.stringContaining(reason) },
      ]);
  });
});

describe("uv's settings are honored, and reported when they change", () => {
  test.for([
    ["overrides", 'override-dependencies = ["kit==0.9"]', ["warning downgrade kit"]],
    [
      "overrides",
      'override-dependencies = [{ package = { name = "site" }, dependencies = ["kit==0.9", "renegade"] }]',
      ["warning downgrade kit"],
    ],
    [
      "overrides",
      `override-dependencies = [
        { package = { name = "site" }, dependencies = ["renegade"] },
        { package = { name = "site", version = "1.1" }, dependencies = ["plots", "turbo"] },
        { package = { name = "site", version = "1.0" }, dependencies = ["manual"] },
      ]`,
      [],
    ],
    [
      "excludes",
      'exclude-dependencies = [{ package = { name = "site" }, dependencies = ["kit"] }, { package = { name = "site", version = "1.1" }, dependencies = ["console"] }]',
      [],
    ],
    ["constraints", 'constraint-dependencies = ["kit<1.5"]', ["warning downgrade kit"]],
    ["excludes", 'exclude-dependencies = ["kit"]', []],
    [
      "dependency-metadata",
      'dependency-metadata = [{ name = "site", version = "1.1", requires-dist = ["renegade"] }]',
      [],
    ],
    ["environments", `environments = ["sys_platform == 'linux'"]`, []],
  ])("%$: %s", async ([label, setting, others], { w }) => {
    await begin(w, app(["site"]), EXPORT);
    await lockWith(w, app(["site"], `[tool.uv]\n${setting}`), EXPORT);
    const result = await w.audit();
    expect(new Set(result.alarms), result.output).toEqual(new Set([...others, "warning recipe-changed"]));
    expect(result.locks.map(({ relock }) => relock)).toEqual(["reproduced", "reproduced"]);
    expect(result.finding("recipe-changed").message.toLowerCase()).toContain(`${label}: added`);
  });

  test("the files that a header names", async ({ w }) => {
    const files = { "requirements.in": "site\n", "o.txt": "kit==0.9\n", "c.txt": "site<1.1\n", "x.txt": "backport\n" };
    await begin(w, files, `${COMPILE} --overrides o.txt -c c.txt --excludes x.txt`);
    await expectCleanFullAudit(w);
    const { alarms } = await w.audit({ "x.txt": "" });
    expect(alarms).toEqual(["error missing-package backport", "warning recipe-changed"]);
  });

  test("sources and indexes", async ({ w }) => {
    const corp = await w.serve();
    corp.publish("kit", "1.5", ["turbo"]);
    const index = `[[tool.uv.index]]\nname = "corp"\nurl = "${corp.url}"\nexplicit = true\n`;
    const bound = app(["site", "kit"], `${index}[tool.uv.sources]\nkit = { index = "corp" }`);
    await begin(w, app(["site", "kit"], index), "uv lock");
    const unmoved = await w.audit(bound);
    expect(unmoved.alarms).toEqual(["error version-drift kit", "warning recipe-changed"]);
    await w.tool("uv lock");
    const moved = await w.audit();
    expect([moved.alarms, moved.lock.relock]).toEqual([
      ["error source-changed kit", "warning recipe-changed"],
      "reproduced",
    ]);
  });

  test("a flag added to the header cannot silently hide a package", async ({ w }) => {
    await begin(w, { "requirements.in": "site\n" }, COMPILE);
    const forged = String(new Forgery(w, "pylock.toml").remove("kit")).replace(
      "--universal",
      "$& --no-emit-package kit",
    );
    const result = await w.audit({ "pylock.toml": forged });
    expect(result.alarms).toEqual(["warning recipe-changed"]);
    expect(result.finding("recipe-changed").message).toContain("--no-emit-package kit");
  });
});

test("drift that the base had is a note, new drift is an error, and --all counts both", async ({ w }) => {
  stock(w);
  await lockWith(w, { "requirements.in": "site\n" }, COMPILE);
  w.base({ "pylock.toml": new Forgery(w, "pylock.toml").inject("plots") });
  const result = await w.audit({ "pylock.toml": new Forgery(w, "pylock.toml").inject("renegade") });
  expect([result.alarms, result.notes]).toEqual([
    ["error extraneous-package renegade"],
    ["note extraneous-package plots"],
  ]);
  expect((await w.audit({}, { args: ["--all"] })).alarms).toHaveLength(2);
});
