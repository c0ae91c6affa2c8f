import { describe, expect } from "vitest";
import { LockText } from "../support/lock-text.ts";
import { poetrySource } from "../support/locker-commands.ts";
import { ON_WINDOWS, POLICY, test } from "../support/world.ts";
import {
  expectCleanFullAudit,
  Forgery,
  lockWith,
  PARTS,
  PDM_NATIVE,
  pyproject,
  stock,
  upgradeThenForge,
} from "./fixtures.ts";

const PROJECT = { "pyproject.toml": pyproject("app", ["site", "engine"], PARTS) };
const UNRECORDED = "uv pip compile pyproject.toml --no-header -o pylock.toml";

describe("a recipe that the lock does not record", () => {
  test("is inferred, printed, and included in the command that regenerates the lock", async ({ w }) => {
    stock(w);
    const flags = "--extra charts --group docs --python-version 3.13 --python-platform aarch64-apple-darwin";
    await lockWith(w, PROJECT, `${UNRECORDED} ${flags}`);
    const { lock } = await expectCleanFullAudit(w);
    expect(lock.recipe.inferred.join("; ")).toMatch(/extra charts.*; Python 3.13 on macOS aarch64/);
    expect(lock.recipe.command).toBe(`uv pip compile pyproject.toml ${flags} --no-header -o pylock.toml`);
    expect((await w.cli(w.flags)).stdout).toContain("Python 3.13 on macOS aarch64");
  });

  test("is overridden by the base's policy", async ({ w }) => {
    stock(w);
    await lockWith(w, PROJECT, `${UNRECORDED} --group docs --python-platform linux --python-version 3.13`);
    const policy =
      '[[lock]]\npath = "pylock*.toml"\ngroups = []\npython-version = "3.11"\npython-platform = "windows"\n';
    const { alarms } = await w.audit({ [POLICY]: policy }, { base: null });
    expect(alarms).toEqual([
      "error extraneous-package manual",
      "error missing-package backport",
      "error missing-package console",
    ]);
  });

  test("comes from the base, so a change cannot add a group", async ({ w }) => {
    stock(w);
    await lockWith(w, PROJECT, `${UNRECORDED} --universal`);
    w.base({});
    await w.tool(`${UNRECORDED} --universal --group docs`);
    const result = await w.audit();
    expect(result.alarms).toEqual(["error extraneous-package manual"]);
    expect(result.findings[0].fix).toContain("[[lock]]");
  });

  test("is unknown for inputs in another folder, until the policy names them", async ({ w }) => {
    stock(w);
    await lockWith(w, { "deps/web.in": "site\n" }, "pip lock -r deps/web.in");
    expect((await w.audit({}, { base: null })).alarms).toEqual(["warning no-recipe site"]);
    await expectCleanFullAudit(w, { [POLICY]: '[[lock]]\npath = "pylock.toml"\ninputs = ["deps/web.in"]\n' });
  });

  test("does not let a lock for one machine hide a second pin behind a marker", async ({ w }) => {
    stock(w);
    await lockWith(w, { "requirements.txt": "site\nengine\n" }, "pip lock -r requirements.txt");
    w.base({});
    const forged = new Forgery(w, "pylock.toml");
    forged.get("kit").marker = "sys_platform != 'cygwin'";
    forged.entries.push(w.entry("kit", "0.9", { marker: "sys_platform == 'cygwin'" }));
    expect((await w.audit({ "pylock.toml": forged })).alarms).toContain("error extraneous-package kit");
  });

  test("does not treat the project's folder under another name as the project", async ({ w }) => {
    stock(w);
    await lockWith(w, PROJECT, `${UNRECORDED} --universal`);
    w.base({});
    const forged = new Forgery(w, "pylock.toml");
    forged.entries.push({ name: "renegade", directory: { path: "." } });
    expect((await w.audit({ "pylock.toml": forged })).alarms).toContain("error extraneous-package renegade");
  });
});

describe("a dev tool moved into the default install is drift", () => {
  test("in PDM's pylock, by marker or by default-groups", async ({ w }) => {
    stock(w);
    await lockWith(w, PROJECT, ["pdm lock -G :all", PDM_NATIVE]);
    w.base({});
    const [bare, widened, hidden, defaulted] = Array.from({ length: 4 }, () => new Forgery(w, "pylock.toml"));
    delete bare.get("manual").marker;
    widened.get("manual").marker += ' or "default" in dependency_groups';
    hidden.get("manual").marker += ' or ("charts" in extras and "dev" in dependency_groups)';
    for (const forged of [bare, widened, hidden])
      expect((await w.audit({ "pylock.toml": forged })).alarms).toEqual(["error marker-drift manual"]);
    defaulted.document["default-groups"].push("docs");
    expect((await w.audit({ "pylock.toml": defaulted })).alarms).toEqual([
      "error marker-drift manual",
      "warning recipe-changed",
    ]);
  });

  test.for([
    ["pdm.lock", "pdm lock -G :all", "default"],
    ["poetry.lock", "poetry lock", "main"],
  ])("in %s, by its groups", async ([path, command, group], { w }) => {
    stock(w);
    await lockWith(w, { "pyproject.toml": PROJECT["pyproject.toml"] + poetrySource(w) }, command);
    w.base({});
    const forged = new Forgery(w, path);
    forged.get("manual").groups.push(group);
    expect((await w.audit({ [path]: forged })).alarms).toEqual(["error marker-drift manual"]);
  });
});

