import pLimit from "p-limit";
import { cached, once, onlyIn, unique } from "../collections.ts";
import { asGap, isGap, UsageError } from "../errors.ts";
import type { Evidence, RepositoryEvidence, UnusedLock } from "../findings/evidence.ts";
import type { Finding } from "../findings/finding.ts";
import { acceptanceOf, type JudgeContext, judgeLock, judgeRepository } from "../findings/judge.ts";
import { Waivers } from "../findings/waivers.ts";
import { diffLocks } from "../lock/diff.ts";
import type { Entry } from "../lock/model.ts";
import { lockPaths } from "../lockers/load.ts";
import { PYLOCK } from "../lockers/pylock/lock-file.ts";
import { POLICY_PATH, readPolicyTable } from "../policy/load.ts";
import { levelOf, lockSettings } from "../policy/settings.ts";
import type { IndexAccess } from "../relock/packages/catalog.ts";
import { differsIn, isUnder } from "../repo/snapshot.ts";
import { RULES } from "../rules/all.ts";
import { strayLock } from "../rules/stray-lock.ts";
import { count, quoteSome } from "../text/phrase.ts";
import { redactAll } from "../text/redact.ts";
import { asAdvisory, whyAdvisory } from "./advisory.ts";
import { type AuditRun, gatherEvidence } from "./evidence.ts";
import { withNativeLocksFirst } from "./export-order.ts";
import { reportOnLock } from "./lock-report.ts";
import type { LockState } from "./lock-state.ts";
import { findMovedLocks } from "./moved-locks.ts";
import { withNamedFiles } from "./named-files.ts";
import type { AuditOptions } from "./options.ts";
import { OsvQuery, publicEntries } from "./osv-query.ts";
import { wantsAdvisories } from "./release-advisories.ts";
import { findUnsupportedLocks, gatherRepository } from "./repository.ts";
import { emptyLockReport, type LockReport, type Report, type Unverified, verdictOf } from "./result.ts";
import { type Services, withServices } from "./services.ts";
import { findSubjects, predecessorOf, type Revisions, type Subject } from "./subjects.ts";
import { excusedCommits, noteOnCommit, waiverForCommits } from "./unchecked-commits.ts";
import { type AuditedLock, findUnusedLocks } from "./unused-locks.ts";
import { unverifiedIn, unverifiedItem } from "./unverified.ts";

/** What an audit learned about one lock. `fix` continues from it. */
export interface Examination {
  readonly evidence: Evidence;
  readonly access: IndexAccess;
  /** The report on the lock, with its errors as errors even if the lock is advisory. */
  readonly report: LockReport;
}

/** A lock that is ready for its checks. */
interface Prepared {
  readonly subject: Subject;
  readonly access: IndexAccess;
  readonly addedTrust: Evidence["addedTrust"];
}

const PARALLEL_LOCKS = 4;
const PROGRESS_MILLISECONDS = 2000;

/** One audit of one pair of revisions. */
export class Audit implements AuditRun {
  /** By the lock's path. Filled by `run`. */
  readonly examinations = new Map<string, Examination>();
  /** Filled by `run`. */
  subjects: readonly Subject[] = [];
  readonly revisions: Revisions;
  readonly options: AuditOptions;
  readonly services: Services;
  readonly now = Math.floor(Date.now() / 1000);
  readonly osvQuery = once(() => this.askOsv());
  private readonly prepared = new Map<Subject, Promise<Prepared>>();
  private readonly waivers: Waivers;
  private readonly judging = once(async (): Promise<JudgeContext> => {
    const { policy, policyName, all } = this.options;
    const found = policyName ? undefined : await readPolicyTable(this.revisions.trusted).catch(asGap);
    const policyFile = policyName ?? (isGap(found) ? undefined : found?.path) ?? POLICY_PATH;
    return { rules: RULES, policy, policyFile, waivers: this.waivers, acceptances: [], all };
  });
  /** Packages that are locked but unchanged, whose waivers this audit cannot judge. */
  private readonly uncheckedPackages = new Set<string>();

  constructor(revisions: Revisions, options: AuditOptions, services: Services) {
    this.revisions = revisions;
    this.options = options;
    this.services = services;
    this.waivers = new Waivers(options.policy, this.now);
  }

  /** Whether any enabled rule uses this check's results. */
  private isNeeded(check: Unverified["check"]): boolean {
    return (
      check === "lock" ||
      RULES.some((rule) => rule.requiresCheck === check && levelOf(this.options.policy, rule) !== "off")
    );
  }

