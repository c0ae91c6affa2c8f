// The connections, caches and resolver that the audits of all locks in one run share.

import { setMaxListeners } from "node:events";
import { once, unique, uniqueBy } from "../collections.ts";
import { type Gap, isGap, UsageError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { entriesByName } from "../lock/entries.ts";
import type { Lock } from "../lock/model.ts";
import { formatOf, isSecondary } from "../lockers/all.ts";
import { declaredIndexes } from "../lockers/declared-indexes.ts";
import { loadLock, lockPathsBeside } from "../lockers/load.ts";
import { lockSettings } from "../policy/settings.ts";
import { Attestations } from "../provenance/attestations.ts";
import { Registry } from "../registry/client.ts";
import { Credentials } from "../registry/credentials.ts";
import { discoverDefaultIndex, extraIndexesInEnvironment } from "../registry/default-index.ts";
import { Http } from "../registry/http.ts";
import { IndexSet } from "../registry/index-set.ts";
import { Suppliers } from "../registry/supply.ts";
import { splitIndexName, trustedIndexes } from "../registry/trust.ts";
import { Resolver } from "../relock/resolver/resolver.ts";
import { quote } from "../text/phrase.ts";
import { isHttp, parseUrl } from "../text/url.ts";
import type { AuditOptions } from "./options.ts";
import { predecessorOf, type Revisions, type Subject } from "./subjects.ts";

/**
 * The locks in the trusted snapshot whose indexes a subject may use: its own, or those that it replaces. A lock with no
 * such predecessor in a primary format may use those of its folder too.
 */
async function trustedLocks({ path, head, base, alsoReplaced }: Subject, revisions: Revisions): Promise<Lock[]> {
  const { trusted } = revisions;
  const loaded = trusted === revisions.head ? head?.lock : trusted === revisions.base ? base?.lock : undefined;
  const known = [head?.lock, base?.lock, ...alsoReplaced].filter((lock) => lock !== undefined);
  const own = uniqueBy(known, (lock) => lock.path).filter((lock) => trusted.entries.has(lock.path));
  const hasPredecessor = own.some((lock) => lock.path === path || !isSecondary(lock));
  const beside = hasPredecessor ? [] : lockPathsBeside(trusted, path);
  const locks = await Promise.all([
    ...own.map((lock) => (lock.path === loaded?.path ? loaded : loadLock(trusted, lock.path, formatOf(lock)))),
    ...beside.map((each) => loadLock(trusted, each)),
  ]);
  return locks.filter((lock) => lock !== undefined);
}

export class Services {
  readonly http: Http;
  readonly registry: Registry;
  readonly attestations: Attestations;
  readonly resolver: Resolver;
  readonly credentials: Credentials;
  private readonly options: AuditOptions;
  private readonly defaultIndex = once(
    async () => this.options.indexUrl ?? discoverDefaultIndex(this.options.env, this.options.searchPath),
  );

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

  /**
   * The indexes that a lock may use. Trust comes from the caller and from the trusted snapshot, never from the change.
   */
  async suppliersFor(subject: Subject, revisions: Revisions): Promise<Suppliers> {
    const { path } = subject;
    const { policy, env, indexUrl, extraIndexUrls } = this.options;
    const locks = await trustedLocks(subject, revisions);
    const [found, { indexes: inBaseInputs, ...origins }] = await Promise.all([
      this.defaultIndex(),
      declaredIndexes(revisions.trusted, path, locks, lockSettings(policy, path)),
    ]);
    const sources = {
      defaultIndex: isGap(found) ? undefined : found,
      extraIndexes: [...extraIndexUrls, ...(indexUrl === undefined ? extraIndexesInEnvironment(env) : [])],
      policy,
      inBaseInputs,
      inBaseLocks: unique(locks.flatMap(({ entries }) => entries.flatMap(({ index }) => index ?? []))),
    };
    const indexes = trustedIndexes(sources, this.credentials);
    const whyNoDefault: Gap = isGap(found)
      ? found
      : {
          code: "no-default-index",
          retry: "after-repair",
          message: `the default index ${quote(found)} is not an http or https URL`,
        };
    const missingDefault = indexes.some(({ isDefault }) => isDefault) ? undefined : whyNoDefault;
    return new Suppliers(
      this.registry,
      new IndexSet(indexes, missingDefault, { ...origins, entries: entriesByName(predecessorOf(subject)) }),
    );
  }
}

/** Validates the index URLs, runs `work` with new services, and closes them afterward. */
export async function withServices<T>(options: AuditOptions, work: (services: Services) => Promise<T>): Promise<T> {
  const given = [...(options.indexUrl === undefined ? [] : [options.indexUrl]), ...options.extraIndexUrls];
  const unusable = given.find((text) => !isHttp(parseUrl(splitIndexName(text).url)));
  if (unusable !== undefined)
    throw new UsageError(`The index ${quote(unusable.replace(/^.*@/, "***@"))} is not an http or https URL`);
  const services = new Services(options);
  try {
    return await work(services);
  } finally {
    await Promise.all([services.http.close(), services.resolver.close()]);
  }
}
