// The `fix` command: audits, rewrites the pylock files that can be fixed, and audits the result.

import { Audit, type Examination } from "../audit/audit.ts";
import type { AuditOptions } from "../audit/options.ts";
import { type FixOutcome, type LockReport, type Report, verdictOf } from "../audit/result.ts";
import { type Services, withServices } from "../audit/services.ts";
import type { Revisions } from "../audit/subjects.ts";
import { unique } from "../collections.ts";
import { asGap, InputError } from "../errors.ts";
import { packagesOf } from "../findings/causes.ts";
import type { Evidence } from "../findings/evidence.ts";
import type { Finding } from "../findings/finding.ts";
import { forPolicyFile } from "../findings/judge.ts";
import type { Rule } from "../findings/rule.ts";
import { diffLocks } from "../lock/diff.ts";
import type { Lock } from "../lock/model.ts";
import { canBeFixed, lockerOf } from "../lockers/all.ts";
import type { PylockStyle } from "../lockers/pylock/style.ts";
import { readLock } from "../lockers/read.ts";
import { POLICY_PATH } from "../policy/load.ts";
import { lockSettings } from "../policy/settings.ts";
import { TrackedFiles, withTexts } from "../repo/snapshot.ts";
import { RULES } from "../rules/all.ts";
import { quote, quoteSome } from "../text/phrase.ts";
import { redactAll } from "../text/redact.ts";
import { fixedEntries } from "./entries.ts";
import { checkInputsAreKnown } from "./guesses.ts";
import { NotFixable } from "./job.ts";
import { pylockText } from "./pylock-text.ts";

/** The most rounds of fixing. Fixing one error can reveal another. */
const MAX_ROUNDS = 3;

export interface FixResult {
  /** The audit of the locks as they will be once `texts` are written. */
  readonly report: Report;
  /** The old and new content, by path, of each lock that passes after the fix. */
  readonly texts: ReadonlyMap<string, { readonly before: Buffer; readonly after: string }>;
}

interface AuditResult {
  readonly report: Report;
  readonly examinations: Audit["examinations"];
}

const fixingOf = ({ rule }: Finding): Rule["fixing"] => RULES.find(({ id }) => id === rule)?.fixing;
const namesIn = (findings: readonly Finding[]): Set<string> => new Set(findings.flatMap(packagesOf));
const errorsIn = ({ findings }: LockReport): Finding[] => findings.filter(({ level }) => level === "error");
const labelsOf = (findings: readonly Finding[]): string =>
  quoteSome(unique(findings.map((finding) => [finding.rule, finding.package].filter(Boolean).join(" "))));
const lockIn = ({ report }: AuditResult, path: string): LockReport | undefined =>
  report.locks.find((lock) => lock.path === path);

/**
 * Throws unless the lock passes. Unverified items are reported first, since an outage may be the cause of the errors.
 */
function checkPasses(lock: LockReport | undefined, which: string): void {
  const [gap] = lock?.unverified.filter((each) => !each.accepted) ?? [];
  if (gap) throw new InputError(`${which} could not be verified: ${gap.reason}`);
  const errors = lock ? errorsIn(lock) : [];
  if (errors[0])
    throw new NotFixable(`${which} fails the audit with ${labelsOf(errors)}. ${errors[0].message.replace(/\.$/, "")}`);
}

class Fixer {
  private readonly revisions: Revisions;
  private readonly options: AuditOptions;
  private readonly services: Services;
  private readonly texts = new Map<string, string>();
  private readonly originals = new Map<string, Buffer>();
  private readonly refusals = new Map<string, FixOutcome>();

  constructor(revisions: Revisions, options: AuditOptions, services: Services) {
    this.revisions = revisions;
    this.options = options;
    this.services = services;
  }

  /** Audits the head, with the fixes so far applied. */
  private async audit(paths = this.options.paths): Promise<AuditResult> {
    const { head, trusted } = this.revisions;
    const fixed = withTexts(head, this.texts);
    const run = new Audit(
      { ...this.revisions, head: fixed, trusted: trusted === head ? fixed : trusted },
      { ...this.options, paths },
      this.services,
    );
    return { report: await run.run(), examinations: run.examinations };
  }

  /** The lock that this one is exported from, if any. Throws unless it passes its own audit. */
  private async passingNative({ exports }: Evidence, audited: AuditResult): Promise<Lock | undefined> {
    const native = exports.head?.native;
    if (!native) return undefined;
    if (lockSettings(this.options.policy, native.path).ignore)
      throw new NotFixable(
        `the lock is exported from ${quote(native.path)}, which the policy ignores; export the lock again, or stop ignoring that file`,
      );
    const report = lockIn(audited, native.path) ?? lockIn(await this.audit([native.path]), native.path);
    checkPasses(report, `${quote(native.path)}, from which the lock is exported,`);
    return native;
  }

