import manifest from "../package.json" with { type: "json" };

export const VERSION: string = manifest.version;

/** Where this repository is hosted. Whoever publishes it replaces `OWNER`, as in the README. */
const HOME = "OWNER/pylock-audit";

/**
 * The `User-Agent` header. Indexes ask for a contact address in it, so it links to the action's repository, which the
 * runner names.
 */
export function userAgent({ GITHUB_ACTION_REPOSITORY: repository = "" }: NodeJS.ProcessEnv): string {
  const home = /^[\w-]+\/[\w.-]*pylock[\w.-]*$/i.test(repository) ? repository : HOME;
  return `pylock-audit/${VERSION} (+https://github.com/${home})`;
}
