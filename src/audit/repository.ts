// Gathers the evidence that belongs to the change as a whole rather than to a lock.

import { filterAsync, unique } from "../collections.ts";
import { asGap, isGap } from "../errors.ts";
import type { PolicyEdit, RepositoryEvidence } from "../findings/evidence.ts";
import { isMisnamedLock, isUnsupportedLock } from "../lockers/names.ts";
import { POLICY_PATH, readPolicyTable, validatePolicy } from "../policy/load.ts";
import { editedAmong, type Snapshot, sameIn, TrackedFiles } from "../repo/snapshot.ts";
import { RULES } from "../rules/all.ts";
import { canonicalText, oneOrMany, type Table } from "../text/toml.ts";
import { isWanted, type Wanted } from "./discover.ts";
import type { AuditOptions } from "./options.ts";
import type { Revisions } from "./subjects.ts";

const WORKFLOW = /^\.github\/(workflows\/[^/]+|actions\/.+\/action)\.ya?ml$/;

/** The policy as canonical text, for comparison. Order matters only among `[[index]]` and `[[lock]]` tables. */
function meaningOf(policy: Table): string {
  return [policy, ...oneOrMany(policy.index), ...oneOrMany(policy.lock)].map((part) => canonicalText(part)).join("\n");
}

function problemIn(table: Table): string | undefined {
  try {
    return void validatePolicy(table, RULES);
  } catch (error) {
    return asGap(error).message;
  }
}

async function findPolicyEdits(base: Snapshot, head: Snapshot, configPath: string | undefined): Promise<PolicyEdit[]> {
  const read = (snapshot: Snapshot) => readPolicyTable(snapshot, configPath).catch(asGap);
  const [before, after] = await Promise.all([read(base), read(head)]);
  const textOf = (found: typeof before): string => (isGap(found) ? found.message : meaningOf(found?.table ?? {}));
  const path =
    [after, before].map((found) => (isGap(found) ? undefined : found?.path)).find(Boolean) ?? configPath ?? POLICY_PATH;
  if (textOf(before) === textOf(after) && (path === "pyproject.toml" || (await sameIn(base, head, path)))) return [];
  return [{ path, problem: isGap(after) ? after.message : problemIn(after?.table ?? {}) }];
}

async function findEditedWorkflows(base: Snapshot, head: Snapshot): Promise<string[]> {
  const paths = unique([...base.entries.keys(), ...head.entries.keys()].filter((path) => WORKFLOW.test(path))).sort();
  const mentionsUs = (snapshot: Snapshot, path: string): Promise<unknown> =>
    new TrackedFiles(snapshot).parse(path, (text) => /pylock-audit/i.test(text)).catch(asGap);
  return filterAsync(await editedAmong(paths, base, head), async (path) =>
    (await Promise.all([mentionsUs(base, path), mentionsUs(head, path)])).some(Boolean),
  );
}

/** The locks in unsupported formats, such as `Pipfile.lock`: those that the change edits, or all in a full audit. */
export async function findUnsupportedLocks({ base, head }: Revisions, options: Wanted): Promise<string[]> {
  const paths = [...head.entries.keys()].filter((path) => isUnsupportedLock(path) && isWanted(path, options));
  return base ? editedAmong(paths, base, head) : paths;
}

export async function gatherRepository(
  { base, head }: Revisions,
  options: Wanted & Pick<AuditOptions, "policyPath">,
): Promise<Pick<RepositoryEvidence, "policyEdits" | "editedWorkflows" | "misnamedLocks">> {
  const misnamed = [...head.entries.keys()].filter((path) => isMisnamedLock(path) && isWanted(path, options));
  if (!base) return { policyEdits: [], editedWorkflows: [], misnamedLocks: misnamed };
  const [policyEdits, editedWorkflows, misnamedLocks] = await Promise.all([
    findPolicyEdits(base, head, options.policyPath),
    findEditedWorkflows(base, head),
    editedAmong(misnamed, base, head),
  ]);
  return { policyEdits, editedWorkflows, misnamedLocks };
}
