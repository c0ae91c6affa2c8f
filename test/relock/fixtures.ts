import { existsSync, symlinkSync } from "node:fs";
import { delimiter, join, posix } from "node:path";
import { parse, stringify } from "smol-toml";
import { expect } from "vitest";
import { downloadWheels } from "../../scripts/python-tools.ts";
import { PINNED_UV } from "../../src/relock/resolver/uv-pin.ts";
import { PLATFORM_TAGS } from "../support/index-server.ts";
import { inline } from "../support/lock-text.ts";
import { ON_WINDOWS } from "../support/world.ts";

export const EXPORT = "uv export -o pylock.toml";
export const COMPILE = "uv pip compile requirements.in --universal --python-version 3.11 -o pylock.toml";
export const PDM_NATIVE = { env: { PDM_LOCK_FORMAT: "pylock" } };

/**
 * Publishes the test packages. `site` has a plain, a per-platform, a per-Python and an optional dependency. Nothing
 * requires `renegade`.
 */
export function stock({ index }) {
  for (const version of ["1.0", "1.1"]) {
    index.publish("site", version, [
      "kit>=1",
      `console; ${ON_WINDOWS}`,
      "backport; python_version < '3.12'",
      "turbo; extra == 'fast'",
    ]);
    index.publish("engine", version, [], { tags: [...PLATFORM_TAGS, "py3-none-manylinux_2_17_aarch64"] });
  }
  for (const version of ["0.9", "1.0", "1.5"]) index.publish("kit", version);
  index.publish("checker", "1.0", ["plugin", "console"]);
  for (const name of ["console", "backport", "turbo", "plugin", "plots", "manual", "renegade"])
    index.publish(name, "1.0");
}

export const pyproject = (name, dependencies, more = "") =>
  `[project]\nname = "${name}"\nversion = "1"\nrequires-python = ">=3.11"\ndependencies = ${inline(dependencies)}\n${more}\n`;

export const PARTS = `
[project.optional-dependencies]
charts = ["plots", "site[fast]"]
[dependency-groups]
dev = ["checker"]
docs = ["manual"]
`;

/** A backend inside the project, so that lockers which build it need nothing from an index. */
export const IN_TREE_BACKEND = '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]\n';
export const backendFor = (name, requires) => `import os
def prepare_metadata_for_build_wheel(folder, config_settings=None):
    info = "${name}-1.dist-info"
    os.mkdir(os.path.join(folder, info))
    with open(os.path.join(folder, info, "METADATA"), "w") as file:
        file.write(${JSON.stringify(`Metadata-Version: 2.1\nName: ${name}\nVersion: 1\n${requires.map((line) => `Requires-Dist: ${line}\n`).join("")}`)})
    return info
`;

/** Writes files, then runs lockers. A command is text, text with options, or a function. */
export async function lockWith(w, files, ...commands) {
  w.write(files);
  for (const command of commands) await (typeof command === "function" ? command() : w.tool(...[command].flat()));
}

export function expectReproduced(result) {
  expect(result.alarms, result.output).toEqual([]);
  expect(result.notes, result.output).toEqual([]);
  expect(new Set(result.locks.map(({ relock }) => relock))).toEqual(new Set(["reproduced"]));
}

/** Runs a full audit, and asserts that every lock is reproduced with no findings. */
export async function expectCleanFullAudit(w, files = {}) {
  const result = await w.audit(files, { base: null });
  expectReproduced(result);
  return result;
}

