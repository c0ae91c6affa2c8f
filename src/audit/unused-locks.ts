// Recognises, among the locks that do not pass, those that are probably not the project's.

import { posix } from "node:path";
import { unique } from "../collections.ts";
import type { UnusedLock } from "../findings/evidence.ts";
import type { Finding } from "../findings/finding.ts";
import { isUnder } from "../repo/snapshot.ts";
import { RULES } from "../rules/all.ts";
import { quote } from "../text/phrase.ts";
import type { LockReport } from "./result.ts";
import { firstRecipe, type Subject } from "./subjects.ts";

/** A folder of test data, a case's own folder under the tests, or a template's. */
const FIXTURES = /^(.*?(?:^|\/)(?:fixtures?|test[-_]?data|templates?|tests?(?=\/[^/]+\/)))\//;
const TEMPLATE = /\{\{|\{%/;

export interface AuditedLock {
  readonly subject: Subject;
  readonly report: LockReport;
}

type WhyUnused = Omit<UnusedLock, "failedRules">;

const errorsOf = ({ findings }: LockReport): Finding[] => findings.filter(({ level }) => level === "error");
const isTroubled = (report: LockReport): boolean => errorsOf(report).length + report.unverified.length > 0;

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

/** Of two lockers' own locks in one folder, the one that no longer fits the inputs. */
function asLeftover({ subject, report }: AuditedLock, all: readonly AuditedLock[]): WhyUnused | undefined {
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

/** A lock that the caller names is judged in full. */
export function isNamedByCaller({ path }: UnusedLock, named: readonly string[]): boolean {
  const names = (each: string): boolean =>
    each === path || each === posix.dirname(path) || (FIXTURES.test(`${each}/a/`) && isUnder(each, path));
  return !named.includes(".") && named.some(names);
}

/** Where the caller asks for nothing else, they know what those locks are. A script that lists every lock does not. */
export function findUnusedLocks(all: readonly AuditedLock[], named: readonly string[]): UnusedLock[] {
  const strays = all
    .filter(({ report }) => isTroubled(report))
    .flatMap((each) => {
      const why = asFixture(each) ?? asLeftover(each, all);
      return why ? { ...why, failedRules: unique(errorsOf(each.report).map(({ rule }) => rule)) } : [];
    });
  return strays.length < all.length ? strays : strays.filter((stray) => !isNamedByCaller(stray, named));
}

/** A lock that some tool would still install keeps the findings about its files. */
export function withoutNoise(report: LockReport, { isInstallable }: UnusedLock): LockReport {
  const isAboutFiles = ({ rule }: Finding): boolean => RULES.find(({ id }) => id === rule)?.requiresCheck !== "relock";
  return {
    ...report,
    findings: isInstallable ? report.findings.filter(isAboutFiles) : [],
    unverified: isInstallable ? report.unverified.filter(({ check }) => check !== "relock") : [],
    drift: undefined,
  };
}
