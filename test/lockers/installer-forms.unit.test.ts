import { parse, stringify } from "smol-toml";
import { describe, expect, test } from "vitest";
import { readLock } from "../../src/lockers/read.ts";

const COMMIT = "c".repeat(40);
const SHA = "a".repeat(64);
const WHEEL = "kit-1.0-py3-none-any.whl";
const URL = `https://files.example/${WHEEL}`;

const HONEST = {
  "uv.lock": `version = 1
requires-python = ">=3.11"
[[package]]
name = "app"
version = "1"
source = { virtual = "." }
dependencies = [{ name = "kit" }, { name = "tool" }]
optional-dependencies = { fast = [{ name = "kit" }] }
[[package]]
name = "kit"
version = "1.0"
source = { registry = "https://index.example/simple" }
wheels = [{ url = "${URL}", hash = "sha256:${SHA}" }]
[[package]]
name = "tool"
version = "1.0"
source = { git = "https://git.example/tool?tag=v1#${COMMIT}" }`,
  "pdm.lock": `[metadata]
lock_version = "4.5.0"
groups = ["default", "dev"]
strategy = ["inherit_metadata"]
targets = [{ requires_python = ">=3.11" }]
[[package]]
name = "kit"
version = "1.0"
groups = ["default"]
files = [{ file = "${WHEEL}", hash = "sha256:${SHA}" }]
[[package]]
name = "tool"
version = "1.0"
groups = ["dev"]
git = "https://git.example/tool"
revision = "${COMMIT}"`,
  "poetry.lock": `[metadata]
lock-version = "2.1"
python-versions = ">=3.11"
[[package]]
name = "kit"
version = "1.0"
groups = ["main"]
files = [{ file = "${WHEEL}", hash = "sha256:${SHA}" }]
[[package]]
name = "tool"
version = "1.0"
groups = ["dev"]
source = { type = "git", url = "https://git.example/tool", reference = "v1", resolved_reference = "${COMMIT}" }`,
  "pylock.toml": `lock-version = "1.0"
created-by = "pdm"
requires-python = ">=3.11"
[[packages]]
name = "kit"
version = "1.0"
wheels = [{ url = "${URL}", hashes = { sha256 = "${SHA}" } }]
[[packages]]
name = "tool"
vcs = { type = "git", url = "https://git.example/tool", commit-id = "${COMMIT}" }`,
};

function edited(path, edit) {
  const top = parse(HONEST[path]);
  const entries = top.package ?? top.packages;
  edit({ top, entries, ...Object.fromEntries(entries.map((entry) => [entry.name, entry])) });
  return readLock(path, Buffer.from(stringify(top)));
}

const set = (pick, values) => (lock) => Object.assign(pick(lock), values);
const [top, app, kit, tool] = ["top", "app", "kit", "tool"].map((key) => (lock) => lock[key]);
const uvGit = (query) => set(tool, { source: { git: `https://git.example/tool${query}` } });
const uvMarker = (marker) => set(app, { dependencies: [{ name: "kit", marker }] });

