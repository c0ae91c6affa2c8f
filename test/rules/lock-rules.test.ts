import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { check, filesOf, lockOf, pathOf, release, tables, WRONG } from "../registry/scenes.ts";
import { digest } from "../support/distributions.ts";
import { LockText } from "../support/lock-text.ts";
import { ON_WINDOWS, POLICY, test } from "../support/world.ts";

const eachFile = (edit) => (lock) => filesOf(lock.get("site")).forEach(edit);

/** For each problem: the expected alarm, and an edit to `site`. */
const PROBLEMS = {
  "no files": [
    "error invalid-lock",
    (lock) => Object.assign(lock.get("site"), { wheels: undefined, sdist: undefined }),
  ],
  "a file with neither URL nor path": [
    "error invalid-lock",
    (lock) => Object.assign(lock.get("site").sdist, { url: undefined, name: "site-1.0.tar.gz" }),
  ],
  "a size that is not a number": [
    "error invalid-lock",
    (lock) => Object.assign(lock.get("site").sdist, { size: true }),
  ],
  "a URL that nothing can download": [
    "error invalid-lock",
    (lock) => Object.assign(lock.get("site").sdist, { url: "data:,site" }),
  ],
  "a name that is not normalized": [
    "warning spec-deviation",
    (lock) => Object.assign(lock.get("site"), { name: "Site" }),
  ],
  "empty hash tables": ["error missing-hash", eachFile((file) => Object.assign(file, { hashes: {} }))],
  "another project's files": [
    "error filename-mismatch",
    (lock, w) => Object.assign(lock.get("site"), w.entry("renegade"), { name: "site" }),
  ],
  "another version's files": [
    "error filename-mismatch",
    (lock, w) => Object.assign(lock.get("site"), w.entry("site", "1.2"), { version: "1.0" }),
  ],
  "a file name that differs from its URL's": [
    "error filename-mismatch",
    (lock) => Object.assign(lock.get("site").sdist, { name: "site-1.0.zip" }),
  ],
  "a second entry under an overlapping marker": [
    "error ambiguous-entry",
    (lock, w) => lock.packages.push(w.entry("site", "1.1", { marker: ON_WINDOWS })),
  ],
  "paths beside its URLs": [
    "error path-overrides-url",
    eachFile((file) => Object.assign(file, { path: `vendor${pathOf(file)}` })),
  ],
  "a password in its URLs": [
    "error credentials-in-lock",
    eachFile((file) => Object.assign(file, { url: file.url.replace("//", "//me:hunter2-hunter2@") })),
  ],
};

function lockWithProblem(w, problem, versions) {
  const lock = w.lock(versions);
  PROBLEMS[problem][1](lock, w);
  return lock;
}

test.for(Object.keys(PROBLEMS))(
  "an entry with %s gets one finding with a line number, and the rest is audited",
  async (problem, { w }) => {
    w.begin();
    const head = lockWithProblem(w, problem, { engine: "1.1" });
    const result = await check(w, head);
    expect(result.alarms.filter((alarm) => !alarm.includes("wheels-dropped"))).toEqual([
      `${PROBLEMS[problem][0]} site`,
    ]);
    expect(result.findings[0].line).toBeGreaterThanOrEqual(
      String(head).toLowerCase().split("\n").indexOf('name = "site"'),
    );
    expect(result.findings[0].fix).toMatch(/\w/);
    expect(result.lock.coverage.matched).toBeGreaterThanOrEqual(4);
    expect(result.output).not.toContain("hunter2");
  },
);

test.for(Object.keys(PROBLEMS))("an entry with %s in the base is a note, except with --all", async (problem, { w }) => {
  w.stock();
  w.begin({ "pylock.toml": lockWithProblem(w, problem) });
  const result = await check(w, lockWithProblem(w, problem, { engine: "1.1" }));
  expect([result.alarms, result.notes]).toEqual([[], [`note ${PROBLEMS[problem][0].split(" ")[1]} site`]]);
  expect((await check(w, {}, ["--all"])).alarms).toEqual([`${PROBLEMS[problem][0]} site`]);
});

test("the base's problem in one file does not excuse the same problem in another", async ({ w }) => {
  w.stock();
  const lock = w.lock();
  lock.get("site").sdist.hashes = {};
  w.begin({ "pylock.toml": lock });
  lock.get("site").wheels[0].hashes = {};
  const result = await check(w, lock);
  expect([result.alarms, result.notes]).toEqual([["error missing-hash site"], ["note missing-hash site"]]);
});

test("a file that is listed twice must have one hash", async ({ w }) => {
  const head = w.begin();
  const { wheels } = head.get("engine");
  wheels.push(structuredClone(wheels[0]));
  expect((await check(w, head)).alarms).toEqual([]);
  wheels.at(-1).hashes.sha256 = WRONG;
  expect((await check(w, head)).alarms).toEqual(["error ambiguous-entry engine", "error hash-mismatch engine"]);
});

test("an old release's oddly named sdist passes under its own version only", async ({ w }) => {
  w.base({});
  w.index.add("zones", "2004", "zones-2004d.tar.gz", Buffer.from("old"));
  const entry = w.entry("zones", "2004");
  expect((await check(w, lockOf(entry))).findings.map(({ rule }) => rule)).toEqual(["sdist-only"]);
  expect((await check(w, lockOf({ ...entry, version: "2025.1" }))).alarms).toContain("error filename-mismatch zones");
});

