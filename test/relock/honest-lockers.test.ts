// Locks that real lockers write, each for a shape of metadata that is easy to misjudge. `test/honest` looks for more.
import { expect } from "vitest";
import { metadataText, wheelOf } from "../support/distributions.ts";
import { PLATFORM_TAGS } from "../support/index-server.ts";
import { pin } from "../support/lock-text.ts";
import { poetrySource } from "../support/locker-commands.ts";
import { test } from "../support/world.ts";
import { expectCleanFullAudit, lockWith, pyproject, stock } from "./fixtures.ts";

test("each of a package's URLs has its own dependencies", async ({ w }) => {
  stock(w);
  const urls = [
    ["linux", PLATFORM_TAGS[0], ["kit"]],
    ["darwin", PLATFORM_TAGS[1], ["plots"]],
  ].map(([system, tag, requires]) => {
    const path = `/direct/tensor-1.0-${tag}.whl`;
    w.index.bodies.set(path, wheelOf("tensor", "1.0", metadataText("tensor", "1.0", requires), tag));
    return `tensor @ ${w.index.origin}${path} ; sys_platform == '${system}'`;
  });
  await lockWith(w, { "pyproject.toml": pyproject("app", urls) }, "uv lock");
  const { alarms, lock } = await w.audit({}, { base: null });
  expect([alarms, lock.relock]).toEqual([["warning direct-source tensor"], "reproduced"]);
});

test("an environment and a requirement may be written over several lines", async ({ w }) => {
  stock(w);
  const marker = "sys_platform == 'linux'\n  and platform_machine == 'x86_64'";
  const text = pyproject("app", ["kit", `plots; ${marker}`], `[tool.uv]\nenvironments = ["""\n  ${marker}\n"""]`);
  await lockWith(w, { "pyproject.toml": text }, "uv lock");
  await expectCleanFullAudit(w);
});

const POETRY = ["poetry lock", "poetry export -o requirements.txt"];
const PDM = ["pdm lock -G :all", "pdm export -f pylock -o pylock.toml", "pdm export -o requirements.txt"];

test.for([
  ["Poetry", "python_version ~= '3.12.0'", POETRY],
  ["Poetry", "'3.12' > python_version", POETRY],
  ["Poetry", "platform_machine in 'x86_64 AMD64'", POETRY],
  ["PDM", "python_version ~= '3.12.0'", PDM],
  ["PDM", "'3.12' > python_version", PDM],
])("%s's locks for a dependency under `%s` pass", async ([, marker, commands], { w }) => {
  stock(w);
  w.index.publish("tracer", "1.0", [`kit; ${marker}`]);
  await lockWith(w, { "pyproject.toml": pyproject("app", ["tracer"], poetrySource(w)) }, ...commands);
  await expectCleanFullAudit(w);
});

test("a lock in the format of Poetry 1 holds the project's first group", async ({ w }) => {
  async function lock(more) {
    await lockWith(w, { "pyproject.toml": pyproject("app", ["kit"], more + poetrySource(w)) }, "poetry lock");
    const text = w.read("poetry.lock").replace(/^(groups|markers) = .*\n/gm, "");
    return { "poetry.lock": text.replace('lock-version = "2.1"', 'lock-version = "2.0"') };
  }
  stock(w);
  w.base(await lock(""));
  expect((await w.audit(await lock('[dependency-groups]\ndev = ["checker"]\n'))).alarms).toEqual([]);
});

test("an export need not hold beyond the project's newest Python, but may not add a package there", async ({ w }) => {
  stock(w);
  w.index.publish("hasher", "1.0", [
    "kit; python_version < '3.14'",
    "kit>=2; python_version >= '3.14'",
    "plots; python_version < '3.14'",
  ]);
  const project = pyproject("app", ["hasher"]).replace(">=3.11", ">=3.11,<3.14");
  await lockWith(w, { "pyproject.toml": project }, "uv export -o requirements.txt");
  await expectCleanFullAudit(w, { "uv.lock": null });
  w.base({});
  const added = pin(w, "renegade").replace(" ", " ; python_version >= '3.14' ");
  expect((await w.audit({ "requirements.txt": w.read("requirements.txt") + added })).alarms).toEqual([
    "error marker-drift renegade",
  ]);
});

test("PDM's targets each read their own wheel, and its export is for those targets only", async ({ w }) => {
  stock(w);
  w.index.publish("tensor", "1.0", ["kit"], { tags: [PLATFORM_TAGS[0]], sdist: false });
  w.index.publish("tensor", "1.0", [], { tags: [PLATFORM_TAGS[2]], sdist: false });
  const files = { "pyproject.toml": pyproject("app", ["tensor", "plots; sys_platform == 'darwin'"]) };
  await lockWith(
    w,
    files,
    "pdm lock --platform windows",
    "pdm lock --platform linux --append",
    "pdm export -o requirements.txt",
  );
  await expectCleanFullAudit(w);
});

