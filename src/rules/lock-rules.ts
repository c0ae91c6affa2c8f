import { posix } from "node:path";
import { groupBy } from "../collections.ts";
import { entriesByName, releaseKey, sourceText } from "../lock/diff.ts";
import { conflictingHashes, type Entry, hashesText, isIndexFile, type Lock, type LockFile } from "../lock/model.ts";
import { and } from "../packaging/condition.ts";
import { describeCondition } from "../packaging/condition-text.ts";
import { overlaps } from "../packaging/environments.ts";
import { parseFilename } from "../packaging/filename.ts";
import { normalizeName } from "../packaging/name.ts";
import { parseVersion } from "../packaging/version.ts";
import { escapesRepository } from "../repo/snapshot.ts";
import { quote } from "../text/phrase.ts";
import { holdsSecret } from "../text/redact.ts";
import { indexKey, urlFilename } from "../text/url.ts";
import { type Evidence, lockAgain, type Observation, type Rule } from "./evidence.ts";

/** `content` is what is at fault: while it stays the same, the fault is the base's. */
type Flaw = Omit<Observation, "fix"> & { readonly fix?: string | undefined; readonly content?: string | undefined };

const STRONG_HASH = /^(sha(256|384|512)|sha3_(256|384|512)|blake2[bs]|blake2b_256)$/;

/** Eggs and old sdists have names that no rule describes, but they do hold the release's number. */
function namesOtherRelease({ name, version }: Entry, filename: string): boolean {
  const rest = normalizeName(filename).startsWith(`${name}-`) ? filename.slice(name.length) : filename;
  const found = parseVersion(/[-_]v?(\d+(\.\d+)*)/.exec(rest)?.[1] ?? "");
  return found !== undefined && version !== undefined && found.key !== parseVersion(version.release.join("."))?.key;
}

/** What a file's name says that its entry does not. */
function nameDisagreement(entry: Entry, file: LockFile): string | undefined {
  const located = file.url === undefined ? posix.basename(file.path ?? file.name) : urlFilename(file.url);
  if (located !== file.name && located.replaceAll(" ", "+") !== file.name)
    return `is declared under that name, but its location ends in ${quote(located)}`;
  const parsed = parseFilename(file.name, entry.name);
  if (!parsed && (file.role === "wheel" || file.name.endsWith(".whl"))) return "is not a valid wheel name";
  if (!parsed) return namesOtherRelease(entry, file.name) ? "is a file of another version" : undefined;
  if (parsed.kind !== file.role)
    return `is listed as ${file.role === "wheel" ? "a wheel" : "the sdist"}, which it is not`;
  if (parsed.name !== entry.name) return `is a file of ${quote(parsed.name)}`;
  // uv lists PyTorch's `2.1` wheels under `2.1+cpu`, and the reverse.
  const [own, stated] = [parsed.version, entry.version].map((version) => version?.key.split("+")[0]);
  const localsDiffer = parsed.version.local && entry.version?.local && parsed.version.local !== entry.version.local;
  return own !== stated || localsDiffer ? `is a file of version ${quote(parsed.version.text)}` : undefined;
}

function fileFlaws(lock: Lock, entry: Entry, file: LockFile): Flaw[] {
  const about = {
    entry,
    file,
    content: [releaseKey(entry), file.name, file.url, file.path, hashesText(file.hashes)].join(" "),
  };
  const flaws: Flaw[] = [];
  // The commit itself pins a file in the repository, for which uv writes no hash.
  const isCommitted = file.url === undefined && file.path !== undefined && !escapesRepository(file.path);
  if (!isCommitted && !file.hashes.some(({ algorithm, digest }) => STRONG_HASH.test(algorithm) && digest !== "")) {
    const has =
      file.hashes.length > 0 ? `only ${quote(file.hashes.map(({ algorithm }) => algorithm).join(", "))}` : "no hash";
    const fix = "Lock again against an index that publishes SHA-256 hashes.";
    flaws.push({
      ...about,
      rule: "missing-hash",
      message: `${quote(file.name)} has ${has}, so its content is not pinned.`,
      fix,
    });
  }
  const isMadeUp = lock.inventsFiles && file.url?.includes(`/${file.name}`) && file.name.endsWith("-py3-none-any.whl");
  const disagreement = file.role === "archive" || isMadeUp ? undefined : nameDisagreement(entry, file);
  if (disagreement)
    flaws.push({ ...about, rule: "filename-mismatch", message: `${quote(file.name)} ${disagreement}.` });
  if (file.path !== undefined && file.url !== undefined) {
    const message = `${quote(file.name)} has the path ${quote(file.path)} beside its URL, and installers take the path.`;
    flaws.push({ ...about, rule: "path-overrides-url", message, fix: "Remove `path`, or lock again." });
  }
  return flaws;
}

