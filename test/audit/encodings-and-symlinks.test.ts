import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { UNIVERSAL } from "../support/lock-text.ts";
import { POLICY, test } from "../support/world.ts";

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const SAVES = {
  CRLF: [(text) => text.replaceAll("\n", "\r\n"), []],
  "a byte-order mark": [(text) => `\ufeff${text}`, ["warning spec-deviation"]],
  "UTF-16 and CRLF": [(text) => utf16(text.replaceAll("\n", "\r\n")), ["warning spec-deviation"]],
  "big-endian UTF-16": [(text) => utf16(text).swap16(), ["warning spec-deviation"]],
};

describe.each(Object.entries(SAVES))("saved with %s", (_name, [save, deviations]) => {
  test("a lock, its requirements and the policy give the same audit", async ({ w }) => {
    w.stock();
    const base = w.lock();
    const head = w.lock({ engine: "1.1" }).with(w.entry("renegade"));
    for (const lock of [base, head]) lock.command = UNIVERSAL.replace("pyproject.toml", "requirements.in");
    head.get("engine").sdist.size += 1;
    w.base({
      "requirements.in": save("# café\nsite \\\n  >=1\nengine\n"),
      [POLICY]: save('[rules]\nsize-mismatch = "warning"\n'),
      "pylock.toml": base,
    });
    const result = await w.audit({ "pylock.toml": save(String(head)) });
    expect(result.alarms).toEqual(["error extraneous-package renegade", ...deviations, "warning size-mismatch engine"]);
    expect(String(head).split("\n")[result.finding("size-mismatch").line - 1]).toContain("engine-1.1.tar.gz");
  });
});

describe.each([
  [
    "conflict markers",
    (text) => text.replace("[[packages]]", "<<<<<<< ours\n[[packages]]\n=======\n>>>>>>> theirs"),
    /line 7 is an unresolved merge conflict/,
  ],
  ["requirements text", () => "# via uv\nengine==1.1 \\\n  --hash=sha256:00\n", /requirements\.txt format/],
  ["an LFS pointer", () => "version https://git-lfs.example/spec/v1\noid sha256:00\nsize 1\n", /Git LFS pointer/],
  ["an unknown major version", (text) => text.replace('"1.0"', '"3.0"'), /format version is `3\.0`/],
  ["nothing", () => "\n", /the file is empty/],
  ["Latin-1", (text) => Buffer.from(`# café\n${text}`, "latin1"), /line 1 is not valid UTF-8/],
])("a lock that contains %s", (_name, edit, cause) => {
  test("fails, and the message gives the cause", async ({ w }) => {
    const result = await w.audit({ "pylock.toml": edit(String(w.begin())) });
    expect(result.alarms).toEqual(["error invalid-lock"]);
    expect(result.finding("invalid-lock").message).toMatch(cause);
  });
});

test("a symlinked lock fails, and so does a later edit to its target", async ({ w }) => {
  w.write({ "real.txt": w.begin(), "pylock.toml": null });
  symlinkSync("real.txt", join(w.repo, "pylock.toml"));
  expect((await w.audit()).finding("invalid-lock").message).toContain("the file is a symlink");
  w.git("branch", "--force", "main");
  expect((await w.audit({ "real.txt": w.lock() })).alarms).toEqual(["error invalid-lock"]);
});

test("a lock whose folder becomes a symlink is not treated as deleted", async ({ w }) => {
  w.stock();
  w.base({ "api/pylock.toml": w.lock() });
  w.write({ api: null, "elsewhere/pylock.toml": w.lock().with(w.entry("renegade")) });
  symlinkSync("elsewhere", join(w.repo, "api"));
  expect((await w.audit({}, { args: ["api"] })).finding("invalid-lock").message).toContain("`api` is a symlink");
});

test("an edit to a lock that was already unreadable still fails", async ({ w }) => {
  w.base({ "pylock.toml": "not a lock" });
  expect((await w.audit({ "pylock.toml": "not a lock either" })).alarms).toEqual(["error invalid-lock"]);
});

test("bad entries do not stop the audit of the rest", async ({ w }) => {
  const head = w.begin().with({ version: "1" });
  head.get("site").wheels[0].size = "large";
  head.get("engine").sdist.hashes.sha256 = "f".repeat(64);
  expect((await w.audit(head)).alarms).toEqual([
    "error invalid-lock",
    "error invalid-lock site",
    "error hash-mismatch engine",
  ]);
});
