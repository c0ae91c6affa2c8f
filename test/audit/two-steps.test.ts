// A quiet first change must not make the base vouch for a second one.
import { describe, expect } from "vitest";
import { entryFrom, pin, project } from "../support/lock-text.ts";
import { POLICY, test } from "../support/world.ts";

/** Audits a change and merges it. Returns its alarms. */
async function merge(w, change, options) {
  const { alarms } = await w.audit(change, options);
  w.git("branch", "--force", "main", "HEAD");
  return alarms;
}

/** The standard lock, with `kit` from a host that nothing trusts. */
async function withForeignKit(w) {
  const other = await w.serve();
  other.publish("kit", "1.0", ["site"]);
  return w.lock().with(entryFrom(other, "kit", "1.0", { index: other.url }));
}

describe("a lock that the audit skips is no baseline", () => {
  const moveIn = (lock) => ({ "pylock.toml": lock, "samples/pylock.toml": null });

  test("if the policy ignores it", async ({ w }) => {
    w.begin({ [POLICY]: '[[lock]]\npath = "samples/**"\nignore = true\n' });
    const lock = await withForeignKit(w);
    expect(await merge(w, { "pylock.toml": null, "samples/pylock.toml": lock })).toEqual([]);
    expect(await merge(w, moveIn(lock))).toContain("error untrusted-index kit");
  });

  test("if it is outside the given paths", async ({ w }) => {
    w.stock();
    const lock = await withForeignKit(w);
    w.base({ "app/pyproject.toml": project(["site", "engine"]), "samples/pylock.toml": lock });
    const change = { "app/pylock.toml": lock, "samples/pylock.toml": null };
    expect(await merge(w, change, { args: ["app"] })).toContain("error untrusted-index kit");
  });

  test("if it is not re-locked", async ({ w }) => {
    w.begin({ [POLICY]: '[[lock]]\npath = "samples/**"\nrelock = false\n' });
    const lock = w.lock().with(w.entry("renegade"));
    const moveOut = {
      "pylock.toml": null,
      "samples/pylock.toml": lock,
      "samples/pyproject.toml": w.read("pyproject.toml"),
    };
    expect(await merge(w, moveOut)).toEqual([]);
    expect(await merge(w, moveIn(lock))).toEqual(["error extraneous-package renegade"]);
  });

  test("if it is ignored and lies beside a new lock", async ({ w }) => {
    w.stock();
    const lock = await withForeignKit(w);
    const policy = '[[lock]]\npath = "pylock.sample.toml"\nignore = true\n';
    w.base({ "pyproject.toml": project(["site", "engine"]), "pylock.sample.toml": lock, [POLICY]: policy });
    expect(await merge(w, lock)).toContain("error untrusted-index kit");
  });

  test("if a line of prose kept it from being recognized", async ({ w }) => {
    w.begin();
    const forged = pin(w, "kit").replace(/:\w{8}/, ":00000000");
    expect(await merge(w, { frozen: `Some notes on pins\n${forged}` })).toEqual([]);
    expect(await merge(w, { frozen: forged })).toContain("error unlisted-file kit");
  });
});

test("the first hash in a file makes every other pin lack one", async ({ w }) => {
  w.stock();
  w.base({ "requirements.txt": "kit==1.5\n" });
  expect((await w.audit({ "requirements.txt": `kit==1.5\n${pin(w, "checker")}` })).alarms).toContain(
    "error missing-hash kit",
  );
  const hashedFile = await w.audit({ "requirements.txt": pin(w, "kit", "1.0") });
  expect([hashedFile.verdict, hashedFile.changes.kit.kind]).toEqual(["pass", "downgraded"]);
});

