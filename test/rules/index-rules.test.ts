import { expect } from "vitest";
import { check, filesOf, lockOf, onHost, release, WRONG } from "../registry/scenes.ts";
import { LockText } from "../support/lock-text.ts";
import { POLICY, test } from "../support/world.ts";

const hoursAgo = (hours) => new Date(Date.now() - hours * 3_600_000).toISOString();
const eachFile = (edit) => (entry) => filesOf(entry).forEach(edit);

/** For each problem: the expected alarm, and an edit to `engine`'s entry or to what the index says about it. */
const PROBLEMS = {
  "an untrusted index": [
    "error untrusted-index",
    (entry) => Object.assign(entry, { index: "http://packages.example/simple" }),
  ],
  "a deleted release": ["error unlisted-file", (entry, w) => w.index.projects.get("engine").delete(entry.version)],
  "a deleted project": ["error unlisted-file", (_, w) => w.index.projects.delete("engine")],
  "other URLs": [
    "error url-mismatch",
    eachFile((file) => Object.assign(file, { url: file.url.replace("/files/", "/uploads/") })),
  ],
  "a query on its URLs": [
    "error url-mismatch",
    eachFile((file) => Object.assign(file, { url: `${file.url}?version=2` })),
  ],
  "other hashes and sizes": [
    "error hash-mismatch",
    eachFile((file) => Object.assign(file, { hashes: { sha256: WRONG }, size: 1 })),
  ],
  "other sizes": ["error size-mismatch", eachFile((file) => file.size++)],
  "other upload times": [
    "warning upload-time-mismatch",
    eachFile((file) => Object.assign(file, { "upload-time": new Date(1e12) })),
  ],
  "a quarantined project": [
    "error quarantined",
    (_, w) => [w.index.projects.get("engine").clear(), w.index.statuses.set("engine", "quarantined")],
  ],
  "an archived project": ["warning archived", (_, w) => w.index.statuses.set("engine", "archived")],
  "a yanked release": [
    "warning yanked",
    (entry, w) => w.index.files("engine", entry.version).map((record) => Object.assign(record, { yanked: true })),
  ],
};

test.for(Object.keys(PROBLEMS))("an upgrade with %s gets one finding for all its files", async (problem, { w }) => {
  const [alarm, edit] = PROBLEMS[problem];
  const head = w.begin();
  edit(head.get("engine"), w);
  expect((await check(w, head)).alarms).toEqual([`${alarm} engine`]);
});

test.for(Object.keys(PROBLEMS))("a base with %s does not fail a change, except with --all", async (problem, { w }) => {
  const [alarm, edit] = PROBLEMS[problem];
  w.stock();
  // The change drops this identity, which makes the audit check the same files again.
  const entry = w.entry("engine");
  const kit = w.entry("kit");
  edit(entry, w);
  w.base({ "pylock.toml": lockOf({ ...entry, "attestation-identities": [{ kind: "GitHub" }] }) });
  const own = ({ findings }) =>
    findings.filter(({ rule }) => rule !== "identity-mismatch").map(({ level, rule }) => `${level} ${rule}`);
  const result = await check(w, lockOf(entry, kit));
  expect([result.alarms, own(result)]).toEqual([[], [`note ${alarm.split(" ")[1]}`]]);
  expect(own(await check(w, {}, ["--all"]))).toEqual([alarm]);
});

test("an entry that the change leaves alone is not looked up", async ({ w }) => {
  const head = w.begin();
  w.index.projects.delete("kit");
  expect((await check(w, head)).findings).toEqual([]);
  expect((await check(w, head, ["--all"])).alarms).toEqual(["error unlisted-file kit"]);
});

test("a host that differs by a letter is shown beside the index's, and is not contacted", async ({ w }) => {
  w.stock({ host: { origin: "https://files.example", bodies: new Map() } });
  const head = w.begin({ [POLICY]: '[rules]\nstartup-code = "off"\nlicense-changed = "off"\n' });
  const wheel = head.get("engine").wheels[1];
  const expected = wheel.url;
  wheel.url = expected.replace("files.example", "fiIes.example");
  const result = await check(w, head);
  expect(result.findings).toMatchObject([{ rule: "url-mismatch", level: "error", expected, found: wheel.url }]);
});

