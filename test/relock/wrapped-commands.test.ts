import { expect } from "vitest";
import { pin } from "../support/lock-text.ts";
import { test } from "../support/world.ts";
import { expectReproduced, lockWith, pyproject, stock } from "./fixtures.ts";

const WRAPPED = "uv pip compile --generate-hashes --custom-compile-command ./update-pins";
const LOCK = "build/pins_lock.txt";
const INPUTS = { "build/web.in": "site\n", "shared/tools.in": "engine\n", "shared/dev.in": "renegade\n" };
const COMPILE = `${WRAPPED} build/web.in shared/tools.in -o ${LOCK}`;

async function begin(w, files = INPUTS, command = COMPILE) {
  stock(w);
  await lockWith(w, files, `${command} -P engine==1.0`);
  w.base({});
}

test("`# via` comments name the inputs behind a custom header", async ({ w }) => {
  await begin(w);
  await lockWith(w, { "shared/tools.in": "engine>=1.1\nplots\n" }, COMPILE);
  const honest = await w.audit();
  expectReproduced(honest);
  expect(honest.lock.recipe.inputs).toEqual(["build/web.in", "shared/tools.in"]);
  const forged = await w.audit({ [LOCK]: `${w.read(LOCK)}${pin(w, "renegade")}    # via -r build/web.in\n` });
  expect(forged.alarms).toEqual(["error extraneous-package renegade"]);
});

test("Bazel's header and pip-compile's comments are read too", async ({ w }) => {
  stock(w);
  const command = `pip-compile --generate-hashes --no-emit-index-url -o ${LOCK} build/web.in`;
  await lockWith(w, INPUTS, [command, { env: { CUSTOM_COMPILE_COMMAND: "bazel run //:requirements.update" } }]);
  w.base({});
  const forged = await w.audit({ [LOCK]: w.read(LOCK) + pin(w, "renegade") });
  expect(forged.alarms).toEqual(["error extraneous-package renegade"]);
});

test("a comment cannot bring in an input that the base's lock did not name", async ({ w }) => {
  await begin(w);
  await w.tool(`${COMPILE} shared/dev.in`);
  expect((await w.audit()).alarms).toEqual(["error record-changed renegade", "warning recipe-changed"]);
});

test("deleting the comments is a warning, and the base's still count", async ({ w }) => {
  await begin(w);
  await w.tool(`${COMPILE} --no-annotate`);
  const forged = await w.audit({ [LOCK]: w.read(LOCK) + pin(w, "renegade") });
  expect(forged.alarms).toEqual(["error extraneous-package renegade", "warning recipe-changed"]);
});

test("a file that an input includes is no new input once it adds a package", async ({ w }) => {
  const command = `${WRAPPED} dev.in -o dev.txt`;
  await begin(w, { "dev.in": "-r web.in\n-r tools.in\n", "web.in": "engine\n", "tools.in": "" }, command);
  await lockWith(w, { "tools.in": "plots\n" }, command);
  expectReproduced(await w.audit());
});

test("the comments also name projects, constraints and overrides", async ({ w }) => {
  const files = {
    "app/pyproject.toml": pyproject("app", ["site"]),
    "pins.txt": "site<1.1\n",
    "force.txt": "kit==0.9\n",
  };
  const command = `${WRAPPED} shared/tools.in app/pyproject.toml -c pins.txt --override force.txt -o ${LOCK}`;
  await begin(w, { ...INPUTS, ...files }, command);
  await w.tool(`${command} -P engine`);
  expectReproduced(await w.audit());
  const stale = await w.audit({ "pins.txt": "site>=1.1\n" });
  expect(stale.alarms).toEqual(["error version-drift site", "warning recipe-changed"]);
});

test.for([
  ["requirements.in", "requirements_lock_3_11.txt"],
  ["requirements.in", "requirements_linux.txt"],
  ["tools.txt", "tools_lock.txt"],
])("without comments, %s is taken for the input of %s", async ([input, lock], { w }) => {
  await begin(w, { [input]: "engine\n" }, `${WRAPPED} --no-annotate ${input} -o ${lock}`);
  const forged = await w.audit({ [lock]: w.read(lock) + pin(w, "renegade") });
  expect(forged.alarms).toEqual(["error extraneous-package renegade"]);
});

test("raising an oldest Python that only the wrapper knows gives errors that can be accepted", async ({ w }) => {
  await begin(w, INPUTS, `${COMPILE} --universal --python-version 3.11`);
  await w.tool(`${COMPILE} --universal --python-version 3.12`);
  const result = await w.audit();
  expect(result.alarms).toEqual(["error missing-package backport"]);
  expect(result.findings[0].acceptable).toBe(true);
});