describe("what a change adds to the trust in indexes is reported", () => {
  const uvIndex = (url, more = "") => project(["site", "engine"], `[[tool.uv.index]]\nurl = "${url}"\n${more}`);
  const pipfile = (url, name = "other") => ({ Pipfile: `[[source]]\nname = "${name}"\nurl = "${url}"\n` });
  const OTHER = "https://other.example/simple";

  test("an index in a file that the locker does not read", async ({ w }) => {
    w.begin();
    const result = await w.audit(pipfile(OTHER));
    expect(result.alarms).toEqual(["warning index-added"]);
    expect(result.findings[0]).toMatchObject({ acceptable: true, message: expect.stringContaining(OTHER) });
  });

  test("an index in a project file above the lock's folder", async ({ w }) => {
    w.stock();
    w.base({ "app/pyproject.toml": project(["site", "engine"]), "app/pylock.toml": w.lock() });
    const poetry = `[[tool.poetry.source]]\nname = "other"\nurl = "${OTHER}"\n`;
    expect(await merge(w, { "pyproject.toml": poetry })).toEqual(["warning index-added"]);
    expect((await w.audit({ "pyproject.toml": `# A comment\n${poetry}` })).alarms).toEqual([]);
  });

  test("an index in a file that might be an input, and is not", async ({ w }) => {
    w.stock();
    w.begin({ "pylock.toml": Object.assign(w.lock(), { command: null }) });
    expect(await merge(w, { "requirements-docs.in": `--extra-index-url ${OTHER}\n` })).toEqual(["warning index-added"]);
  });

  test("an index in the inputs, once, with or without re-locking", async ({ w }) => {
    w.begin();
    const change = { "pyproject.toml": uvIndex(OTHER, "explicit = true") };
    expect((await w.audit(change)).alarms).toEqual(["warning recipe-changed"]);
    expect((await w.audit(change, { args: ["--no-relock"] })).alarms).toEqual(["warning index-added"]);
  });

  test.for([
    ["searched for any package", (url) => ({ "pyproject.toml": uvIndex(url) }), /any package/],
    [
      "given another index's credentials",
      (url) => ({ "pyproject.toml": uvIndex(url, 'explicit = true\nname = "corp"') }),
      /`corp`/,
    ],
    [
      "mixed with others",
      (url) => ({ "pyproject.toml": uvIndex(url, 'explicit = true\n[tool.uv]\nindex-strategy = "unsafe-best-match"') }),
      /other indexes/,
    ],
  ])("a trusted index that is now %s", async ([, change, effect], { w }) => {
    const { url } = await w.serve();
    w.begin({ "pyproject.toml": uvIndex(url, "explicit = true") });
    const result = await w.audit(change(url));
    expect(result.alarms).toEqual(["warning index-added"]);
    expect(result.findings[0].message).toMatch(effect);
  });

  test("but the audit of that change does not contact the index, even if the lock is unedited", async ({ w }) => {
    const other = await w.serve();
    w.begin();
    const { verdict } = await w.audit({ "pyproject.toml": uvIndex(other.url).replace('"site"', '"site", "checker"') });
    expect([verdict, other.requests]).toEqual(["fail", []]);
  });

  test("an index that was added before the folder had a lock", async ({ w }) => {
    w.stock();
    w.base({ "pyproject.toml": project(["site", "engine"]) });
    expect(await merge(w, pipfile((await w.serve()).url))).toEqual([]);
    expect(await merge(w, w.lock())).toEqual(["warning index-added"]);
    expect(await merge(w, { "pylock.dev.toml": w.lock() })).toEqual([]);
  });

  test("an index in the folder that a lock moves to", async ({ w }) => {
    w.begin();
    expect(await merge(w, { "app/Pipfile": pipfile((await w.serve()).url).Pipfile })).toEqual([]);
    const move = (name) => ({ [name]: null, [`app/${name}`]: w.read(name) });
    expect(await merge(w, { ...move("pyproject.toml"), ...move("pylock.toml") })).toEqual(["warning index-added"]);
  });

  test("but not one that the policy or the caller trusts already", async ({ w }) => {
    w.begin({ [POLICY]: `[[index]]\nurl = "${OTHER}"\nname = "other"\n` });
    const files = { ...pipfile(OTHER), "app/uv.toml": `index-url = "${w.index.url}"\n` };
    expect((await w.audit(files, { args: ["--no-relock"] })).alarms).toEqual([]);
  });

  test("and an `index` key on an entry without index files confers none", async ({ w }) => {
    w.stock();
    const lock = await withForeignKit(w);
    const folder = { name: "lib", index: lock.get("kit").index, directory: { path: "lib" } };
    w.base({ "pylock.toml": w.lock().with(folder) });
    expect(await merge(w, lock.with(folder), { args: ["--no-relock"] })).toContain("error untrusted-index kit");
  });
});

test("the summary shows the host of a new package, unless that is the default index", async ({ w }) => {
  const other = await w.serve();
  other.publish("inhouse", "1.0");
  const { host } = new URL(other.url);
  const inputs = (...names) => project(["site", "engine", ...names], `[[tool.uv.index]]\nurl = "${other.url}"\n`);
  w.begin({ "pyproject.toml": inputs() });
  const lock = w.lock().with(w.entry("checker"), entryFrom(other, "inhouse", "1.0"));
  const { alarms, changes } = await w.audit({ "pyproject.toml": inputs("checker", "inhouse"), "pylock.toml": lock });
  expect([alarms, changes.inhouse.hosts, changes.checker.hosts]).toEqual([[], [host], undefined]);
  for (const format of ["text", "markdown"]) {
    const { stdout } = await w.cli([...w.flags, "--base", "main", "--format", format]);
    expect(stdout.split("\n").filter((line) => line.includes(` ${host}`) || line.includes(`\`${host}\``))).toEqual([
      expect.stringContaining("inhouse"),
    ]);
  }
});

describe("hashed requirements can be installed on any Python", () => {
  const header = (flags) =>
    `# This file was autogenerated by uv via the following command:\n#    uv pip compile requirements.in --universal ${flags}\n`;

  function begin(w) {
    w.stock();
    w.index.publish("relic", "1.0", ["renegade; python_version < '3.4'"]);
    w.base({ "requirements.in": "relic\n", "requirements.txt": header("-p 3.11") + pin(w, "relic") });
  }

  test("so raising the header's Python is reported, under either flag", async ({ w }) => {
    begin(w);
    const alarms = async (flags) => (await w.audit({ "requirements.txt": header(flags) + pin(w, "relic") })).alarms;
    expect(await alarms("-p 3.15")).toEqual(["warning recipe-changed"]);
    expect(await alarms("--python-version 3.11")).toEqual([]);
  });

  test("so a pin for older Pythons must be no wider than its requirement", async ({ w }) => {
    begin(w);
    const alarms = async (python) => {
      const line = pin(w, "renegade").replace(" ", ` ; python_version < '${python}' `);
      return (await w.audit({ "requirements.txt": header("-p 3.11") + pin(w, "relic") + line })).alarms;
    };
    expect(await alarms("3.11")).toEqual(["error extraneous-package renegade"]);
    expect(await alarms("3.4")).toEqual([]);
  });
});
