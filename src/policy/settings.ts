import picomatch from "picomatch";
import { cached } from "../collections.ts";
import { normalizeName } from "../packaging/name.ts";
import { parsePlatform } from "../packaging/platform.ts";
import type { Stated } from "../recipe/model.ts";
import { type Level, type Policy, type RuleDefaults, SEVERITIES, type Severity } from "./schema.ts";

const SECONDS: Readonly<Record<string, number>> = { m: 60, h: 3600, d: 86_400, w: 604_800 };

export function minimumAgeSeconds(policy: Policy): number {
  const age = policy["min-release-age"];
  return Number.parseInt(age, 10) * (SECONDS[age.slice(-1)] ?? 0);
}

export function levelOf(policy: Policy, rule: RuleDefaults): Level | "off" {
  return policy.rules[rule.id] ?? (policy.preset === "strict" && rule.isStrict ? "error" : rule.level);
}

export function failsOnSeverity(policy: Policy, severity: Severity | undefined): boolean {
  const lowest = policy["fail-on-severity"];
  return lowest !== undefined && severity !== undefined && SEVERITIES.indexOf(severity) >= SEVERITIES.indexOf(lowest);
}

const matchers = new Map<string, picomatch.Matcher>();

export function appliesTo({ path: pattern }: Policy["lock"][number], path: string): boolean {
  return pattern === path || cached(matchers, pattern, () => picomatch(pattern, { dot: true }))(path);
}

/** The policy's settings for one lock. Every `[[lock]]` whose glob matches applies; later ones win, key by key. */
export function lockSettings(
  policy: Policy,
  path: string,
): Stated & { readonly relock: boolean; readonly ignore: boolean } {
  const matching = policy.lock.filter((settings) => appliesTo(settings, path));
  const merged: Partial<Policy["lock"][number]> = Object.assign({}, ...matching);
  const platform = merged["python-platform"];
  return {
    inputs: merged.inputs,
    extras: merged.extras?.map(normalizeName),
    groups: merged.groups?.map(normalizeName),
    python: merged["python-version"],
    platform: platform === undefined ? undefined : parsePlatform(platform),
    relock: merged.relock ?? true,
    ignore: merged.ignore ?? false,
  };
}
