import { describe, expect } from "vitest";
import { metadataText, wheelOf } from "../support/distributions.ts";
import { LockText, project, UNIVERSAL } from "../support/lock-text.ts";
import { poetrySource } from "../support/locker-commands.ts";
import { POLICY, test } from "../support/world.ts";
import { Forgery, lockWith, PARTS, pyproject, stock } from "./fixtures.ts";

const DEV = '[dependency-groups]\ndev = ["checker"]\n';
const errors = ({ alarms }) => alarms.filter((alarm) => alarm.startsWith("error"));

describe("a lock's header and metadata", () => {
  function begin(w, files = {}) {
    w.begin({ "pyproject.toml": project(["site", "engine"], DEV), "NOTES.md": "renegade\n", ...files });
    return (command, name, top) => new LockText(w.lock().with(w.entry(name)).packages, command, top);
  }

  test.for([
    ["include a group", `${UNIVERSAL} --group dev`, "checker"],
    ["include another file", `${UNIVERSAL} NOTES.md`, "renegade"],
    ["target one platform", `${UNIVERSAL} --python-platform windows`, "console"],
    ["have no header", "", "checker"],
    ["name another locker", UNIVERSAL, "console", { "created-by": "pipenv" }],
  ])("cannot justify a new package by changing to %s", async ([, command, name, top], { w }) => {
    const result = await w.audit(begin(w)(command, name, top));
    expect(errors(result)).toEqual([`error record-changed ${name}`]);
    expect(result.finding("record-changed").acceptable).toBe(true);
  });

  test("may name a group or a requirements file that the change adds", async ({ w }) => {
    const lockOf = begin(w);
    const withGroup = await w.audit({
      "pyproject.toml": project(["site", "engine"], `${DEV}docs = ["renegade"]\n`),
      "pylock.toml": lockOf(`${UNIVERSAL} --group docs`, "renegade"),
    });
    expect(withGroup.alarms).toEqual(["warning recipe-changed"]);
    const withFile = await w.audit({
      "more.in": "renegade\n",
      "pylock.toml": lockOf(`${UNIVERSAL} more.in`, "renegade"),
    });
    expect(withFile.alarms).toEqual(["warning recipe-changed"]);
  });

  test("may change to match the policy", async ({ w }) => {
    const lockOf = begin(w, { [POLICY]: '[[lock]]\npath = "pylock.toml"\ngroups = ["dev"]\n' });
    expect(errors(await w.audit(lockOf(`${UNIVERSAL} --group dev`, "checker")))).toEqual([]);
  });

  test("do not limit the check to the Python versions that they name", async ({ w }) => {
    w.begin({ "pyproject.toml": project(["site", "engine<1.1"]) });
    const forks = [
      w.entry("engine", "1.0", { marker: "python_version >= '3.13'" }),
      w.entry("engine", "1.2", { marker: "python_version < '3.13'" }),
    ];
    const lock = new LockText(w.lock().with(...forks).packages, UNIVERSAL.replace("3.11", "3.13"));
    expect(errors(await w.audit(lock))).toContain("error version-drift engine");
    expect(errors(await w.audit({}, { base: null }))).toEqual(["error version-drift engine"]);
  });

  test("cannot add the project itself", async ({ w }) => {
    const lock = w.begin().with({ name: "app", directory: { path: "." } });
    expect(errors(await w.audit(lock))).toEqual(["error extraneous-package app"]);
  });

  test("cannot give uv a build dependency that the inputs lack", async ({ w }) => {
    stock(w);
    await lockWith(
      w,
      { "pyproject.toml": pyproject("app", ["plots"], '[tool.uv]\nbuild-constraint-dependencies = ["kit>=1"]') },
      "uv lock",
    );
    w.base({});
    expect((await w.audit({}, { base: null })).alarms).toEqual([]);
    const forged = new Forgery(w, "uv.lock");
    forged.document.manifest["build-constraints"] = [
      { name: "kit", url: "https://files.example/kit-1.0-py3-none-any.whl" },
    ];
    expect((await w.audit({ "uv.lock": forged })).alarms).toEqual(["error record-changed"]);
  });
});

