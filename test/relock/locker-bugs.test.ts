// Markers that real lockers get wrong. Each is a warning that names the bug, and excuses nothing else.
import { expect } from "vitest";
import { fix } from "../fix/scenes.ts";
import { PLATFORM_TAGS } from "../support/index-server.ts";
import { LockText } from "../support/lock-text.ts";
import { pexCommands, poetrySource } from "../support/locker-commands.ts";
import { ON_WINDOWS, test } from "../support/world.ts";
import { expectCleanFullAudit, Forgery, lockWith, PDM_NATIVE, pyproject } from "./fixtures.ts";

const inProject =
  (command) =>
  (w, dependencies, more = "") => [
    { "pyproject.toml": pyproject("app", dependencies, more + poetrySource(w)) },
    command,
  ];
const LOCKERS = {
  PDM: inProject(["pdm lock -G :all", PDM_NATIVE]),
  Poetry: inProject("poetry lock"),
  Pex: (w, dependencies) => [
    { "requirements.txt": dependencies.join("\n") },
    ...pexCommands(w, "--style universal --interpreter-constraint >=3.11"),
  ],
};
const dev = (...requirements) => `[dependency-groups]\ndev = ${JSON.stringify(requirements)}\n`;

/** Publishes `packages`, which maps names to requirements, and locks. A name that is only required has none. */
async function lock(w, locker, { packages, dependencies, more }) {
  for (const [name, requires] of Object.entries({ kit: [], console: [], ...packages }))
    w.index.publish(name, "1.0", requires);
  w.index.publish("kit", "2.0");
  await lockWith(w, ...LOCKERS[locker](w, dependencies, more));
}

const ORM = { orm: [`kit; ${ON_WINDOWS}`, "kit; extra == 'fast'"] };

test.for([
  [
    "PDM",
    "an `or` between tests of Python and of the platform",
    { packages: { site: [`kit; python_version >= '3.99' or ${ON_WINDOWS}`] }, dependencies: ["site"] },
  ],
  [
    "PDM",
    "part of a dependency cycle",
    {
      packages: { first: ["second"], second: ["third"], third: ["first"] },
      dependencies: ["second"],
      more: dev("first[all]"),
    },
  ],
  [
    "PDM",
    "ruled out on one of the paths",
    {
      packages: {
        site: ["engine>=0.1; python_version < '3.12'", "engine>=1; python_version >= '3.12'"],
        engine: ["kit; python_version >= '3.14'"],
      },
      dependencies: ["site"],
    },
  ],
  [
    "PDM",
    "misreads its tests of Python",
    { packages: { site: ["kit; python_version <= '3.12'"] }, dependencies: ["site; python_version >= '3.12.0'"] },
  ],
  [
    "PDM",
    "does not satisfy the requirements",
    {
      packages: { site: ["kit<2; python_version < '3.14'", "kit>=2; python_version >= '3.14'"], shell: ["site"] },
      dependencies: ["site; python_version < '3.12'", "shell", "kit"],
    },
  ],
  [
    "PDM",
    "writes this marker when one variable is tested both",
    {
      packages: { site: ["kit"] },
      dependencies: ["kit; 'win' not in sys_platform", "site; python_version < '3.13' and sys_platform != 'darwin'"],
    },
  ],
  [
    "PDM",
    "`kit` when one variable is tested both",
    { packages: { site: ["kit; 'win' in sys_platform"] }, dependencies: ["site; sys_platform == 'darwin'"] },
  ],
  ["Poetry", "that an extra repeats", { packages: ORM, dependencies: ["orm"], more: dev("orm[fast]") }],
  [
    "Poetry",
    "that an extra repeats",
    { dependencies: ["kit; python_version >= '3.12'"], more: '[project.optional-dependencies]\nmore = ["kit"]\n' },
  ],
  [
    "Poetry",
    "an extra that does not exist",
    { packages: { site: ["kit[gone]"] }, dependencies: ["site", `kit; ${ON_WINDOWS}`] },
  ],
  [
    "Poetry",
    "beside one that has a marker and no extra",
    { packages: { orm: ["kit; extra == 'fast'"] }, dependencies: ["orm[fast]"], more: dev("orm; os_name != 'nt'") },
  ],
  [
    "Poetry",
    "repeats under another marker",
    {
      packages: {
        site: [
          "kit>=0.1; python_version < '3.12'",
          "kit>=1; python_version >= '3.12'",
          `console>=1; ${ON_WINDOWS}`,
          "console; python_version < '3.12'",
        ],
      },
      dependencies: ["site"],
    },
  ],
  [
    "Poetry",
    "another group or extra requires the package",
    { dependencies: ["kit; python_version < '3.12'"], more: dev("kit") },
  ],
  [
    "Pex",
    "that a locked package has too",
    { packages: { site: [`kit; ${ON_WINDOWS}`] }, dependencies: ["site", "kit"] },
  ],
  ["Pex", "leaves out the markers", { dependencies: ["console", "kit; python_version < '3.12'"] }],
  [
    "Pex",
    "leaves out the markers",
    { packages: { site: [`kit; ${ON_WINDOWS}`] }, dependencies: ["site; sys_platform == 'linux'"] },
  ],
])("%s's own wrong marker is a warning that says %j", async ([locker, reason, project], { w }) => {
  await lock(w, locker, project);
  const { verdict, findings } = await w.audit({}, { base: null });
  expect(verdict).toBe("pass");
  expect(findings).toContainEqual(
    expect.objectContaining({ level: "warning", message: expect.stringContaining(reason) }),
  );
  await fix(w, { base: null });
  expect(w.git("status", "--porcelain")).toBe("");
});

