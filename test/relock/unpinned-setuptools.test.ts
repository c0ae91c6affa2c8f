import { expect } from "vitest";
import { test } from "../support/world.ts";
import { lockWith, stock } from "./fixtures.ts";

const PIP_COMPILE = "pip-compile --generate-hashes --no-emit-index-url";

async function upgradeToRequireSetuptools(w, command) {
  stock(w);
  await lockWith(w, { "requirements.in": "site\nengine==1.0\n" }, command);
  w.base({});
  w.index.publish("setuptools", "80.0");
  w.index.publish("site", "1.2", ["kit>=1", "setuptools"]);
  await w.tool(`${command} -P site`);
  return w.audit();
}

test("the change that makes a file require an unpinned setuptools gets a warning, and later ones do not", async ({
  w,
}) => {
  const result = await upgradeToRequireSetuptools(w, PIP_COMPILE);
  expect(result.alarms).toEqual(["warning missing-package setuptools"]);
  expect(result.findings[0].message).toContain("required by `site`");

  w.git("branch", "-f", "main", "HEAD");
  await lockWith(w, { "requirements.in": "site\nengine==1.1\n" }, PIP_COMPILE);
  expect((await w.audit()).alarms).toEqual([]);
});

test("with `--allow-unsafe`, setuptools is pinned and there is no warning", async ({ w }) => {
  expect((await upgradeToRequireSetuptools(w, `${PIP_COMPILE} --allow-unsafe`)).alarms).toEqual([]);
});

test("behind a wrapper, the base's pin shows that setuptools may not be left out", async ({ w }) => {
  w.index.publish("setuptools", "80.0");
  stock(w);
  const wrapped = { env: { CUSTOM_COMPILE_COMMAND: "bazel run //:requirements.update" } };
  await lockWith(w, { "requirements.in": "engine\nsetuptools\n" }, [`${PIP_COMPILE} --allow-unsafe`, wrapped]);
  w.base({});
  await w.tool(PIP_COMPILE, wrapped);
  expect((await w.audit()).alarms).toEqual(["error missing-package setuptools"]);
});
