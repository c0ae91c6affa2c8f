// Drafts the fixed text of one lock in memory, or says why `fix` leaves the lock to a person.

import { Audit, type Examination } from "../audit/audit.ts";
import type { AuditOptions } from "../audit/options.ts";
import { errorsIn, type LockReport, type Report } from "../audit/result.ts";
import type { Services } from "../audit/services.ts";
import type { Revisions } from "../audit/subjects.ts";
import { unique } from "../collections.ts";
import { InputError } from "../errors.ts";
import { packagesOf } from "../findings/causes.ts";
import type { EntryEvidence, Evidence } from "../findings/evidence.ts";
import type { Finding } from "../findings/finding.ts";
import type { Rule } from "../findings/rule.ts";
import type { Lock } from "../lock/model.ts";
import { formatOf, lockerOf } from "../lockers/all.ts";
import { loadLock } from "../lockers/load.ts";
import { lockSettings } from "../policy/settings.ts";
import { allDependencies } from "../recipe/model.ts";
import { withTexts } from "../repo/snapshot.ts";
import { RULES } from "../rules/all.ts";
import { quote, quoteSome } from "../text/phrase.ts";
import { fixableSides, withConflictsAsFixable } from "./conflict.ts";
import { fixedEntries } from "./entries.ts";
import { checkInputsAreKnown } from "./guesses.ts";
import { type FixJob, NotFixable } from "./job.ts";
import { pylockText } from "./pylock-text.ts";
import { checkCanRewrite, requirementsText } from "./requirements-text.ts";

/** The new text of some locks, by path. */
export type Texts = ReadonlyMap<string, string>;

/** An audit of the head with `texts` written. */
export interface Audited {
  readonly texts: Texts;
  readonly report: Report;
  readonly examinations: ReadonlyMap<string, Examination>;
}

export interface Draft {
  /** The lock that the text is made from. */
  readonly before: Lock;
  readonly text: string;
}

const fixingOf = ({ rule }: Finding): Rule["fixing"] => RULES.find(({ id }) => id === rule)?.fixing;
const namesIn = (findings: readonly Finding[]): Set<string> => new Set(findings.flatMap(packagesOf));

export const labelsOf = (findings: readonly Finding[]): string =>
  quoteSome(unique(findings.map((finding) => [finding.rule, finding.package].filter(Boolean).join(" "))));

export const lockIn = ({ locks }: Report, path: string): LockReport | undefined =>
  locks.find((lock) => lock.path === path);

/**
 * Throws unless the lock passes. Unverified items are reported first, since an outage may be the cause of the errors.
 */
export function checkPasses(lock: LockReport | undefined, which: string): void {
  const [gap] = lock?.unverified.filter((each) => !each.accepted) ?? [];
  if (gap) throw new InputError(`${which} could not be verified: ${gap.reason}`);
  const errors = lock ? errorsIn(lock) : [];
  if (errors[0])
    throw new NotFixable(`${which} fails the audit with ${labelsOf(errors)}. ${errors[0].message.replace(/\.$/, "")}`);
}

/** The requirements files that a lock is generated from. Some may be locks themselves, as `base.txt` is for `dev.txt`. */
export function inputFilesOf({ relock }: Evidence): string[] {
  const recipe = relock?.redo?.plan.catalog.recipe;
  return unique((recipe ? allDependencies(recipe) : []).flatMap(({ statedIn }) => statedIn ?? []));
}

/** Throws if the lock has an error that a person must look at. */
function checkErrorsAreFixable({ report, evidence }: Examination): void {
  const errors = errorsIn(report);
  if (errors.some((finding) => fixingOf(finding) === "pins")) checkInputsAreKnown(evidence);
  const undecided = errors.filter((finding) => fixingOf(finding) === "never");
  if (undecided.length > 0)
    throw new NotFixable(
      `${labelsOf(undecided)} cannot be fixed automatically; follow the advice in the audit's report`,
    );
}

/**
 * Throws if the lock takes a package from a private index that does not have it. Looking for the package elsewhere would
 * reveal its name, and could lock a public package of the same name (dependency confusion).
 */
function checkPrivatePackages({ evidence }: Examination): void {
  const isMissing = ({ supply }: EntryEvidence): boolean =>
    supply.kind === "answered" &&
    supply.listings.length === 0 &&
    supply.asked.some(({ isPrivate }) => isPrivate) &&
    !supply.asked.some(({ isDefault }) => isDefault);
  const missing = evidence.entries.find(isMissing);
  if (missing)
    throw new NotFixable(
      `${quote(missing.entry.name)} is locked from a private index that does not have it; check where it should come from, and regenerate the lock`,
    );
}

