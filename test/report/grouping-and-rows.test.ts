// What a reviewer sees without expanding anything.
import { expect } from "vitest";
import { Forgery, lockWith, pyproject } from "../relock/fixtures.ts";
import { LockText, project } from "../support/lock-text.ts";
import { POLICY, test } from "../support/world.ts";

const PARTS = Array.from({ length: 14 }, (_, at) => `part${String(at).padStart(2, "0")}`);
const unfolded = (text) => text.replace(/<details>.*?<\/details>/gs, "");

async function markdown(w, change) {
  w.commit({ "pylock.toml": change });
  return (await w.cli([...w.flags, "--base", "main", "--format", "markdown"])).stdout;
}

/**
 * Commits a base with the old releases, and returns the lock with the new ones. `releases` maps each name to an old and
 * a new version, each with or without options.
 */
function upgrade(w, releases) {
  const lockOf = (side) =>
    new LockText(
      Object.entries(releases).flatMap(([name, sides]) => {
        const [version, options] = [sides[side]].flat();
        if (version) w.index.publish(name, version, [], options);
        return version ? w.entry(name, version) : [];
      }),
    );
  const base = lockOf(0);
  w.base({ "pyproject.toml": project(base.packages.map(({ name }) => name)), "pylock.toml": base });
  w.write({ "pyproject.toml": project(Object.keys(releases)) });
  return lockOf(1);
}

test.for([
  ["a dependency", (lock) => delete lock.get("site").dependencies, "The lock's entry for `site` omits a dependency"],
  [
    "an extra",
    (lock) => delete lock.get("app").dependencies[0].extra,
    "No dependency listed in the lock asks for `bundle[full]`",
  ],
])("losing %s is one finding, which names the cause and the affected packages", async ([kind, edit, cause], { w }) => {
  for (const name of PARTS) w.index.publish(name, "1.0");
  w.index.publish("site", "1.0", ["kit"]);
  w.index.publish("kit", "1.0", PARTS);
  w.index.publish(
    "bundle",
    "1.0",
    PARTS.map((name) => `${name}; extra == 'full'`),
  );
  await lockWith(
    w,
    { "pyproject.toml": pyproject("app", [kind === "a dependency" ? "site" : "bundle[full]"]) },
    "uv lock",
  );
  w.base({});
  const lock = new Forgery(w, "uv.lock");
  edit(lock);
  expect((await w.audit({ "uv.lock": lock })).findings).toMatchObject([
    { message: expect.stringContaining(cause), packages: expect.arrayContaining(PARTS) },
  ]);
});

test("an injected package and its dependencies are one finding, and a waiver for it does not hide its dependencies", async ({
  w,
}) => {
  w.index.publish("bundle", "1.0", ["renegade", "checker"]);
  const head = w.begin().with(w.entry("bundle"), w.entry("renegade"), w.entry("checker"));
  expect((await w.audit(head)).findings).toMatchObject([
    { package: "bundle", packages: ["bundle", "checker", "renegade"] },
  ]);
  w.write({ "../policy.toml": '[[waiver]]\nrule = "extraneous-package"\npackage = "bundle"\nreason = "Ours"\n' });
  expect((await w.audit(head, { args: ["--config", "../policy.toml"] })).alarms).toEqual([
    "error extraneous-package checker",
    "error extraneous-package renegade",
  ]);
});