const REFUSED = {
  "uv.lock": {
    "a repeated git parameter": uvGit(`?subdirectory=a&subdirectory=b#${COMMIT}`),
    "two git references": uvGit(`?tag=v1&branch=side#${COMMIT}`),
    "a branch in place of the commit": uvGit("#side"),
    "two sources": set(kit, { source: { registry: "https://index.example/simple", virtual: "x" } }),
    "a second download": set((lock) => lock.kit.wheels[0], { zstd: { hash: `sha256:${SHA}` } }),
    "a file name beside the URL": set((lock) => lock.kit.wheels[0], { filename: WHEEL }),
    "an algorithm in capitals": set((lock) => lock.kit.wheels[0], { hash: `SHA256:${SHA}` }),
    "an extra that is not normalized": set(app, { "optional-dependencies": { Fast: [] } }),
    "a member that is not a directory": set(top, { manifest: { members: ["kit"] } }),
    "a dependency that matches two entries": ({ entries, kit }) => entries.push({ ...kit, version: "2.0" }),
    "a marker comparison that uv drops": uvMarker("python_version in 'x'"),
    "a version suffix that uv drops": uvMarker("python_full_version >= '3.11.2.post1'"),
    "a marker that tests `extras`": uvMarker("'fast' not in extras"),
    "a conflict label that matches no conflict": uvMarker("extra != 'project-3-kit'"),
  },
  "pdm.lock": {
    "a pylock's keys": set(top, { "lock-version": "1.0", packages: [] }),
    "no groups": set(kit, { groups: [] }),
    "a group in another case": set(kit, { groups: ["DEFAULT"] }),
    "no version": ({ kit }) => delete kit.version,
    "a URL beside a path": set(kit, { path: "./kit", url: URL }),
    "another package's egg": set(kit, { url: `${URL}#egg=other` }),
    "a variable in the URL": set(kit, { url: `https://files.example/$\{TOKEN}/${WHEEL}` }),
    "an editable repository with a commit": set(tool, { editable: true }),
    "a key that PDM passes to its requirement constructor": set(kit, { prerelease: true }),
    "an entry twice": ({ entries, kit }) => entries.push({ ...kit, groups: ["dev"] }),
    "other files for an extra": ({ entries, kit }) =>
      entries.push({ ...kit, extras: ["a"], files: [{ file: "kit-1.0.tar.gz", hash: `sha256:${SHA}` }] }),
    "an impossible `or` branch that PDM treats as possible": set(kit, {
      marker: "os_name == 'nt' and python_version >= '3.11' or os_name == 'posix' and python_version < '3'",
    }),
    "a three-part python_version": set(kit, { marker: "python_version >= '3.11.1'" }),
  },
  "poetry.lock": {
    "a source type in another case": set((lock) => lock.tool.source, { type: "Git" }),
    "a branch in place of the commit": set((lock) => lock.tool.source, { resolved_reference: "side" }),
    "a dependency with its own URL": set(kit, { dependencies: { renegade: { url: URL } } }),
    "a dependency on another repository": set(kit, { dependencies: { tool: { git: "https://git.example/other" } } }),
    "an archive under another name": set(kit, {
      source: { type: "url", url: "https://files.example/other-1.0.tar.gz" },
    }),
    "an entry twice": ({ entries, kit }) => entries.push({ ...kit }),
    "alternatives inside a value": set(kit, { markers: "sys_platform == 'win32|linux'" }),
    "a format version with a leading zero": set((lock) => lock.top.metadata, { "lock-version": "2.01" }),
  },
  "pylock.toml": {
    "a URL as the kind of repository": set((lock) => lock.tool.vcs, { type: `${URL}#` }),
    "a revision in the URL": set((lock) => lock.tool.vcs, { url: "https://git.example/tool@side#" }),
    "a marker in the subdirectory": set((lock) => lock.tool.vcs, { subdirectory: "x ; os_name == 'nt'" }),
    "a subdirectory outside the source": set((lock) => lock.tool.vcs, { subdirectory: "../x" }),
    "a second hash in the fragment": set((lock) => lock.kit.wheels[0], { url: `${URL}#sha256=${"b".repeat(64)}` }),
    "a hash name in capitals": set((lock) => lock.kit.wheels[0], { hashes: { SHA256: SHA } }),
    "a strategy that ignores markers": set(top, { tool: { pdm: { strategy: [] } } }),
    "pdm.lock's metadata table": set(top, { metadata: { lock_version: "4.5.0" } }),
    "a marker that tests `extra`": set(kit, { marker: "extra != 'a'" }),
    "a group condition that PDM would drop": set(kit, {
      marker: "'dev' in dependency_groups and python_version >= '3.11' or python_version < '3'",
    }),
    "platform_release comparisons that cancel out": set(kit, {
      marker: "platform_release < 'x' or platform_release >= 'x'",
    }),
    "an `or` branch that is true only without its version suffix": set(kit, {
      marker: "os_name == 'nt' or python_full_version <= '3.11.0a6'",
    }),
  },
};

describe.for(Object.keys(HONEST))("%s", (path) => {
  test("has no problem as its locker writes it", () => {
    expect(edited(path, () => {}).problems).toEqual([]);
  });

  test.for(Object.entries(REFUSED[path]))("is rejected with %s", ([, edit]) => {
    expect(edited(path, edit).problems.map(({ rule }) => rule)).toContain("invalid-lock");
  });

  test("reports a key that no installer reads", () => {
    expect(edited(path, set(kit, { colour: "red" })).problems).toMatchObject([
      { rule: "spec-deviation", package: "kit", message: expect.stringContaining("`colour`") },
    ]);
  });
});

test.for([
  "'default' in dependency_groups and python_version < '3.12' or 'dev' in dependency_groups and python_version < '3.12'",
  "python_version < '3.12' or os_name == 'nt' and python_version >= '3.12'",
  "python_full_version <= '3.12.0a6'",
  "python_version in '2.7 3.11' and 'arm' in platform_machine",
  "platform_release >= '20.0' and sys_platform != 'darwin' or platform_release >= '20' and sys_platform == 'darwin'",
  "python_version >= '3.6.2'",
])("a marker that lockers write is read: %s", (marker) => {
  expect(edited("pylock.toml", set(kit, { marker })).problems).toEqual([]);
});

test.for([
  ["pylock.toml", { directory: { path: "lib", subdirectory: "inner" }, wheels: undefined }],
  ["pdm.lock", { path: "./lib", subdirectory: "inner" }],
  ["poetry.lock", { source: { type: "directory", url: "lib", subdirectory: "inner" } }],
])("in %s, the folder that is built includes the subdirectory", ([path, keys]) => {
  expect(edited(path, set(kit, keys)).entries[0].source.location).toBe("lib/inner");
});

test("uv installs nothing outside the forks that its lock lists", () => {
  const { entries } = edited("uv.lock", set(top, { "resolution-markers": ["os_name == 'nt'"] }));
  expect(entries.map(({ condition }) => condition === true)).toEqual([true, false, false]);
});

test("dotted keys count toward the limits on nesting and on keys", () => {
  const problemOf = (text) => readLock("pylock.toml", Buffer.from(`lock-version = "1.0"\n${text}`)).problems[0].message;
  expect(problemOf(`${"a.".repeat(40)}a = 1`)).toContain("nested deeper");
  expect(problemOf(Array.from({ length: 400_000 }, (_, at) => `k${at}.a = 1`).join("\n"))).toContain(
    "limit of 600000 keys",
  );
});
