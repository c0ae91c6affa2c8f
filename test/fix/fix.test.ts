import { chmodSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { COMPILE, EXPORT, IN_TREE_BACKEND, lockWith, pyproject, stock } from "../relock/fixtures.ts";
import { entryFrom, inline, LockText, project } from "../support/lock-text.ts";
import { POLICY, test } from "../support/world.ts";
import { begin, fix, forge } from "./scenes.ts";

const versions = ({ changes }) => Object.fromEntries(Object.values(changes).map((row) => [row.package, row.to.join()]));

async function fixAndAudit(w, change, options) {
  w.commit(change.constructor === Object ? change : { "pylock.toml": change });
  await fix(w, options);
  const result = await w.audit();
  expect(result.alarms, result.output).toEqual([]);
  return result;
}

async function expectUnchanged(w, change, status = 1) {
  w.commit(change.constructor === Object ? change : { "pylock.toml": change });
  const output = await fix(w, { status });
  expect(w.git("status", "--porcelain")).toBe("");
  return output;
}

describe("what fix preserves", () => {
  test("tampering is undone and the upgrade is kept, without running code or contacting another host", async ({
    w,
  }) => {
    const other = await w.serve();
    const head = w
      .begin({ "pyproject.toml": project(["site", "engine"], IN_TREE_BACKEND), "backend.py": w.pythonTripwire })
      .with(w.entry("renegade"));
    head.get("engine").wheels[0].url = other.publish("engine", "1.1")[0].url;
    delete head.get("console").marker;
    expect(versions(await fixAndAudit(w, head))).toEqual({ engine: "1.1" });
    expect(other.requests).toEqual([]);
  });

  test.for([
    ["deleted", (w) => w.lock().without("kit")],
    ["forbidden", (w) => w.lock({ kit: "0.9" })],
    [
      "made up",
      (w) =>
        String(w.lock())
          .replaceAll("kit-1.0", "kit-1.0.1")
          .replace(/("kit"\nversion = "1.0)/, "$1.1"),
    ],
    ["listed twice", (w) => new LockText([...w.lock().packages, w.entry("kit", "1.5")])],
  ])("a pin that was %s is restored to the base's version, not the newest", async ([, edit], { w }) => {
    w.begin();
    expect(versions(await fixAndAudit(w, { "pylock.toml": edit(w) }))).toEqual({});
  });

  test("a valid lock is not rewritten", async ({ w }) => {
    expect(await expectUnchanged(w, w.begin(), 0)).toContain("Nothing to fix");
  });

  test("a waived package and an entry's attestation identities are kept", async ({ w }) => {
    w.stock();
    const policy =
      '[rules]\nidentity-mismatch = "off"\n[[waiver]]\nrule = "extraneous-package"\npackage = "renegade"\nreason = "Ours"\n';
    const lock = w
      .lock()
      .with(
        w.entry("renegade"),
        w.entry("kit", "1.0", { "attestation-identities": [{ kind: "GitHub", repository: "kit/kit" }] }),
      );
    w.begin({ [POLICY]: policy, "pylock.toml": lock });
    await fixAndAudit(w, { "pyproject.toml": project(["site", "engine", "kit>1"]) });
    expect(forge(w).get("kit")).toMatchObject({
      version: "1.5",
      "attestation-identities": [{ repository: "kit/kit" }],
    });
    expect(forge(w).get("renegade")).toBeDefined();
  });

  test("line endings, comments and the file mode are kept, and no extra file is left behind", async ({ w }) => {
    const text = String(w.begin()).replace('[[packages]]\nname = "site"', "# Ours.\n$&").replaceAll("\n", "\r\n");
    w.commit({ "pylock.toml": text, "pyproject.toml": project(["site", "engine", "renegade"]) });
    chmodSync(join(w.repo, "pylock.toml"), 0o640);
    await fix(w);
    expect(w.read("pylock.toml").replace(/\[\[packages]]\r\nname = "renegade".*?\r\n\r\n/s, "")).toBe(text);
    expect(w.read("pylock.toml")).not.toMatch(/[^\r]\n/);
    if (process.platform !== "win32") expect(statSync(join(w.repo, "pylock.toml")).mode & 0o777).toBe(0o640);
    expect(readdirSync(w.repo).sort()).toEqual([".git", "pylock.toml", "pyproject.toml"]);
  });

  test.for([
    ["no entry", () => "packages = []\n"],
    ["entries in one array", (w) => `packages = ${inline(w.lock().without("kit").packages)}\n`],
  ])("a lock with %s is fixed", async ([, packages], { w }) => {
    w.begin();
    expect(versions(await fixAndAudit(w, { "pylock.toml": new LockText([]) + packages(w) }))).toEqual({});
  });

  test("the last entry can be removed", async ({ w }) => {
    w.begin();
    await fixAndAudit(w, { "pyproject.toml": project([]) });
    expect(w.read("pylock.toml")).toMatch(/packages = \[]\n$/);
  });

  test("file hashes are fixed even without a base or inputs", async ({ w }) => {
    w.stock();
    w.write({ "pylock.toml": new LockText([w.entry("kit")], null) });
    w.write({ "pylock.toml": forge(w).swapHashes("kit") });
    await fix(w, { base: null });
    expect((await w.audit({}, { base: null })).alarms).toEqual(["warning no-recipe kit"]);
  });

  test("Pipenv's lock gets real URLs, and a new package gets its group marker", async ({ w }) => {
    w.stock();
    const top = {
      "created-by": "pipenv",
      "requires-python": undefined,
      "dependency-groups": ["dev"],
      "default-groups": ["default"],
    };
    const pipfile = (dev) => `[packages]\nkit = "*"\n[dev-packages]\nchecker = "*"\n${dev}`;
    const packages = [w.entry("checker", "1.0", { marker: "'dev' in dependency_groups" }), w.entry("kit")];
    w.base({ Pipfile: pipfile(""), "pylock.toml": new LockText(packages, null, top) });
    w.commit({ Pipfile: pipfile('renegade = "*"\n') });
    await fix(w);
    expect(forge(w).get("renegade")).toMatchObject({
      marker: "'dev' in dependency_groups",
      wheels: [{ url: w.index.files("renegade", "1.0")[0].url }],
    });
    for (const installer of ["pip", "uv pip"]) await w.tool(`${installer} install --dry-run -r pylock.toml`);
  });
});

describe("fix writes the same lock as uv", () => {
  async function expectAsUv(w, files, command, alarms = []) {
    w.commit(files);
    await fix(w);
    const text = w.read("pylock.toml");
    expect(await w.audit()).toMatchObject({
      alarms,
      notes: [],
      locks: expect.arrayContaining([expect.objectContaining({ path: "pylock.toml", relock: "reproduced" })]),
    });
    w.git("checkout", "main", "pylock.toml");
    await w.tool(command);
    expect(text).toBe(w.read("pylock.toml"));
  }

  test("markers, a version for each Python, and only the wheels that can be installed", async ({ w }) => {
    await begin(w, "uv pip compile");
    const tags = [
      "cp310-cp310-win_amd64",
      "cp312-cp312-win_amd64",
      "cp312-cp312-win_arm64",
      "cp39-abi3-macosx_11_0_universal2",
      "cp313-cp313-manylinux_2_28_x86_64",
    ];
    w.index.publish("native", "1.0", ["renegade; platform_machine == 'AMD64' or python_version == '3.12'"], { tags });
    const lines = [
      "site",
      "engine==1.0",
      "native; platform_system == 'Windows' or sys_platform == 'darwin'",
      "kit<1.5; python_version < '3.12'",
      "kit>=1.5; python_version >= '3.12'",
    ];
    await expectAsUv(w, { "requirements.in": lines.join("\n") }, COMPILE, ["warning downgrade kit"]);
  });

  test.for([
    ["a cutoff", 'exclude-newer = "2025-06-01T00:00:00Z"', "1.0"],
    ["a cooldown", 'exclude-newer = "7 days"', "1.0"],
    ["the lowest versions", 'resolution = "lowest-direct"', "0.5"],
  ])("a new package respects %s", async ([, setting, version], { w }) => {
    await begin(w, "uv pip compile", { "uv.toml": setting });
    w.index.publish("renegade", "0.5");
    w.index.publish("renegade", "2.0", [], { uploaded: new Date().toISOString() });
    await expectAsUv(w, { "requirements.in": "site\nengine==1.0\nrenegade\n" }, COMPILE);
    expect(forge(w).get("renegade").version).toBe(version);
  });

  test("an export follows its lock to a new range of Pythons, and to a pin that is not the newest", async ({ w }) => {
    await begin(w, "uv export");
    w.index.publish("renegade", "2.0");
    const project = w
      .read("pyproject.toml")
      .replace(">=3.11", ">=3.11.1,<3.15")
      .replace('"site"', '"site", "renegade; python_version > \'3.13\'"');
    await lockWith(w, { "pyproject.toml": project }, "uv lock -P renegade==1.0 -P kit==1.0");
    w.commit();
    await fix(w);
    const text = w.read("pylock.toml");
    await w.tool(EXPORT);
    expect(text).toBe(w.read("pylock.toml"));
  });

  test("an export gains a new workspace member", async ({ w }) => {
    stock(w);
    const root = (dependencies) =>
      pyproject(
        "app",
        dependencies,
        '[tool.uv.workspace]\nmembers = ["parts/*"]\n[tool.uv.sources]\npart = { workspace = true }',
      );
    await lockWith(
      w,
      { "pyproject.toml": root(["site"]), "parts/a/pyproject.toml": pyproject("part", ["renegade"]) },
      EXPORT,
    );
    w.base({});
    await lockWith(w, { "pyproject.toml": root(["site", "part"]) }, "uv lock");
    await expectAsUv(w, {}, EXPORT);
  });
});

describe("what fix leaves unchanged", () => {
  test("malware, even if nothing requires it", async ({ w }) => {
    const head = w.begin().with(w.entry("renegade"));
    w.index.advisories.set("renegade 1.0", [{ id: "MAL-2099-1", aliases: [] }]);
    expect(await expectUnchanged(w, head)).toContain("`malware renegade` cannot be fixed automatically");
  });

  test("a lock whose fix would add malware", async ({ w }) => {
    w.begin();
    w.index.advisories.set("renegade 1.0", [{ id: "MAL-2099-1", aliases: [] }]);
    expect(await expectUnchanged(w, { "pyproject.toml": project(["site", "engine", "renegade"]) })).toContain(
      "the fixed lock fails the audit with `malware renegade`",
    );
  });

  test("a changed source", async ({ w }) => {
    const vcs = { type: "git", url: "https://git.example/engine", "commit-id": "a".repeat(40) };
    expect(await expectUnchanged(w, w.begin().with({ name: "engine", vcs }))).toContain("source-changed engine");
  });

  test("a package from a new index, which is not replaced by a public package of the same name", async ({ w }) => {
    w.begin();
    const inputs = project(
      ["site", "engine", "renegade"],
      '[[tool.uv.index]]\nurl = "https://private.example/simple"\n',
    );
    expect(await expectUnchanged(w, { "pyproject.toml": inputs })).toContain(
      "`https://private.example/simple`, which is not trusted",
    );
  });

  test("a new git dependency", async ({ w }) => {
    w.begin();
    expect(
      await expectUnchanged(w, {
        "pyproject.toml": project(["site", "engine", "tool @ git+https://git.example/tool"]),
      }),
    ).toContain("which `fix` cannot pin");
  });

  test("a native lock, which gets its locker's command, and its export", async ({ w }) => {
    await begin(w, "uv export");
    await lockWith(w, { "pyproject.toml": w.read("pyproject.toml").replace("==1.0", "==1.1") }, "uv lock");
    const output = await expectUnchanged(w, { "uv.lock": forge(w, "uv.lock").swapHashes("engine") });
    expect(output).toMatch(
      /`uv.lock`, from which the lock is exported, fails.*`fix` cannot write this kind of lock.*Fix `uv.lock` first.*&& uv lock`/s,
    );
    await fix(w, { args: ["pylock.toml"], status: 1 });
    expect(w.git("status", "--porcelain")).toBe("");
  });

  test("any lock during an outage", async ({ w }) => {
    const head = w.begin().without("kit");
    w.index.intercept = (path) => (path.includes("kit") ? 503 : undefined);
    expect(await expectUnchanged(w, head, 3)).toContain("503");
  });

  test("an unfixable lock, while another lock is still fixed", async ({ w }) => {
    w.commit({ "pylock.toml": w.begin().without("kit"), "pylock.other.toml": "<<<<<<< ours\n" });
    const { mended: outcomes } = JSON.parse(await fix(w, { args: ["--format", "json"], status: 1 }));
    expect(outcomes).toMatchObject([
      { path: "pylock.other.toml", outcome: "refused" },
      { path: "pylock.toml", outcome: "mended" },
    ]);
    expect(w.git("diff", "--name-only")).toBe("pylock.toml");
  });

  test("a commit given with --head", async ({ w }) => {
    w.begin();
    expect(await fix(w, { args: ["--head", "HEAD"], status: 2 })).toContain("working tree");
  });
});

test("a package that its private index has deleted is not replaced by a public one of the same name", async ({ w }) => {
  const corp = await w.serve();
  for (const index of [corp, w.index]) index.publish("inhouse", "1.0", []);
  const lock = w.begin({ [POLICY]: `[[index]]\nurl = "${corp.url}"\n` }).with(entryFrom(corp, "inhouse", "1.0"));
  corp.projects.clear();
  const change = { "pyproject.toml": project(["site", "engine", "inhouse"]), "pylock.toml": lock };
  await expectUnchanged(w, change, 1);
  expect(w.index.paths.filter((path) => path.includes("inhouse"))).toEqual([]);
});

test("the Markdown report says what was fixed", async ({ w }) => {
  w.commit({ "pylock.toml": w.begin().with(w.entry("renegade")) });
  const args = ["--format", "markdown"];
  expect(await fix(w, { args })).toContain("Fixed `pylock.toml`.");
  expect(await fix(w, { args })).toContain("Nothing to fix.");
});