/** A lock that a real tool wrote, in any format, with methods that tamper with it and keep it consistent. */
export class Forgery {
  constructor(w, path) {
    const text = w.read(path);
    this.w = w;
    this.format = posix.basename(path).startsWith("pylock") ? "pylock" : posix.basename(path);
    this.header = /^(#.*\n)*/.exec(text)[0];
    this.document = parse(text);
    this.entries = this.document.packages ?? this.document.package;
  }

  get(name) {
    return this.entries.find((entry) => entry.name === name);
  }

  /**
   * Adds a real release, installed wherever `beside` is. If the format lists dependencies, it becomes one of `parent`.
   */
  inject(name, { version = "1.0", beside = "kit", parent = "site" } = {}) {
    const { marker, markers, groups, source, index } = this.get(beside);
    const records = this.w.index.files(name, version);
    const hashOf = ({ hashes }) => `sha256:${hashes.sha256}`;
    const files = records.map((record) => ({ file: record.filename, hash: hashOf(record) }));
    const wheels = records.slice(0, 1).map((record) => ({ url: record.url, hash: hashOf(record) }));
    const entry = {
      pylock: this.w.entry(name, version, { marker, index }),
      "uv.lock": { name, version, source, wheels },
      "poetry.lock": {
        name,
        version,
        description: "",
        optional: false,
        "python-versions": ">=3.9",
        groups,
        markers,
        source,
        files,
      },
      "pdm.lock": { name, version, groups, marker, files },
    };
    this.entries.push(entry[this.format]);
    return this.link(parent, name);
  }

  link(parent, name) {
    const entry = this.get(parent);
    if (this.format === "uv.lock") entry.dependencies = [...(entry.dependencies ?? []), { name }];
    if (this.format === "pdm.lock") entry.dependencies = [...(entry.dependencies ?? []), name];
    if (this.format === "poetry.lock") entry.dependencies = { ...entry.dependencies, [name]: "*" };
    return this;
  }

  /** Removes a package, and every dependency on it. */
  remove(name) {
    const isOther = (edge) => /^[\w-]+/.exec(edge.name ?? edge)[0] !== name;
    this.entries.splice(0, Infinity, ...this.entries.filter(isOther));
    for (const entry of this.entries) {
      if (Array.isArray(entry.dependencies)) entry.dependencies = entry.dependencies.filter(isOther);
      else delete entry.dependencies?.[name];
    }
    return this;
  }

  swapHashes(name) {
    const { sdist, wheels = [], files = [] } = this.get(name);
    for (const file of [...wheels, ...files, ...(sdist ? [sdist] : [])]) {
      if (file.hashes) file.hashes.sha256 = "0".repeat(64);
      else file.hash = `sha256:${"0".repeat(64)}`;
    }
    return this;
  }

  toString() {
    return this.header + stringify(this.document);
  }
}

/**
 * Upgrades `engine` with a real locker and expects a pass. Then tampers with the lock at `path` in three ways.
 * `inputs` gives the files for a requirement on `engine`. `also` lists any other alarms that the tampering raises.
 */
export async function upgradeThenForge(w, { inputs, commands, path = "pylock.toml", also = [] }) {
  stock(w);
  await lockWith(w, inputs("engine==1.0"), ...commands);
  w.base({});
  await lockWith(w, inputs("engine==1.1"), ...commands);
  // Neither a newer release nor a wheel uploaded later may make a valid lock fail.
  w.index.publish("kit", "2.0");
  w.index.publish("site", "1.1", ["kit>=1"], { tags: ["py3-none-win_arm64"], sdist: false });
  const honest = await w.audit();
  expectReproduced(honest);
  expect(honest.changes).toEqual({ engine: expect.objectContaining({ kind: "upgraded", to: ["1.1"] }) });

  const forged = await w.audit({ [path]: new Forgery(w, path).inject("renegade").remove("kit").swapHashes("engine") });
  expect(forged.alarms.toSorted(), forged.output).toEqual(
    [
      "error extraneous-package renegade",
      "error hash-mismatch engine",
      "error missing-package kit",
      ...also,
    ].toSorted(),
  );
  return honest;
}

/** Returns an environment with only git, and a Python whose pip can reach only the loopback index. */
export function withoutUv(w, programs = {}) {
  w.write({ "../bin/python3": `#!/bin/sh\nexec '${w.python}' "$@"\n`, ...programs });
  const git = w.env.PATH.split(delimiter)
    .map((folder) => join(folder, "git"))
    .find(existsSync);
  symlinkSync(git, `${w.root}/bin/git`);
  return { PATH: `${w.root}/bin`, PIP_INDEX_URL: w.index.url, PIP_CONFIG_FILE: "/dev/null" };
}

export function publishPinnedUv(w) {
  w.index.publishFolder(downloadWheels("uv-wheel", [`uv==${PINNED_UV.version}`]));
}
