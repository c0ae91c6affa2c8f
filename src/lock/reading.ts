// The typed access to a lock's tables that every format's reader uses.

import { posix } from "node:path";
import { InputError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import type { Condition } from "../packaging/condition.ts";
import { parseCondition, pythonCondition } from "../packaging/environments.ts";
import { sameFilename } from "../packaging/filename.ts";
import { parseName } from "../packaging/name.ts";
import { isAbsolutePath, resolvePath } from "../packaging/source.ts";
import { parseSpecifier, repairSpecifier } from "../packaging/specifier.ts";
import { parseVersion, type Version } from "../packaging/version.ts";
import { quote } from "../text/phrase.ts";
import { canonicalText, isTable, listAt, naturalAt, requiredString, stringAt, type Table } from "../text/toml.ts";
import { isHttp, parseUrl, urlFilename } from "../text/url.ts";
import type { Fault, Hash, KeyPath, LockFile } from "./model.ts";

/** A table of a lock being read. Faults are recorded against it, so that one bad value does not stop the rest. */
export class Reading {
  readonly table: Table;
  readonly at: KeyPath;
  readonly name: string | undefined;
  readonly faults: Fault[];
  private readonly lockPath: string;

  constructor(table: Table, lockPath: string, at: KeyPath = [], name?: string, faults: Fault[] = []) {
    this.table = table;
    this.lockPath = lockPath;
    this.at = at;
    this.name = name;
    this.faults = faults;
  }

  report(rule: Fault["rule"], message: string, key?: string, fix?: string): void {
    if (this.faults.length >= LIMITS.lockFaults) throw new InputError(`it has more than ${LIMITS.lockFaults} faults`);
    const at = key === undefined ? this.at : [...this.at, key];
    const whole = this.at.length > 0 ? this.table : "";
    const content = canonicalText(key === undefined ? whole : (this.table[key] ?? whole));
    this.faults.push({ rule, message, fix, package: this.name, at, content });
  }

  /** The value under `key`, or undefined and an `invalid-lock` fault if it is unusable. */
  read<T>(key: string, reader: (table: Table, key: string) => T): T | undefined {
    try {
      return reader(this.table, key);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.report("invalid-lock", `${error.message.replace(/^the/, "The")}.`, key);
      return undefined;
    }
  }

  /** A string under `key`, parsed. */
  parse<T>(key: string, parser: (text: string) => T): T | undefined {
    return this.read(key, (table) => {
      const text = stringAt(table, key);
      return text === undefined ? undefined : parser(text);
    });
  }

  private inner(value: unknown, keys: KeyPath, name = this.name): Reading[] {
    const reading = new Reading(isTable(value) ? value : {}, this.lockPath, [...this.at, ...keys], name, this.faults);
    if (isTable(value)) return [reading];
    reading.report("invalid-lock", `${quote(keys[0] ?? "")} holds something that is not a table.`);
    return [];
  }

  child(key: string): Reading | undefined {
    return this.table[key] === undefined ? undefined : this.inner(this.table[key], [key])[0];
  }

  children(key: string): Reading[] {
    return (this.read(key, listAt) ?? []).flatMap((item, position) => this.inner(item, [key, position]));
  }

  /** The entries under `key` that have a usable name. */
  packages(key: string): (Reading & { name: string })[] {
    const children = this.children(key);
    if (children.length > LIMITS.lockEntries)
      throw new InputError(`it has more than the limit of ${LIMITS.lockEntries} entries`);
    return children.flatMap((child) => {
      const name = child.read("name", (table) => parseName(requiredString(table, "name")));
      return name === undefined ? [] : (child.inner(child.table, [], name) as (Reading & { name: string })[]);
    });
  }

  version(): Version | undefined {
    return this.parse("version", (text) => {
      const version = parseVersion(text);
      if (!version) throw new InputError(`${quote(text)} is not a valid version`);
      return version;
    });
  }

  marker(key: string): Condition {
    if (this.table[key] !== "") return this.parse(key, parseCondition) ?? true;
    this.report("spec-deviation", "The marker is empty, which pip refuses.", key, "Remove the key.");
    return true;
  }

  pythons(key: string): Condition {
    return this.parse(key, (text) => pythonCondition(parseSpecifier(repairSpecifier(text)))) ?? true;
  }

  path(key: string): string | undefined {
    const written = this.read(key, stringAt);
    if (written === undefined) return undefined;
    const path = resolvePath(posix.dirname(this.lockPath), written);
    if (isAbsolutePath(path)) {
      const message = `The path ${quote(written)} is absolute, so the lock works on one machine only.`;
      this.report("spec-deviation", message, key, "Lock again with a path relative to the lock.");
    }
    return path;
  }

  /** The file that this table describes, in the keys that the formats share. */
  file(role: LockFile["role"], nameKey: string, hashes: readonly Hash[]): LockFile | undefined {
    const written = this.read("url", stringAt);
    const isLocal = written?.startsWith("file:");
    const url = isLocal ? undefined : written;
    // URL parsers disagree about backslashes and control characters: an installer might reach another host.
    if (
      url !== undefined &&
      (!/^https?:\/\/[^/]/i.test(url) || /[\\\p{Cc}]|^\s|\s$/u.test(url) || !isHttp(parseUrl(url)))
    ) {
      this.report("invalid-lock", `${quote(url)} is not a URL that a file can be downloaded from.`, "url");
      return undefined;
    }
    if (role !== "archive" && url?.match(/#(.*&)?subdirectory=/)) {
      this.report("invalid-lock", "The URL's fragment would make pip build another folder of the file.", "url");
    }
    const path = this.path("path") ?? (isLocal ? this.path("url") : undefined);
    const located = url === undefined ? posix.basename(path ?? "") : urlFilename(url);
    const declared = this.read(nameKey, stringAt) ?? located;
    // uv declares `Send2Trash-1.8.3…` as `send2trash-1.8.3…`; the index knows the first.
    const name = sameFilename(declared, located, this.name ?? "") ? located : declared;
    return {
      role,
      name,
      url,
      path,
      hashes,
      size: this.read("size", naturalAt),
      uploadTime: this.uploadTime(),
      at: this.at,
    };
  }

  /** `hash = "sha256:…"`, as the lockers' own formats write it. */
  prefixedHash(): Hash[] {
    const text = this.read("hash", stringAt)?.toLowerCase();
    const colon = text?.indexOf(":") ?? -1;
    return text ? [{ algorithm: colon < 0 ? "sha256" : text.slice(0, colon), digest: text.slice(colon + 1) }] : [];
  }

  private uploadTime(): number | undefined {
    const key = "upload_time" in this.table ? "upload_time" : "upload-time";
    return this.read(key, (table) => {
      const value = table[key];
      if (value === undefined) return undefined;
      const time = value instanceof Date ? value.toISOString() : typeof value === "string" ? value : "";
      // A time without an offset is in UTC, whatever zone this machine is in.
      const milliseconds = Date.parse(/T[\d:.]+$/.test(time) ? `${time}Z` : time);
      if (!/^\d{4}-/.test(time) || Number.isNaN(milliseconds))
        throw new InputError(`${quote(key)} must be a date and time`);
      return Math.floor(milliseconds / 1000);
    });
  }
}

/** Refuses a major version that is not known; a newer minor version is read, with a fault that names it. */
export function checkFormatVersion(top: Reading, key: string, found: string, newest: string): void {
  const [major, minor = 0] = found.split(".").map(Number);
  const [newestMajor = 0, newestMinor = 0] = newest.split(".").map(Number);
  if (!/^\d+(\.\d+)*$/.test(found) || major === undefined || major === 0 || major > newestMajor) {
    throw new InputError(`its format version is ${quote(found)}, and this release reads up to ${newest}`);
  }
  if (major === newestMajor && minor > newestMinor) {
    const message = `The format version is ${quote(found)}; this release knows ${newest}, and does not check what was added since.`;
    top.report("spec-deviation", message, key, "Update pylock-audit.");
  }
}

/** The names at the start of requirement strings. */
export function leadingNames(requirements: unknown): string[] {
  const names = (Array.isArray(requirements) ? requirements : []).map((text) =>
    /^[a-z0-9]([\w.-]*[a-z0-9])?/i.exec(typeof text === "string" ? text : ""),
  );
  return names.flatMap((match) => (match ? parseName(match[0]) : []));
}
