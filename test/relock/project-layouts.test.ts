import { describe, expect } from "vitest";
import { poetrySource } from "../support/locker-commands.ts";
import { ON_WINDOWS, test } from "../support/world.ts";
import {
  EXPORT,
  expectCleanFullAudit,
  expectReproduced,
  Forgery,
  lockWith,
  PARTS,
  PDM_NATIVE,
  pyproject,
  stock,
} from "./fixtures.ts";

const ON_LINUX = "sys_platform == 'linux'";
const ON_MAC = "sys_platform == 'darwin'";
const POETRY_EXPORT = "poetry export -f pylock.toml -o pylock.toml";

function stockAwkward(w) {
  stock(w);
  const { index } = w;
  index.publish("old-kit", "1.0", ["kit<1.5"]);
  index.publish("new-kit", "1.0", ["kit>=1.5"]);
  index.publish("modern", "1.0", ["backport"]);
  index.publish("modern", "2.0", ["turbo"], { python: ">=3.13" });
  index.publish("preview", "1.0");
  index.publish("preview", "2.0b1");
  index.publish("eager", "1.0", ["preview>=2.0b1"]);
  index.publish("addon", "1.0", ["app>=1", "plugin"]);
  index.publish("unix", "1.0", [`kit<1; ${ON_WINDOWS}`]);
  index.publish("ping", "1.0", ["pong[loud]"]);
  index.publish("pong", "1.0", ["ping", "turbo; extra == 'loud'", "pong[loud]; extra == 'all'"]);
  index.publish("fussy", "1.0", [
    "console; os_name == 'nt'",
    "turbo; platform_python_implementation != 'PyPy' and 'arm' not in platform_machine",
    "backport; python_version in '3.10 3.11'",
    "plugin; platform_system == 'Darwin' and platform_release >= '20.0'",
    "preview; platform_system == 'Darwin' and platform_release >= '9.0' and platform_release < '11.0'",
    "manual; python_full_version <= '3.11.0a6'",
    "plots; sys_platform == 'cygwin' or platform_system == 'FreeBSD'",
    "renegade; python_version < '3'",
  ]);
}

const app = (dependencies, more) => ({ "pyproject.toml": pyproject("app", dependencies, more) });
const FORKED = [`kit<1.5; ${ON_WINDOWS}`, "kit>=1.5; sys_platform != 'win32'", "site"];
const FORKED_BELOW = [`old-kit; ${ON_LINUX}`, `new-kit; ${ON_MAC}`];
const TWO_SYSTEMS = `[tool.uv]\nenvironments = ["${ON_LINUX}", "${ON_MAC}"]\n`;
const CONFLICTS = `
[project.optional-dependencies]
old = ["old-kit"]
new = ["new-kit", "site[fast]"]
[dependency-groups]
legacy = ["kit==1.0"]
[tool.uv]
conflicts = [[{ extra = "old" }, { extra = "new" }], [{ group = "legacy" }, { extra = "new" }]]
`;

