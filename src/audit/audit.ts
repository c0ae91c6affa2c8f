import { setMaxListeners } from "node:events";
import { posix } from "node:path";
import pLimit from "p-limit";
import { once, unique } from "../collections.ts";
import { asUnavailable, isUnavailable, UsageError } from "../errors.ts";
import type { Evidence } from "../findings/evidence.ts";
import type { Acceptance } from "../findings/finding.ts";
import { type JudgeContext, judgeLock, judgeRepository } from "../findings/judge.ts";
import type { Rule } from "../findings/rule.ts";
import { Waivers } from "../findings/waivers.ts";
import { LIMITS } from "../limits.ts";
import { diffLocks, entriesByName } from "../lock/diff.ts";
import type { Lock } from "../lock/model.ts";
import { declaredIndexes } from "../lockers/declared-indexes.ts";
import { loadLock, lockPaths } from "../lockers/load.ts";
import { PYLOCK } from "../lockers/pylock/lock-file.ts";
import type { Policy } from "../policy/schema.ts";
import { levelOf, lockSettings, minimumAgeSeconds } from "../policy/settings.ts";
import { Attestations } from "../provenance/attestations.ts";
import { Registry } from "../registry/client.ts";
import { Credentials } from "../registry/credentials.ts";
import { discoverDefaultIndex, extraIndexesInEnvironment } from "../registry/default-index.ts";
import { Http } from "../registry/http.ts";
import { IndexSet } from "../registry/index-set.ts";
import { Suppliers } from "../registry/supply.ts";
import { splitIndexName, trustedIndexes } from "../registry/trust.ts";
import { type RelockJob, relock } from "../relock/relock.ts";
import { Resolver } from "../relock/resolver/resolver.ts";
import { editedAmong, isUnder } from "../repo/snapshot.ts";
import { RULES } from "../rules/all.ts";
import { strayLock } from "../rules/stray-lock.ts";
import { count, quote, quoteSome } from "../text/phrase.ts";
import { redactAll } from "../text/redact.ts";
import { isHttp, parseUrl } from "../text/url.ts";
import { gatherEntries } from "./gather.ts";
import { reportOnLock } from "./lock-report.ts";
import { gatherRepository } from "./repository.ts";
import { type LockReport, NO_COVERAGE, type Report, type Unverified, verdictOf } from "./result.ts";
import { type AuditedLock, findStrayLocks, withoutNoise } from "./stray-locks.ts";
import {
  findMovedLocks,
  findSubjects,
  firstRecipe,
  type LockState,
  type Revisions,
  readState,
  recordOf,
  type Subject,
} from "./subjects.ts";

export interface AuditOptions {
  /** Folders or lock files, relative to the repository's root. */
  readonly paths: readonly string[];
  readonly all: boolean;
  readonly relock: boolean;
  readonly deep: boolean;
  readonly indexUrl: string | undefined;
  readonly extraIndexUrls: readonly string[];
  readonly trustedRoot: Uint8Array | undefined;
  readonly policy: Policy;
  /** Where in the repository the policy is, if not in a usual place. */
  readonly policyPath: string | undefined;
  /** Called only if some finding could be accepted. */
  acceptances(): Promise<readonly Acceptance[]>;
  readonly env: NodeJS.ProcessEnv;
  /** Where to look for uv and Python. */
  readonly searchPath: readonly string[];
  progress(message: string): void;
}

const PARALLEL_LOCKS = 4;
const PROGRESS_MILLISECONDS = 2000;

/** One run: the connections, caches and clean room that its locks share. */
class Audit {
  private readonly revisions: Revisions;
  private readonly options: AuditOptions;
  private readonly now = Math.floor(Date.now() / 1000);
  private readonly http: Http;
  private readonly registry: Registry;
  private readonly attestations: Attestations;
  private readonly resolver: Resolver;
  private readonly credentials: Credentials;
  private readonly judging: JudgeContext;
  private readonly deadline = AbortSignal.timeout(LIMITS.totalSeconds * 1000);
  /** Packages that are locked but unchanged, whose waivers this audit cannot judge. */
  private readonly unchecked = new Set<string>();
  private readonly defaultIndex = once(
    async () => this.options.indexUrl ?? discoverDefaultIndex(this.options.env, this.options.searchPath),
  );

