import { expect } from "vitest";
import { PDM_NATIVE } from "../relock/fixtures.ts";
import { test } from "../support/world.ts";
import { begin, forge, LOCKERS } from "./scenes.ts";

const withoutEdge = (lock) => {
  const site = lock.get("site");
  if (Array.isArray(site.dependencies))
    site.dependencies = site.dependencies.filter((edge) => !/^kit/.test(edge.name ?? edge));
  else delete site.dependencies?.kit;
  return lock;
};

function onlyOnWindows(lock) {
  const windows = 'sys_platform == "win32"';
  if (lock.format === "uv.lock") lock.get("site").dependencies.find(({ name }) => name === "kit").marker = windows;
  else lock.get("kit")[lock.format === "poetry.lock" ? "markers" : "marker"] = windows;
  return lock;
}

function withForbiddenPin(lock) {
  return lock.remove("kit").inject("kit", { version: "0.9", beside: "site" });
}

const PROBLEMS = [
  ["extraneous-package", (lock) => lock.inject("renegade")],
  ["missing-package", (lock) => lock.remove("kit")],
  ["version-drift", withForbiddenPin],
  ["marker-drift", onlyOnWindows],
  ["hash-mismatch", (lock) => lock.swapHashes("kit")],
];

// Pex's export command needs the path of Pex's own lock, which nothing records. `fix` repairs that export instead.
const WITH_COMMAND = Object.keys(LOCKERS).filter((locker) => locker !== "Pex");

test.for(WITH_COMMAND)(
  "the suggested command fixes each problem in the lock from %s",
  { timeout: 600_000 },
  async (locker, { w }) => {
    const { path = "pylock.toml", isExport } = LOCKERS[locker];
    await begin(w, locker);
    const problems = [...PROBLEMS, ...(path === "pylock.toml" ? [] : [["marker-drift", withoutEdge]])];
    const left = [];
    for (const [rule, edit] of problems) {
      w.git("reset", "--quiet", "--hard", "main");
      const result = await w.audit({ [path]: edit(forge(w, path)) });
      const finding = result.finding(rule) ?? (isExport && result.finding("stale-export"));
      expect(finding, result.output).toBeTruthy();
      const [, command] = /`((?:uv|pip|pdm|poetry) [^`]+)`/.exec(finding.fix);
      for (const step of command.split(" && "))
        await w.tool(step.replaceAll("'", ""), locker.includes("own") ? PDM_NATIVE : {});
      left.push(...(await w.audit()).alarms.map((alarm) => `${command} left ${alarm} after ${edit.name || rule}`));
    }
    expect(left).toEqual([]);
  },
);
