import pLimit from "p-limit";
import { once } from "../collections.ts";
import { asGap, isGap, UsageError } from "../errors.ts";
import type { Evidence } from "../findings/evidence.ts";
import { acceptanceOf, type JudgeContext, judgeLock, judgeRepository } from "../findings/judge.ts";
import type { Rule } from "../findings/rule.ts";
import { Waivers } from "../findings/waivers.ts";
import { diffLocks } from "../lock/diff.ts";
import { pairEntries } from "../lock/pairs.ts";
import { lockPaths } from "../lockers/load.ts";
import { PYLOCK } from "../lockers/pylock/lock-file.ts";
import { isSecondary } from "../lockers/read.ts";
import { POLICY_PATH, readPolicyTable } from "../policy/load.ts";
import { levelOf, lockSettings, minimumAgeSeconds } from "../policy/settings.ts";
import type { IndexAccess } from "../relock/packages/catalog.ts";
import { type RelockJob, relock } from "../relock/relock.ts";
import { editedAmong, isUnder } from "../repo/snapshot.ts";
import { RULES } from "../rules/all.ts";
import { impostorCommit } from "../rules/impostor-commit.ts";
import { strayLock } from "../rules/stray-lock.ts";
import { count, quoteSome } from "../text/phrase.ts";
import { redactAll } from "../text/redact.ts";
import { gatherCommits } from "./commits.ts";
import { gatherEntries } from "./gather.ts";
import { reportOnLock } from "./lock-report.ts";
import { withNamedFiles } from "./named-files.ts";
import type { AuditOptions } from "./options.ts";
import { findForeignLocks, gatherRepository } from "./repository.ts";
import { type LockReport, NO_COVERAGE, type Report, type Unverified, verdictOf } from "./result.ts";
import { findSecondaryLocks, isNamed, withoutBlocking } from "./secondary-locks.ts";
import { type Services, withServices } from "./services.ts";
import { type AuditedLock, findStrayLocks, isNamedStray, withoutNoise } from "./stray-locks.ts";
import {
  findMovedLocks,
  findSubjects,
  firstRecipe,
  type LockState,
  predecessorOf,
  type Revisions,
  readState,
  recordOf,
  type Subject,
} from "./subjects.ts";
import { editsSomeLock, touchesNoLock } from "./untouched.ts";
import { fingerprintOfChange, unverifiedIn, unverifiedItem } from "./unverified.ts";

/** What an audit learnt about one lock, for those who go on from there. */
export interface Examination {
  readonly evidence: Evidence;
  readonly access: IndexAccess;
}

const PARALLEL_LOCKS = 4;
const PROGRESS_MILLISECONDS = 2000;

/** One audit of one pair of revisions. */
export class Audit {
  /** By the lock's path. Filled by `run`. */
  readonly examinations = new Map<string, Examination>();
  private readonly revisions: Revisions;
  private readonly options: AuditOptions;
  private readonly services: Services;
  private readonly now = Math.floor(Date.now() / 1000);
  private readonly waivers: Waivers;
  private readonly judging = once(async (): Promise<JudgeContext> => {
    const { policy, policyName, all } = this.options;
    const found = policyName ? undefined : await readPolicyTable(this.revisions.trusted).catch(asGap);
    const policyFile = policyName ?? (isGap(found) ? undefined : found?.path) ?? POLICY_PATH;
    return { rules: RULES, policy, policyFile, waivers: this.waivers, acceptances: [], all };
  });
  /** Packages that are locked but unchanged, whose waivers this audit cannot judge. */
  private readonly unchecked = new Set<string>();

  constructor(revisions: Revisions, options: AuditOptions, services: Services) {
    this.revisions = revisions;
    this.options = options;
    this.services = services;
    this.waivers = new Waivers(options.policy, this.now);
  }

  private isNeeded(check: Unverified["check"]): boolean {
    return (
      check === "lock" || RULES.some((rule) => rule.needs === check && levelOf(this.options.policy, rule) !== "off")
    );
  }