  /**
   * Builds one lock's report from its evidence. Comments are read only if something could be accepted, and the lock is
   * then judged again with their acceptances.
   */
  private async judge(evidence: Evidence): Promise<LockReport> {
    const judging = await this.judging();
    const mayAccept = judging.policy["accept-command"] && evidence.hasBase;
    const findings = judgeLock(evidence, judging);
    // An error that has the id of an unverified item says the same, and one acceptance covers both.
    const isReportedAsError = (gap: Unverified): boolean =>
      findings.some(({ id, level }) => id === gap.id && level === "error");
    const excused = excusedCommits(evidence, judging);
    const withWaiver = (gap: Unverified): Unverified =>
      gap.check === "commit" && gap.retry === "never"
        ? { ...gap, waiver: waiverForCommits(gap.package, evidence, judging.policyFile) }
        : gap;
    const gaps = unverifiedIn({ ...evidence, commits: onlyIn(evidence.commits, excused) })
      .map(withWaiver)
      .filter((gap) => this.isNeeded(gap.check) && !isReportedAsError(gap))
      .map((gap) => (mayAccept ? gap : { ...gap, id: undefined }));
    const isOpen = findings.some(({ acceptable }) => acceptable) || gaps.some(({ id }) => id);
    const acceptances = isOpen ? await this.options.acceptances() : [];
    const report = await reportOnLock(
      evidence,
      acceptances.length > 0 ? judgeLock(evidence, { ...judging, acceptances }) : findings,
      gaps.map((gap) => ({ ...gap, accepted: acceptanceOf(gap.id, { acceptances }) })),
    );
    return { ...report, notes: unique([...report.notes, ...excused.flatMap(noteOnCommit)]) };
  }

  /** Finds the lock's trusted indexes, and the names of its files where it has only their hashes. */
  private prepare(found: Subject): Promise<Prepared> {
    return cached(this.prepared, found, async () => {
      const { suppliers, addedTrust } = await this.services.indexesFor(found, this.revisions);
      const access = { registry: this.services.registry, suppliers };
      return { subject: await withNamedFiles(found, access), access, addedTrust };
    });
  }

  private async publicEntriesOf(found: Subject): Promise<Entry[]> {
    if (!found.head) return [];
    const { subject, access } = await this.prepare(found);
    return publicEntries((subject.head ?? found.head).lock, predecessorOf(subject), access.suppliers);
  }

  private async askOsv(): Promise<OsvQuery | undefined> {
    const osv = wantsAdvisories(this.options.policy) ? await this.services.osv() : undefined;
    if (!osv) return undefined;
    // A lock whose data stops this is reported as unverified by its own audit.
    const lists = await Promise.all(this.subjects.map((subject) => this.publicEntriesOf(subject).catch(asGap)));
    return new OsvQuery(
      osv,
      lists.flatMap((entries) => (isGap(entries) ? [] : entries)),
    );
  }

  private async checkLock(found: Subject, head: LockState): Promise<LockReport> {
    const { subject, access, addedTrust } = await this.prepare(found);
    const evidence = { ...(await gatherEvidence(this, subject, subject.head ?? head, access)), addedTrust };
    this.noteUncheckedPackages(evidence);
    const report = await this.judge(evidence);
    this.examinations.set(subject.path, { evidence, access, report });
    return report;
  }

  private noteUncheckedPackages({ lock, entries, hasBase }: Evidence): void {
    if (!hasBase) return;
    const checked = new Set(entries.map(({ entry }) => entry));
    for (const entry of lock.entries) if (!checked.has(entry)) this.uncheckedPackages.add(entry.name);
  }

  /** Audits one lock. If bad data stops the checks, the whole lock is reported as unverified. */
  private async auditLock(subject: Subject): Promise<LockReport> {
    const { path, head, base } = subject;
    const empty = emptyLockReport(path, (head ?? base)?.lock.format ?? PYLOCK.name);
    if (!head) return { ...empty, changes: diffLocks(base?.lock, undefined), notes: ["The change deletes this lock."] };
    const report = await this.checkLock(subject, head).catch(asGap);
    return isGap(report) ? { ...empty, relock: "unverified", unverified: [unverifiedItem("lock", report)] } : report;
  }

  /** Audits a few locks at a time, and reports progress meanwhile. */
  private async auditLocks(subjects: readonly Subject[]): Promise<AuditedLock[]> {
    let done = 0;
    const showProgress = (): void =>
      this.options.progress(
        `${done} of ${count(subjects.length, "lock")} audited, ${count(this.services.http.finished, "request")} made`,
      );
    const ticker = setInterval(showProgress, PROGRESS_MILLISECONDS);
    try {
      return await pLimit(PARALLEL_LOCKS).map(subjects, async (subject) => {
        const report = await this.auditLock(subject);
        done++;
        return { subject, report };
      });
    } finally {
      clearInterval(ticker);
    }
  }

