// Describes one run of uv for `--verbose`.

import { type Gap, isGap } from "../../errors.ts";
import { formatRequirement } from "../../packaging/requirement.ts";
import { count } from "../../text/phrase.ts";
import type { Pin, ResolverTask } from "./resolver.ts";

const pinText = ({ name, version }: Pick<Pin, "name" | "version">): string => `${name}==${version.text}`;

/** What uv was given, and what it answered. `offer` says whether it could see only the lock's pins. */
export function describeRun(task: ResolverTask, offer: "pins" | "pages", result: Pin[] | Gap): string {
  const versions = offer === "pins" ? "only the locked versions" : "every version on the index";
  const list = (title: string, items: readonly string[]): string[] =>
    items.length > 0 ? [`  ${title}: ${items.join(" | ")}`] : [];
  return [
    `Ran uv for Python ${task.lowestPython} and later, offering ${versions}.`,
    ...list("requirements", task.requirements.map(formatRequirement)),
    ...list("constraints", task.constraints.map(formatRequirement)),
    ...list("preferences", task.preferences.map(pinText)),
    ...(isGap(result) ? [`  failed: ${result.message}`] : list(count(result.length, "result"), result.map(pinText))),
  ].join("\n");
}
