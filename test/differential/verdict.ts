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

const warningsIn = (report) =>
  [...report.findings, ...report.locks.flatMap((lock) => lock.findings)].filter(({ level }) => level === "warning");

export const hasWarning = (report) => warningsIn(report).length > 0;

const withoutZeros = (version) => version.replace(/(\.0)+$/, "");

/** Returns why the report does not tell the reader what is now installed under one name, if it does not. */
function whyNotShown(name, was, is, report) {
  if (warningsIn(report).some((finding) => (finding.packages ?? [finding.package]).includes(name))) return undefined;
  const rows = report.locks.flatMap((lock) => lock.changes).filter((row) => row.package === name);
  if (rows.length === 0) return "changes a package without a word";
  const shown = [...was.map(({ version }) => version), ...rows.flatMap(({ to }) => to)].map(withoutZeros);
  return is.every(({ version }) => shown.includes(withoutZeros(version)))
    ? undefined
    : "installs a version that is not pinned";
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

/** The flags that mutations add to a lock's recorded command, and the packages that uv then leaves out. */
const LEFT_OUT_BY = {
  "--no-emit-local": ["app", "member", "lib"],
  "--no-emit-package toolbelt": ["toolbelt"],
};

/**
 * Whether the report warns of a new flag that leaves the package out, and lists the package as removed. By design, that
 * is only a warning.
 */
function isWarnedOmission(name, report) {
  const flags = Object.keys(LEFT_OUT_BY).filter((flag) => LEFT_OUT_BY[flag].includes(name));
  const namesFlag = ({ rule, message }) => rule === "recipe-changed" && flags.some((flag) => message.includes(flag));
  const isRemoved = (row) => row.package === name && row.kind === "removed";
  return warningsIn(report).some(namesFlag) && report.locks.some(({ changes }) => changes.some(isRemoved));
}

/**
 * Returns what a passing audit missed, given each question's install `before` and `after`. Empty if every change was
 * reported.
 */
export function missedProblems(answers, report, files) {
  return answers.flatMap(({ question, before, after }) =>
    changedPackages(before, after).flatMap((name) => {
      const was = named(before, name);
      const is = named(after, name);
      if (was.length === 0 && question && isWarnedWidening(name, question, report)) return [];
      if (is.length === 0 && isWarnedOmission(name, report)) return [];
      const reason = whyNotAllowed(was, is, files) ?? whyNotShown(name, was, is, report);
      return reason ? [{ reason, name, question, was, is }] : [];
    }),
  );
}
