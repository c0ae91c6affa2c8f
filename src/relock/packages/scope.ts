// The Pythons and platforms that a lock is resolved for, and how that simplifies markers.

import { and, type Condition } from "../../packaging/condition.ts";
import { onMachine, overlaps } from "../../packaging/environments.ts";
import { anyOf, type Environment, evaluateMarker, extraTests } from "../../packaging/marker.ts";
import { conditionOf, parseCondition, whereEqual } from "../../packaging/marker-conditions.ts";
import { describePlatform, type Platform, platformVariables } from "../../packaging/platform.ts";
import type { Dependency } from "../../recipe/model.ts";
/** The environments that a lock is for: a range of them, or one machine. */
export type Scope =
  | { readonly kind: "universal"; readonly domain: Condition }
  | {
      readonly kind: "machine";
      readonly platform: Platform;
      readonly python: string;
      readonly environment: Environment;
    };

export const minorOf = (python: string): string => python.split(".").slice(0, 2).join(".");

/** Whether both are universal, or both are for one platform and one minor version of Python. */
export function sameTarget(a: Scope, b: Scope): boolean {
  if (a.kind === "universal" || b.kind === "universal") return a.kind === b.kind;
  return minorOf(a.python) === minorOf(b.python) && describePlatform(a.platform) === describePlatform(b.platform);
}

/** The environments that a scope stands for. One machine stands for all with its platform and minor version of Python. */
export function environmentsOf(scope: Scope): Condition {
  if (scope.kind === "universal") return scope.domain;
  const variables = Object.entries(platformVariables(scope.platform)).map(([name, value]) => whereEqual(name, value));
  return and(parseCondition(`python_version == '${minorOf(scope.python)}'`), ...variables);
}

/** The part of a condition that matters in the scope. */
export function within(scope: Scope, condition: Condition): Condition {
  return scope.kind === "universal" ? and(scope.domain, condition) : onMachine(condition, scope.environment);
}

/** Drops the dependencies that cannot apply in the scope. For one machine, markers keep only their `extra` tests. */
export function narrowed(scope: Scope, dependencies: readonly Dependency[]): Dependency[] {
  return dependencies.flatMap((dependency) => {
    const { marker } = dependency;
    if (!marker) return dependency;
    if (scope.kind === "universal") return overlaps(scope.domain, conditionOf(marker)) ? dependency : [];
    const holds = (extra: string): boolean => evaluateMarker(marker, { ...scope.environment, extra });
    if (holds("")) return { ...dependency, marker: undefined };
    const extraMarker = anyOf(extraTests(marker).filter(({ value }) => holds(value)));
    return extraMarker ? { ...dependency, marker: extraMarker } : [];
  });
}
