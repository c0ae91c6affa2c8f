import { join } from "node:path";
import { expect } from "vitest";
import {
  expectCleanFullAudit,
  expectReproduced,
  Forgery,
  IN_TREE_BACKEND,
  PARTS,
  pyproject,
  stock,
} from "../relock/fixtures.ts";
import { test } from "../support/world.ts";

/** Hatch installs the project before it locks. This backend builds a wheel that has only metadata. */
const BACKEND = `import zipfile
def build_wheel(folder, config_settings=None, metadata_directory=None):
    with zipfile.ZipFile(folder + "/app-1-py3-none-any.whl", "w") as wheel:
        wheel.writestr("app-1.dist-info/METADATA", "Metadata-Version: 2.1\\nName: app\\nVersion: 1\\n")
        wheel.writestr("app-1.dist-info/WHEEL", "Wheel-Version: 1.0\\nRoot-Is-Purelib: true\\nTag: py3-none-any\\n")
        wheel.writestr("app-1.dist-info/RECORD", "")
    return "app-1-py3-none-any.whl"
build_editable = build_wheel
`;
const DEFAULT = '[tool.hatch.envs.default]\ninstaller = "uv"\nlocked = true\n';
const project = (hatch) => pyproject("app", ["site"], `${PARTS}${IN_TREE_BACKEND}${hatch}`);

/** Runs real Hatch. It syncs the environments that it makes, so uv must not be pointed at any other. */
async function hatchLock(w, settings, files = {}, args = "") {
  w.write({ "pyproject.toml": project(settings), "backend.py": BACKEND, ".gitignore": "__pycache__\n", ...files });
  const folders = { HATCH_DATA_DIR: join(w.root, "hatch-data"), HATCH_CACHE_DIR: join(w.root, "hatch-cache") };
  await w.tool(`hatch env lock${args}`, { env: { ...folders, UV_PYTHON: undefined } });
}

const packagesIn = (w, path) => new Forgery(w, path).entries.map(({ name }) => name);

test("an environment's lock follows its dependencies, and nothing else", async ({ w }) => {
  const settings = (tools) => `${DEFAULT}[tool.hatch.envs.test]\ndependencies = ${JSON.stringify(tools)}\n`;
  stock(w);
  await hatchLock(w, settings(["checker"]));
  w.base({});
  expect((await w.audit({ "pyproject.toml": project(settings(["checker", "plots"])) })).alarms).toEqual([
    "error missing-package plots",
  ]);

  await hatchLock(w, settings(["checker", "plots"]));
  const honest = await w.audit();
  expectReproduced(honest);
  expect(honest.locks.map(({ recipe }) => recipe.command)).toEqual(["hatch env lock test", "hatch env lock default"]);

  const forged = await w.audit({ "pylock.toml": new Forgery(w, "pylock.toml").inject("plots") });
  expect(forged.alarms).toEqual(["error extraneous-package plots"]);
});

test("`fix` keeps an environment's tools", async ({ w }) => {
  const settings = (tools) =>
    `[tool.hatch.envs.test]\ninstaller = "uv"\nlocked = true\ndependencies = ${JSON.stringify(tools)}\n`;
  stock(w);
  await hatchLock(w, settings(["checker"]));
  w.base({});
  w.commit({ "pyproject.toml": project(settings(["checker", "plots"])) });
  expect((await w.cli(["fix", ...w.flags, "--base", "main"])).status).toBe(0);
  const fixed = packagesIn(w, "pylock.test.toml");
  await hatchLock(w, settings(["checker", "plots"]));
  expect(fixed).toEqual(packagesIn(w, "pylock.test.toml"));
});

