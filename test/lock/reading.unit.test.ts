import { expect, test } from "vitest";
import { diffLocks } from "../../src/lock/diff.ts";
import { lineFinder } from "../../src/lock/positions.ts";
import { readLock } from "../../src/lockers/read.ts";

const TOP = 'lock-version = "1.0"\ncreated-by = "test"\n';
const read = (text, path = "pylock.toml") => readLock(path, Buffer.from(TOP + text));
const wheel = (name, version, more = "", digit = "a") =>
  `[[packages]]\nname = "${name}"\nversion = "${version}"\n${more}\nwheels = [{ url = "https://files.example/${name}-${version}-py3-none-any.whl", hashes = { sha256 = "${digit.repeat(64)}" } }]\n`;

test("every kind of source, several entries for a name, and multi-use markers are read into one model", () => {
  const lock = read(
    `extras = ["Fast"]\ndependency-groups = ["dev"]
${wheel("kit", "1.0", `marker = "'fast' in extras and python_version < '3.12'"`)}${wheel("kit", "2.0", `marker = "python_version >= '3.12'"`)}
[[packages.attestation-identities]]\nkind = "GitHub"\nrepository = "acme/kit"
[[packages]]\nname = "a"\nvcs = { type = "git", url = "https://git.example/a.git", commit-id = "${"c".repeat(40)}" }
[[packages]]\nname = "b"\ndirectory = { path = "../libs/b" }
[[packages]]\nname = "c"\narchive = { url = "https://files.example/c.zip", hashes = { sha256 = "00" } }
[[packages]]\nname = "d"\nsdist = { url = "https://files.example/d-1%2Bcpu.tar.gz", upload-time = 2025-01-01T01:00:00.9+01:00, hashes = { sha256 = "00" } }`,
    "app/pylock.toml",
  );
  expect(lock.problems).toEqual([]);
  expect(lock.offer).toMatchObject({ selectors: [{ name: "fast" }, { name: "dev" }] });
  expect(lock.entries).toMatchObject([
    { name: "kit" },
    { name: "kit", identities: [{ kind: "GitHub", repository: "acme/kit" }] },
    { source: { kind: "vcs", commit: "c".repeat(40) } },
    { source: { kind: "directory", location: "libs/b" } },
    { source: { kind: "archive" } },
    { version: { text: "1+cpu" }, files: [{ name: "d-1+cpu.tar.gz", uploadTime: Date.UTC(2025, 0, 1) / 1000 }] },
  ]);
});

test.each([
  "https://files.example\\@other.example/a-1-py3-none-any.whl",
  "https:files.example/a.whl",
  "https://files.\texample/a.whl",
  "ftp://files.example/a.whl",
])("the URL %j, which installers could read differently, is rejected", (url) => {
  expect(
    read(`[[packages]]\nname = "a"\nwheels = [{ url = ${JSON.stringify(url)}, hashes = {} }]`).problems,
  ).toMatchObject([{ rule: "invalid-lock", package: "a" }]);
});

test("line numbers are found in any layout, and a string cannot pose as an entry", async () => {
  const text = `note = """\n[[packages]]\n"""\n[[packages]]\nname = "a"\n[[packages.wheels]]\nurl = "x"\n[[packages.wheels]]\nurl = "y"\n`;
  expect((await lineFinder(text))(["packages", 0, "wheels", 1])).toBe(8);
  expect((await lineFinder('packages = [\n{ name = "a" },\n{ name = "b" },\n]'))(["packages", 1, "marker"])).toBe(3);
});

test.each([
  ["a version in another spelling", wheel("a", "1.0"), wheel("a", "1.0").replace('"1.0"', '"1"'), []],
  [
    "a marker in another spelling",
    wheel("a", "1", `marker = "os_name == 'nt'"`),
    wheel("a", "1", `marker = "sys_platform == 'win32'"`),
    [],
  ],
  [
    "a hash",
    wheel("a", "1"),
    wheel("a", "1", "", "b"),
    [{ kind: "modified", details: [expect.stringContaining("1 file changed")] }],
  ],
  [
    "a lost group marker",
    wheel("a", "1", `marker = "'dev' in dependency_groups"`),
    wheel("a", "1"),
    [{ kind: "modified", details: [expect.stringContaining("→ `always`")] }],
  ],
  ["a lower version", wheel("a", "2.0"), wheel("a", "2.0rc1"), [{ kind: "downgraded", step: "patch" }]],
  [
    "one of two versions",
    wheel("a", "1") + wheel("a", "3"),
    wheel("a", "2") + wheel("a", "3"),
    [{ kind: "upgraded", from: ["1", "3"], to: ["2", "3"] }],
  ],
])("the summary of a change to %s", (_name, old, current, changes) => {
  expect(diffLocks(read(old), read(current))).toMatchObject(changes);
});