  private async findSubjects(): Promise<Subject[]> {
    const { revisions, options } = this;
    const { head, base } = revisions;
    // Start looking for uv early if it will probably be needed, since parsing the locks takes a while.
    if (options.relock && (!base || (await differsIn(base, head, lockPaths(head)))))
      this.services.resolver.warmUp("find");
    const subjects = await findSubjects(revisions, options, options.all, this.services.explainer());
    if (!base && subjects.length === 0) this.requireIgnoredLock();
    return subjects;
  }

  /**
   * Throws a usage error unless the policy ignores a lock under the given paths. A full audit that finds nothing to
   * audit was probably given the wrong path.
   */
  private requireIgnoredLock(): void {
    const { paths, policy } = this.options;
    const isIgnored = (path: string): boolean =>
      paths.some((folder) => isUnder(folder, path)) && lockSettings(policy, path).ignore;
    if (lockPaths(this.revisions.head).some(isIgnored)) return;
    throw new UsageError(
      `No pylock.toml, pylock.<name>.toml, uv.lock, poetry.lock, pdm.lock, script lock or hashed requirements file was found${paths.join() === "." ? "" : ` under ${quoteSome(paths)}`}`,
    );
  }

  /** Keeps the locks that the project never asked to have audited from failing the audit. */
  private withAdvisoryLocks(audited: readonly AuditedLock[]): { locks: LockReport[]; unusedLocks: UnusedLock[] } {
    const { paths, policy } = this.options;
    const isFullAudit = !this.revisions.base;
    const asked = audited.filter(({ subject }) => !whyAdvisory(subject, { isFullAudit, paths, unusedLocks: [] }));
    const unusedLocks = levelOf(policy, strayLock) === "off" ? [] : findUnusedLocks(asked, paths);
    const locks = audited.map(({ subject, report }) => {
      const advisory = whyAdvisory(subject, { isFullAudit, paths, unusedLocks });
      return advisory ? asAdvisory(report, advisory) : report;
    });
    return { locks, unusedLocks };
  }

  /** The unused and the expired waivers. Both are empty if no lock was audited. */
  private waiversToReport(locks: readonly LockReport[]): Pick<RepositoryEvidence, "unusedWaivers" | "expiredWaivers"> {
    if (locks.length === 0) return { unusedWaivers: [], expiredWaivers: [] };
    return { unusedWaivers: this.waivers.unused(this.uncheckedPackages), expiredWaivers: this.waivers.expired };
  }

  private async assemble(
    locks: readonly LockReport[],
    findings: readonly Finding[],
    notChecked: readonly string[],
  ): Promise<Report> {
    const { revisions, services } = this;
    const report: Report = {
      schema: 1,
      verdict: verdictOf({ locks, findings }),
      mode: revisions.base ? "change" : "whole",
      commit: revisions.head.commit,
      base: revisions.base?.commit,
      time: new Date(this.now * 1000).toISOString(),
      trustRoot: services.attestations.rootOrigin,
      policy: (await this.judging()).policyFile,
      notChecked: notChecked.length > 0 ? notChecked : undefined,
      usedCredentials: services.http.hasUsedLogin || undefined,
      locks,
      findings,
    };
    return redactAll(report, [...services.credentials.secrets]);
  }

  async run(): Promise<Report> {
    const { revisions, options } = this;
    const subjects = await this.findSubjects();
    this.subjects = subjects;
    const [audited, movedLocks, notChecked, repository] = await Promise.all([
      this.auditLocks(subjects),
      findMovedLocks(revisions, subjects, options),
      findUnsupportedLocks(revisions, options),
      gatherRepository(revisions, options),
    ]);
    const { locks, unusedLocks } = this.withAdvisoryLocks(withNativeLocksFirst(audited));
    const evidence = { ...repository, ...this.waiversToReport(locks), movedLocks, unusedLocks };
    const findings = judgeRepository(evidence, await this.judging());
    return this.assemble(locks, findings, notChecked);
  }
}

/** Runs a complete audit: finds the locks, gathers evidence about each, and judges it. */
export function audit(revisions: Revisions, options: AuditOptions): Promise<Report> {
  return withServices(options, (services) => new Audit(revisions, options, services).run());
}
