import { InputError } from "../../errors.ts";
import { normalizeName } from "../../packaging/name.ts";
import { parsePlatform } from "../../packaging/platform.ts";
import type { Project, Target } from "../../recipe/model.ts";
import { quote } from "../../text/phrase.ts";
import { canonicalText, stringAt, stringsAt, type Table } from "../../text/toml.ts";
import { type Header, headerPython, selectingFlags } from "./header.ts";

/** How uv was called, as far as its lock records that. */
export class Invocation {
  /** `[tool.uv.pip]`, which stands in for flags of `uv pip`. */
  pip: Table = {};
  readonly header: Header | undefined;
  /** uv resolved a project as a whole, for every platform, rather than a list of requirements. */
  readonly locksProject: boolean;

  constructor(header: Header | undefined, locksProject: boolean) {
    this.header = header;
    this.locksProject = locksProject;
  }

  values(flag: string): readonly string[] {
    return this.header?.options.get(flag) ?? [];
  }

  names(flag: string): string[] {
    return this.values(flag).map(normalizeName);
  }

  has(flag: string): boolean {
    return this.header?.options.has(flag) ?? false;
  }

  get withoutTransitive(): boolean {
    return this.has("no-deps") || this.pip["no-deps"] === true;
  }

  /** The flags and settings that affect the result. */
  get flags(): string[] {
    return [
      ...(this.header ? selectingFlags(this.header) : []),
      ...Object.entries(this.pip)
        .filter(([key]) => /extra|group|deps|emit-package|universal|^python-/.test(key) && !key.includes("index"))
        .map(([key, value]) => `${key} = ${canonicalText(value)}`),
    ];
  }

  usesUvSources(name: string): boolean {
    return !this.has("no-sources") && !this.names("no-sources-package").includes(name);
  }

  target(): Target {
    const { header, pip } = this;
    if (this.locksProject) return { universal: true };

    if (!header) return {};
    const platformName = this.values("python-platform")[0] ?? stringAt(pip, "python-platform");
    const platform = platformName === undefined ? undefined : parsePlatform(platformName);
    if (platformName && !platform)
      throw new InputError({
        code: "unknown-platform",
        values: [platformName],
        message: `the \`python-platform\` value ${quote(platformName)} is not a platform that pylock-audit knows`,
      });
    return {
      universal: !platform && (this.has("universal") || pip.universal === true),
      platform,
      python: headerPython(header) ?? /^3\.\d+(\.\d+)?$/.exec(stringAt(pip, "python-version") ?? "")?.[0],
    };
  }

  /**
   * Returns a test for whether the flags leave a package out of the lock. `kinds` are the projects that flags such as
   * `--no-emit-workspace` refer to.
   */
  omissionTest(kinds: Record<"project" | "workspace" | "local", readonly Project[]>): (name: string) => boolean {
    const listed = (prefix: string): string[] => [
      ...this.names(`${prefix}-package`),
      ...Object.entries(kinds).flatMap(([kind, projects]) =>
        this.has(`${prefix}-${kind}`) ? projects.map(({ name }) => name) : [],
      ),
    ];
    const omitted = [...listed("no-emit"), ...stringsAt(this.pip, "no-emit-package").map(normalizeName)];
    const only = listed("only-emit");
    return (name) => omitted.includes(name) || (only.length > 0 && !only.includes(name));
  }
}