test("Poetry may leave an environment without any of a package's pins, and with their dependencies", async ({ w }) => {
  const more = dev("orm; os_name != 'nt'");
  await lock(w, "Poetry", { packages: { orm: ["kit; extra == 'fast'"] }, dependencies: ["orm[fast]"], more });
  // Poetry now resolves in two parts, and one of them keeps the old version, which alone requires `kit`.
  w.index.publish("orm", "2.0", ["console; extra == 'fast'"]);
  w.index.publish("site", "1.0", ["orm[fast]>=2; python_version < '3.12'", "orm[fast]>=1; python_version >= '3.12'"]);
  await lockWith(w, ...LOCKERS.Poetry(w, ["site", "orm[fast]"], more));
  // Whether Poetry gives `orm` the group's marker depends on the order of its search, so the test writes it.
  const narrowed = new Forgery(w, "poetry.lock");
  for (const { name, markers } of narrowed.entries) if (name === "orm") markers.main = markers.dev;
  const { verdict, findings } = await w.audit({ "poetry.lock": narrowed }, { base: null });
  expect([verdict, findings.map(({ message }) => message).join()]).toEqual([
    "pass",
    expect.stringContaining("leaves out a package that would require this one"),
  ]);
});

test("Poetry's merged dependency is right if the extra is always asked for", async ({ w }) => {
  await lock(w, "Poetry", { packages: ORM, dependencies: ["orm[fast]"] });
  await expectCleanFullAudit(w);
});

test("a requirement that the locker may overlook does not excuse the loss of a plain one", async ({ w }) => {
  const site = [`kit; python_version >= '3.99' or ${ON_WINDOWS}`];
  await lock(w, "PDM", { packages: { site }, dependencies: ["site", "kit"] });
  w.base({});
  const { alarms } = await w.audit({ "pylock.toml": new Forgery(w, "pylock.toml").remove("kit") });
  expect(alarms).toEqual(["error missing-package kit"]);
});

test.for([
  ["a development tool that reaches production", "kit", { groups: ["main", "dev"] }],
  ["a marker that is wider than any group requires", "console", { markers: undefined }],
])("in a lock of Poetry, %s is an error", async ([, name, edit], { w }) => {
  await lock(w, "Poetry", { dependencies: [`console; ${ON_WINDOWS}`], more: dev("kit") });
  w.base({});
  const forged = new Forgery(w, "poetry.lock");
  Object.assign(forged.get(name), edit);
  expect((await w.audit({ "poetry.lock": forged })).alarms).toEqual([`error marker-drift ${name}`]);
});

test("a marker that PDM misreads is an error if no requirement tests Python", async ({ w }) => {
  await lock(w, "PDM", { dependencies: ["kit"] });
  w.base({});
  const forged = new Forgery(w, "pylock.toml");
  const alternatives = [`python_version >= '3.11' and ${ON_WINDOWS}`, "python_version >= '3.8'"];
  forged.get("kit").marker = alternatives.map((each) => `${each} and 'default' in dependency_groups`).join(" or ");
  expect((await w.audit({ "pylock.toml": forged })).alarms).toEqual(["error marker-drift kit"]);
});

test("a change cannot excuse its drift by naming a locker that has the bug", async ({ w }) => {
  w.stock();
  const lockBy = (locker, more) => new LockText([w.entry("kit", "1.0", more)], "", { "created-by": locker });
  w.base({ "requirements.in": `kit; ${ON_WINDOWS}\n`, "pylock.toml": lockBy("some-tool", { marker: ON_WINDOWS }) });
  expect((await w.audit(lockBy("pex", {}))).verdict).toBe("fail");
});

test("pip-compile's marker for a package that is also required without one is a warning, and no other marker is", async ({
  w,
}) => {
  const compile = (text) => lockWith(w, { "requirements.in": text }, "pip-compile --generate-hashes");
  w.index.publish("kit", "1.0");
  await compile("kit\n");
  w.base({});
  await compile("kit\nkit; sys_platform != 'win32'\n");
  const honest = w.read("requirements.txt");
  expect((await w.audit()).alarms).toEqual(["warning marker-drift kit"]);
  const { alarms } = await w.audit({ "requirements.txt": honest.replace('!= "win32"', '== "plan9"') });
  expect(alarms).toContain("error marker-drift kit");
});

test.for([
  ["the base's markers rule out", ON_WINDOWS, "kit", "kit; sys_platform != 'win32'"],
  ["the header's Python rules out", "python_version < '3.9'", "kit", "site"],
  ["belongs to a line that forbids the pin", ON_WINDOWS, "kit<1", "site"],
])("pip-compile's bug does not excuse a marker that %s", async ([, marker, marked, other], { w }) => {
  w.index.publish("kit", "0.9");
  w.index.publish("kit", "1.0");
  w.index.publish("site", "1.0", ["kit"]);
  await lockWith(w, { "requirements.in": `${marked}; ${marker}\n${other}\n` }, "pip-compile --generate-hashes");
  w.base({});
  const forged = w.read("requirements.txt").replace(/^kit==.*/m, `kit==1.0 ; ${marker} \\`);
  expect((await w.audit({ "requirements.txt": forged })).alarms).toEqual(["error marker-drift kit"]);
});

test("drift that a bug explains does not hide which wheel's metadata the locker read", async ({ w }) => {
  for (const tag of PLATFORM_TAGS)
    w.index.publish("engine", "1.0", tag.includes("linux") ? [] : ["kit"], { tags: [tag], sdist: false });
  await lock(w, "Pex", { packages: { site: [`engine; ${ON_WINDOWS}`] }, dependencies: ["site", "engine"] });
  const { alarms } = await w.audit({}, { base: null });
  expect(alarms).toEqual(["warning marker-drift engine"]);
});
