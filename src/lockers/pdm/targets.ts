// The Pythons and platforms that PDM locked for, and installs on.

import { keyList, type Reading } from "../../lock/reading.ts";
import { and, type Condition, or } from "../../packaging/condition.ts";
import { conditionOf } from "../../packaging/environments.ts";
import { machineOf, parsePlatform } from "../../packaging/platform.ts";
import { stringAt } from "../../text/toml.ts";

const KEYS = { known: keyList("requires_python platform implementation gil_disabled") };

function readTarget(target: Reading): Condition {
  const platform = target.expectKeys(KEYS).parse("platform", parsePlatform);
  const machine = platform ? machineOf(platform, "3.0.0") : {};
  const fixed = {
    sys_platform: machine.sys_platform,
    platform_machine: machine.platform_machine,
    implementation_name: target.read("implementation", stringAt),
  };
  const tests = Object.entries(fixed).map(
    ([variable, value]) =>
      typeof value !== "string" || conditionOf({ variable, operator: "==", value, reversed: false }),
  );
  return and(target.pythons("requires_python"), ...tests);
}

/** Undefined if the table names none. */
export function readTargets(table: Reading | undefined): Condition | undefined {
  const targets = table?.children("targets").map(readTarget) ?? [];
  return targets.length > 0 ? or(...targets) : undefined;
}
