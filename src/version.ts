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

/** The manual's page of rules, in the revision of the action that is running. Only the runner can tell where that is. */
export function rulesUrl(env: NodeJS.ProcessEnv): string | undefined {
  const repository = ownRepository(env);
  return repository && `https://github.com/${repository}/blob/${env.GITHUB_ACTION_REF || `v${VERSION}`}/docs/rules.md`;
}