test("templates, matrices, overrides, extras, groups and shared locks are read as Hatch reads them", async ({ w }) => {
  const settings = `${DEFAULT}dependencies = ["manual"]
[tool.hatch.envs.child]
extra-dependencies = ["turbo"]
lock-filename = "locks/pylock.{env_name}.toml"
[tool.hatch.envs.lint]
detached = true
installer = "uv"
locked = true
dependencies = ["plugin"]
[tool.hatch.envs.parts]
skip-install = true
features = ["charts"]
dependency-groups = ["dev"]
[tool.hatch.envs.grid]
skip-install = true
dependencies = ["engine=={matrix:engine}"]
matrix = [{ engine = ["1.0", "1.1"] }]
overrides.matrix.engine.dependencies = [{ value = "plots", if = ["1.1"] }]
overrides.platform.linux.env-vars = "A=1"
[tool.hatch.envs.shared]
template = "lint"
lock-filename = "pylock.shared.toml"
matrix = [{ tool = ["plots", "turbo"] }]
dependencies = ["{matrix:tool}"]
`;
  stock(w);
  await hatchLock(w, settings, { "locks/.keep": "" });
  const { locks } = await expectCleanFullAudit(w);
  expect(locks.map(({ path }) => path)).toEqual([
    "locks/pylock.child.toml",
    ...["grid-1-0", "grid-1-1", "lint", "parts", "shared"].map((name) => `pylock.${name}.toml`),
    "pylock.toml",
  ]);
  expect(locks.flatMap(({ recipe }) => recipe.inferred).join()).not.toContain("inputs");
});

test("hatch.toml and Hatch's pip locker are read too", async ({ w }) => {
  const settings =
    '[envs.docs]\nlocked = true\nskip-install = true\nfeatures = ["charts"]\ndependencies = ["manual"]\n';
  stock(w);
  // Hatch writes the lock with pip, and then fails because it cannot install from it.
  await expect(hatchLock(w, "", { "hatch.toml": settings })).rejects.toThrow("Applying lockfiles with the pip locker");
  expect(w.read("pylock.docs.toml")).toContain('created-by = "pip"');
  expect((await expectCleanFullAudit(w)).lock.recipe.inputs).toEqual(["pyproject.toml", "hatch.toml"]);
});

test("an environment that depends on the machine is checked against itself", async ({ w }) => {
  const settings = (tool) =>
    `${DEFAULT}overrides.platform.linux.dependencies = ["${tool}"]\noverrides.platform.macos.dependencies = ["${tool}"]\n`;
  stock(w);
  await hatchLock(w, settings("manual"));
  w.base({});
  await hatchLock(w, settings("plots"));
  expect((await w.audit()).alarms).toEqual(["warning no-recipe plots"]);
});

test("handing an existing lock to an environment is a warning", async ({ w }) => {
  stock(w);
  w.write({ "pyproject.toml": project("") });
  await w.tool("uv pip compile pyproject.toml --no-header -o pylock.toml");
  w.base({});
  await hatchLock(w, `${DEFAULT}dependencies = ["renegade"]\n`);
  expect((await w.audit()).alarms).toEqual(["warning recipe-changed"]);
});

test("an environment that starts to depend on the machine gets a warning", async ({ w }) => {
  stock(w);
  await hatchLock(w, DEFAULT);
  w.base({});
  await hatchLock(w, `${DEFAULT}overrides.platform.windows.dependencies = ["plots"]\n`);
  expect((await w.audit()).alarms).toEqual(["warning recipe-changed"]);
});

test("an environment that is only exported is guessed from the file's name", async ({ w }) => {
  const settings = (tools) => `[tool.hatch.envs.test]\ninstaller = "uv"\ndependencies = ${JSON.stringify(tools)}\n`;
  const exporting = " test --export pylock.test.toml";
  stock(w);
  await hatchLock(w, settings(["checker"]), {}, exporting);
  w.base({});
  await hatchLock(w, settings(["checker", "plots"]), {}, exporting);
  expectReproduced(await w.audit());

  // A table with `pyproject.toml` alone would leave out the environment's own dependencies.
  w.commit({ "pylock.test.toml": new Forgery(w, "pylock.test.toml").inject("renegade") });
  const { stdout } = await w.cli(["fix", ...w.flags, "--base", "main"]);
  expect(stdout).toContain('inputs = ["pyproject.toml","FILL IN"]');
});

test("a `hatch.toml` that cannot be read leaves the lock unverified, and is named", async ({ w }) => {
  const settings = '[envs.test]\ninstaller = "uv"\nlocked = true\ndependencies = ["manual"]\n';
  stock(w);
  await hatchLock(w, "", { "hatch.toml": settings });
  w.base({});
  const result = await w.audit({ "hatch.toml": `${settings}[` });
  expect(result.alarms).toEqual(["unverified relock"]);
  expect(result.unverified[0].reason).toMatch(/in `hatch.toml`, .*TOML/);
});
