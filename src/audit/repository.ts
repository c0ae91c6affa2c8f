import { unique } from "../collections.ts";
import { asUnavailable, isUnavailable } from "../errors.ts";
import { isMisnamedLock } from "../lock/read.ts";
import { POLICY_PATH, readPolicyTable, validatePolicy } from "../policy/load.ts";
import { isUnder, type Snapshot, sameIn, TrackedFiles } from "../repo/snapshot.ts";
import type { Observation } from "../rules/evidence.ts";
import { quote } from "../text/phrase.ts";
import { canonicalText, oneOrMany, type Table } from "../text/toml.ts";
import type { Revisions } from "./subjects.ts";

const WORKFLOW = /^\.github\/(workflows\/[^/]+|actions\/.+\/action)\.ya?ml$/;

/** Order counts among `[[index]]` and `[[lock]]` tables, and nowhere else. */
function meaningOf(policy: Table): string {
  return [policy, ...oneOrMany(policy.index), ...oneOrMany(policy.lock)].map((part) => canonicalText(part)).join("\n");
}

async function policyEdits(base: Snapshot, head: Snapshot, configPath: string | undefined): Promise<Observation[]> {
  const read = (snapshot: Snapshot) => readPolicyTable(snapshot, configPath).catch(asUnavailable);
  const [before, after] = await Promise.all([read(base), read(head)]);
  const textOf = (found: typeof before): string =>
    isUnavailable(found) ? found.unavailable : meaningOf(found?.table ?? {});
  const path =
    [after, before].map((found) => (isUnavailable(found) ? undefined : found?.path)).find(Boolean) ??
    configPath ??
    POLICY_PATH;
  if (textOf(before) === textOf(after) && (path === "pyproject.toml" || (await sameIn(base, head, path)))) return [];
  const checked = isUnavailable(after)
    ? after
    : await Promise.resolve(after?.table ?? {})
        .then(validatePolicy)
        .catch(asUnavailable);
  const flaw = isUnavailable(checked)
    ? ` The new policy is invalid, and would stop every audit once merged: ${checked.unavailable}.`
    : "";
  const message = `The change edits the policy in ${quote(path)}. The edit takes effect once it is merged.${flaw}`;
  return [{ rule: "policy-changed", path, message, fix: "Review the edit: it decides what later audits let through." }];
}

async function workflowEdits(base: Snapshot, head: Snapshot): Promise<Observation[]> {
  const paths = unique([...base.entries.keys(), ...head.entries.keys()].filter((path) => WORKFLOW.test(path))).sort();
  const edits = paths.map(async (path): Promise<Observation[]> => {
    if (await sameIn(base, head, path)) return [];
    const mentions = await Promise.all(
      [base, head].map((snapshot) =>
        new TrackedFiles(snapshot).parse(path, (text) => /pylock-audit/i.test(text)).catch(asUnavailable),
      ),
    );
    const message = `The change edits ${quote(path)}, a workflow that runs or names this check.`;
    return mentions.some(Boolean)
      ? [
          {
            rule: "policy-changed",
            path,
            message,
            fix: "Review the edit: a pull request's own workflow decides what its check reports.",
          },
        ]
      : [];
  });
  return (await Promise.all(edits)).flat();
}

async function misnamedLocks({ head, base }: Revisions, folders: readonly string[]): Promise<Observation[]> {
  const paths = [...head.entries.keys()].filter(
    (path) => isMisnamedLock(path) && folders.some((folder) => isUnder(folder, path)),
  );
  const found = paths.map(async (path): Promise<Observation[]> => {
    const message = `${quote(path)} was not audited: PEP 751 allows no dot in a lock's name.`;
    return base && (await sameIn(base, head, path))
      ? []
      : [{ rule: "spec-deviation", path, message, fix: "Rename it to `pylock.<name>.toml`." }];
  });
  return (await Promise.all(found)).flat();
}

function movedBase(path: string): Observation {
  const message = `The base has changed ${quote(path)} or its inputs since this branch left it, so merging gives a lock that was not audited.`;
  return { rule: "base-moved", path, message, fix: "Update the branch from its base." };
}

/** What is worth saying about the change as a whole rather than about a lock's content. */
export async function observeRepository(
  revisions: Revisions,
  movedLocks: readonly string[],
  folders: readonly string[],
  configPath: string | undefined,
): Promise<Observation[]> {
  const { base, head } = revisions;
  const edits = base ? [policyEdits(base, head, configPath), workflowEdits(base, head)] : [];
  return [...(await Promise.all([...edits, misnamedLocks(revisions, folders)])).flat(), ...movedLocks.map(movedBase)];
}
