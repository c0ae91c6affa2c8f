// The `fix` command: audits, rewrites the locks that can be fixed, and audits the result.

import type { AuditOptions } from "../audit/options.ts";
import { errorsIn, type FixOutcome, type LockReport, type Report, type Verdict, verdictOf } from "../audit/result.ts";
import { withServices } from "../audit/services.ts";
import type { Revisions } from "../audit/subjects.ts";
import { compareText, filterAsync } from "../collections.ts";
import { asGap } from "../errors.ts";
import { forPolicyFile } from "../findings/judge.ts";
import { diffLocks } from "../lock/diff.ts";
import { formatOf } from "../lockers/all.ts";
import { readLock } from "../lockers/read.ts";
import { POLICY_PATH } from "../policy/load.ts";
import { TrackedFiles } from "../repo/snapshot.ts";
import { quote } from "../text/phrase.ts";
import { redactAll } from "../text/redact.ts";
import { type Audited, checkPasses, type Draft, Drafts, inputFilesOf, labelsOf, lockIn } from "./drafts.ts";
import { NotFixable } from "./job.ts";
import { withNewReleasesChecked } from "./new-releases.ts";
import { withoutOffer } from "./offers.ts";

/** The most times that one lock is rewritten. Fixing one error can reveal another. */
const MAX_REWRITES = 3;

export interface FixResult {
  /** The audit of the locks as they will be once `texts` are written. */
  readonly report: Report;
  /** The old and new content, by path, of each lock that passes after the fix. */
  readonly texts: ReadonlyMap<string, { readonly before: Buffer; readonly after: string }>;
}

function refusalFor(path: string, error: unknown, policy = POLICY_PATH): FixOutcome {
  if (!(error instanceof NotFixable)) return { path, outcome: "unverified", reason: asGap(error).message, changes: [] };
  const table = error.policyLines && forPolicyFile(error.policyLines, policy);
  return { path, outcome: "refused", reason: forPolicyFile(error.message, policy), table, changes: [] };
}

/** The report's verdict. The errors of a lock that could not be verified do not count, since it may still be fixable. */
function verdictAfter({ locks, findings }: Report, outcomes: readonly FixOutcome[]): Verdict {
  const open = outcomes.filter(({ outcome }) => outcome === "unverified").map(({ path }) => path);
  const verdict = verdictOf({ locks: locks.filter(({ path }) => !open.includes(path)), findings });
  return verdict === "pass" && open.length > 0 ? "incomplete" : verdict;
}

class Fixer {
  private readonly drafts: Drafts;
  private readonly drafted = new Map<string, Draft>();
  private readonly rewrites = new Map<string, number>();
  private readonly refusals = new Map<string, FixOutcome>();
  /** The locks that a further draft would not change. */
  private readonly settled = new Set<string>();

  constructor(drafts: Drafts) {
    this.drafts = drafts;
  }

  /** Audits the head, with the fixes so far applied. */
  private audit(): Promise<Audited> {
    return this.drafts.audit(new Map([...this.drafted].map(([path, { text }]) => [path, text])));
  }

  private inputsOf(path: string, { examinations }: Audited): string[] {
    const examination = examinations.get(path);
    return examination ? inputFilesOf(examination.evidence) : [];
  }

  private isOpen(lock: LockReport, { examinations }: Audited): boolean {
    const { path, findings } = lock;
    if (this.refusals.has(path) || this.settled.has(path) || this.rewrites.get(path) === MAX_REWRITES) return false;
    // A lock with errors that are not fixable is drafted too, to learn why `fix` refuses it.
    return examinations.has(path) && findings.some((each) => each.mendable || each.level === "error");
  }

  /** The locks to draft next: those with findings, unless another such lock is among their inputs. */
  private nextLayer(audited: Audited): string[] {
    const open = audited.report.locks.filter((lock) => this.isOpen(lock, audited)).map(({ path }) => path);
    const lowest = open.filter((path) => !this.inputsOf(path, audited).some((input) => open.includes(input)));
    return lowest.length > 0 ? lowest : open;
  }

  /** Drafts one lock, or records why it cannot. Returns whether its text changed. */
  private async fixOne(path: string, audited: Audited): Promise<boolean> {
    const earlier = this.drafted.get(path);
    try {
      const { before, text } = await this.drafts.draft(path, audited);
      if (text === audited.examinations.get(path)?.evidence.lock.text) {
        this.settled.add(path);
        return false;
      }
      this.drafted.set(path, { before: earlier?.before ?? before, text });
      this.rewrites.set(path, (this.rewrites.get(path) ?? 0) + 1);
      return true;
    } catch (error) {
      const refusal = refusalFor(path, error, audited.report.policy);
      // An earlier draft stays if it passes, which is checked at the end.
      if (earlier) this.settled.add(path);
      else this.refusals.set(path, refusal);
      return false;
    }
  }

