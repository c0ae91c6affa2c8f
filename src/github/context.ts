// What the runner says about the workflow run.

import { messageOf, UsageError } from "../errors.ts";

/** The parts of `@actions/github`'s context that the action uses. */
export interface RunContext {
  readonly eventName: string;
  /** Not validated yet: each event has a schema of its own. */
  readonly payload: unknown;
  readonly sha: string | undefined;
  readonly ref: string | undefined;
  readonly runId: number | undefined;
  readonly repository: { readonly owner: string; readonly repo: string };
  readonly serverUrl: string;
  readonly apiUrl: string;
  readonly graphqlUrl: string;
}

export async function readContext(): Promise<RunContext> {
  const { env } = process;
  // The library falls back to github.com's addresses, where another server's token must not go.
  if (!env.GITHUB_API_URL || !env.GITHUB_REPOSITORY)
    throw new UsageError(
      "GITHUB_API_URL and GITHUB_REPOSITORY are not set; outside GitHub Actions, use the command line",
    );
  // The library parses the payload as it loads, so a static import would turn a malformed one into a stack trace.
  const { context } = await import("@actions/github").catch((error) => {
    throw new UsageError(`The ${env.GITHUB_EVENT_NAME} event's payload cannot be read: ${messageOf(error)}`);
  });
  return {
    eventName: context.eventName ?? "",
    payload: context.payload,
    sha: context.sha,
    ref: context.ref,
    runId: Number.isNaN(context.runId) ? undefined : context.runId,
    repository: context.repo,
    serverUrl: context.serverUrl,
    apiUrl: context.apiUrl,
    graphqlUrl: env.GITHUB_GRAPHQL_URL ? context.graphqlUrl : `${context.apiUrl.replace(/(\/v3)?\/?$/, "")}/graphql`,
  };
}