  private async fixedText(
    { findings }: LockReport,
    examination: Examination,
    style: PylockStyle,
    audited: AuditResult,
  ): Promise<string> {
    const undecided = findings.filter((finding) => finding.level === "error" && fixingOf(finding) === "never");
    if (undecided.length > 0)
      throw new NotFixable(
        `${labelsOf(undecided)} cannot be fixed automatically; follow the advice in the audit's report`,
      );
    const job = {
      ...examination,
      style,
      resolver: this.services.resolver,
      native: await this.passingNative(examination.evidence, audited),
      withWrongFiles: namesIn(findings.filter((finding) => finding.mendable && fixingOf(finding) === "files")),
      excused: namesIn(
        findings.filter((finding) => (finding.waived || finding.accepted) && fixingOf(finding) === "pins"),
      ),
    };
    return pylockText(job, await fixedEntries(job));
  }

  private refuse(path: string, error: unknown, { report: { policy = POLICY_PATH } }: AuditResult): void {
    this.texts.delete(path);
    if (!(error instanceof NotFixable)) {
      this.refusals.set(path, { path, outcome: "unverified", reason: asGap(error).message, changes: [] });
      return;
    }
    const table = error.policyLines && forPolicyFile(error.policyLines, policy);
    this.refusals.set(path, {
      path,
      outcome: "refused",
      reason: forPolicyFile(error.message, policy),
      table,
      changes: [],
    });
  }

  /** Fixes one lock in memory, or records why it cannot. Returns whether its text changed. */
  private async fixOne(lock: LockReport, audited: AuditResult): Promise<boolean> {
    const examination = audited.examinations.get(lock.path);
    const style = examination && lockerOf(examination.evidence.lock).style;
    if (!style || this.refusals.has(lock.path)) return false;
    try {
      if (errorsIn(lock).some((finding) => fixingOf(finding) === "pins")) checkInputsAreKnown(examination.evidence);
      if (!lock.findings.some(({ mendable }) => mendable)) return false;
      const original =
        this.originals.get(lock.path) ??
        Buffer.from((await new TrackedFiles(this.revisions.head).bytes(lock.path)) ?? []);
      this.originals.set(lock.path, original);
      const text = (await this.fixedText(lock, examination, style, audited)).replaceAll(
        "\n",
        original.includes("\r\n") ? "\r\n" : "\n",
      );
      const isSame = text === (this.texts.get(lock.path) ?? original.toString());
      if (!isSame) this.texts.set(lock.path, text);
      return !isSame;
    } catch (error) {
      this.refuse(lock.path, error, audited);
      return false;
    }
  }

  private outcomeOf(lock: LockReport, first: AuditResult): FixOutcome[] {
    const { path } = lock;
    const text = this.texts.get(path);
    const before = first.examinations.get(path)?.evidence.lock;
    const refusal = this.refusals.get(path);
    if (text !== undefined)
      return [{ path, outcome: "mended", changes: diffLocks(before, readLock(path, Buffer.from(text))) }];
    if (verdictOf({ locks: [lock], findings: [] }) === "pass") return [];
    if (refusal) return [refusal];
    if (errorsIn(lock).length === 0)
      return [{ path, outcome: "unverified", reason: lock.unverified[0]?.reason, changes: [] }];
    const isOwnLock = before?.readable && !canBeFixed(before);
    const reason = isOwnLock
      ? "`fix` cannot write this kind of lock; regenerate it with the command that the findings give"
      : `the lock fails the audit with ${labelsOf(errorsIn(lock))}; follow the advice in the audit's report`;
    return [{ path, outcome: "refused", reason, changes: [] }];
  }

  async run(): Promise<FixResult> {
    const first = await this.audit();
    let last = first;
    for (let round = 1; round <= MAX_ROUNDS; round++) {
      const changed = await Promise.all(last.report.locks.map((lock) => this.fixOne(lock, last)));
      if (!changed.includes(true)) break;
      last = await this.audit();
    }
    for (const path of [...this.texts.keys()]) {
      try {
        checkPasses(lockIn(last, path), "the fixed lock");
      } catch (error) {
        this.refuse(path, error, last);
      }
    }
    const locks = first.report.locks.flatMap((lock) =>
      this.texts.has(lock.path) ? (lockIn(last, lock.path) ?? []) : lock,
    );
    const outcomes = redactAll(
      first.report.locks.flatMap((lock) => this.outcomeOf(lock, first)),
      [...this.services.credentials.secrets],
    );
    const texts = [...this.texts].map(
      ([path, after]) => [path, { before: this.originals.get(path) ?? Buffer.alloc(0), after }] as const,
    );
    const { findings } = first.report;
    return {
      report: { ...first.report, verdict: verdictOf({ locks, findings }), locks, mended: outcomes },
      texts: new Map(texts),
    };
  }
}

export function fixLocks(revisions: Revisions, options: AuditOptions): Promise<FixResult> {
  return withServices(options, (services) => new Fixer(revisions, options, services).run());
}