test("a rule is named once, and no risky row is collapsed", async ({ w }) => {
  const fresh = ["1.0.1", { uploaded: new Date().toISOString() }];
  const routine = Object.fromEntries(
    PARTS.flatMap((name) => [
      [name, ["1.0.0", fresh]],
      [`calm-${name}`, ["1.0.0", "1.0.1"]],
    ]),
  );
  const text = await markdown(w, upgrade(w, { ...routine, wide: ["1.0", "2.0"], young: [undefined, "1.0"] }));
  const rows = [...unfolded(text).matchAll(/^\|[^`|]*`([\w-]+)`/gm)].map(([, name]) => name);
  expect([rows, unfolded(text).match(/fresh-release/g).length]).toEqual([[...PARTS, "young", "wide"], 1]);
  expect(text.split("\n")[0]).toContain("1 added, 29 upgraded (1 major)");
});

test("a new year in a calendar version is not a major upgrade", async ({ w }) => {
  const inYear = (version, year) => [version, { uploaded: `${year}-03-01T00:00:00Z` }];
  const { changes } = await w.audit(
    upgrade(w, {
      long: ["2024.12.1", "2025.1.2"],
      short: [inYear("24.3", 2024), inYear("25.1", 2025)],
      chance: [inYear("24.0", 2022), inYear("25.0", 2025)],
    }),
  );
  expect([changes.long.step, changes.short.step, changes.chance.step]).toEqual([undefined, undefined, "major"]);
});

test("a name links to its release page, but only on the index's host", async ({ w }) => {
  const head = upgrade(w, { kit: ["1.0", "1.1"], site: ["1.0", "1.1"] });
  const hosts = { kit: w.index.origin, site: "https://elsewhere.example" };
  w.index.releasePage = (name, version) => ({
    info: { release_url: `${hosts[name]}/project/${name}/${version}/` },
    urls: [],
  });
  const text = await markdown(w, head);
  expect(text).toContain(`[\`kit\`](${w.index.origin}/project/kit/1.1/)`);
  expect(text).not.toContain("elsewhere");
});

test("upload times that a newer locker adds change no row, and a row says what did change", async ({ w }) => {
  w.stock();
  w.begin({ "pylock.toml": String(w.lock()).replace(/upload-time = [^,]*, /g, "") });
  const storage = await w.serve();
  for (const record of w.index.files("kit", "1.0")) record.url = record.url.replace(w.index.origin, storage.origin);
  const { changes } = await w.audit(w.lock(), { args: ["--no-relock"] });
  expect(Object.values(changes)).toMatchObject([
    { package: "kit", aspects: ["host"], details: [expect.stringContaining(storage.origin)] },
  ]);
});

test.for([
  ["a rare platform is a note", "manylinux_2_17_i686", "", "note"],
  [
    "one that the project names is a warning",
    "manylinux_2_17_i686",
    "[tool.uv]\nrequired-environments = [\"platform_machine == 'i686'\"]",
    "warning",
  ],
  ["a common one is a warning", "win_amd64", "", "warning"],
])("when upstream drops wheels, %s", async ([, platform, settings, level], { w }) => {
  const tags = ["py3-none-manylinux_2_17_x86_64"];
  const head = upgrade(w, {
    engine: [
      ["1.0", { tags: [...tags, `py3-none-${platform}`] }],
      ["1.1", { tags }],
    ],
  });
  const { findings } = await w.audit({ "pylock.toml": head, "pyproject.toml": project(["engine"], settings) });
  expect(findings).toMatchObject([{ rule: "wheels-dropped", level }]);
});

test.for([
  [{}, `\`[[index]]\` in \`${POLICY}\``, "[[waiver]]"],
  [
    { "pyproject.toml": project(["site", "engine"], "[tool.pylock-audit]\n") },
    "`[[tool.pylock-audit.index]]` in `pyproject.toml`",
    "[[tool.pylock-audit.waiver]]",
  ],
])(
  "advice names the policy's file, and its tables as they are written there: %#",
  async ([files, advice, heading], { w }) => {
    const result = await w.audit(
      w.begin(files).with(w.entry("renegade", "1.0", { index: "https://other.example/simple" })),
    );
    expect(result.finding("untrusted-index").fix).toContain(advice);
    expect(result.finding("extraneous-package").waiver.split("\n")[0]).toBe(heading);
  },
);

test("dropping markers that the lock's environments imply changes no row", async ({ w }) => {
  const marker = "sys_platform == 'linux'";
  w.stock();
  const lockOf = (more) => new LockText([w.entry("kit", "1.0", more)], undefined, { environments: [marker] });
  w.base({ "pyproject.toml": project(["kit"]), "pylock.toml": lockOf({ marker }) });
  expect((await w.audit(lockOf({}))).changes).toEqual({});
});

test("the printed waivers cover the whole of an error about many packages", async ({ w }) => {
  for (const name of PARTS) w.index.publish(name, "1.0");
  w.index.publish("bundle", "1.0", PARTS);
  const head = w.begin().with(...["bundle", ...PARTS].map((name) => w.entry(name)));
  const [{ waiver }] = (await w.audit(head)).findings;
  w.git("switch", "--quiet", "main");
  w.commit({ [POLICY]: waiver });
  w.git("switch", "--quiet", "--create", "again");
  expect((await w.audit(head)).alarms).toEqual([]);
});
