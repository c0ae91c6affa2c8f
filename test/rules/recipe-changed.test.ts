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

const WITH_INNER = [["kit", "inner"], '[tool.uv.sources]\ninner = { path = "libs/inner" }'];

test("a new direct source gives one warning", async ({ w }) => {
  expect((await change(w, [["kit"]], WITH_INNER)).alarms).toEqual(["warning direct-source inner"]);
});

test("removing a package with its source gives none", async ({ w }) => {
  expect((await change(w, WITH_INNER, [["kit"]])).alarms).toEqual([]);
});
