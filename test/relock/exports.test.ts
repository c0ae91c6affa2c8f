import { describe, expect } from "vitest";
import { poetrySource } from "../support/locker-commands.ts";
import { test } from "../support/world.ts";
import { EXPORT, expectReproduced, Forgery, lockWith, PARTS, pyproject, stock } from "./fixtures.ts";

const project = (w, ...dependencies) => ({ "pyproject.toml": pyproject("app", dependencies, PARTS + poetrySource(w)) });

async function begin(w, ...commands) {
  stock(w);
  await lockWith(w, project(w, "site", "engine==1.0"), ...commands);
  w.base({});
}

describe("an export and its lock", () => {
  test.for([
    ["uv", "uv lock", "uv export --output-file pylock.toml"],
    ["PDM", "pdm lock -G :all", "pdm export -f pylock -o pylock.toml"],
    ["Poetry", "poetry lock", "poetry export -f pylock.toml -o pylock.toml --with dev"],
  ])("%s's outdated export is stale until the suggested command is run", async ([, lock, command], { w }) => {
    await begin(w, lock, command);
    await lockWith(w, project(w, "site", "engine==1.1", "renegade"), lock);
    const stale = await w.audit();
    expect(stale.alarms).toEqual(["error stale-export engine", "error stale-export renegade"]);
    expect(stale.finding("stale-export").fix).toContain(
      `Export the lock again with \`${command}\`. \`pylock-audit fix --base main\``,
    );
    await w.tool(command);
    expectReproduced(await w.audit());
  });

  test("a package that only the export kept is stale, and a note once the base has it", async ({ w }) => {
    await begin(w, EXPORT);
    await lockWith(w, project(w, "site"), "uv lock");
    expect((await w.audit()).alarms).toEqual(["error stale-export engine"]);
    w.git("branch", "--force", "main");
    const later = await w.audit({ "pyproject.toml": `${w.read("pyproject.toml")}# edited\n` });
    expect([later.alarms, later.notes]).toEqual([[], ["note stale-export engine"]]);
  });

  test("an acceptance of a stale pin does not cover another version", async ({ w }) => {
    await begin(w, EXPORT);
    const findings = [];
    for (const version of ["2.0", "3.0"]) {
      w.index.publish("kit", version);
      const forged = new Forgery(w, "pylock.toml").remove("kit").inject("kit", { version, beside: "site" });
      findings.push((await w.audit({ "pylock.toml": forged })).finding("stale-export"));
    }
    expect(findings).toMatchObject([{ acceptable: true }, { acceptable: true }]);
    expect(findings[0].id).not.toBe(findings[1].id);
  });

  test("an export that changes a pin on its own is stale, even if the inputs allow the pin", async ({ w }) => {
    await begin(w, EXPORT);
    w.index.publish("kit", "2.0");
    const forged = new Forgery(w, "pylock.toml").remove("kit").inject("kit", { version: "2.0", beside: "site" });
    expect((await w.audit({ "pylock.toml": forged })).alarms).toEqual(["error stale-export kit"]);
  });

  test("a member's export is compared with the lock at the workspace's root", async ({ w }) => {
    stock(w);
    const member = (engine) => ({ "api/pyproject.toml": pyproject("api", [engine]) });
    const root = { "pyproject.toml": '[tool.uv.workspace]\nmembers = ["api"]\n' };
    await lockWith(w, { ...root, ...member("engine==1.0") }, [EXPORT, { cwd: "api" }]);
    w.base({});
    await lockWith(w, member("engine"), "uv lock --upgrade");
    const result = await w.audit();
    expect(result.alarms).toEqual(["error stale-export engine"]);
    expect(result.finding("stale-export").fix).toContain("`cd api && uv export -o pylock.toml`");
  });

  test("a change to both is shown once", async ({ w }) => {
    await begin(w, EXPORT);
    await lockWith(w, project(w, "site", "engine==1.1"), EXPORT);
    w.commit();
    const { status, stdout } = await w.cli([...w.flags, "--base", "main", "--format", "markdown"]);
    expect(status).toBe(0);
    expect(stdout.split("\n").filter((line) => /^\|.*engine/.test(line))).toHaveLength(1);
  });
});

describe("a lock that replaces another", () => {
  test.for([
    ["poetry.lock", "poetry lock", "uv.lock", "uv lock"],
    [
      "pdm.lock",
      "pdm lock",
      "pylock.toml",
      "uv pip compile pyproject.toml --universal --python-version 3.11 -o pylock.toml",
    ],
  ])("%s is the baseline for the lock of another tool", async ([old, before, path, after], { w }) => {
    await begin(w, before);
    await lockWith(w, { ...project(w, "site", "engine==1.1"), [old]: null }, after);
    const result = await w.audit();
    expectReproduced(result);
    expect(result.locks).toMatchObject([{ path, replaces: old }]);
    expect(result.changes.engine).toMatchObject({ kind: "upgraded", from: ["1.0"], to: ["1.1"] });
    expect(result.changes.kit?.kind).not.toBe("added");

    // The index and the new lock agree on other bytes for a file that the old lock pinned.
    const [{ hashes }] = w.index.files("kit", "1.5");
    const replaced = w.read(path).replace(hashes.sha256, "1".repeat(64));
    hashes.sha256 = "1".repeat(64);
    expect((await w.audit({ [path]: replaced })).alarms).toEqual(["error hash-changed kit"]);
  });

  test("a renamed lock shows only what changed, and keeps its extras and groups", async ({ w }) => {
    await begin(w, "pip lock --group docs -o pylock.toml");
    const renamed = { "pylock.toml": null, "pylock.dev.toml": w.read("pylock.toml") };
    const result = await w.audit(renamed);
    expectReproduced(result);
    expect(result.locks).toMatchObject([{ path: "pylock.dev.toml", replaces: "pylock.toml", changes: [] }]);
    const forged = new Forgery(w, "pylock.dev.toml").inject("plugin", { beside: "manual", parent: "manual" });
    expect((await w.audit({ "pylock.dev.toml": forged })).alarms).toEqual(["error extraneous-package plugin"]);
  });
});

test("a newer format version is reported: a minor version is still read, a major one is not", async ({ w }) => {
  await begin(w, EXPORT, "pdm lock", "poetry lock");
  const texts = Object.fromEntries(
    ["pylock.toml", "uv.lock", "pdm.lock", "poetry.lock"].map((path) => [path, w.read(path)]),
  );
  const at = (path, version) => ({ [path]: texts[path].replace(/^((lock.)?version = )\S+$/m, `$1${version}`) });
  const poetryAt = (version) => ({
    "poetry.lock": texts["poetry.lock"].replace(/lock-version = .*/, `lock-version = ${version}`),
  });
  const said = ({ findings }) => findings.map(({ rule, message }) => `${rule} ${/`([\d.]+)`/.exec(message)[1]}`);

  const minor = await w.audit({ ...at("pylock.toml", '"1.1"'), ...at("pdm.lock", '"4.99"'), ...poetryAt('"2.10"') });
  expect(said(minor)).toEqual(["spec-deviation 4.99", "spec-deviation 2.10", "spec-deviation 1.1"]);
  expect(minor.locks.map(({ relock }) => relock)).toEqual(["reproduced", "reproduced", "reproduced"]);

  const major = await w.audit({
    ...at("pylock.toml", '"2.0"'),
    ...at("pdm.lock", '"5.0"'),
    ...poetryAt('"3.0"'),
    ...at("uv.lock", 2),
  });
  expect(said(major)).toEqual(["invalid-lock 5.0", "invalid-lock 3.0", "invalid-lock 2.0", "invalid-lock 2"]);
});
