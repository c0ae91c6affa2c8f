import { expect } from "vitest";
import { Forgery, lockWith, pyproject, stock } from "../relock/fixtures.ts";
import { POLICY, test } from "../support/world.ts";

const PIP_LOCK = "pip lock -r requirements.in";

async function begin(w, files, command) {
  stock(w);
  await lockWith(w, files, command);
  w.base({});
}

async function fix(w, base = ["--base", "main"]) {
  const { status, stdout } = await w.cli(["fix", ...w.flags, ...base, "--format", "json"]);
  const [outcome] = JSON.parse(stdout).mended;
  const pins = new Forgery(w, outcome.path).entries.map(({ name, version }) => `${name} ${version}`);
  return { status, ...outcome, pins };
}

test("`fix` keeps the base's roots that the inferred inputs do not explain", async ({ w }) => {
  await begin(w, { "requirements.in": "engine==1.0\n" }, `${PIP_LOCK} checker`);
  w.commit({ "requirements.in": "engine==1.1\n" });
  expect(await fix(w)).toMatchObject({ status: 0, pins: ["checker 1.0", "console 1.0", "engine 1.1", "plugin 1.0"] });
});

test("`fix` removes what an edit to the inferred inputs removes", async ({ w }) => {
  await begin(w, { "requirements.in": "engine\nchecker\n" }, PIP_LOCK);
  w.commit({ "requirements.in": "engine\n" });
  expect(await fix(w)).toMatchObject({ status: 0, pins: ["engine 1.1"] });
});

test("without a base, `fix` does not remove what the inferred inputs do not explain", async ({ w }) => {
  await begin(w, { "requirements.in": "engine\n" }, `${PIP_LOCK} manual`);
  expect(await fix(w, [])).toMatchObject({
    status: 1,
    reason: expect.stringContaining("`manual` would be removed"),
    table: expect.stringContaining('inputs = ["requirements.in"]'),
    pins: ["engine 1.1", "manual 1.0"],
  });
});

test("`fix` refuses if equally good inputs give different locks", async ({ w }) => {
  await begin(w, { "requirements.in": "engine\n", "pyproject.toml": pyproject("app", ["engine"]) }, PIP_LOCK);
  w.commit({ "requirements.in": "engine\nplots\n" });
  expect(await fix(w)).toMatchObject({
    status: 1,
    reason: expect.stringMatching(/requirements\.in.*pyproject\.toml.*different results/),
    pins: ["engine 1.1"],
  });
});

test("`fix` refuses if the result depends on the Python, and goes on once the printed table says which", async ({
  w,
}) => {
  await begin(w, { "requirements.in": "engine\n" }, PIP_LOCK);
  w.commit({ "requirements.in": "engine\nsite\n" });
  const { status, table } = await fix(w);
  expect(status).toBe(1);
  const policy = "../policy.toml";
  w.write({ [policy]: table.replace("3.12", "3.11") });
  expect((await fix(w, ["--base", "main", "--config", policy])).pins).toContain("backport 1.0");
});

test("`fix` takes the Python from the lock's name", async ({ w }) => {
  await begin(w, { "requirements.in": "engine\n" }, `${PIP_LOCK} -o pylock.py310.toml`);
  w.commit({ "requirements.in": "engine\nsite\n" });
  expect((await fix(w)).pins).toContain("backport 1.0");
});

test("`fix` chooses no pins if the inputs are unknown, and prints the table to fill in", async ({ w }) => {
  await begin(w, {}, "pip lock checker");
  w.commit({ "pylock.toml": new Forgery(w, "pylock.toml").remove("plugin") });
  const { status, stdout } = await w.cli(["fix", ...w.flags, "--base", "main"]);
  expect(status).toBe(1);
  expect(stdout).toContain(`add it to \`${POLICY}\``);
  expect(stdout).toContain('  [[lock]]\n  path = "pylock.toml"\n  inputs = ["FILL IN"]\n');
});

test("`fix` does not remove a package that the inferred inputs require only on another platform", async ({ w }) => {
  await begin(w, { "requirements.in": "engine\nsite\n" }, PIP_LOCK);
  await w.tool(`${PIP_LOCK} console`);
  expect(await fix(w)).toMatchObject({ status: 1, reason: expect.stringContaining("`console` would be removed") });
});

test("`fix` does not remove a package that a second possible input still lists", async ({ w }) => {
  await begin(w, { "requirements.in": "engine\nchecker\n", "requirements-dev.in": "plugin\n" }, PIP_LOCK);
  w.commit({ "requirements.in": "engine\n" });
  expect(await fix(w)).toMatchObject({ status: 1, reason: expect.stringContaining("requirements-dev.in") });
});

test("the printed table does not present inputs as complete if the base has roots that they do not explain", async ({
  w,
}) => {
  await begin(w, { "requirements.in": "engine\n" }, `${PIP_LOCK} checker`);
  await w.tool(`${PIP_LOCK} checker manual`);
  expect((await fix(w)).table).toContain('inputs = ["requirements.in","FILL IN"]');
});

test.runIf(process.platform === "linux")(
  "`fix` locks stated inputs for this machine if nothing tells the platform",
  async ({ w }) => {
    const command = "uv pip compile requirements.in -p 3.11 --generate-hashes -o requirements.txt";
    await begin(w, { "requirements.in": "kit\n" }, command);
    w.commit({ "requirements.in": "kit\nsite\n" });
    await w.cli(["fix", ...w.flags, "--base", "main"]);
    expect(w.read("requirements.txt").match(/^\w+/gm)).toEqual(["backport", "kit", "site"]);
  },
);
