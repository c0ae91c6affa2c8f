import { expect } from "vitest";
import { POLICY, test } from "../support/world.ts";
import { COMPILE, expectCleanFullAudit, lockWith, pyproject, stock } from "./fixtures.ts";

const CONFLICT = { "requirements.in": "site\nkit<1\n" };

async function begin(w, files = {}) {
  stock(w);
  await lockWith(w, { "requirements.in": "site\n" }, COMPILE);
  w.base(files);
}

test("inputs that lose their solution fail once, with uv's explanation", async ({ w }) => {
  await begin(w);
  const result = await w.audit(CONFLICT);
  expect(result.alarms).toEqual(["error no-solution"]);
  expect(result.findings[0]).toMatchObject({ acceptable: true, message: expect.stringMatching(/site.*kit>=1.*kit<1/) });
});

test("the error has the id of the unverified item, which remains if the rule only warns", async ({ w }) => {
  await begin(w, { [POLICY]: '[rules]\nno-solution = "warning"\n' });
  const result = await w.audit(CONFLICT);
  expect(result.alarms).toEqual(["warning no-solution", "unverified relock"]);
  expect(result.findings[0].id).toBe(result.unverified[0].id);
});

test("the id changes with the lock, since an acceptance leaves the lock unchecked", async ({ w }) => {
  await begin(w);
  const first = await w.audit(CONFLICT);
  const second = await w.audit({ "pylock.toml": w.read("pylock.toml").replace(/^marker = .*\n/m, "") });
  expect(second.finding("no-solution").id).not.toBe(first.finding("no-solution").id);
});

test("a conflict that the base has too is unverified", async ({ w }) => {
  await begin(w, CONFLICT);
  expect((await w.audit({ "requirements.in": "site\nkit<1\n# A comment.\n" })).alarms).toEqual(["unverified relock"]);
});

test("an input may be dropped because it now conflicts with the others", async ({ w }) => {
  stock(w);
  const compile = (inputs) => `uv pip compile ${inputs} --generate-hashes -o dev.txt`;
  await lockWith(w, { "dev.in": "engine==1.0\n", "admin.in": "engine==1.0\n" }, compile("dev.in admin.in"));
  w.base({});
  await lockWith(w, { "admin.in": "engine==1.1\n" }, compile("dev.in"));
  expect((await w.audit()).alarms).toEqual(["warning recipe-changed"]);
});

test("an extra takes another pin, with its own dependencies, together with one of two conflicting groups", async ({
  w,
}) => {
  for (const name of ["model 1.9", "model 2.5", "shim 1.0"]) w.index.publish(...name.split(" "));
  w.index.publish("api", "1.1", ["model", "shim"]);
  w.index.publish("api", "2.0", ["model>=2"]);
  const parts = `[project.optional-dependencies]
serve = ["api"]
[dependency-groups]
old = ["model<2"]
new = ["model>=2"]
[tool.uv]
conflicts = [[{ group = "old" }, { group = "new" }]]`;
  await lockWith(w, { "pyproject.toml": pyproject("app", ["model"], parts) }, "uv lock");
  expect(w.read("uv.lock")).toContain('name = "shim"');
  await expectCleanFullAudit(w);

  const forbidding = pyproject("app", ["model"], parts.replace('["api"]', '["api>=2"]'));
  expect((await w.audit({ "pyproject.toml": forbidding }, { base: null })).alarms).toContain("error version-drift api");
});
