// Formats the trials of a run: counts by subject, and the cases that did not pass.

function warningsText(trials) {
  const rules = Map.groupBy(
    trials.flatMap(({ warnings }) => [...new Set(warnings)]),
    (rule) => rule,
  );
  return [...rules].map(([rule, { length }]) => `${length} ${rule}`).join(", ");
}

export function countsText(trials) {
  const groups = [...Map.groupBy(trials, ({ subject }) => subject), ["all", trials]];
  const lines = groups.map(([name, group]) => {
    const passed = group.filter(({ outcome }) => outcome === "passed").length;
    const redrawn = group.flatMap(({ refusals }) => refusals).length;
    return `${name.padEnd(18)} ${passed} of ${group.length} passed; ${redrawn} redrawn; warnings: ${warningsText(group) || "none"}`;
  });
  return lines.join("\n");
}

/** Describes the cases that were stopped, or that the locker could not lock. Empty if there are none. */
export function failuresText(trials) {
  const describe = ({ subject, seed, number, change, outcome, problems, refusals }) =>
    [
      `${subject}: ${change ?? outcome} (--seed ${seed} --replay ${number})`,
      ...(outcome === "stopped" ? problems : refusals.slice(-1)).map((text) => `  ${text}`),
    ].join("\n");
  return trials
    .filter(({ outcome }) => outcome !== "passed")
    .map(describe)
    .join("\n\n");
}
