import manifest from "../package.json" with { type: "json" };

export const VERSION: string = manifest.version;

/** Where this repository is hosted. Whoever publishes it replaces `OWNER`, as in the README. */
const HOME = "OWNER/pylock-audit";

/** Indexes ask that it say where to reach a tool's makers. A runner knows where the action came from. */
export function userAgent({ GITHUB_ACTION_REPOSITORY: repository = "" }: NodeJS.ProcessEnv): string {
  const home = /^[\w-]+\/[\w.-]*pylock[\w.-]*$/i.test(repository) ? repository : HOME;
  return `pylock-audit/${VERSION} (+https://github.com/${home})`;
}