  private relockJob(head: LockState, base: LockState | undefined, neighbour: LockState | undefined): RelockJob {
    const { policy, all } = this.options;
    const { head: now, base: before = now } = this.revisions;
    return {
      head,
      base,
      neighbour,
      all,
      withInputs: (lock) => readState(now, lock, policy, recordOf(lock, base?.lock, before, now)),
      async editsOf(paths) {
        const present = paths.filter((path) => now.entries.has(path));
        const edited = await editedAmong(present, before, now);
        return new Map(present.map((path) => [path, edited.includes(path)]));
      },
    };
  }

  /** Judges twice if something could be accepted: only then are the comments read. */
  private async judge(evidence: Evidence, subject: Subject): Promise<LockReport> {
    const judging = await this.judging();
    const mayAccept = judging.policy["accept-command"] && evidence.hasBase;
    const change = mayAccept && evidence.relock?.gaps.length ? await fingerprintOfChange(subject, this.revisions) : "";
    const gaps = unverifiedIn(evidence, change)
      .filter(({ check }) => this.isNeeded(check))
      .map((gap) => (mayAccept ? gap : { ...gap, id: undefined }));
    const findings = judgeLock(evidence, judging);
    const isOpen = findings.some(({ acceptable }) => acceptable) || gaps.some(({ id }) => id);
    const acceptances = isOpen ? await this.options.acceptances() : [];
    return reportOnLock(
      evidence,
      acceptances.length > 0 ? judgeLock(evidence, { ...judging, acceptances }) : findings,
      gaps.map((gap) => ({ ...gap, accepted: acceptanceOf(gap.id, { acceptances }) })),
    );
  }

  private async examine(subject: Subject, head: LockState, access: IndexAccess): Promise<Evidence> {
    const { path, neighbour, isEdited } = subject;
    const { policy, all, deep, origin } = this.options;
    const { attestations, resolver } = this.services;
    const { lock } = head;
    const base = subject.base?.lock.readable ? subject.base : undefined;

    const wantsRelock = this.options.relock && lock.readable && lockSettings(policy, path).relock;
    const isOn = (rule: Rule): boolean => levelOf(policy, rule) !== "off";
    const isChange = this.revisions.base !== undefined;
    const predecessor = predecessorOf(subject);
    const pairs = pairEntries(lock, predecessor);
    const [entries, relocked, commits] = await Promise.all([
      gatherEntries(pairs, { ...access, lock, predecessor, attestations, all: all || !base, deep, isChange, isOn }),
      wantsRelock ? relock(this.relockJob(head, base, neighbour), access, resolver) : undefined,
      gatherCommits(lock, predecessor, firstRecipe(head), isOn(impostorCommit) ? this.options.commitHost : undefined),
    ]);
    return {
      lock,
      base: subject.base?.lock,
      predecessor,
      pairs,
      recipes: { head: firstRecipe(head), base: base && firstRecipe(base) },
      hasBase: isChange,
      isEdited,
      origin,
      untrustedOptions: lock.options.filter(
        ({ index }) => index && access.suppliers.indexes.familyMembers(index.url).length === 0,
      ),
      entries,
      commits,
      relock: relocked,
      exports: { head: head.exportPair, base: base?.exportPair },
      now: this.now,
      minimumAge: minimumAgeSeconds(policy),
    };
  }

  private async auditLock(found: Subject): Promise<LockReport> {
    const { path } = found;
    const format = (found.head ?? found.base)?.lock.format ?? PYLOCK.name;
    const unchecked: LockReport = {
      path,
      format,
      changes: [],
      findings: [],
      unverified: [],
      coverage: NO_COVERAGE,
      relock: "skipped",
      notes: [],
    };
    if (!found.head)
      return {
        ...unchecked,
        changes: diffLocks(found.base?.lock, undefined),
        notes: ["The change deletes this lock."],
      };
    try {
      const access = {
        registry: this.services.registry,
        suppliers: await this.services.suppliersFor(found, this.revisions),
      };
      const subject = await withNamedFiles(found, access);
      const evidence = await this.examine(subject, subject.head ?? found.head, access);
      const { lock, entries } = evidence;
      this.examinations.set(path, { evidence, access });
      const checked = new Set(entries.map(({ entry }) => entry));
      for (const entry of evidence.hasBase ? lock.entries : []) if (!checked.has(entry)) this.unchecked.add(entry.name);
      return await this.judge(evidence, subject);
    } catch (error) {
      return {
        ...unchecked,
        relock: "unverified",
        unverified: [unverifiedItem("lock", asGap(error))],
      };
    }
  }