test("a dev tool that uv.lock's manifest requires is installed by default, which is drift", async ({ w }) => {
  stock(w);
  await lockWith(w, PROJECT, "uv lock");
  w.base({});
  const forged = new Forgery(w, "uv.lock");
  forged.document.manifest = { requirements: [{ name: "manual" }] };
  const { alarms } = await w.audit({ "uv.lock": forged });
  expect(await w.tool("uv export --frozen --no-default-groups")).toContain("manual==1.0");
  expect(alarms).toEqual(["error marker-drift manual"]);
});

test.for([
  ["group", "--only-group docs", '[dependency-groups]\ndocs = ["manual"]'],
  ["member", "--package tool", '[tool.uv.workspace]\nmembers = ["tool"]'],
])("a package that uv.lock's manifest requires reaches a %s installed alone", async ([, flags, tables], { w }) => {
  stock(w);
  const files = {
    "pyproject.toml": pyproject("app", ["kit"], tables),
    "tool/pyproject.toml": pyproject("tool", ["plots"]),
  };
  await lockWith(w, files, "uv lock");
  w.base({});
  expect(await w.tool(`uv export --frozen ${flags}`)).not.toContain("kit==");
  const forged = new Forgery(w, "uv.lock");
  forged.document.manifest = { ...forged.document.manifest, requirements: [{ name: "kit" }] };
  const { alarms } = await w.audit({ "uv.lock": forged });
  expect(await w.tool(`uv export --frozen ${flags}`)).toContain("kit==");
  expect(alarms).toEqual(["warning marker-drift kit"]);
});

test("a poetry.lock that goes back to a format without markers is flagged, and its pins are still checked", async ({
  w,
}) => {
  stock(w);
  await lockWith(w, { "pyproject.toml": PROJECT["pyproject.toml"] + poetrySource(w) }, "poetry lock");
  w.base({});
  const older = new Forgery(w, "poetry.lock");
  older.document.metadata["lock-version"] = "2.0";
  expect((await w.audit({ "poetry.lock": older })).alarms).toEqual(["warning recipe-changed"]);
  const { alarms } = await w.audit({ "poetry.lock": older.inject("kit", { version: "0.9" }) });
  expect(alarms).toContain("error version-drift kit");
});

describe("a lock by another tool", () => {
  test("a lock by an unknown tool is checked against the inputs next to it", async ({ w }) => {
    const compile = "uv pip compile requirements.in --universal --python-version 3.11 --no-header -o pylock.toml";
    const rename = () =>
      w.write({ "pylock.toml": w.read("pylock.toml").replace('created-by = "uv"', 'created-by = "other"') });
    const inputs = (engine) => ({ "requirements.in": `site\n${engine}\n` });
    await upgradeThenForge(w, { inputs, commands: [compile, rename] });
  });

  test("Pipenv's made-up file names are one finding, and its hashes are still matched", async ({ w }) => {
    stock(w);
    const entry = (name, version, more) => {
      const filename = `${name}-${version}-py3-none-any.whl`;
      const wheels = w.index
        .files(name, version)
        .map(({ hashes }) => ({ name: filename, url: `${w.index.url}/${name}/${filename}`, hashes: { ...hashes } }));
      return { name, version, index: w.index.url, ...more, wheels };
    };
    const entries = [
      entry("engine", "1.1"),
      entry("plots", "1.0"),
      entry("manual", "1.0", { marker: "'dev' in dependency_groups" }),
    ];
    const lock = new LockText(entries, null, { "created-by": "pipenv", "dependency-groups": ["dev"] });
    const Pipfile = `[packages]\nengine = "*"\nplots = "==1.0"\nconsole = { version = "*", markers = "${ON_WINDOWS}" }\n[dev-packages]\nmanual = "*"\n`;
    const honest = await w.audit({ Pipfile, "pylock.toml": lock }, { base: null });
    expect(honest.alarms).toEqual(["warning spec-deviation"]);
    expect(honest.lock).toMatchObject({ relock: "reproduced", coverage: { files: 9, matched: 9 } });

    lock.get("engine").wheels[2].hashes.sha256 = "0".repeat(64);
    const forged = await w.audit({ "pylock.toml": lock.with(entry("renegade", "1.0")) }, { base: null });
    expect(forged.alarms).toEqual([
      expect.stringMatching(/^error .* engine$/),
      "error extraneous-package renegade",
      "warning spec-deviation",
    ]);
  });
});