async function fixedText(job: FixJob): Promise<string> {
  const { style } = job;
  if (style.kind === "pylock") return pylockText({ ...job, style }, await fixedEntries(job));
  checkCanRewrite(job);
  return requirementsText({ ...job, style }, await fixedEntries(job));
}

export class Drafts {
  readonly revisions: Revisions;
  private readonly options: AuditOptions;
  private readonly services: Services;

  constructor(revisions: Revisions, options: AuditOptions, services: Services) {
    this.revisions = revisions;
    this.options = options;
    this.services = services;
  }

  /** Audits the head with `texts` written. `base` and `options` replace the caller's. */
  async audit(texts: Texts, options: Partial<AuditOptions> = {}, base = this.revisions.base): Promise<Audited> {
    const { head, trusted } = this.revisions;
    const fixed = withTexts(head, texts);
    const revisions = { head: fixed, base, trusted: trusted === head ? fixed : trusted };
    const run = new Audit(revisions, { ...this.options, ...options }, this.services);
    return { texts, report: await withConflictsAsFixable(await run.run(), run), examinations: run.examinations };
  }

  /** The lock that this one is exported from, if any. Throws unless it passes its own audit. */
  private async passingNative({ exports, nativePath: path }: Evidence, audited: Audited): Promise<Lock | undefined> {
    if (path === undefined) return undefined;
    const native = exports.head?.native;
    if (!native)
      throw new NotFixable(`${quote(path)}, from which the lock is exported, cannot be read; fix that first`);
    if (lockSettings(this.options.policy, path).ignore)
      throw new NotFixable(
        `the lock is exported from ${quote(path)}, which the policy ignores; export the lock again, or stop ignoring that file`,
      );
    const { report } = lockIn(audited.report, path) ? audited : await this.audit(audited.texts, { paths: [path] });
    checkPasses(lockIn(report, path), `${quote(path)}, from which the lock is exported,`);
    return native;
  }

  /**
   * Drafts the lock at `path`. One with a merge conflict is drafted from its first side that can be read. Throws
   * NotFixable if a person has to decide, and InputError if a check fails to run.
   */
  async draft(path: string, audited: Audited): Promise<Draft> {
    const lock = audited.examinations.get(path)?.evidence.lock;
    const [side, otherSide = side] = lock ? await fixableSides(lock, this.revisions.head) : [];
    if (!side) return this.draftFrom(path, audited, undefined);
    if (side.header !== otherSide?.header)
      throw new NotFixable(
        "the two sides of the merge conflict have different headers; resolve that part by hand first",
      );
    // The side may be the base's very text, which only `all` would audit.
    const { base } = this.revisions;
    const all =
      this.options.all || (base !== undefined && side.text === (await loadLock(base, path, formatOf(side)))?.text);
    const alone = await this.audit(new Map(audited.texts).set(path, side.text), { paths: [path], all });
    return this.draftFrom(path, { ...alone, report: audited.report }, otherSide);
  }

  private async draftFrom(path: string, audited: Audited, otherSide: Lock | undefined): Promise<Draft> {
    const examination = audited.examinations.get(path);
    if (!examination?.evidence.lock.readable)
      throw new NotFixable("`fix` cannot read the lock; follow the advice in the audit's report");
    const { evidence, report } = examination;
    const style = lockerOf(evidence.lock).styleOf?.(evidence.lock);
    if (!style)
      throw new NotFixable(
        "`fix` cannot write this kind of lock; regenerate it with the command that the findings give",
      );
    checkErrorsAreFixable(examination);
    if (!otherSide && !report.findings.some(({ mendable }) => mendable))
      return { before: evidence.lock, text: evidence.lock.text };
    checkPrivatePackages(examination);
    for (const input of inputFilesOf(evidence))
      checkPasses(lockIn(audited.report, input), `${quote(input)}, from which the lock is generated,`);
    const isFixing = (finding: Finding, what: Rule["fixing"]): boolean => fixingOf(finding) === what;
    const job = {
      ...examination,
      style,
      otherSide,
      resolver: this.services.resolver,
      native: await this.passingNative(evidence, audited),
      withWrongFiles: namesIn(report.findings.filter((each) => each.mendable && isFixing(each, "files"))),
      excused: namesIn(report.findings.filter((each) => (each.waived || each.accepted) && isFixing(each, "pins"))),
    };
    return { before: evidence.lock, text: await fixedText(job) };
  }
}
