import { THE_POLICY } from "../findings/advice.ts";
import { waiverIdText } from "../findings/id-text/findings.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { describeWaiver } from "../findings/waivers.ts";
import type { Waiver } from "../policy/schema.ts";

function expired(waiver: Waiver): Observation {
  const message = `${describeWaiver(waiver)} expired on ${waiver.expires}.`;
  return {
    package: waiver.package,
    detail: waiverIdText(waiver),
    message,
    fix: `Remove the waiver from ${THE_POLICY}, or set a later \`expires\` date.`,
  };
}

export const expiredWaiver: Rule = {
  id: "expired-waiver",
  level: "note",
  summary: "A waiver has expired",
  checkRepository: ({ expiredWaivers }) => expiredWaivers.map(expired),
};