describe("a second lock", () => {
  test("that installers would prefer is compared with the first one's groups and versions", async ({ w }) => {
    stock(w);
    await lockWith(w, { "pyproject.toml": pyproject("app", ["site"], PARTS) }, "pdm lock");
    w.base({});
    await w.tool("uv pip compile pyproject.toml --universal --group dev -P site==1.0 -o pylock.toml");
    expect((await w.audit()).alarms).toEqual(["warning downgrade site", "warning recipe-changed"]);
  });

  test("with its own name and inputs raises no finding, unless those files do not look like inputs", async ({ w }) => {
    w.begin();
    const from = (path) => ({
      [path]: "renegade\n",
      "pylock.docs.toml": new LockText([w.entry("renegade")], UNIVERSAL.replace("pyproject.toml", path)),
    });
    expect((await w.audit(from("docs.in"))).alarms).toEqual([]);
    expect(errors(await w.audit(from("notes.txt")))).toEqual(["error record-changed"]);
  });
});

describe("a problem that the base already had", () => {
  test("does not excuse an entry that the base never installed", async ({ w }) => {
    const withRenegade = (marker) => w.lock().with(w.entry("renegade", "1.0", { marker }));
    w.stock();
    w.begin({ "pylock.toml": withRenegade("python_version < '3'") });
    expect((await w.audit(withRenegade(undefined))).alarms).toEqual(["error extraneous-package renegade"]);
  });

  test("does not excuse a wrong file in more environments", async ({ w }) => {
    w.stock();
    const lock = w.lock();
    lock.get("console").wheels[0].hashes.sha256 = "0".repeat(64);
    w.begin({ "pylock.toml": lock });
    delete lock.get("console").marker;
    const result = await w.audit({ "pyproject.toml": project(["site", "engine", "console"]), "pylock.toml": lock });
    expect(result.alarms).toEqual(["error hash-mismatch console"]);
  });

  test("does not hide a new problem with the same package", async ({ w }) => {
    w.stock();
    w.index.publish("console", "2.0");
    w.begin({ "pyproject.toml": project(["site", "engine", "console>=2; sys_platform == 'win32'"]) });
    const result = await w.audit(w.lock().with(w.entry("console")));
    expect([result.alarms, result.notes]).toEqual([["error marker-drift console"], ["note version-drift console"]]);
  });

  test("does not excuse a second pin that never applies", async ({ w }) => {
    const lock = w.begin();
    lock.packages.push(w.entry("kit", "1.5", { marker: "python_version < '3'" }));
    expect(errors(await w.audit(lock))).toEqual(["error extraneous-package kit"]);
  });
});

describe("dependencies and groups listed in the lock", () => {
  const inputs = (w) => ({ "pyproject.toml": pyproject("app", ["plugin", "site"], PARTS + poetrySource(w)) });

  test.for([
    ["uv.lock", "uv lock", (lock) => lock.get("checker").dependencies.pop()],
    ["poetry.lock", "poetry lock", (lock) => Object.assign(lock.get("plugin"), { groups: ["main"] })],
    ["pdm.lock", "pdm lock -G :all", (lock) => Object.assign(lock.get("plugin"), { groups: ["default"] })],
  ])("in %s, a group must be complete without the project's own dependencies", async ([path, command, edit], { w }) => {
    stock(w);
    await lockWith(w, inputs(w), command);
    w.base({});
    const forged = new Forgery(w, path);
    edit(forged);
    const result = await w.audit({ [path]: forged });
    expect(result.alarms).toEqual(["error marker-drift plugin"]);
    expect(result.finding("marker-drift").message).toContain("When only `group dev` is selected");
  });

  test.for([
    ["uv.lock", "uv lock", (lock) => lock.get("app")["dev-dependencies"].docs.push({ name: "plots" })],
    ["poetry.lock", "poetry lock", (lock) => lock.get("checker").groups.push("docs")],
    ["poetry.lock", "poetry lock", (lock) => lock.get("kit").groups.push("docs")],
    ["pdm.lock", "pdm lock -G :all", (lock) => lock.get("checker").groups.push("docs")],
  ])("in %s, a required package in one more group is a warning", async ([path, command, edit], { w }) => {
    stock(w);
    await lockWith(w, inputs(w), command);
    w.base({});
    const forged = new Forgery(w, path);
    edit(forged);
    expect((await w.audit({ [path]: forged })).alarms).toEqual([expect.stringMatching(/^warning marker-drift/)]);
  });

  test("a dependency that Poetry would follow cannot lose its marker or be removed", async ({ w }) => {
    stock(w);
    await lockWith(w, inputs(w), "poetry lock");
    w.base({});
    const forged = new Forgery(w, "poetry.lock");
    forged.get("site").dependencies.backport = "*";
    delete forged.get("site").dependencies.kit;
    expect((await w.audit({ "poetry.lock": forged })).alarms).toEqual([
      "error marker-drift backport",
      "error marker-drift kit",
    ]);
  });
});

