// Recognizes, among the locks that do not pass, the test fixtures, templates and other locks that are probably unused.

import { posix } from "node:path";
import { unique } from "../collections.ts";
import type { UnusedLock } from "../findings/evidence.ts";
import { isUnder } from "../repo/snapshot.ts";
import { quote } from "../text/phrase.ts";
import { firstRecipe } from "./lock-state.ts";
import { errorsIn, type LockReport } from "./result.ts";
import type { Subject } from "./subjects.ts";

/** Matches a path in a folder of test data or templates, or in a subfolder of `tests/`. */
const FIXTURES = /^(.*?(?:^|\/)(?:fixtures?|test[-_]?data|templates?|tests?(?=\/[^/]+\/)))\//;
const TEMPLATE = /\{\{|\{%/;

export const isInFixtures = (path: string): boolean => FIXTURES.test(path) || TEMPLATE.test(path);

export interface AuditedLock {
  readonly subject: Subject;
  readonly report: LockReport;
}

type WhyUnused = Omit<UnusedLock, "failedRules">;

const doesNotPass = (report: LockReport): boolean => errorsIn(report).length + report.unverified.length > 0;

function asFixture({ subject: { path, head } }: AuditedLock): WhyUnused | undefined {
  const folder = FIXTURES.exec(path)?.[1];
  if (folder !== undefined)
    return {
      path,
      pattern: `${folder}/**`,
      reason: "it is in a folder of test fixtures or templates",
      isInstallable: false,
    };
  const isTemplate =
    TEMPLATE.test(path) || head?.lock.entries.some(({ source }) => TEMPLATE.test(source?.location ?? ""));
  return isTemplate ? { path, pattern: path, reason: "it is part of a template", isInstallable: false } : undefined;
}

/**
 * Recognizes a lock that its own locker ignores, or one that no longer fits the inputs while another locker's lock in
 * the same folder does.
 */
function asSuperseded({ subject, report }: AuditedLock, all: readonly AuditedLock[]): WhyUnused | undefined {
  const { path, head } = subject;
  const whyUnused = head && firstRecipe(head)?.whyUnused;
  if (whyUnused) return { path, pattern: path, reason: whyUnused, isInstallable: false };
  const isOwnLock = ({ head: state }: Subject): boolean => state?.lock.installerFollowsEdges === true;
  const isSuccessor = (other: AuditedLock): boolean =>
    posix.dirname(other.subject.path) === posix.dirname(path) &&
    isOwnLock(other.subject) &&
    other.report.relock === "reproduced";
  const successor = isOwnLock(subject) && report.relock !== "reproduced" ? all.find(isSuccessor) : undefined;
  return (
    successor && {
      path,
      pattern: path,
      reason: `${quote(successor.subject.path)} seems to have replaced it`,
      isInstallable: true,
    }
  );
}

/** Whether a path argument names the lock, its folder, or a fixture folder above it. Such a lock is judged in full. */
export function isNamedByCaller({ path }: UnusedLock, named: readonly string[]): boolean {
  const names = (each: string): boolean =>
    each === path || each === posix.dirname(path) || (FIXTURES.test(`${each}/a/`) && isUnder(each, path));
  return !named.includes(".") && named.some(names);
}

/**
 * The locks that do not pass and look unused. If every audited lock is one, those that the caller named are left out,
 * since the caller knows what they are. Otherwise naming does not count, as a script may list every lock.
 */
export function findUnusedLocks(all: readonly AuditedLock[], named: readonly string[]): UnusedLock[] {
  const unused = all
    .filter(({ report }) => doesNotPass(report))
    .flatMap((each) => {
      const why = asFixture(each) ?? asSuperseded(each, all);
      return why ? { ...why, failedRules: unique(errorsIn(each.report).map(({ rule }) => rule)) } : [];
    });
  return unused.length < all.length ? unused : unused.filter((lock) => !isNamedByCaller(lock, named));
}
