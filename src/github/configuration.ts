import { isAbsolute, posix } from "node:path";
import { warning } from "@actions/core";
import type { Revisions } from "../audit/subjects.ts";
import { unique } from "../collections.ts";
import { UsageError } from "../errors.ts";
import { canNameLock } from "../lockers/recognize.ts";
import { loadPolicy, POLICY_PATH, validatePolicy } from "../policy/load.ts";
import type { Policy } from "../policy/schema.ts";
import { changedPaths, isUnder, loadBounded, type Snapshot } from "../repo/snapshot.ts";
import { plain } from "../report/escape.ts";
import { RULES } from "../rules/all.ts";
import { readNamedFile } from "../system/files.ts";
import { quote } from "../text/phrase.ts";
import type { Inputs } from "./inputs.ts";

/**
 * The files that the action's inputs name. A relative path is read from the base branch, never from the workspace,
 * which the pull request may control.
 */
export interface Configuration {
  readonly policy: Policy;
  readonly policyPath: string | undefined;
  readonly policyName: string | undefined;
  readonly trustedRoot: Uint8Array | undefined;
}

/** Throws unless each of `paths` is a folder or a lock. A mistyped path would silently pass every pull request. */
async function checkPaths(paths: readonly string[], { head, base = head, trusted }: Revisions): Promise<void> {
  const known = unique([head, trusted, base]).flatMap(({ entries }) => [...entries.keys()]);
  for (const path of paths.filter((each) => each !== ".")) {
    const problem = !known.some((each) => isUnder(path, each))
      ? "not in the repository"
      : trusted.entries.has(path) && !(await canNameLock(path, [trusted])) && "neither a folder nor a lock";
    if (problem)
      throw new UsageError(
        `The input \`paths\` names ${quote(path)}, which is ${problem}; give one folder or lock on each line`,
      );
  }
}

async function readTrustedRoot(path: string, trusted: Snapshot): Promise<Uint8Array> {
  if (isAbsolute(path)) return readNamedFile(path, "The trusted root");
  const entry = trusted.entries.get(posix.normalize(path));
  if (entry?.kind !== "file")
    throw new UsageError(
      `The trusted root ${quote(path)} is not a file on the base branch; commit it there, or correct the input \`trusted-root\``,
    );
  return loadBounded(trusted, path, entry);
}

async function policyIn(snapshot: Snapshot, path: string | undefined): Promise<Policy | UsageError> {
  try {
    return await loadPolicy(snapshot, path === undefined ? undefined : { path }, RULES);
  } catch (error) {
    if (error instanceof UsageError) return error;
    throw error;
  }
}

/** Whether the change makes a broken policy usable, and touches no other file. */
async function fixesPolicy({ head, base }: Revisions, path: string | undefined): Promise<boolean> {
  if (!base) return false;
  const places = path === undefined ? [POLICY_PATH, "pyproject.toml"] : [path];
  const edited = changedPaths(base, head);
  if (edited.length !== 1 || !edited.every((each) => places.includes(each))) return false;
  return (await policyIn(base, path)) instanceof UsageError && !((await policyIn(head, path)) instanceof UsageError);
}

async function readPolicy(revisions: Revisions, path: string | undefined): Promise<Policy> {
  const policy = await policyIn(revisions.trusted, path);
  if (!(policy instanceof UsageError)) return policy;
  // Let a repair of the policy through. Otherwise only an administrator could merge it past the required check.
  if (!(await fixesPolicy(revisions, path))) throw policy;
  warning(
    plain(
      `${policy.message}. This change repairs the policy and edits no other file, so it is audited with the default policy.`,
    ),
  );
  return validatePolicy({}, RULES);
}

export async function readConfiguration(inputs: Inputs, revisions: Revisions): Promise<Configuration> {
  const { config, trustedRoot } = inputs;
  await checkPaths(inputs.paths, revisions);
  const isOnRunner = config !== undefined && isAbsolute(config);
  const policyPath = config === undefined || isOnRunner ? undefined : posix.normalize(config);
  return {
    policy: isOnRunner
      ? await loadPolicy(revisions.trusted, { path: config, bytes: readNamedFile(config, "The policy") }, RULES)
      : await readPolicy(revisions, policyPath),
    policyPath,
    policyName: config,
    trustedRoot: trustedRoot === undefined ? undefined : await readTrustedRoot(trustedRoot, revisions.trusted),
  };
}
