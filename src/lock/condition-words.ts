import type { Condition } from "../packaging/condition.ts";
import { describeCondition } from "../packaging/condition-text.ts";

/** A workspace member's part, as `memberSelector` names it. */
const MEMBER_TEST = /'([^':]+):([^']*)' (not )?in (extras|dependency_groups)/g;

/** For people. A workspace's members are selectors only inside this program, so they are put in words. */
export function conditionInWords(condition: Condition): string {
  return describeCondition(condition).replace(MEMBER_TEST, (_, member, part, negation, kind) => {
    const subject = part ? `${member}'s ${kind === "extras" ? "extra" : "group"} ${part}` : `the member ${member}`;
    return `${subject} is ${negation ?? ""}installed`;
  });
}