describe("uv's locks reproduce", () => {
  test.for([
    ["a fork by platform", app(FORKED)],
    ["a fork by Python", app(["modern"])],
    ["a fork that only `environments` causes", app(FORKED_BELOW, TWO_SYSTEMS)],
    [
      "requirements that clash outside the environments",
      app(["kit==1.0; sys_platform != 'darwin'", "kit==1.5; sys_platform != 'linux'"], TWO_SYSTEMS),
    ],
    ["conflicting extras and groups", app(["site"], CONFLICTS), "--extra old --group legacy"],
    ["a pre-release", app(["eager", "preview"], '[tool.uv]\nprerelease = "allow"')],
    ["the lowest versions", app(["site>=1", "modern>=1"], '[tool.uv]\nresolution = "lowest"')],
    ["cycles, also through the project", app(["ping", "pong[all]"], '[dependency-groups]\ndev = ["addon"]')],
    ["unusual markers", app(["fussy"])],
    [
      "a group for newer Pythons",
      app(
        ["site"],
        '[dependency-groups]\ndev = ["modern>=2"]\n[tool.uv.dependency-groups]\ndev = { requires-python = ">=3.13" }',
      ),
      "--no-dev",
    ],
    [
      "tables of other lockers",
      app(
        ["site"],
        '[tool.poetry.dependencies]\nsite = { platform = "linux" }\n[tool.poetry.group.a.dependencies]\nplots = "*"',
      ),
    ],
    [
      "overrides and excludes for the project's own requirements",
      app(
        ["kit>=1", "plots"],
        `[tool.uv]
override-dependencies = [{ package = { name = "app" }, dependencies = ["kit==0.9"] }]
exclude-dependencies = [{ package = { name = "app" }, dependencies = ["plots"] }]`,
      ),
    ],
    ["one group alone", app(["site"], PARTS), "--only-group docs"],
    ["pruned and omitted packages", app(["site", "checker"]), "--prune checker --no-emit-package kit"],
    [
      "a directory that is not a package",
      {
        ...app(["lib"], '[tool.uv.sources]\nlib = { path = "lib", package = false }'),
        "lib/pyproject.toml": pyproject("lib", ["site"], PARTS),
      },
    ],
    [
      "a source for one platform",
      {
        ...app(["site", "kit"], `[tool.uv.sources]\nkit = { path = "kit", marker = "${ON_LINUX}" }`),
        "kit/pyproject.toml": pyproject("kit", ["turbo"]),
      },
    ],
    [
      "members that conflict",
      {
        ...app(
          [],
          '[tool.uv]\nconflicts = [[{ package = "a" }, { package = "b" }]]\n[tool.uv.workspace]\nmembers = ["a", "b"]',
        ),
        "a/pyproject.toml": pyproject("a", ["old-kit"]),
        "b/pyproject.toml": pyproject("b", ["new-kit"]),
      },
      "--package b",
    ],
  ])("with %s", async ([, files, flags], { w }) => {
    stockAwkward(w);
    await lockWith(w, files, flags ? `${EXPORT} ${flags}` : EXPORT);
    expect((await expectCleanFullAudit(w)).locks).toHaveLength(2);
  });

  test("with dependency markers that uv has padded with impossible combinations of extras", async ({ w }) => {
    stockAwkward(w);
    await lockWith(w, app(["site"], CONFLICTS), "uv lock");
    const never = "(extra == 'extra-3-app-new' and extra == 'extra-3-app-old')";
    const padded = w.read("uv.lock").replace(/(name = "console", marker = ")[^"]*/, `$1${ON_WINDOWS} or ${never}`);
    expect(padded).toContain(`${ON_WINDOWS} or ${never}`);
    await expectCleanFullAudit(w, { "uv.lock": padded });
    const possible = padded.replace(`${ON_WINDOWS} or ${never}`, `${ON_WINDOWS} or extra == 'extra-3-app-old'`);
    expect((await w.audit({ "uv.lock": possible }, { base: null })).alarms.join()).toContain("marker-drift");
  });

  test("with one package from two indexes, by extra", async ({ w }) => {
    stock(w);
    const other = await w.serve();
    other.publish("engine", "1.1+gpu", ["turbo"]);
    other.publish("site", "1.1", ["kit"]);
    const settings = `
[project.optional-dependencies]
cpu = ["engine==1.1", "site"]
gpu = ["engine==1.1", "site"]
[tool.uv]
conflicts = [[{ extra = "cpu" }, { extra = "gpu" }]]
sources.engine = [{ index = "gpu", extra = "gpu" }]
sources.site = [{ index = "gpu", extra = "gpu" }]
index = [{ name = "gpu", url = "${other.url}", explicit = true }]`;
    await lockWith(w, app([], settings), `${EXPORT} --extra gpu`);
    expect(w.read("pylock.toml")).toContain("1.1+gpu");
    await expectCleanFullAudit(w);
  });
});

test.for([
  ["project", pyproject("app", ["engine"])],
  ["virtual root", ""],
])("each way to export a workspace's groups reproduces, under a %s", async ([, root], { w }) => {
  stock(w);
  const files = {
    "pyproject.toml": `${root}[dependency-groups]\ndev = ["checker"]\nlint = ["manual"]\n[tool.uv.workspace]\nmembers = ["a", "b"]`,
    "a/pyproject.toml": pyproject("a", ["site"], '[dependency-groups]\ntest = ["plots"]'),
    "b/pyproject.toml": pyproject(
      "b",
      [],
      '[dependency-groups]\ndev = ["renegade"]\nlint = ["turbo"]\n[tool.uv]\ndefault-groups = ["lint"]',
    ),
  };
  const commands = [
    ...["--package a", "--package b", "--package a --package b", "--all-packages"].flatMap((members) =>
      ["", " --group lint", " --only-group lint", " --all-groups"].map((groups) => members + groups),
    ),
    "--no-dev",
  ].map((flags, at) => `uv export ${flags} -o pylock.${at}.toml`);
  const inMember = ["--group lint", "--all-packages"].map((flags, at) => [
    `uv export ${flags} -o pylock.${at}.toml`,
    { cwd: "b" },
  ]);
  await lockWith(w, files, ...commands, ...inMember);
  await expectCleanFullAudit(w);
});

