import type { PolicyEdit } from "../findings/evidence.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { quote } from "../text/phrase.ts";

function editedPolicy({ path, problem }: PolicyEdit): Observation {
  const warning = problem ? ` The new policy is invalid, and would stop every audit once merged: ${problem}.` : "";
  const message = `The change edits the policy in ${quote(path)}. The edit takes effect once it is merged.${warning}`;
  return { path, message, fix: "Review the edit: it decides what later audits let through." };
}

function editedWorkflow(path: string): Observation {
  const message = `The change edits ${quote(path)}, a workflow that runs or mentions pylock-audit.`;
  return {
    path,
    message,
    fix: "Review the edit: a pull request that edits its own workflow can change what this check reports.",
  };
}

export const policyChanged: Rule = {
  id: "policy-changed",
  level: "warning",
  summary: "The change edits the policy or a workflow that runs this action",
  checkRepository: ({ policyEdits, editedWorkflows }) => [
    ...policyEdits.map(editedPolicy),
    ...editedWorkflows.map(editedWorkflow),
  ],
};
