// The typed access to a lock's tables that every format's reader uses.

import { posix } from "node:path";
import { asGap, InputError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { type Condition, or } from "../packaging/condition.ts";
import { type Marker, parseMarker } from "../packaging/marker.ts";
import { conditionOf, pythonCondition } from "../packaging/marker-conditions.ts";
import { isName, normalizeName, parseName } from "../packaging/name.ts";
import { isAbsolutePath, resolvePath } from "../packaging/source.ts";
import { parseSpecifier, repairSpecifier } from "../packaging/specifier.ts";
import { parseVersion, type Version } from "../packaging/version.ts";
import { quote } from "../text/phrase.ts";
import { canonicalText, isTable, listAt, requiredString, stringAt, stringsAt, type Table } from "../text/toml.ts";
import { type MarkerForms, whyRefused } from "./marker-forms.ts";
import type { KeyPath, ReadProblem } from "./model.ts";

/** Every key that a table may have. */
export interface KeyRules {
  /** Keys that the reader handles as the installer does, or that a locker writes and that have no effect. */
  readonly known: readonly string[];
  /** Keys that an installer reads, but that no locker writes and the reader does not handle. These are errors. */
  readonly refused?: readonly string[];
}

export const keyList = (text: string): string[] => text.trim().split(/\s+/);

/**
 * One table of a lock that is being read. Problems are collected, not thrown, so one bad value does not stop the rest.
 */
export class Reading {
  readonly table: Table;
  readonly at: KeyPath;
  readonly name: string | undefined;
  readonly problems: ReadProblem[];
  private readonly lockPath: string;

  constructor(table: Table, lockPath: string, at: KeyPath = [], name?: string, problems: ReadProblem[] = []) {
    this.table = table;
    this.lockPath = lockPath;
    this.at = at;
    this.name = name;
    this.problems = problems;
  }

  /**
   * Records a problem with `key`, or with the whole table. Packages with the same `message` are merged into one
   * finding, so the message must not name the entry's own package.
   */
  report(
    rule: ReadProblem["rule"],
    message: string,
    key?: string,
    more: Pick<ReadProblem, "fix" | "cause"> = {},
  ): void {
    if (this.problems.length >= LIMITS.lockProblems)
      throw new InputError(`the file has more than ${LIMITS.lockProblems} problems`);
    const at = key === undefined ? this.at : [...this.at, key];
    const whole = this.at.length > 0 ? this.table : "";
    const content = canonicalText(key === undefined ? whole : (this.table[key] ?? whole));
    this.problems.push({ rule, message, ...more, package: this.name, at, content });
  }

  /** Records an `invalid-lock` problem. */
  refuse(key: string | undefined, message: string): void {
    this.report("invalid-lock", message, key);
  }

  /** Reports each key that is not known: a refused one as `invalid-lock`, and any other as `spec-deviation`. */
  expectKeys({ known, refused = [] }: KeyRules): this {
    for (const key of Object.keys(this.table).filter((each) => !known.includes(each))) {
      if (refused.includes(key))
        this.refuse(
          key,
          `The key ${quote(key)} could change what is installed, and lockers do not write it in this table.`,
        );
      else
        this.report(
          "spec-deviation",
          `The key ${quote(key, 80)} is unknown: no installer reads it in this table.`,
          key,
          {
            fix: "Remove the key. If a newer locker wrote it, update pylock-audit.",
          },
        );
    }
    return this;
  }

  /** A reading of `{ [key]: value }` at the same position, for reading an item of a nested array. */
  with(key: string, value: unknown): Reading {
    return new Reading({ [key]: value }, this.lockPath, this.at, this.name, this.problems);
  }

  /** For a format that is not TOML: the parts of one line, as a table. */
  line(number: number, table: Table, name?: string): Reading {
    return new Reading(table, this.lockPath, ["line", number], name, this.problems);
  }

  /** The same table without the keys that its installer ignores. */
  only(keys: readonly string[]): Reading {
    if (Object.keys(this.table).every((key) => keys.includes(key))) return this;
    const table = Object.fromEntries(Object.entries(this.table).filter(([key]) => keys.includes(key)));
    return new Reading(table, this.lockPath, this.at, this.name, this.problems);
  }

  /**
   * Reads names of extras or groups, and reports any that is not normalized: installers differ in whether they
   * normalize.
   */
  normalNames(key: string, names: readonly string[] = this.read(key, stringsAt) ?? []): string[] {
    const invalid = names.find((name) => !isName(name) || name !== normalizeName(name));
    if (invalid !== undefined)
      this.refuse(
        key,
        `The name ${quote(invalid)} under ${quote(key)} is not a valid, normalized name (lower case, with \`-\` as the separator).`,
      );
    return names.map(normalizeName);
  }

  /** The value under `key`. If it is unusable, records an `invalid-lock` problem and returns undefined. */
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
    const reading = new Reading(isTable(value) ? value : {}, this.lockPath, [...this.at, ...keys], name, this.problems);
    if (isTable(value)) return [reading];
    reading.report("invalid-lock", `The key ${quote(keys[0] ?? "")} has a value that is not a table.`);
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
      throw new InputError(`the file has more than the limit of ${LIMITS.lockEntries} entries`);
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

  /** Parses a marker, and reports it under `key` if installers could read it differently from each other. */
  checkedMarker(key: string, text: string, forms: MarkerForms): Marker | undefined {
    return this.read(key, () => {
      const marker = parseMarker(text);
      const reason = whyRefused(marker, forms);
      if (reason) this.refuse(key, `The marker ${reason}.`);
      return forms.translate?.(marker) ?? marker;
    });
  }

  marker(key: string, forms: MarkerForms): Condition {
    const text = this.read(key, stringAt);
    if (text === "")
      this.report("spec-deviation", "The marker is an empty string, which pip rejects.", key, {
        fix: "Remove the key.",
      });
    return !text || (this.read(key, () => conditionOf(this.checkedMarker(key, text, forms))) ?? true);
  }

  /** Where the marker holds, but the lock's own installer takes it for false. `marker` reports one that is invalid. */
  misreadWhere(key: string, { lostBy }: MarkerForms): Condition {
    const text = this.table[key];
    try {
      return lostBy !== undefined && typeof text === "string" && lostBy(parseMarker(text));
    } catch (error) {
      return asGap(error).code === "markers-too-complex";
    }
  }

  /** The environments that any of a list of markers selects; all of them for an empty list. */
  anyMarker(key: string, forms: MarkerForms): Condition {
    const texts = this.read(key, stringsAt) ?? [];
    const union = (): Condition =>
      or(...texts.map((text) => text === "" || conditionOf(this.checkedMarker(key, text, forms))));
    return texts.length === 0 || (this.read(key, union) ?? true);
  }

  pythons(key: string): Condition {
    return this.parse(key, (text) => pythonCondition(parseSpecifier(repairSpecifier(text)))) ?? true;
  }

  /**
   * Reads a path, and returns it relative to the repository's root. Reports one that is absolute, or that has a
   * variable which an installer would expand.
   *
   * Source: PDM 2.29.4, `expand_line` of each backend in `pdm/models/backends.py`.
   */
  path(key: string): string | undefined {
    const written = this.read(key, stringAt);
    if (written === undefined) return undefined;
    if (/[\p{Cc}#?;]|\$\{(?!PROJECT_ROOT\})|\{(env:|home)|^~/u.test(written))
      this.refuse(
        key,
        `The path ${quote(written)} has a variable or special character that an installer would not read literally.`,
      );
    const path = resolvePath(this.folder, written);
    if (isAbsolutePath(path)) {
      const message = `The path ${quote(written)} is absolute, so the lock works on one machine only.`;
      this.report("spec-deviation", message, key, {
        fix: "Regenerate the lock with a path that is relative to the lock file.",
      });
    }
    return path;
  }

  /** The folder that the lock's paths are relative to. */
  get folder(): string {
    return posix.dirname(this.lockPath);
  }
}

/** Throws for an unknown major version of the format. A newer minor version is read, and reported as a problem. */
export function checkFormatVersion(top: Reading, key: string, found: string, newest: string): void {
  const [major, minor = 0] = found.split(".").map(Number);
  const [newestMajor = 0, newestMinor = 0] = newest.split(".").map(Number);
  if (!/^(0|[1-9]\d*)(\.(0|[1-9]\d*))*$/.test(found) || major === undefined || major === 0 || major > newestMajor) {
    throw new InputError({
      code: "unknown-format-version",
      values: [found],
      message: `the format version is ${quote(found)}, but this release of pylock-audit reads only versions up to ${newest}`,
    });
  }
  if (major === newestMajor && minor > newestMinor) {
    const message = `The lock's format version is ${quote(found)}. This release of pylock-audit knows ${newest}, and does not check anything that was added since.`;
    top.report("spec-deviation", message, key, { fix: "Update pylock-audit." });
  }
}
