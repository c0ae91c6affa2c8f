import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test as bare, expect, inject } from "vitest";
import { PLATFORM_TAGS } from "./index-server.ts";
import { entryFrom, LockText, project } from "./lock-text.ts";
import { Sandbox } from "./sandbox.ts";

export const ON_WINDOWS = "sys_platform == 'win32'";
export const POLICY = ".github/pylock-audit.toml";
const EXIT = { pass: 0, fail: 1, incomplete: 3 };

/** A JSON report, with the views that tests assert on. */
export function outcomeOf(report, output = "") {
  const findings = [...report.locks.flatMap((lock) => lock.findings), ...report.findings];
  const unverified = report.locks.flatMap((lock) => lock.unverified);
  const label = (finding) => [finding.level, finding.rule, finding.package].filter(Boolean).join(" ");
  return {
    ...report,
    output,
    findings,
    unverified,
    lock: report.locks[0],
    changes: Object.fromEntries(report.locks.flatMap((lock) => lock.changes).map((change) => [change.package, change])),
    /** Every error, warning and unverified item, such as "error hash-mismatch engine". Empty for a clean pass. */
    alarms: [
      ...findings.filter(({ level }) => level !== "note").map(label),
      ...unverified.map((gap) => `unverified ${gap.check} ${gap.package ?? ""}`.trim()),
    ],
    notes: findings.filter(({ level }) => level === "note").map(label),
    finding: (rule) => findings.find((finding) => finding.rule === rule),
  };
}

/**
 * A sandbox with a standard project. `app` requires `site` and `engine`. `site` requires `kit`, and `console` on
 * Windows. Nothing requires `renegade` or `checker`.
 */
export class World extends Sandbox {
  stock(options = {}) {
    for (const version of ["1.0", "1.1", "1.2"]) {
      this.index.publish("site", version, ["kit>=1", `console; ${ON_WINDOWS}`], options);
      this.index.publish("engine", version, [], { ...options, tags: PLATFORM_TAGS });
    }
    for (const version of ["0.9", "1.0", "1.5"]) this.index.publish("kit", version, [], options);
    for (const name of ["console", "renegade", "checker"]) this.index.publish(name, "1.0", [], options);
  }

  entry(name, version = "1.0", more = {}) {
    return entryFrom(this.index, name, version, more);
  }

  lock({ engine = "1.0", site = "1.0", kit = "1.0" } = {}) {
    return new LockText([
      this.entry("console", "1.0", { marker: ON_WINDOWS }),
      this.entry("engine", engine),
      this.entry("kit", kit),
      this.entry("site", site),
    ]);
  }

  /** Commits the standard base, and returns the lock for a valid upgrade of `engine`. */
  begin(files = {}) {
    if (!this.index.projects.has("site")) this.stock();
    this.base({ "pyproject.toml": project(["site", "engine"]), "pylock.toml": this.lock(), ...files });
    return this.lock({ engine: "1.1" });
  }

  /** A file that exists only if one of the tripwires below was run. */
  get tripwire() {
    return join(this.root, "tripped");
  }

  get pythonTripwire() {
    return `open(${JSON.stringify(this.tripwire)}, "w").close()\nraise SystemExit(1)\n`;
  }

  get shellTripwire() {
    return `#!/bin/sh\n: > '${this.tripwire}'\nexit 1\n`;
  }

  /**
   * Asserts that the run executed no code from the repository, contacted no outside host and left no temporary folder.
   */
  expectIsolated() {
    expect(existsSync(this.tripwire), "code from the repository ran").toBe(false);
    expect(this.outside.paths, "a host beyond loopback was tried").toEqual([]);
    expect(
      readdirSync(this.temporary).filter((name) => name.startsWith("pylock-audit-")),
      "a temporary folder was left",
    ).toEqual([]);
  }

  async cli(args, options) {
    const result = await super.cli(args, options);
    this.expectIsolated();
    expect(result.stderr).not.toMatch(/^\s+at .*:\d+|unexpected error/m);
    return result;
  }

  /**
   * Commits `change`, which is a lock or files by path, and audits it. `base: null` runs a full audit. Flags in `args`
   * override the defaults.
   */
  async audit(change = {}, { args = [], base = "main", ...options } = {}) {
    this.commit(change.constructor === Object ? change : { "pylock.toml": change });
    for (const server of this.servers) server.requests.length = 0;
    const { status, stdout, stderr } = await this.cli(
      [...this.flags, ...(base ? ["--base", base] : []), "--format", "json", ...args],
      options,
    );
    expect(stdout, stderr).toMatch(/^\{/);
    const report = JSON.parse(stdout);
    expect(status).toBe(EXIT[report.verdict]);
    return outcomeOf(report, stdout + stderr);
  }
}

export const test = bare.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's dependencies from this pattern
  w: async ({}, use) => {
    const world = await new World().open(inject("toolsBin"));
    await use(world);
    world.close();
  },
});
