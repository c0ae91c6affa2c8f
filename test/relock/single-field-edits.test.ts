import { expect } from "vitest";
import { project } from "../support/lock-text.ts";
import { ON_WINDOWS, test } from "../support/world.ts";

test.for([
  [
    "an empty path beside a URL",
    (entry) => Object.assign(entry.wheels[0], { path: "" }),
    "error path-overrides-url site",
  ],
  [
    "a Python range that no version satisfies",
    (entry) => Object.assign(entry, { "requires-python": "<3" }),
    "error invalid-lock site",
  ],
  [
    "a Python range that starts too late",
    (entry) => Object.assign(entry, { "requires-python": ">=4" }),
    "warning spec-deviation site",
  ],
  [
    "a subdirectory in an sdist's URL",
    (entry) => Object.assign(entry.sdist, { url: `${entry.sdist.url}#subdirectory=x` }),
    "error invalid-lock site",
  ],
])("%s is found", async ([, edit, alarm], { w }) => {
  const head = w.begin();
  edit(head.get("site"));
  expect((await w.audit(head)).alarms).toEqual([alarm]);
});

test.for([
  [
    "commit",
    `git+https://git.example/t.git@${"1".repeat(40)}`,
    { vcs: { type: "git", url: "https://git.example/t.git", "commit-id": "2".repeat(40) } },
  ],
  [
    "hash",
    `https://files.example/t.zip#sha256=${"a".repeat(64)}`,
    { archive: { url: "https://files.example/t.zip", hashes: { sha256: "b".repeat(64) } } },
  ],
])("a direct source with another %s than the inputs pin is drift", async ([, url, source], { w }) => {
  const change = {
    "pylock.toml": w.begin().with({ name: "tool", ...source }),
    "pyproject.toml": project(["site", "engine", `tool @ ${url}`]),
  };
  expect((await w.audit(change)).alarms).toContain("error version-drift tool");
});

test("a uv.lock entry whose registry becomes a folder while its files keep their URLs fails", async ({ w }) => {
  w.stock();
  w.write({ "pyproject.toml": project(["kit"]) });
  await w.tool("uv lock");
  w.base({});
  expect((await w.audit({ "uv.lock": w.read("uv.lock").replace(`"${w.index.url}"`, '"./vendor"') })).alarms).toEqual([
    "error untrusted-index kit",
  ]);
});

test("moving a whole project, or adding its first default group, does not change the recipe", async ({ w }) => {
  w.stock();
  const exportTo = async (folder, more) => {
    w.write({ [`${folder}/pyproject.toml`]: project(["kit"], more) });
    await w.tool("uv export -o pylock.toml", { cwd: folder });
  };
  await exportTo("old");
  w.base({});
  w.write({ old: null });
  await exportTo("new", '[dependency-groups]\ndev = ["checker"]\n');
  expect((await w.audit()).alarms).toEqual([]);
});

test("PDM's production export keeps the marker of all groups, and may not exceed it", async ({ w }) => {
  w.stock();
  w.base({});
  w.write({
    "pyproject.toml": project(
      ["site", `renegade; ${ON_WINDOWS}`],
      '[dependency-groups]\ndev = ["console"]\n[tool.pdm]\ndistribution = false\n',
    ),
  });
  await w.tool("pdm lock");
  await w.tool("pdm export -f pylock --prod -o pylock.toml");
  expect((await w.audit()).alarms).toEqual([]);
  const widened = await w.audit({
    "pylock.toml": w.read("pylock.toml").replace(/marker = "sys_platform.*\n/, ""),
  });
  expect(widened.alarms).toEqual(["error stale-export renegade"]);
  expect(widened.finding("stale-export").fix).toContain("--prod");
});

test("an export without a header may gain the project's first dev group", async ({ w }) => {
  w.stock();
  const exportWith = async (more) => {
    w.write({ "pyproject.toml": project(["kit"], more) });
    await w.tool("uv export --no-header -o pylock.toml");
  };
  await exportWith("");
  w.base({});
  await exportWith('[dependency-groups]\ndev = ["checker"]\n');
  expect((await w.audit()).alarms).toEqual([]);
});

test("a removal beside a git source is unverified if the base cannot be re-locked", async ({ w }) => {
  const vcs = { type: "git", url: "https://git.example/t.git", "commit-id": "a".repeat(40) };
  const dependencies = ["site", "engine", `tool @ git+${vcs.url}`];
  w.stock();
  const head = w.lock().with({ name: "tool", vcs });
  w.base({ "pyproject.toml": project([...dependencies, "absent"]), "pylock.toml": head.with(w.entry("checker")) });
  expect((await w.audit({ "pyproject.toml": project(dependencies), "pylock.toml": head })).alarms).toEqual([
    "unverified relock",
  ]);
});
