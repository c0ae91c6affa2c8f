import type { Condition } from "../packaging/condition.ts";
import { describeCondition } from "../packaging/condition-text.ts";

/**
 * Matches a marker's test for a workspace member, or for one of its extras or groups, as `memberSelector` names them.
 */
const MEMBER_TEST = /'([^':]+):([^']*)' (not )?in (extras|dependency_groups)/g;

/**
 * Describes a condition for a report. Selectors for workspace members exist only inside this program, so they are
 * written as words rather than in marker syntax.
 */
export function conditionInWords(condition: Condition): string {
  return describeCondition(condition).replace(MEMBER_TEST, (_, member, part, negation, kind) => {
    const subject = part ? `${member}'s ${kind === "extras" ? "extra" : "group"} ${part}` : `the member ${member}`;
    return `${subject} is ${negation ?? ""}installed`;
  });
}