  constructor(revisions: Revisions, options: AuditOptions) {
    this.revisions = revisions;
    this.options = options;
    setMaxListeners(0, this.deadline);
    this.http = new Http(options.env, this.deadline);
    this.registry = new Registry(this.http);
    this.attestations = new Attestations(this.http, options.trustedRoot);
    this.resolver = new Resolver(
      { ...options, indexUrl: options.indexUrl && splitIndexName(options.indexUrl).url },
      this.deadline,
    );
    this.credentials = new Credentials(options.env);
    this.judging = {
      rules: RULES,
      policy: options.policy,
      waivers: new Waivers(options.policy, this.now),
      acceptances: [],
      all: options.all,
    };
  }

  /** Trust comes from the caller and from the trusted snapshot, never from the change. */
  private async suppliersFor({ path, head, base, neighbour }: Subject): Promise<Suppliers> {
    const { trusted } = this.revisions;
    const { policy, env, indexUrl, extraIndexUrls } = this.options;
    const loaded =
      trusted === this.revisions.head ? head?.lock : trusted === this.revisions.base ? base?.lock : undefined;
    const own = unique([path, base?.lock.path ?? path]).filter((each) => trusted.entries.has(each));
    // A new lock may use the indexes of its neighbours.
    const paths =
      own.length > 0 ? own : lockPaths(trusted).filter((each) => posix.dirname(each) === posix.dirname(path));
    const locks = (
      await Promise.all(paths.map((each) => (each === loaded?.path ? loaded : loadLock(trusted, each))))
    ).filter((lock): lock is Lock => lock !== undefined);
    const [found, { indexes: inBaseInputs, ...origins }] = await Promise.all([
      this.defaultIndex(),
      declaredIndexes(trusted, path, locks, lockSettings(policy, path)),
    ]);
    const sources = {
      defaultIndex: isUnavailable(found) ? undefined : found,
      extraIndexes: [...extraIndexUrls, ...(indexUrl === undefined ? extraIndexesInEnvironment(env) : [])],
      policy,
      inBaseInputs,
      inBaseLocks: unique(locks.flatMap(({ entries }) => entries.flatMap(({ index }) => index ?? []))),
    };
    const indexes = trustedIndexes(sources, this.credentials);
    const missingDefault = indexes.some(({ isDefault }) => isDefault)
      ? undefined
      : isUnavailable(found)
        ? found.unavailable
        : `the default index ${quote(found)} is not an http or https URL`;
    return new Suppliers(
      this.registry,
      new IndexSet(indexes, missingDefault, { ...origins, entries: entriesByName((base ?? neighbour)?.lock) }),
    );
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

  private async auditLock(subject: Subject): Promise<LockReport> {
    const { path, head, neighbour, isEdited } = subject;
    const { policy, all, deep } = this.options;
    const unchecked: LockReport = {
      path,
      format: (head ?? subject.base)?.lock.format ?? PYLOCK.name,
      changes: [],
      findings: [],
      unverified: [],
      coverage: NO_COVERAGE,
      relock: "skipped",
      notes: [],
    };
    if (!head)
      return {
        ...unchecked,
        changes: diffLocks(subject.base?.lock, undefined),
        notes: ["The change deletes this lock."],
      };
    const { lock } = head;
    const base = subject.base?.lock.readable ? subject.base : undefined;
    try {
      const sources = { registry: this.registry, suppliers: await this.suppliersFor(subject) };
      const wantsRelock = this.options.relock && lock.readable && lockSettings(policy, path).relock;
      const isOn = (rule: Rule): boolean => levelOf(policy, rule) !== "off";
      const isChange = this.revisions.base !== undefined;
      const [entries, relocked] = await Promise.all([
        gatherEntries(lock, (base ?? neighbour)?.lock, {
          ...sources,
          attestations: this.attestations,
          all: all || !base,
          deep,
          isChange,
          isOn,
        }),
        wantsRelock ? relock(this.relockJob(head, base, neighbour), sources, this.resolver) : undefined,
      ]);
      const evidence: Evidence = {
        lock,
        base: subject.base?.lock,
        predecessor: (subject.base ?? neighbour)?.lock,
        recipes: { head: firstRecipe(head), base: base && firstRecipe(base) },
        hasBase: isChange,
        isEdited,
        entries,
        relock: relocked,
        exports: { head: head.exportPair, base: base?.exportPair },
        now: this.now,
        minimumAge: minimumAgeSeconds(policy),
      };
      const checked = new Set(entries.map(({ entry }) => entry));
      for (const entry of evidence.hasBase ? lock.entries : []) if (!checked.has(entry)) this.unchecked.add(entry.name);
      const findings = judgeLock(evidence, this.judging);
      const acceptances = findings.some(({ acceptable }) => acceptable) ? await this.options.acceptances() : [];
      const report = await reportOnLock(
        evidence,
        acceptances.length > 0 ? judgeLock(evidence, { ...this.judging, acceptances }) : findings,
      );
      return { ...report, unverified: report.unverified.filter(({ check }) => this.isNeeded(check)) };
    } catch (error) {
      return {
        ...unchecked,
        relock: "unverified",
        unverified: [{ check: "lock", reason: asUnavailable(error).unavailable }],
      };
    }
  }

  async run(): Promise<Report> {
    const { revisions, options } = this;
    const subjects = await findSubjects(revisions, options.paths, options.policy, options.all);
    const isIgnored = (path: string): boolean =>
      options.paths.some((folder) => isUnder(folder, path)) && lockSettings(options.policy, path).ignore;
    if (!revisions.base && subjects.length === 0 && !lockPaths(revisions.head).some(isIgnored)) {
      throw new UsageError(
        `No pylock.toml, pylock.<name>.toml, uv.lock, poetry.lock or pdm.lock was found${options.paths.join() === "." ? "" : ` under ${quoteSome(options.paths)}`}`,
      );
    }
    let done = 0;
    const ticker = setInterval(
      () =>
        options.progress(
          `${done} of ${count(subjects.length, "lock")} audited, ${count(this.http.finished, "request")} made`,
        ),
      PROGRESS_MILLISECONDS,
    );
    try {
      const limit = pLimit(PARALLEL_LOCKS);
      const auditOne = async (subject: Subject): Promise<AuditedLock> => ({
        subject,
        report: await this.auditLock(subject).finally(() => done++),
      });
      const [audited, movedLocks, repository] = await Promise.all([
        Promise.all(subjects.map((subject) => limit(auditOne, subject))),
        findMovedLocks(revisions, subjects, options.paths, options.policy),
        gatherRepository(revisions, options.paths, options.policyPath, options.policy),
      ]);
      const strayLocks = levelOf(options.policy, strayLock) === "off" ? [] : findStrayLocks(audited, options.paths);
      const locks = audited.map(({ report }) => {
        // A change is judged in full wherever it is.
        const stray = revisions.base ? undefined : strayLocks.find(({ path }) => path === report.path);
        return stray ? withoutNoise(report, stray) : report;
      });
      const { waivers } = this.judging;
      const [unusedWaivers, expiredWaivers] =
        locks.length > 0 ? [waivers.unused(this.unchecked), waivers.expired] : [[], []];
      const findings = judgeRepository(
        { ...repository, movedLocks, strayLocks, unusedWaivers, expiredWaivers },
        this.judging,
      );
      const report: Report = {
        schema: 1,
        verdict: verdictOf({ locks, findings }),
        mode: revisions.base ? "change" : "whole",
        commit: revisions.head.commit,
        base: revisions.base?.commit,
        time: new Date(this.now * 1000).toISOString(),
        trustRoot: this.attestations.rootOrigin,
        locks,
        findings,
      };
      return redactAll(report, [...this.credentials.secrets]);
    } finally {
      clearInterval(ticker);
      await Promise.all([this.http.close(), this.resolver.close()]);
    }
  }
}

/** Snapshots to locks, locks to evidence, evidence to findings. */
export function audit(revisions: Revisions, options: AuditOptions): Promise<Report> {
  const given = [...(options.indexUrl === undefined ? [] : [options.indexUrl]), ...options.extraIndexUrls];
  const unusable = given.find((text) => !isHttp(parseUrl(splitIndexName(text).url)));
  if (unusable !== undefined)
    throw new UsageError(`The index ${quote(unusable.replace(/^.*@/, "***@"))} is not an http or https URL`);
  return new Audit(revisions, options).run();
}