test.for([
  ["passes under the marker that requires it", "sys_platform == 'win32'", []],
  [
    "fails under a wider one",
    "sys_platform != 'linux' and sys_platform != 'darwin'",
    ["error extraneous-package console"],
  ],
])("another platform's dependency, added by hand to a lock for one machine, %s", async ([, marker, alarms], { w }) => {
  stock(w);
  await lockWith(w, { "requirements.in": "site\n" }, "pip-compile --generate-hashes");
  w.base({});
  const added = pin(w, "console").replace(" ", ` ; ${marker} `);
  const result = await w.audit({ "requirements.txt": w.read("requirements.txt") + added });
  expect(result.alarms).toEqual(alarms);
});

test("a marker that is wrong only on Python 4 is no drift", async ({ w }) => {
  stock(w);
  const files = { "pyproject.toml": pyproject("app", ["kit; python_version ~= '3.11'"]) };
  await lockWith(w, files, "pdm lock --platform windows", "pdm lock --platform linux --append");
  await expectCleanFullAudit(w);
});

test("an exported group that only widens a marker is inferred from the base, and never from the change", async ({
  w,
}) => {
  stock(w);
  const project = pyproject("app", ["site"], `[dependency-groups]\ndev = ["console"]\n${poetrySource(w)}`);
  await lockWith(w, { "pyproject.toml": project }, ...POETRY);
  w.base({});
  await w.tool("poetry export --with dev -o requirements.txt");
  expect((await w.audit()).alarms).toEqual([expect.stringContaining("marker-drift console")]);
  await expectCleanFullAudit(w);
});

test("an extra that only one of PDM's targets asks for has only that target's files", async ({ w }) => {
  stock(w);
  const files = { "pyproject.toml": pyproject("app", ["engine", "engine[fast]; sys_platform == 'win32'"]) };
  await lockWith(w, files, "pdm lock --platform linux", "pdm lock --platform windows --append");
  await expectCleanFullAudit(w);
});

test.for([
  ["python_full_version <= '3.11'", "python_full_version > '3.11'"],
  ["python_full_version == '3.11.2'", "python_full_version != '3.11.2'"],
])("two pins may meet between two releases of Python, at `%s`", async ([below, above], { w }) => {
  stock(w);
  w.index.publish("kit", "2.0");
  w.index.publish("tracer", "1.0", [`kit<2; ${below}`, `kit>=2; ${above}`]);
  // uv keeps both pins of `site` once their bounds are gone. Only the lock's own split then explains them.
  const bounded = ["site<1.1; python_version < '3.13'", "site>=1.1; python_version >= '3.13'"];
  for (const dependencies of [bounded, ["site"]])
    await lockWith(w, { "pyproject.toml": pyproject("app", ["tracer", ...dependencies]) }, "uv lock");
  expect(w.read("uv.lock").match(/^name = "site"/gm)).toHaveLength(2);
  await expectCleanFullAudit(w);
});

test("a project with `[tool.poetry]` has no dynamic dependencies for Poetry, which does not build it", async ({
  w,
}) => {
  stock(w);
  const more = `dynamic = ["dependencies"]\n[project.optional-dependencies]\ncharts = ["plots"]\n${poetrySource(w)}`;
  await lockWith(w, { "pyproject.toml": pyproject("app", ["kit"], more) }, "poetry lock");
  w.base({});
  const widened = w
    .read("poetry.lock")
    .replace(/^markers = .*\n/gm, "")
    .replaceAll("optional = true", "optional = false");
  const { alarms, lock } = await w.audit({ "poetry.lock": widened });
  expect([alarms, lock.unverified]).toEqual([["error marker-drift plots"], []]);
});

test("PDM exports a project's first group, which passes with a warning because `--prod` leaves no trace", async ({
  w,
}) => {
  const lock = (more) => lockWith(w, { "pyproject.toml": pyproject("app", ["kit"], more) }, PDM[0], PDM[2]);
  stock(w);
  await lock("");
  w.base({});
  await lock('[dependency-groups]\nlint = ["checker"]\n');
  const result = await w.audit();
  expect(result.alarms).toEqual(["warning recipe-changed"]);
  expect(result.finding("recipe-changed").message).toContain("now holds `group lint`");
});

test.for([
  ["the project", ["orm[fast]; sys_platform == 'linux'", "orm"]],
  ["another extra", ["shell[all]; sys_platform == 'linux'", "shell", "orm"]],
])("uv drops a marker that holds wherever %s asks for the extra, and only that marker", async ([, required], { w }) => {
  stock(w);
  w.index.publish("shell", "1.0", ["orm[fast]; extra == 'all'"]);
  w.index.publish("orm", "1.0", [
    "kit; sys_platform == 'linux' and extra == 'fast'",
    "plots; python_version < '3.12' and extra == 'fast'",
  ]);
  await lockWith(w, { "pyproject.toml": pyproject("app", required) }, "uv lock");
  await expectCleanFullAudit(w);
  w.base({});
  const forged = w.read("uv.lock").replace(/\{ name = "plots", marker = [^}]*\}/, '{ name = "plots" }');
  expect((await w.audit({ "uv.lock": forged })).alarms).toEqual(["error marker-drift plots"]);
});
