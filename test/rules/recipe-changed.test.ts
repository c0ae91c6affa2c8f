import { expect } from "vitest";
import { lockWith, pyproject, stock } from "../relock/fixtures.ts";
import { test } from "../support/world.ts";

const WARNING = "warning recipe-changed";

/** Locks two versions of `pyproject.toml` with uv, and audits the change. Each is a list of requirements and more tables. */
async function change(w, before, after) {
  stock(w);
  w.write({ "libs/inner/pyproject.toml": pyproject("inner", []) });
  await lockWith(w, { "pyproject.toml": pyproject("app", ...before) }, "uv lock");
  w.base({});
  await lockWith(w, { "pyproject.toml": pyproject("app", ...after) }, "uv lock");
  return w.audit();
}

const constrained = (...constraints) => [
  ["kit"],
  `[tool.uv]\nconstraint-dependencies = ${JSON.stringify(constraints)}`,
];

test.for([
  ["follows an upgrade", ["kit==1.0"], ["kit==1.5"], []],
  ["is on a package that is not locked", ["plots==0.9"], ["plots==1.0"], []],
  ["holds a package at its version", [], ["kit==1.5"], [WARNING]],
  ["takes a package back", ["kit==1.5"], ["kit==1.0"], [WARNING]],
])("a constraint that %s", async ([, before, after, expected], { w }) => {
  const { alarms } = await change(w, constrained(...before), constrained(...after));
  expect(alarms.filter((alarm) => alarm === WARNING)).toEqual(expected);
});

test("a constraint that follows an upgrade on only some Pythons gives no warning", async ({ w }) => {
  const newer = "kit==1.5; python_version >= '3.12'";
  const [before, after] = ["1.0", "1.5"].map((version) =>
    constrained(newer, `kit==${version}; python_version < '3.12'`),
  );
  const { alarms, changes } = await change(w, before, after);
  expect([alarms, changes.kit.from, changes.kit.to]).toEqual([[], expect.arrayContaining(["1.0"]), ["1.5"]]);
});

test("the `--index-url=None` that some versions of pip-compile write is no new index", async ({ w }) => {
  stock(w);
  await lockWith(w, { "requirements.in": "kit\n" }, "pip-compile --generate-hashes --no-emit-index-url");
  const text = w.read("requirements.txt");
  w.base({});
  const flags = "--cert=None --client-cert=None --index-url=None --pip-args=None";
  const result = await w.audit({ "requirements.txt": text.replace(/^# +pip-compile/m, `$& ${flags}`) });
  expect([result.alarms, result.lock.relock]).toEqual([[], "reproduced"]);
});

const WITH_INNER = [["kit", "inner"], '[tool.uv.sources]\ninner = { path = "libs/inner" }'];

test("a new direct source gives one warning", async ({ w }) => {
  expect((await change(w, [["kit"]], WITH_INNER)).alarms).toEqual(["warning direct-source inner"]);
});

test("removing a package with its source gives none", async ({ w }) => {
  expect((await change(w, WITH_INNER, [["kit"]])).alarms).toEqual([]);
});
