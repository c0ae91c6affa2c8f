import { THE_POLICY } from "../findings/advice.ts";
import { waiverIdText } from "../findings/id-text/findings.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { describeWaiver } from "../findings/waivers.ts";
import type { Waiver } from "../policy/schema.ts";

function unused(waiver: Waiver): Observation {
  const message = `${describeWaiver(waiver)} is unused: it matched nothing in this audit.`;
  return {
    package: waiver.package,
    detail: waiverIdText(waiver),
    message,
    fix: `Remove the waiver from ${THE_POLICY}, unless a lock outside this audit needs it.`,
  };
}

export const unusedWaiver: Rule = {
  id: "unused-waiver",
  level: "note",
  summary: "A waiver matched no finding",
  checkRepository: ({ unusedWaivers }) => unusedWaivers.map(unused),
};
