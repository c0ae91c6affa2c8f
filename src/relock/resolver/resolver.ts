// Runs `uv pip compile` on generated requirements, and parses the pins that it writes.

import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import pLimit from "p-limit";
import { type Gap, InputError } from "../../errors.ts";
import type { Condition } from "../../packaging/condition.ts";
import { conditionOf } from "../../packaging/marker-conditions.ts";
import { parseRequirement, type Requirement } from "../../packaging/requirement.ts";
import type { Version } from "../../packaging/version.ts";
import { makeTemporaryFolder, removeTemporaryFolder } from "../../system/temporary.ts";
import { quote } from "../../text/phrase.ts";
import { Gateway, type PackageIndex, type ServedIndex } from "./gateway.ts";
import { DIVIDER, divided } from "./regions.ts";
import { requirementLine } from "./requirement-line.ts";
import { type Machine, Toolchain } from "./toolchain.ts";

export interface ResolverTask {
  readonly requirements: readonly Requirement[];
  readonly constraints: readonly Requirement[];
  readonly preferences: readonly { readonly name: string; readonly version: Version }[];
  /** Which version a package without a preference gets. The default is the highest. */
  readonly strategy?: string | undefined;
  readonly lowestPython: string;
  /** The environments to resolve for, split into regions that are resolved independently. */
  readonly regions: readonly Condition[];
}

export interface Pin {
  readonly name: string;
  readonly version: Version;
  readonly condition: Condition;
  /** As uv spells it. */
  readonly marker?: string | undefined;
  readonly parents: readonly string[];
  readonly isDirect: boolean;
}

const FLAGS = `pip compile requirements.in --constraints constraints.txt --output-file pins.txt --universal --no-build
  --config-file uv.toml --no-sources --keyring-provider disabled --no-header
  --annotation-style line --color never --quiet`.split(/\s+/);

const STRATEGIES = ["highest", "lowest", "lowest-direct"];

/** More connections only cost time when every answer is being fetched already. */
const CONNECTIONS_WHEN_PREFETCHED = 8;

/**
 * The lines of uv's only configuration file. They put the flat index before the default one, which no flag can do. uv
 * asks the default index only about a package that the flat one lacks.
 *
 * Source: uv 0.12.5, `RegistryClient::simple_detail` in `crates/uv-client/src/registry_client.rs`.
 */
function settingsFor({ prefetched }: PackageIndex, { flatUrl }: ServedIndex): string[] {
  if (prefetched.length === 0) return [];
  return [
    `concurrent-downloads = ${CONNECTIONS_WHEN_PREFETCHED}`,
    "[[index]]",
    `url = "${flatUrl}"`,
    'format = "flat"',
  ];
}

function parsePins(text: string): Pin[] {
  return text.split("\n").flatMap((line): Pin[] => {
    const [pinned = "", via = ""] = line.split(/\s# via /);
    if (pinned.trim() === "" || line.startsWith("#")) return [];
    const { name, specifier, marker } = parseRequirement(pinned);
    if (name === DIVIDER) return [];
    const [clause] = specifier;
    if (clause?.operator !== "==")
      throw new InputError(`uv's output has the line ${quote(line)}, which is not a pinned version`);
    const sources = via.trim().split(", ");
    const parents = sources.filter((source) => source !== "" && !source.startsWith("-"));
    return [
      {
        name,
        version: clause.version,
        condition: conditionOf(marker),
        marker: pinned.split(" ; ")[1]?.trim(),
        parents,
        isDirect: sources.includes("-r requirements.in"),
      },
    ];
  });
}

/** Runs a real uv in isolation: generated files only, an empty home and environment, and no index but the gateway. */
export class Resolver {
  private readonly machine: Machine;
  private readonly deadline: AbortSignal;
  private readonly limit = pLimit(Math.min(8, availableParallelism() + 1));
  private scratch: { folder: string; gateway: Gateway } | undefined;
  /** Background work that must not outlive the audit. */
  private readonly preparations: Promise<unknown>[] = [];

  constructor(machine: Machine, deadline: AbortSignal) {
    this.machine = machine;
    this.deadline = deadline;
  }

  private openScratch(): { folder: string; gateway: Gateway } {
    this.scratch ??= { folder: makeTemporaryFolder(), gateway: new Gateway() };
    return this.scratch;
  }

  /** Starts finding, or also installing, uv in the background. A failure is reported only when `resolve` needs uv. */
  warmUp(step: "find" | "install"): void {
    const toolchain = Toolchain.of(this.machine);
    this.preparations.push((step === "find" ? toolchain.find() : toolchain.programs()).catch(() => {}));
  }

  async close(): Promise<void> {
    await Promise.all(this.preparations);
    if (!this.scratch) return;
    this.scratch.gateway.close();
    removeTemporaryFolder(this.scratch.folder);
  }

  resolve(task: ResolverTask, packages: PackageIndex): Promise<Pin[] | Gap> {
    return this.limit(async () => {
      if (task.requirements.length === 0) return [];
      const { requirements, index } = divided(task.requirements, task.regions, task.lowestPython, packages);
      const toolchain = Toolchain.of(this.machine);
      const { python } = await toolchain.programs();
      const { folder, gateway } = this.openScratch();
      const cwd = mkdtempSync(join(folder, "run-"));
      const write = (name: string, lines: readonly string[]): void =>
        writeFileSync(join(cwd, name), `${lines.join("\n")}\n`);
      write("requirements.in", requirements.map(requirementLine));
      write("constraints.txt", task.constraints.map(requirementLine));
      write(
        "pins.txt",
        task.preferences.map(({ name, version }) => `${name}==${version.text}`),
      );
      const served = await gateway.open(index);
      write("uv.toml", settingsFor(index, served));
      const target = [
        "--python",
        python,
        "--python-version",
        task.lowestPython,
        "--resolution",
        STRATEGIES.find((each) => each === task.strategy) ?? "highest",
        "--default-index",
        served.url,
      ];
      const { status, stderr } = await toolchain.runUv([...FLAGS, ...target], cwd, this.deadline);
      served.close();
      if (status === 0) return parsePins(readFileSync(join(cwd, "pins.txt"), "utf8"));
      const output = stderr
        .replaceAll(served.url, "the index")
        .replaceAll(folder, "")
        .replace(/[×╰├│─▶\s]+/g, " ")
        .trim();
      const message = `uv could not resolve the lock's inputs: ${quote(output || `exit status ${status}`, 1000)}`;
      // uv gives no error code or exit status of its own for conflicting requirements, so this matches on its text.
      return output.includes("No solution found")
        ? { code: "no-solution", values: [output], retry: "never", message }
        : { code: "uv-failed", retry: "after-repair", message };
    });
  }
}
