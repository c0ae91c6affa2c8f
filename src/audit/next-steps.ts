// Says what to do about a check that could not be made.

import { type Gap, isTransient, type Problem, type Retry } from "../errors.ts";
import type { ProblemCode } from "../problem-codes.ts";
import { PINNED_UV } from "../relock/resolver/uv-pin.ts";

const RUN_AGAIN = "then run the audit again.";
const CHECK_PUBLISHER = "Check with the package's maintainers that they published this release.";
const CHECK_COMMIT =
  "Check yourself that the commit is on one of that repository's branches. To trust all its commits, waive `impostor-commit` for it.";
const CHECK_DEPENDENCIES = "Read that package's own requirements, and check that the lock matches them.";

const BY_CODE: Partial<Record<ProblemCode, string>> = {
  "login-missing": `Give the audit credentials for that index, in \`UV_INDEX_<NAME>_USERNAME\` and \`UV_INDEX_<NAME>_PASSWORD\` or in netrc, ${RUN_AGAIN}`,
  "login-refused": `Renew the credentials for that index, ${RUN_AGAIN}`,
  "no-default-index": `Name the index with \`--index-url\` or the action's \`index-url\` input, ${RUN_AGAIN}`,
  "out-of-time": "Run the audit again. If it runs out of time again, give it fewer locks at a time.",
  "advisories-unavailable": `Let the audit through any firewall or proxy to the index's \`/pypi/\` path, ${RUN_AGAIN} Or look the release up in OSV yourself.`,
  "osv-unavailable": `Wait if OSV is down. If this network blocks it, allow it or set \`osv-url\` to \`off\`, ${RUN_AGAIN}`,
  "osv-not-asked": "Set `osv-url` to an OSV service, or remove `fail-on-severity` from the policy.",
  "unknown-hash-algorithm": "Regenerate the lock with SHA-256 hashes only.",

  "startup-code-unchecked":
    "Download the wheel, and check yourself that it has no `.pth` file and no `sitecustomize` module.",

  "sha256-unknown": "Regenerate the lock with SHA-256 hashes.",
  "trust-root-outdated": `Let the audit reach Sigstore's TUF service, or give it a current \`--trusted-root\`, ${RUN_AGAIN}`,
  "newer-provenance-version": "Update pylock-audit.",
  "no-certificate": CHECK_PUBLISHER,
  "unknown-publisher-kind": CHECK_PUBLISHER,
  "index-serves-no-provenance":
    "Audit against an index that serves provenance, or check with the package's maintainers that they published this release.",
  "mirror-drops-provenance":
    "Audit against the mirror's upstream index, or check with the package's maintainers that they published this release.",

  "repository-not-visible": CHECK_COMMIT,
  "github-refusal": CHECK_COMMIT,
  "too-many-refs":
    "Name the branch or tag in the inputs, or check yourself that the commit is on one of the repository's branches.",

  "python-missing": `Put Python on PATH, ${RUN_AGAIN} In a container, install it in an earlier step.`,
  "uv-missing": `Put uv on PATH in an earlier step, such as \`astral-sh/setup-uv\`, or set \`PIP_INDEX_URL\` to an index that has uv ${PINNED_UV.version}.`,
  "uv-failed": "Run the audit again. If uv fails again, correct the problem that it reports.",
  "no-solution": "Resolve the conflict that uv describes, and regenerate the lock.",
  "base-not-resolved": "Check yourself that nothing requires the removed packages.",
  "inputs-removed": "Restore those files, or name the new `inputs` under `[[lock]]` in the policy on the base branch.",
  "maybe-required": CHECK_DEPENDENCIES,
  "unconfirmed-dependency": CHECK_DEPENDENCIES,
};

const BY_RETRY: Readonly<Record<Retry, string>> = {
  later: "Run the audit again once the server answers normally.",
  "after-repair": `Correct the problem with that server, proxy or file, ${RUN_AGAIN}`,
  never: "Running the audit again will not help. Correct the problem, or check this part of the lock yourself.",
};

/** The step for the outermost problem that has one of its own. */
function stepByCode(problem: Problem | undefined): string | undefined {
  return problem && (BY_CODE[problem.code] ?? stepByCode(problem.cause));
}

/** The next step for a gap, in whole sentences. */
export function nextStepFor(gap: Gap): string {
  // If an outage caused this gap, the advice is to wait. The step for the gap's own code would not help until then.
  // OSV is the exception: a firewall that blocks it looks like an outage, and waiting would never help.
  if (isTransient(gap) && gap.cause && gap.code !== "osv-unavailable") return BY_RETRY.later;
  return stepByCode(gap) ?? BY_RETRY[gap.retry];
}