describe("a waiver", () => {
  const PATH = "vendor/kit-1.0-9-py3-none-any.whl";
  const vendored = (body) => wheelOf("kit", "1.0", metadataText("kit", "1.0"), undefined, { "kit.py": body });
  const waiver = (rule, more) => `[[waiver]]\nrule = "${rule}"\n${more}\nreason = "Reviewed"\n`;

  test("that the report offered for a committed wheel covers only those bytes", async ({ w }) => {
    const inputs = project(["site", "engine"], '[tool.uv]\nfind-links = ["vendor"]\n');
    const lock = w.begin({ "pyproject.toml": inputs });
    lock.get("kit").wheels.unshift({ path: PATH, hashes: {} });
    const reviewed = (await w.audit({ "pylock.toml": lock, [PATH]: vendored("") })).finding("source-changed");
    w.write({ "../policy.toml": reviewed.waiver });
    const options = { args: ["--config", "../policy.toml"] };
    expect((await w.audit({}, options)).alarms).toEqual([]);
    const replaced = await w.audit({ [PATH]: vendored("other") }, options);
    expect(replaced.alarms).toEqual(["error source-changed kit"]);
    expect(replaced.finding("source-changed").id).not.toBe(reviewed.id);
  });

  test("for a package does not cover one of the same name from a source that the inputs never name", async ({ w }) => {
    const lock = w.begin({ [POLICY]: waiver("extraneous-package", 'package = "renegade"') });
    expect((await w.audit(lock.with(w.entry("renegade")))).alarms).toEqual([]);
    const fromGit = {
      name: "renegade",
      vcs: { type: "git", url: "https://git.example/renegade", "commit-id": "c".repeat(40) },
    };
    expect(errors(await w.audit(lock.with(fromGit)))).toEqual(["error extraneous-package renegade"]);
  });

  test("for an index covers the index's host, and a host that the waiver names", async ({ w }) => {
    const index = "https://packages.example/simple";
    const lock = w.begin({ [POLICY]: waiver("untrusted-index", `index = "${index}"\nsource = "https://cdn.example"`) });
    const alarmsFrom = async (host) => {
      const wheels = [{ url: `https://${host}/renegade-1.0-py3-none-any.whl`, hashes: { sha256: "a".repeat(64) } }];
      const change = {
        "pyproject.toml": project(["site", "engine", "renegade"]),
        "pylock.toml": lock.with({ name: "renegade", version: "1.0", index, wheels }),
      };
      return (await w.audit(change)).alarms;
    };
    expect([await alarmsFrom("packages.example"), await alarmsFrom("cdn.example")]).toEqual([[], []]);
    expect(await alarmsFrom("elsewhere.example")).toEqual(["error untrusted-index renegade"]);
  });
});

test.for([
  ["PyPy", "pp311-pypy311_pp73-manylinux_2_17_x86_64", "Linux x86_64 on Python 3.13"],
  ["free-threaded Python", "cp313-cp313t-manylinux_2_17_x86_64", "Linux x86_64 on Python 3.13"],
  ["a later stable ABI", "cp315-abi3-manylinux_2_17_x86_64", "Linux x86_64 on Python 3.13"],
  ["a newer C library", "cp313-cp313-manylinux_2_34_x86_64", "older systems of Linux x86_64"],
  ["an earlier stable ABI", "cp311-abi3-manylinux2014_x86_64", undefined],
])("a deleted wheel is judged by whether one for %s can take its place", async ([, other, loss], { w }) => {
  w.index.publish("fast", "1.0", [], { tags: ["cp313-cp313-manylinux_2_17_x86_64", other] });
  const lock = new LockText([w.entry("fast")]);
  w.base({ "pyproject.toml": project(["fast"]), "pylock.toml": lock });
  lock.get("fast").wheels.shift();
  expect((await w.audit(lock)).finding("wheels-dropped")?.message).toBe(
    loss && `The lock no longer has a wheel of \`fast\` for ${loss}.`,
  );
});

test("a newer Python in the header that only removes a backport is a change of recipe, and no error", async ({ w }) => {
  const compile = (python) =>
    `uv pip compile requirements.in --universal --python-version ${python} --generate-hashes -o requirements.txt`;
  stock(w);
  await lockWith(w, { "requirements.in": "site\n" }, compile("3.11"));
  w.base({});
  await w.tool(compile("3.12"));
  const { alarms, changes } = await w.audit();
  expect(alarms).toEqual(["warning recipe-changed"]);
  expect(changes.backport.kind).toBe("removed");
});
