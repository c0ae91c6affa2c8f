// What the base branch's workflows show about how the action is set up.

import { posix } from "node:path";
import { asGap } from "../errors.ts";
import { type Snapshot, TrackedFiles } from "../repo/snapshot.ts";

function mentions(snapshot: Snapshot, path: string, test: (text: string) => boolean): Promise<boolean> {
  return new TrackedFiles(snapshot)
    .parse(path, (text) => test(text.replace(/(^|\s)#.*/g, "")))
    .catch(asGap)
    .then((result) => result === true);
}

export async function isRequiredCheck(path: string, tip: Snapshot, named: string | undefined): Promise<boolean> {
  if (named !== undefined) return posix.basename(path) === posix.basename(named);
  return /pylock-audit/i.test(path) || mentions(tip, path, (text) => /\buses:.*pylock-audit/i.test(text));
}

/**
 * Whether some workflow answers `/pylock-audit` commands. Each file costs a request, so the likeliest are read first.
 */
export async function hasBot(tip: Snapshot): Promise<boolean> {
  const likelihood = (path: string): number => Number(/pylock/i.test(path)) + Number(/bot/i.test(path));
  const paths = [...tip.entries.keys()].filter((path) => /^\.github\/workflows\/[^/]+\.ya?ml$/.test(path));
  for (const path of paths.sort((a, b) => likelihood(b) - likelihood(a)))
    if (await mentions(tip, path, (text) => text.includes("issue_comment") && /pylock-audit/i.test(text))) return true;
  return false;
}