  /** Drafts the locks, one layer at a time, until none changes. Returns the audit of the result. */
  private async fixInLayers(first: Audited): Promise<Audited> {
    let last = first;
    for (let layer = this.nextLayer(last); layer.length > 0; layer = this.nextLayer(last)) {
      const changed = await filterAsync(layer, (path) => this.fixOne(path, last));
      if (changed.length === 0) continue;
      last = await this.audit();
      for (const { path } of last.report.locks) {
        const hasNewInput = this.inputsOf(path, last).some((each) => changed.includes(each));
        if (!hasNewInput) continue;
        this.settled.delete(path);
        this.refusals.delete(path);
      }
    }
    return last;
  }

  /** Drops each draft that does not pass, or that is generated from one that was dropped. */
  private async keepPassing(last: Audited): Promise<Audited> {
    const audited = await withNewReleasesChecked(last, this.drafted, this.drafts);
    const count = this.drafted.size;
    for (const path of [...this.drafted.keys()]) {
      try {
        const dropped = this.inputsOf(path, audited).find((each) => this.rewrites.has(each) && !this.drafted.has(each));
        if (dropped) throw new NotFixable(`the lock is generated from ${quote(dropped)}, which could not be fixed`);
        checkPasses(audited.examinations.get(path)?.report ?? lockIn(audited.report, path), "the fixed lock");
      } catch (error) {
        this.drafted.delete(path);
        this.refusals.set(path, refusalFor(path, error, audited.report.policy));
      }
    }
    return this.drafted.size === count ? audited : this.keepPassing(await this.audit());
  }

  /** What became of a lock that is not rewritten. Nothing, if there was nothing to do. */
  private outcomeOfUnchanged(lock: LockReport, { examinations }: Audited): FixOutcome[] {
    const { path } = lock;
    const examination = examinations.get(path);
    const passes = (report: LockReport): boolean => verdictOf({ locks: [report], findings: [] }) === "pass";
    const refusal = this.refusals.get(path);
    if (refusal) return passes(examination?.report ?? lock) ? [] : [refusal];
    if (passes(lock)) return [];
    if (errorsIn(lock).length === 0)
      return [{ path, outcome: "unverified", reason: lock.unverified[0]?.reason, changes: [] }];
    const reason = `the lock fails the audit with ${labelsOf(errorsIn(lock))}; follow the advice in the audit's report`;
    return [{ path, outcome: "refused", reason, changes: [] }];
  }

  private outcomesIn(last: Audited): FixOutcome[] {
    const fixed = [...this.drafted].map(([path, { before, text }]): FixOutcome => {
      const after = last.examinations.get(path)?.evidence.lock ?? readLock(path, Buffer.from(text), formatOf(before));
      return { path, outcome: "mended", changes: diffLocks(before, after) };
    });
    const others = last.report.locks.filter(({ path }) => !this.drafted.has(path));
    const all = [...fixed, ...others.flatMap((lock) => this.outcomeOfUnchanged(lock, last))];
    return all.sort((a, b) => compareText(a.path, b.path));
  }

  /** The content of each fixed file, with the line ends that it had. */
  private async contents(): Promise<FixResult["texts"]> {
    const files = new TrackedFiles(this.drafts.revisions.head);
    const contents = [...this.drafted].map(async ([path, { text }]) => {
      const before = Buffer.from((await files.bytes(path)) ?? []);
      return [path, { before, after: before.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text }] as const;
    });
    return new Map(await Promise.all(contents));
  }

  async run(secrets: ReadonlySet<string>): Promise<FixResult> {
    const last = await this.keepPassing(await this.fixInLayers(await this.audit()));
    const outcomes = redactAll(this.outcomesIn(last), [...secrets]);
    const locks = last.report.locks.map(withoutOffer);
    return {
      report: { ...last.report, verdict: verdictAfter(last.report, outcomes), locks, mended: outcomes },
      texts: await this.contents(),
    };
  }
}

export function fixLocks(revisions: Revisions, options: AuditOptions): Promise<FixResult> {
  return withServices(options, (services) =>
    new Fixer(new Drafts(revisions, options, services)).run(services.credentials.secrets),
  );
}
