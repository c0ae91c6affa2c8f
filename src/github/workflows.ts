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

/** Whether some workflow answers `/pylock-audit` commands. */
export async function hasBot(tip: Snapshot): Promise<boolean> {
  const paths = [...tip.entries.keys()].filter((path) => /^\.github\/workflows\/[^/]+\.ya?ml$/.test(path));
  const isBot = (text: string): boolean => text.includes("issue_comment") && /pylock-audit/i.test(text);
  return (await Promise.all(paths.map((path) => mentions(tip, path, isBot)))).includes(true);
}

/** Whether the workflow at `path` posts the comment itself whenever there is something to report. */
export function postsComments(path: string, tip: Snapshot): Promise<boolean> {
  const posts = (text: string): boolean =>
    /\bpull-requests:\s*write\b/.test(text) && !/\bcomment:(?!\s*["']?(always|on-findings)\b)/.test(text);
  return mentions(tip, path.replace(/@.*$/, ""), posts);
}