test("two versions under disjoint markers are both shown, and one without files is flagged", async ({ w }) => {
  const head = w.begin();
  const elsewhere = w.entry("site", "1.1", { marker: "sys_platform != 'win32'" });
  expect((await check(w, head.with(elsewhere, w.entry("site", "1.2", { marker: ON_WINDOWS })))).alarms).toEqual([]);
  const result = await check(w, head.with(elsewhere, { name: "site", version: "1.2", marker: ON_WINDOWS }));
  expect([result.finding("invalid-lock").package, result.changes.site.to]).toEqual(["site", ["1.1", "1.2"]]);
});

test("a lock without `packages` is a deviation, and an empty list is valid", async ({ w }) => {
  w.base({});
  const result = await check(w, lockOf());
  expect([result.alarms, result.findings[0].message]).toEqual([
    ["warning spec-deviation"],
    expect.stringContaining("`packages`"),
  ]);
  expect((await check(w, `${lockOf()}packages = []\n`)).alarms).toEqual([]);
});

test("markers may use extras and dependency groups", async ({ w }) => {
  const packages = w
    .begin()
    .with(w.entry("checker", "1.0", { marker: "'dev' in dependency_groups or 'lint' in extras" })).packages;
  expect(
    (await check(w, new LockText(packages, null, { extras: ["lint"], "dependency-groups": ["dev"] }))).alarms,
  ).toEqual([]);
});

test("listed dependencies may form a cycle, be under tool.pdm, or be absent", async ({ w }) => {
  w.stock();
  w.base({});
  const head = lockOf(
    w.entry("site", "1.0", { dependencies: [{ name: "kit" }] }),
    w.entry("kit", "1.0", { tool: { pdm: { dependencies: ["site>=1"] } } }),
    w.entry("checker"),
  );
  const { alarms, changes, lock } = await check(w, head);
  expect([alarms, lock.coverage.matched]).toEqual([[], 6]);
  expect([changes.kit.via, changes.site.via, changes.checker.via]).toEqual([["site"], ["kit"], undefined]);
});

test("an absolute path is a portability warning, and its file is not read", async ({ w }) => {
  const path = join(w.root, "own-1.0-py3-none-any.whl");
  const head = w.begin({ "../own-1.0-py3-none-any.whl": "not what the hash says" });
  const result = await check(
    w,
    head.with({ name: "own", version: "1.0", wheels: [{ path, hashes: { sha256: WRONG } }] }),
  );
  expect(result.alarms).toEqual(["warning spec-deviation own", "warning direct-source own"]);
  expect(result.finding("spec-deviation").message).toContain("absolute");
});

test("a named lock is audited, and one with a dot in its name is mentioned", async ({ w }) => {
  const head = w.begin();
  const result = await check(w, { "pylock.dev.toml": head, "pylock.a.b.toml": head });
  expect([result.locks.map(({ path }) => path), result.alarms]).toEqual([
    ["pylock.dev.toml"],
    ["warning spec-deviation"],
  ]);
  expect(result.findings[0].path).toBe("pylock.a.b.toml");
});

test("a lock that is not TOML fails, and so does any edit to it", async ({ w }) => {
  w.begin({ "pylock.toml": "not = a = lock" });
  expect((await check(w, "still = not = one")).alarms).toEqual(["error invalid-lock"]);
});

test.skipIf(process.platform === "win32")("a lock that is a symbolic link fails", async ({ w }) => {
  w.write({ "elsewhere.toml": w.begin() });
  rmSync(join(w.repo, "pylock.toml"));
  symlinkSync("elsewhere.toml", join(w.repo, "pylock.toml"));
  expect((await check(w, {})).alarms).toEqual(["error invalid-lock"]);
});

test("a token in an archive's URL must be revoked, but a variable there is not a secret", async ({ w }) => {
  const head = w.begin();
  const from = (login) =>
    head.with({ name: "tool", archive: { url: `https://${login}@files.example/tool.zip`, hashes: { sha256: WRONG } } });
  expect((await check(w, from("ci:hunter2-hunter2"))).finding("credentials-in-lock").fix).toContain("Revoke");
  expect((await check(w, from(`ci:\${TOKEN}`))).alarms).toEqual(["warning direct-source tool"]);
});

test("weak hashes can be waived for one index, and an entry cannot use the waiver just by naming that index", async ({
  w,
}) => {
  const old = await w.serve();
  const waiver = tables("waiver", { rule: "missing-hash", index: old.url, reason: "It publishes only MD5" });
  w.base({ [POLICY]: tables("index", { url: old.url }) + waiver });
  const weak = (index, name) => {
    const entry = release(index, name, "1.0");
    for (const [at, record] of index.files(name, "1.0").entries())
      record.hashes = filesOf(entry)[at].hashes = { md5: digest(index.bodies.get(pathOf(record)), "md5") };
    return entry;
  };
  const impostor = { name: "tool", index: old.url, archive: { url: "https://files.example/tool.zip", hashes: {} } };
  const result = await check(w, lockOf(weak(old, "inhouse"), weak(w.index, "public"), impostor));
  expect(result.alarms).toEqual(["error missing-hash public", "error missing-hash tool", "warning direct-source tool"]);
  expect(result.notes).toEqual(["note missing-hash inhouse"]);
});