  async run(): Promise<Report> {
    const { revisions, options } = this;
    const isIdle = !options.all && (await touchesNoLock(revisions, options.policy));
    if (options.relock && (await editsSomeLock(revisions))) this.services.resolver.warmUp("find");
    const secondary = await findSecondaryLocks(revisions, options);
    const subjects = isIdle
      ? []
      : await findSubjects(revisions, options.paths, options.policy, options.all, secondary.paths);
    const notChecked = [...(await findForeignLocks(revisions, options)), ...secondary.unread];
    const isIgnored = (path: string): boolean =>
      options.paths.some((folder) => isUnder(folder, path)) && lockSettings(options.policy, path).ignore;
    if (!revisions.base && subjects.length === 0 && !lockPaths(revisions.head).some(isIgnored)) {
      throw new UsageError(
        `No pylock.toml, pylock.<name>.toml, uv.lock, poetry.lock, pdm.lock, script lock or hashed requirements file was found${options.paths.join() === "." ? "" : ` under ${quoteSome(options.paths)}`}`,
      );
    }
    let done = 0;
    const ticker = setInterval(
      () =>
        options.progress(
          `${done} of ${count(subjects.length, "lock")} audited, ${count(this.services.http.finished, "request")} made`,
        ),
      PROGRESS_MILLISECONDS,
    );
    try {
      const limit = pLimit(PARALLEL_LOCKS);
      const auditOne = async (subject: Subject): Promise<AuditedLock> => {
        const report = await this.auditLock(subject).finally(() => done++);
        const isUnasked = !revisions.base && isSecondary(subject.path) && !isNamed(subject.path, options);
        return { subject, report: isUnasked ? withoutBlocking(report) : report };
      };
      const [audited, movedLocks, repository] = await Promise.all([
        Promise.all(subjects.map((subject) => limit(auditOne, subject))),
        isIdle ? [] : findMovedLocks(revisions, subjects, options.paths, options.policy),
        gatherRepository(revisions, options.paths, options.policyPath, options.policy),
      ]);
      const strayLocks = levelOf(options.policy, strayLock) === "off" ? [] : findStrayLocks(audited, options.paths);
      const locks = audited.map(({ report }) => {
        // A change is judged in full wherever it is.
        const stray = revisions.base ? undefined : strayLocks.find(({ path }) => path === report.path);
        return stray && !isNamedStray(stray, options.paths) ? withoutNoise(report, stray) : report;
      });
      const [{ waivers }, judging] = [this, await this.judging()];
      const [unusedWaivers, expiredWaivers] =
        locks.length > 0 ? [waivers.unused(this.unchecked), waivers.expired] : [[], []];
      const findings = judgeRepository(
        { ...repository, movedLocks, strayLocks, unusedWaivers, expiredWaivers },
        judging,
      );
      const report: Report = {
        schema: 1,
        verdict: verdictOf({ locks, findings }),
        mode: revisions.base ? "change" : "whole",
        commit: revisions.head.commit,
        base: revisions.base?.commit,
        time: new Date(this.now * 1000).toISOString(),
        trustRoot: this.services.attestations.rootOrigin,
        policy: judging.policyFile,
        notChecked: notChecked.length > 0 ? notChecked : undefined,
        usedCredentials: this.services.http.hasUsedLogin || undefined,
        locks,
        findings,
      };
      return redactAll(report, [...this.services.credentials.secrets]);
    } finally {
      clearInterval(ticker);
    }
  }
}

/** Snapshots to locks, locks to evidence, evidence to findings. */
export function audit(revisions: Revisions, options: AuditOptions): Promise<Report> {
  return withServices(options, (services) => new Audit(revisions, options, services).run());
}
