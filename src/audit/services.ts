// The connections, caches and resolver that the audits of all locks in one run share.

import { setMaxListeners } from "node:events";
import { once } from "../collections.ts";
import { type Gap, isGap, UsageError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { entriesByName } from "../lock/entries.ts";
import { Attestations } from "../provenance/attestations.ts";
import type { Trust } from "../registry/added-trust.ts";
import { Registry } from "../registry/client.ts";
import { Credentials } from "../registry/credentials.ts";
import { type DefaultIndex, discoverDefaultIndex, extraIndexesInEnvironment } from "../registry/default-index.ts";
import { Http } from "../registry/http.ts";
import { IndexSet } from "../registry/index-set.ts";
import type { Osv } from "../registry/osv.ts";
import { Suppliers } from "../registry/supply.ts";
import { splitIndexName, trustedIndexes } from "../registry/trust.ts";
import { Resolver } from "../relock/resolver/resolver.ts";
import type { Explain } from "../text/explain.ts";
import { oneLine, quote } from "../text/phrase.ts";
import { redactAll } from "../text/redact.ts";
import { isHttp, parseUrl } from "../text/url.ts";
import { findIndexTrust } from "./index-trust.ts";
import type { AuditOptions } from "./options.ts";
import { osvUrlFor } from "./osv-query.ts";
import { predecessorOf, type Revisions, type Subject } from "./subjects.ts";

export class Services {
  readonly http: Http;
  readonly registry: Registry;
  readonly attestations: Attestations;
  readonly resolver: Resolver;
  readonly credentials: Credentials;
  private readonly options: AuditOptions;
  private readonly defaultIndex = once(async (): Promise<DefaultIndex | Gap> => {
    const { indexUrl, env, searchPath } = this.options;
    return indexUrl === undefined ? discoverDefaultIndex(env, searchPath) : { url: indexUrl, isPypi: false };
  });
  /** Undefined if OSV is not to be asked. */
  readonly osv = once(async (): Promise<Osv | undefined> => {
    const found = await this.defaultIndex();
    const setting = this.options.osvUrl ?? this.options.policy["osv-url"];
    const url = parseUrl(osvUrlFor(setting, !isGap(found) && found.isPypi) ?? "");
    if (!url) return undefined;
    const { Osv } = await import("../registry/osv.ts");
    return new Osv(this.http, url, this.credentials.loginFor([url], []));
  });

  constructor(options: AuditOptions) {
    const deadline = AbortSignal.timeout(LIMITS.totalSeconds * 1000);
    setMaxListeners(0, deadline);
    this.options = options;
    this.http = new Http(options.env, deadline);
    this.registry = new Registry(this.http);
    this.attestations = new Attestations(this.http, options.trustedRoot);
    this.resolver = new Resolver(
      { ...options, indexUrl: options.indexUrl && splitIndexName(options.indexUrl).url },
      deadline,
    );
    this.credentials = new Credentials(options.env);
  }

  /** Writes lines for `--verbose` about the lock at `path`. Without a path, they are about no single lock. */
  explainer(path?: string): Explain {
    const { verbose } = this.options;
    return (text) => {
      if (!verbose) return;
      const lines = text()
        .split("\n")
        .map((line) => oneLine(path === undefined ? line : `${path}: ${line}`));
      for (const line of redactAll(lines, [...this.credentials.secrets])) verbose(line);
    };
  }

  /**
   * The indexes that a lock may use, and what the change adds to them for later audits. Trust comes from the caller and
   * from the trusted snapshot, never from the change.
   */
  async indexesFor(
    subject: Subject,
    revisions: Revisions,
  ): Promise<{ suppliers: Suppliers; addedTrust: readonly Trust[] }> {
    const { policy, env, indexUrl, extraIndexUrls } = this.options;
    const found = await this.defaultIndex();
    const { trusted, added, dropped } = await findIndexTrust(subject, revisions, this.options, {
      defaultIndex: isGap(found) ? undefined : found.url,
      extraIndexes: [...extraIndexUrls, ...(indexUrl === undefined ? extraIndexesInEnvironment(env) : [])],
      policy,
    });
    const indexes = trustedIndexes(trusted.mentions, this.credentials);
    const whyNoDefault: Gap = isGap(found)
      ? found
      : {
          code: "no-default-index",
          retry: "after-repair",
          message: `the default index ${quote(found.url)} is not an http or https URL`,
        };
    const missingDefault = indexes.some(({ isDefault }) => isDefault) ? undefined : whyNoDefault;
    const origins = { ...trusted, dropped, entries: entriesByName(predecessorOf(subject)) };
    return {
      suppliers: new Suppliers(this.registry, new IndexSet(indexes, missingDefault, origins)),
      addedTrust: added,
    };
  }
}

function requireHttpUrls({ indexUrl, extraIndexUrls, osvUrl }: AuditOptions): void {
  const masked = (url: string): string => quote(url.replace(/^.*@/, "***@"));
  const indexes = [...(indexUrl === undefined ? [] : [indexUrl]), ...extraIndexUrls];
  const unusable = indexes.find((text) => !isHttp(parseUrl(splitIndexName(text).url)));
  if (unusable !== undefined) throw new UsageError(`The index ${masked(unusable)} is not an http or https URL`);
  if (osvUrl !== undefined && osvUrl !== "off" && !isHttp(parseUrl(osvUrl)))
    throw new UsageError(`\`osv-url\` must be an http or https URL, or \`off\`, not ${masked(osvUrl)}`);
}

/** Validates the caller's URLs, runs `work` with new services, and closes them afterward. */
export async function withServices<T>(options: AuditOptions, work: (services: Services) => Promise<T>): Promise<T> {
  requireHttpUrls(options);
  const services = new Services(options);
  try {
    return await work(services);
  } finally {
    await Promise.all([services.http.close(), services.resolver.close()]);
  }
}