test("members that require the root, its extra or each other install nothing unexpected alone", async ({ w }) => {
  stock(w);
  const workspace = `
[tool.uv.workspace]
members = ["a", "b", "c"]
[tool.uv.sources]
app = { workspace = true }
a = { workspace = true }`;
  const files = {
    "pyproject.toml": pyproject("app", ["site"], PARTS + workspace),
    "a/pyproject.toml": pyproject("a", ["app"], '[project.optional-dependencies]\nmore = ["renegade"]'),
    "b/pyproject.toml": pyproject("b", ["app[charts]", `a[more]; ${ON_WINDOWS}`]),
    "c/pyproject.toml": pyproject("c", ["c[own]"], '[project.optional-dependencies]\nown = ["engine"]'),
  };
  await lockWith(w, files, "uv lock");
  await expectCleanFullAudit(w);
});

describe("Poetry's locks reproduce", () => {
  test("from its own tables", async ({ w }) => {
    stockAwkward(w);
    const tables = `
[tool.poetry]
name = "app"
version = "1"
[tool.poetry.dependencies]
python = "^3.11"
site = { version = "~1.0", extras = ["fast"] }
engine = "^0.5 || ^1.0"
modern = [{ version = "^1", python = "<3.13" }, { version = "^2", python = ">=3.13" }]
manual = { version = "1.*", platform = "linux || darwin" }
plots = { version = "*", optional = true }
preview = { version = ">=1", allow-prereleases = true }
lib = { path = "lib", develop = true, extras = ["more"] }
[tool.poetry.extras]
charts = ["plots"]
[tool.poetry.dev-dependencies]
checker = "1.0"
[tool.poetry.group.docs]
optional = true
dependencies = { manual = ">= 1, < 2", kit = "!=1.5" }
`;
    const lib = `[tool.poetry]\nname = "lib"\nversion = "1"\nextras.more = ["ping"]\n[tool.poetry.dependencies]\npython = "^3.9"\nping = { version = "^1", optional = true }\n`;
    const files = { "pyproject.toml": tables + poetrySource(w), "lib/pyproject.toml": lib };
    await lockWith(w, files, "poetry lock", `${POETRY_EXPORT} --with docs -E charts`);
    w.base({});
    await expectCleanFullAudit(w);

    const narrower = tables.replace("^0.5 || ^1.0", "^0.5 || ~1.0.0").replace('"~1.0"', '"^1.1"');
    const stale = await w.audit({ "pyproject.toml": narrower + poetrySource(w) }, { args: ["poetry.lock"] });
    expect(stale.alarms).toEqual(["error version-drift engine", "error version-drift site"]);
  });

  test.for([
    ["forks", [...FORKED, "modern"], ""],
    ["a fork below the direct dependencies", [...FORKED_BELOW, `kit<1.5; ${ON_LINUX}`, `kit>=1.5; ${ON_MAC}`], ""],
    ["a conflict on a platform where its parent is never installed", ["site", `unix; ${ON_LINUX}`], ""],
    ["unusual markers and cycles", ["fussy", "ping"], '[dependency-groups]\ndev = ["addon"]\n'],
    [
      "a group that its own table narrows",
      ["site"],
      '[dependency-groups]\ndev = ["checker"]\n[tool.poetry.group.dev.dependencies]\nchecker = { python = ">=3.12" }\n',
    ],
    [
      "tables of other lockers",
      ["site"],
      '[tool.uv]\ndev-dependencies = ["checker"]\n[tool.pdm.dev-dependencies]\na = ["plots"]\n',
    ],
    [
      "a table that narrows a requirement",
      ["site", "plots"],
      '[tool.poetry.dependencies]\nplots = { platform = "linux" }\n',
    ],
  ])("with %s", async ([, dependencies, more], { w }) => {
    stockAwkward(w);
    await lockWith(w, app(dependencies, more + poetrySource(w)), "poetry lock", `${POETRY_EXPORT} --all-extras`);
    await expectCleanFullAudit(w);
  });
});

