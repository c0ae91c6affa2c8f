import { expect } from "vitest";
import { check, filesOf, lockOf, pathOf, poetryLock, release, tables } from "../registry/scenes.ts";
import { digest, zipOf } from "../support/distributions.ts";
import { PLATFORM_TAGS } from "../support/index-server.ts";
import { LockText } from "../support/lock-text.ts";
import { ON_WINDOWS, POLICY, test } from "../support/world.ts";

const ELSEWHERE = "sys_platform != 'win32'";
const fromGit = (name, digit = "1", more = {}) => ({
  name,
  ...more,
  vcs: { type: "git", url: `https://forge.example/${name}.git`, "commit-id": digit.repeat(40) },
});

/** Makes the index serve different bytes at the same URLs, and list their new hashes. */
function replaceOnIndex(w, name) {
  for (const record of w.index.files(name, "1.0")) {
    const bytes = zipOf({ "other.py": record.filename });
    w.index.bodies.set(pathOf(record), bytes);
    Object.assign(record, { hashes: { sha256: digest(bytes) }, size: bytes.length });
  }
}

test("files whose hashes change at the same URLs fail, though the index agrees", async ({ w }) => {
  w.begin();
  replaceOnIndex(w, "kit");
  expect((await check(w, w.lock())).alarms).toEqual(["error hash-changed kit"]);
});

test("changing only the hash algorithm raises no finding, and does not hide changed bytes", async ({ w }) => {
  w.begin();
  const inSha512 = () => {
    const lock = w.lock();
    for (const file of filesOf(lock.get("kit")))
      file.hashes = { sha512: digest(w.index.bodies.get(pathOf(file)), "sha512") };
    return lock;
  };
  expect((await check(w, inSha512())).alarms).toEqual([]);
  replaceOnIndex(w, "kit");
  expect((await check(w, inSha512())).alarms).toEqual(["error hash-changed kit"]);
});

test("changed bytes are not hidden by claiming that Pipenv wrote the lock, or by a format without URLs", async ({
  w,
}) => {
  w.begin();
  replaceOnIndex(w, "kit");
  expect((await check(w, new LockText(w.lock().packages, null, { "created-by": "pipenv" }))).alarms).toContain(
    "error hash-changed kit",
  );
  expect((await check(w, { "pylock.toml": null, ...poetryLock(...w.lock().packages) })).alarms).toContain(
    "error hash-changed kit",
  );
});

test("a move between trusted indexes is one finding, with or without `index`", async ({ w }) => {
  const corp = await w.serve();
  const head = w.begin({ [POLICY]: tables("index", { url: corp.url }) });
  const entry = release(corp, "kit", "1.0", { python: ">=3" });
  for (const index of [undefined, corp.url])
    expect((await check(w, head.with({ ...entry, index }))).alarms).toEqual(["error source-changed kit"]);
});

test("recording the index that was already in use is not a source change", async ({ w }) => {
  const entries = w.begin().packages.map((entry) => ({ ...entry, index: w.index.url }));
  expect((await check(w, new LockText(entries))).alarms).toEqual([]);
});

test.for([
  ["a commit", fromGit("kit")],
  [
    "an archive",
    { name: "kit", archive: { url: "https://files.example/kit.zip", hashes: { sha256: "1".repeat(64) } } },
  ],
  ["a folder", { name: "kit", directory: { path: "vendor/kit" } }],
])("a release that is replaced by %s is one error", async ([_, entry], { w }) => {
  expect((await check(w, w.begin().with(entry))).alarms).toEqual(["error source-changed kit"]);
});

test("a move off the index is an error even beside an existing direct entry, whose new commit is only a warning", async ({
  w,
}) => {
  w.stock();
  const listed = w.entry("kit", "1.0", { marker: ELSEWHERE });
  const direct = fromGit("kit", "1", { marker: ON_WINDOWS });
  w.base({ "pylock.toml": lockOf(listed, direct) });
  expect((await check(w, lockOf(listed, fromGit("kit", "2", { marker: ON_WINDOWS })))).alarms).toEqual([
    "warning direct-source kit",
  ]);
  expect((await check(w, lockOf(fromGit("kit", "2", { marker: ELSEWHERE }), direct))).alarms).toEqual([
    "error source-changed kit",
  ]);
});

test("a lock may mix wheels, a commit and a folder, and the report shows each direct source as not fetched", async ({
  w,
}) => {
  const head = w
    .begin()
    .with(
      fromGit("tool"),
      { name: "plugin", directory: { path: "plugin" } },
      { name: "app", directory: { path: "." } },
    );
  const result = await check(w, head);
  expect([result.verdict, result.alarms]).toEqual([
    "pass",
    ["warning direct-source plugin", "warning direct-source tool"],
  ]);
  expect(result.findings.map(({ message }) => message)).toEqual(
    Array(2).fill(expect.stringContaining("does not fetch")),
  );
  expect(result.changes.tool.details.join()).toContain("forge.example/tool");
});

test("an unchanged direct source raises no finding", async ({ w }) => {
  w.stock();
  const head = w.begin({ "pylock.toml": w.lock().with(fromGit("tool")) });
  expect((await check(w, head.with(fromGit("tool")))).findings).toEqual([]);
});

test("a lower version is a downgrade, also for one platform only", async ({ w }) => {
  const head = w.begin();
  expect((await check(w, w.lock({ kit: "0.9" }))).alarms).toEqual(["warning downgrade kit"]);
  const split = head.with(w.entry("kit", "0.9", { marker: ON_WINDOWS }), w.entry("kit", "1.5", { marker: ELSEWHERE }));
  expect((await check(w, split)).findings).toMatchObject([{ rule: "downgrade", version: "0.9" }]);
});

test("upgrading the lower of two versions is not a downgrade", async ({ w }) => {
  w.stock();
  const split = (version) =>
    lockOf(w.entry("kit", version, { marker: ON_WINDOWS }), w.entry("kit", "1.5", { marker: ELSEWHERE }));
  w.base({ "pylock.toml": split("0.9") });
  expect((await check(w, split("1.0"))).alarms).toEqual([]);
});

test.for(["engine", "kit"])("an upgrade of %s that leaves Windows without a wheel says so", async (name, { w }) => {
  const result = await check(w, w.begin().with(release(w.index, name, "2.0", { tags: PLATFORM_TAGS.slice(0, 2) })));
  expect([result.alarms, result.findings[0]?.message]).toEqual([
    [`warning wheels-dropped ${name}`],
    expect.stringContaining("for Windows x86_64."),
  ]);
});

test("a platform is not lost if a pure wheel covers it, or the package is never installed there", async ({ w }) => {
  const head = w
    .begin()
    .with(
      release(w.index, "engine", "2.0"),
      release(w.index, "kit", "2.0", { tags: PLATFORM_TAGS }),
      release(w.index, "console", "2.0", { tags: PLATFORM_TAGS.slice(2) }, { marker: ON_WINDOWS }),
    );
  expect((await check(w, head)).alarms).toEqual([]);
});

test("stripping every wheel is one warning that a build will run", async ({ w }) => {
  const head = w.begin();
  head.get("engine").wheels = undefined;
  expect((await check(w, head)).alarms).toEqual(["warning sdist-only engine"]);
});
