// The Pythons and platforms that PDM locked for, and installs on.
//
// Source: dep-logic 0.7.2 (PDM's library), `EnvSpec.as_dict` in `dep_logic/tags/tags.py`; PDM 2.29.4,
// `resolve_from_lockfile` in `pdm/cli/actions.py`.

import { keyList, type Reading } from "../../lock/reading.ts";
import { and, type Condition, or } from "../../packaging/condition.ts";
import { whereEqual } from "../../packaging/marker-conditions.ts";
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
    ([variable, value]) => typeof value !== "string" || whereEqual(variable, value),
  );
  return and(target.pythons("requires_python"), ...tests);
}

/** The environments that a table's `targets` cover. Undefined if it lists none. */
export function readTargets(table: Reading | undefined): Condition | undefined {
  const targets = table?.children("targets").map(readTarget) ?? [];
  return targets.length > 0 ? or(...targets) : undefined;
}
