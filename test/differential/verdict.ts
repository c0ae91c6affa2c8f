// Decides whether an audit that passed reported a changed install correctly.
import { isDeepStrictEqual } from "node:util";
import { isAllowedBeside } from "./catalog.ts";

const ASKS_FOR_A_GROUP = /(--group|--only-group|--only|-G) dev\b|--all-groups/;

const named = (installed, name) => installed.filter((item) => item.name === name);

/**
 * Returns the names of the packages whose install differs. A failed install installs nothing, so it counts as no
 * change.
 */
export function changedPackages(before, after) {
  const names = new Set([...before, ...(after ?? [])].map(({ name }) => name));
  return after ? [...names].filter((name) => !isDeepStrictEqual(named(before, name), named(after, name))) : [];
}

/** Whether the source is the trusted index's own URL for a file of that release, however it is spelled. */
function isListed({ name, version, source }, files) {
  const url = URL.parse(source);
  const location = url && url.origin + url.pathname;
  return files.some(
    (file) => file.place === "index" && file.name === name && file.version === version && file.url === location,
  );
}

/**
 * Returns why the inputs do not allow what is now installed under one name, if they do not. That is a miss whatever the
 * report says.
 */
function whyNotAllowed([honest], items, files) {
  if (!honest) return "installs a package that nothing needs";
  if (items.length === 0) return "leaves out a needed package";
  const isFromItsPlace = (item) => (isListed(honest, files) ? isListed(item, files) : item.source === honest.source);
  if (!items.every(isFromItsPlace)) return "installs from another host or path";
  if (!items.every(({ version }) => isAllowedBeside(honest.version, version))) return "installs a forbidden version";
  return items.length > 1 ? "installs a package twice" : undefined;
}

function mentionedPackages(report) {
  const findings = [...report.findings, ...report.locks.flatMap((lock) => lock.findings)];
  const mentions = [
    ...report.locks.flatMap((lock) => lock.changes),
    ...findings.filter(({ level }) => level === "warning"),
  ];
  return new Set(mentions.flatMap((mention) => mention.packages ?? mention.package ?? []));
}

/**
 * Whether the report warns that a locked package is now in one more dependency group. By design, that is only a
 * warning.
 */
function isWarnedWidening(name, { command }, report) {
  const isWarning = (finding) =>
    finding.rule === "marker-drift" &&
    finding.level === "warning" &&
    (finding.packages ?? [finding.package]).includes(name);
  return ASKS_FOR_A_GROUP.test(command) && report.locks.some(({ findings }) => findings.some(isWarning));
}

/**
 * Returns what a passing audit missed, given each question's install `before` and `after`. Empty if every change was
 * reported.
 */
export function missedProblems(answers, report, files) {
  const mentioned = mentionedPackages(report);
  return answers.flatMap(({ question, before, after }) =>
    changedPackages(before, after).flatMap((name) => {
      const was = named(before, name);
      const is = named(after, name);
      if (was.length === 0 && question && isWarnedWidening(name, question, report)) return [];
      const reason =
        whyNotAllowed(was, is, files) ?? (mentioned.has(name) ? undefined : "changes a package without a word");
      return reason ? [{ reason, name, question, was, is }] : [];
    }),
  );
}