test("one wheel with a new URL and hash fails, and shows as a change though no version moved", async ({ w }) => {
  w.begin();
  const head = w.lock();
  const wheel = head.get("engine").wheels[1];
  Object.assign(wheel, { url: wheel.url.replace("/files/", "/uploads/"), hashes: { sha256: WRONG } });
  const result = await check(w, head);
  expect([result.alarms, result.lock.coverage.files]).toEqual([["error url-mismatch engine"], 1]);
  expect(result.changes.engine).toMatchObject({ kind: "modified", details: [expect.stringContaining("macosx")] });
});

test("a URL mismatch claims the same hash only where that was confirmed", async ({ w }) => {
  const head = w.begin();
  const entry = onHost(head.get("engine"), "https://mirror.example");
  expect((await check(w, head.with(entry))).findings[0].message).toContain("its hash is the same");
  for (const file of filesOf(entry)) file.hashes = { blake2b_256: WRONG };
  expect((await check(w, head.with(entry))).finding("url-mismatch").message).not.toContain("hash");
});

test.for([
  ["url-mismatch", {}],
  ["untrusted-index", { index: "https://mirror.example/simple" }],
])("a whole lock from a third-party mirror is one %s that says to regenerate the lock", async ([rule, more], { w }) => {
  const entries = w.begin().packages.map((entry) => ({ ...onHost(entry, "https://mirror.example"), ...more }));
  const result = await check(w, new LockText(entries));
  expect(result.findings).toMatchObject([
    { rule, packages: ["console", "engine", "kit", "site"], fix: expect.stringContaining("Regenerate the lock") },
  ]);
});

test("an upload time may be truncated or rounded to a second", async ({ w }) => {
  const head = w.begin();
  head.get("engine").sdist["upload-time"] = new Date("2025-03-04T05:06:08Z");
  expect((await check(w, head)).alarms).toEqual([]);
});

test.for([
  [undefined, 71, true],
  [undefined, 73, false],
  ["12h", 11, true],
  ["12h", 13, false],
  ["2w", 300, true],
  ["90m", 2, false],
  ["0", -1, false],
])("with min-release-age %s, a release of %i hours is fresh: %s", async ([age, hours, isFresh], { w }) => {
  w.base(age ? { [POLICY]: `min-release-age = "${age}"` } : {});
  release(w.index, "kit", "1.0");
  const entry = release(w.index, "kit", "2.0", { uploaded: hoursAgo(hours) });
  expect((await check(w, lockOf(entry))).alarms).toEqual(isFresh ? ["warning fresh-release kit"] : []);
});

test("a lock cannot make a release look older, and a file that the base has is not new", async ({ w }) => {
  w.base({ "pylock.toml": lockOf(release(w.index, "site", "2.0", { uploaded: hoursAgo(1) })) });
  release(w.index, "kit", "1.0");
  const kit = release(w.index, "kit", "2.0", { uploaded: hoursAgo(1) });
  for (const file of filesOf(kit)) file["upload-time"] = undefined;
  expect((await check(w, lockOf(w.entry("site", "2.0"), kit), ["--all"])).alarms).toEqual([
    "warning fresh-release kit",
  ]);
});

test.for([
  ["2025-03-17T00:00:00Z", []],
  ["2025-03-19T00:00:00Z", ["warning late-file engine"]],
])("wheels added on %s to a release of 4 March give %j", async ([uploaded, alarms], { w }) => {
  w.begin();
  w.index.publish("engine", "1.0", [], { tags: ["py3-none-win_arm64", "py3-none-win32"], sdist: false, uploaded });
  expect((await check(w, w.lock())).alarms).toEqual(alarms);
});