function secretFlaws(entry: Entry): Flaw[] {
  const urls = [
    { url: entry.index },
    { url: entry.source?.location },
    ...entry.files.map((file) => ({ url: file.url, file })),
  ];
  return urls.flatMap(({ url, ...place }): Flaw[] => {
    if (url === undefined || !holdsSecret(url)) return [];
    const fix =
      "Revoke the secret, which is now in the history. Give credentials through the environment or netrc, and lock again.";
    return [
      {
        rule: "credentials-in-lock",
        entry,
        ...place,
        message: `${quote(url)} holds a secret.`,
        fix,
        content: url,
        cause: "Their URLs hold a secret.",
      },
    ];
  });
}

function ambiguities(lock: Lock, entries: readonly Entry[]): Flaw[] {
  const twice = (lock.markers === "absent" && !lock.inventsFiles ? [] : entries).flatMap((entry, at): Flaw[] => {
    const twin = entries
      .slice(0, at)
      .find((other) => overlaps(other.condition, entry.condition, lock.pythons, lock.environments, lock.compatible));
    if (!twin) return [];
    const where = and(twin.condition, entry.condition);
    const [first, second] = [twin, entry].map((each) => each.version?.text ?? sourceText(each));
    const message = `Two entries, ${quote(first ?? "")} and ${quote(second ?? "")}, are both installed${where === true ? "" : ` where ${quote(describeCondition(where), 160)}`}.`;
    return [
      {
        rule: "ambiguous-entry",
        entry,
        message,
        content: `${[twin, entry].map(releaseKey).sort()} ${describeCondition(where)}`,
      },
    ];
  });
  const repeated = (lock.inventsFiles ? [] : entries).flatMap((entry) =>
    [...groupBy(entry.files, ({ name }) => name).values()].flatMap(([first, ...rest]): Flaw[] => {
      const file = rest.find((other) => conflictingHashes(other.hashes, first.hashes).length > 0);
      const content = [first, ...rest]
        .map(({ hashes }) => hashesText(hashes))
        .sort()
        .join();
      return file
        ? [
            {
              rule: "ambiguous-entry",
              entry,
              file,
              detail: "file",
              message: `${quote(file.name)} is listed twice, with different hashes.`,
              content,
            },
          ]
        : [];
    }),
  );
  return [...twice, ...repeated];
}

function flawsOf(lock: Lock): Flaw[] {
  const madeUp: Flaw = {
    rule: "spec-deviation",
    message:
      "Pipenv invents this lock's file names and URLs, so other installers cannot use it. Its hashes were matched against each release's real files.",
    fix: "Install it with Pipenv, or write the lock with another tool.",
  };
  const isInvented = (entry: Entry): boolean =>
    entry.files.some(
      (file) => isIndexFile(entry, file) && (entry.index === undefined || file.url?.startsWith(indexKey(entry.index))),
    );
  return [
    ...lock.faults.map((fault) => ({
      ...fault,
      detail: fault.message,
      cause: fault.message.includes("not normalised")
        ? "Their names are not normalised, which pip refuses."
        : fault.package && fault.message,
    })),
    ...(lock.inventsFiles && lock.entries.some(isInvented) ? [madeUp] : []),
    ...lock.entries.flatMap((entry) => [
      ...entry.files.flatMap((file) => fileFlaws(lock, entry, file)),
      ...secretFlaws(entry),
    ]),
    ...[...entriesByName(lock).values()].flatMap((entries) => ambiguities(lock, entries)),
  ];
}

const keyOf = (flaw: Flaw): string =>
  [flaw.rule, flaw.package ?? flaw.entry?.name, flaw.detail, flaw.content].join("\0");

/** What is wrong with the lock on its face. */
export const lockRules: Rule = (evidence: Evidence) => {
  const { lock, base, isEdited } = evidence;
  const flaws = flawsOf(lock);
  // An edit to an unreadable lock cannot be judged, however broken it was before.
  const known = new Set(base && flaws.length > 0 && (lock.readable || !isEdited) ? flawsOf(base).map(keyOf) : []);
  return flaws.map((flaw) => ({
    ...flaw,
    fix: flaw.fix ?? `${lockAgain(evidence)}.`,
    isInherited: known.has(keyOf(flaw)),
  }));
};