test("Poetry's extras that exclude each other reproduce", async ({ w }) => {
  stock(w);
  const tables = `
[project.optional-dependencies]
old = ["kit==1.0"]
new = ["kit==1.5", "turbo"]
[tool.poetry.dependencies]
kit = [{ markers = "extra == 'old' and extra != 'new'" }, { markers = "extra == 'new' and extra != 'old'" }]
`;
  await lockWith(w, app(["engine"], tables + poetrySource(w)), "poetry lock", `${POETRY_EXPORT} -E old`);
  await expectCleanFullAudit(w);
});

describe("PDM's locks reproduce", () => {
  const OLDER = `
[tool.pdm.dev-dependencies]
lint = ["checker", "app[charts]"]
[tool.pdm.resolution]
excludes = ["backport"]
overrides = { kit = "0.9" }
`;
  test.for([
    ["unusual markers and cycles", app(["fussy", "ping"]), [""]],
    ["its older tables, overrides and excludes", app(["site"], PARTS + OLDER), ["-G :all"]],
    [
      "a group that reaches a package on no platform",
      app([`site; ${ON_LINUX}`], '[dependency-groups]\ndev = ["checker"]'),
      ["-G :all"],
    ],
    ["only the default group", app(["site"], PARTS), ["--prod"]],
    ["only another group", app(["site"], PARTS), ["--no-default -G docs"]],
    ["one platform", app(["site", "fussy"]), ["--platform windows --python ==3.12.*"]],
    ["two targets", app(["site", "modern"]), ["--python >=3.13", "--python >=3.11,<3.13 --append"]],
  ])("with %s", async ([, files, runs], { w }) => {
    stockAwkward(w);
    const commands = runs.map((flags) => `pdm lock ${flags}`.trim());
    await lockWith(w, files, ...commands, ...commands.map((command) => [`${command} -L pylock.toml`, PDM_NATIVE]));
    expect((await expectCleanFullAudit(w)).locks).toHaveLength(2);
  });
});

describe("in a forked uv.lock", () => {
  test("dependencies that swap the forks are drift", async ({ w }) => {
    stockAwkward(w);
    await lockWith(w, app(FORKED), "uv lock");
    w.base({});
    const forged = new Forgery(w, "uv.lock");
    for (const edge of forged.entries.flatMap(({ dependencies = [] }) => dependencies))
      if (edge.name === "kit") edge.version = edge.version === "1.0" ? "1.5" : "1.0";
    const { alarms } = await w.audit({ "uv.lock": forged });
    expect(new Set(alarms.filter((alarm) => alarm.startsWith("error")))).toEqual(new Set(["error version-drift kit"]));
  });

  test("an invented dependency is found, even on a package that is required anyway", async ({ w }) => {
    stockAwkward(w);
    await lockWith(
      w,
      app(["site", "engine"], `${CONFLICTS.replace("legacy =", 'dev = ["checker"]\nlegacy =')}`),
      "uv lock",
    );
    w.base({});
    const forged = new Forgery(w, "uv.lock").link("site", "engine").link("app", "plugin");
    const result = await w.audit({ "uv.lock": forged });
    expect(result.alarms).toEqual(["error marker-drift engine", "error marker-drift plugin"]);
    expect(result.findings[0].message).toContain(
      "The lock says that `site` requires `engine`, but the metadata of `site` has no",
    );
  });
});

test("a new member under an existing pattern raises no finding, and an example inside a member is not a member", async ({
  w,
}) => {
  stock(w);
  const root = pyproject("app", [], '[tool.uv.workspace]\nmembers = ["parts/*"]');
  await lockWith(w, { "pyproject.toml": root, "parts/one/pyproject.toml": pyproject("one", ["plots"]) }, "uv lock");
  w.base({});
  await lockWith(
    w,
    {
      "parts/two/pyproject.toml": pyproject("two", ["turbo"]),
      "parts/one/demo/pyproject.toml": pyproject("demo", ["kit"]),
    },
    "uv lock",
    ["uv lock", { cwd: "parts/one/demo" }],
  );
  expectReproduced(await w.audit());
});
