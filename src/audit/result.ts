// The report that an audit produces.

import type { Retry } from "../errors.ts";
import type { Finding } from "../findings/finding.ts";
import type { Change } from "../lock/diff.ts";
import type { ProblemCode } from "../problem-codes.ts";
import type { RootOrigin } from "../provenance/trust-root.ts";

export type Verdict = "pass" | "fail" | "incomplete";

export interface Unverified {
  readonly check: "lock" | "index" | "attestation" | "relock" | "commit";
  readonly package?: string | undefined;
  readonly reason: string;
  readonly code: ProblemCode;
  readonly retry: Retry;
  /** The server that caused the problem, if one did. */
  readonly origin?: string | undefined;
  /** The next step, in whole sentences. */
  readonly fix: string;
  /** Set where waiting will not help, so that a maintainer can accept it. It covers exactly what was seen. */
  readonly id?: string | undefined;
  readonly accepted?: Finding["accepted"];
  /** TOML to paste into the policy, if a waiver can cover it. */
  readonly waiver?: string | undefined;
}

export interface ChangeRow extends Change {
  readonly direct?: boolean | undefined;
  /** When the new version was first uploaded, according to the index. */
  readonly released?: string | undefined;
  /** The index's page about the release. */
  readonly url?: string | undefined;
  readonly publisher?:
    | {
        readonly kind: string;
        readonly name: string;
        readonly workflow?: string | undefined;
        readonly commit?: string | undefined;
      }
    | undefined;
  /** The hosts that an added package comes from, other than the default index and its mirrors. */
  readonly hosts?: readonly string[] | undefined;
  /** The license of an added package, as its metadata states it. */
  readonly license?: string | undefined;
  /** A link to the source changes between the two attested commits. */
  readonly compare?: string | undefined;
  /** Advisories that affected the old version and not the new. */
  readonly fixed?: readonly string[] | undefined;
}

export interface Coverage {
  readonly files: number;
  readonly matched: number;
  readonly attested: number;
  readonly downloaded: number;
  /** New wheels, and how many of them could be read for start-up code. */
  readonly wheels: number;
  readonly wheelsRead: number;
  /** The releases that were checked, and how many of them had vulnerability data. */
  readonly releases: number;
  readonly advisories: number;
}

export interface LockReport {
  readonly path: string;
  readonly format: string;
  /** The base's lock that this one was compared with, if it had another path. */
  readonly replaces?: string | undefined;
  /** Why the lock's errors are only warnings, if they are. */
  readonly advisory?: string | undefined;
  readonly changes: readonly ChangeRow[];
  readonly findings: readonly Finding[];
  readonly unverified: readonly Unverified[];
  readonly coverage: Coverage;
  readonly relock: "reproduced" | "drifted" | "skipped" | "unverified";
  readonly recipe?:
    | { readonly inputs: readonly string[]; readonly command: string; readonly inferred: readonly string[] }
    | undefined;
  /** A unified diff from the lock to the result of re-locking. */
  readonly drift?: string | undefined;
  readonly notes: readonly string[];
}

/** What `fix` did about a lock that needed it. */
export interface FixOutcome {
  readonly path: string;
  /** Only `mended` writes anything. */
  readonly outcome: "mended" | "refused" | "unverified";
  readonly reason?: string | undefined;
  /** A `[[lock]]` table to correct and add to the policy, if `fix` refused to act on a guess. */
  readonly table?: string | undefined;
  readonly changes: readonly Change[];
}

/** This is the JSON output. Fields may be added, and never removed or renamed. */
export interface Report {
  readonly schema: 1;
  readonly verdict: Verdict;
  /** `diff` compares two files and verifies nothing. */
  readonly mode: "change" | "whole" | "diff";
  readonly commit?: string | undefined;
  readonly base?: string | undefined;
  readonly time: string;
  /** Where Sigstore's trust root came from, if it was needed. */
  readonly trustRoot?: RootOrigin | undefined;
  /** The path of the policy file, or where to create one. */
  readonly policy?: string | undefined;
  /** Some index was sent credentials. */
  readonly usedCredentials?: boolean | undefined;
  /** Why the audit could not be made at all. */
  readonly problem?: string | undefined;
  /** Locks that were not read, such as `Pipfile.lock`. */
  readonly notChecked?: readonly string[] | undefined;
  /** Only from `fix`. The rest of the report is then about the locks as it left them. */
  readonly mended?: readonly FixOutcome[] | undefined;
  readonly locks: readonly LockReport[];
  readonly findings: readonly Finding[];
}

export const NO_COVERAGE: Coverage = {
  files: 0,
  matched: 0,
  attested: 0,
  downloaded: 0,
  wheels: 0,
  wheelsRead: 0,
  releases: 0,
  advisories: 0,
};

/** The report on a lock of which nothing was checked. */
export function emptyLockReport(path: string, format: string): LockReport {
  return {
    path,
    format,
    changes: [],
    findings: [],
    unverified: [],
    coverage: NO_COVERAGE,
    relock: "skipped",
    notes: [],
  };
}

/** The findings of every lock and of the repository, each with the path that it is about. */
export function allFindings({
  locks,
  findings,
}: Pick<Report, "locks" | "findings">): (Finding & { readonly path: string | undefined })[] {
  return [
    ...locks.flatMap(({ path, findings: own }) => own.map((finding) => ({ ...finding, path }))),
    ...findings.map((finding) => ({ ...finding, path: finding.path })),
  ];
}

export const errorsIn = ({ findings }: LockReport): Finding[] => findings.filter(({ level }) => level === "error");

export function verdictOf(report: Pick<Report, "locks" | "findings">): Verdict {
  if (allFindings(report).some(({ level }) => level === "error")) return "fail";
  return report.locks.some(({ unverified }) => unverified.some(({ accepted }) => !accepted)) ? "incomplete" : "pass";
}

/** Whether running the audit again could verify nothing more. */
export function hasOnlyPermanentGaps({ locks, problem }: Report): boolean {
  return !problem && locks.every(({ unverified }) => unverified.every(({ retry }) => retry === "never"));
}
