import manifest from "../package.json" with { type: "json" };

export const VERSION: string = manifest.version;

/** Where this repository is hosted. Whoever publishes it replaces `OWNER`, as in the README. */
const HOME = "OWNER/pylock-audit";

/** The action's repository as the runner names it. Undefined outside the action, or in another action that wraps it. */
function ownRepository({ GITHUB_ACTION_REPOSITORY: repository = "" }: NodeJS.ProcessEnv): string | undefined {
  return /^[\w-]+\/[\w.-]*pylock[\w.-]*$/i.test(repository) ? repository : undefined;
}

/** The `User-Agent` header. Indexes ask for a contact address in it, so it links to this program's repository. */
export function userAgent(env: NodeJS.ProcessEnv): string {
  return `pylock-audit/${VERSION} (+https://github.com/${ownRepository(env) ?? HOME})`;
}

/** The manual's page of rules, for the version that is running. */
export function rulesUrl(env: NodeJS.ProcessEnv): string {
  const repository = ownRepository(env);
  const revision = (repository && env.GITHUB_ACTION_REF) || `v${VERSION}`;
  return `https://github.com/${repository ?? HOME}/blob/${revision}/docs/rules.md`;
}
