// The client for OSV's API (google/osv.dev, `docs/api`).

import DataLoader from "dataloader";
import * as v from "valibot";
import { cached, unique } from "../collections.ts";
import { asGap, type Gap, InputError, isGap } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import type { Advisory } from "./advisory.ts";
import { type Fetched, type Http, type Login, readJsonText } from "./http.ts";
import { advisoryIn, ECOSYSTEM, OsvRecord } from "./osv-record.ts";
import { parseJson } from "./page.ts";

export interface Pin {
  readonly name: string;
  readonly version: string;
}

export interface OsvAnswer {
  /** Undefined if the query failed. A record that could not be fetched is there with only its id. */
  readonly advisories: readonly Advisory[] | undefined;
  readonly gap: Gap | undefined;
}

/** OSV refuses a larger batch. */
const MAX_QUERIES = 1000;

const BatchJson = v.object({
  results: v.array(
    v.object({
      vulns: v.nullish(v.array(v.object({ id: v.string() })), []),
      next_page_token: v.nullish(v.string()),
    }),
  ),
});

/** The query about one pin, with the ids that it has returned so far. */
interface Query {
  readonly pin: Pin;
  readonly ids: string[];
  pageToken: string | undefined;
}

/** Asks OSV, each question once per run. */
export class Osv {
  private readonly http: Http;
  private readonly root: string;
  private readonly login: Login | undefined;
  private readonly records = new Map<string, Promise<Fetched<OsvRecord>>>();
  private readonly ids = new DataLoader((pins: readonly Pin[]) => this.queryBatch(pins), {
    maxBatchSize: MAX_QUERIES,
    cacheKeyFn: ({ name, version }) => `${name} ${version}`,
  });

  constructor(http: Http, url: URL, login: Login | undefined) {
    this.http = http;
    this.root = url.origin + url.pathname.replace(/\/+$/, "");
    this.login = login;
  }

  /** Starts one query about all the pins. Resolves to its failure, if it fails for any of them. */
  async query(pins: readonly Pin[]): Promise<Gap | undefined> {
    return (await Promise.all(pins.map((pin) => this.ids.load(pin)))).find(isGap);
  }

  /** The pin's advisories. The query returns only ids, so each one that `isWanted` costs a request. */
  async advisoriesOf(pin: Pin, isWanted: (id: string) => boolean): Promise<OsvAnswer> {
    const found = await this.ids.load(pin);
    if (isGap(found)) return { advisories: undefined, gap: found };
    const fetched = await Promise.all(
      found.filter(isWanted).map(async (id) => ({ id, record: await this.record(id) })),
    );
    const advisories: Advisory[] = [];
    for (const { id, record } of fetched) {
      if (isGap(record)) advisories.push({ ids: [id], summary: "", fixedIn: [] });
      else if (!record.value.withdrawn) advisories.push(await advisoryIn(record.value, pin.name));
    }
    return { advisories, gap: fetched.map(({ record }) => record).find(isGap) };
  }

  private request<T extends v.GenericSchema>(
    schema: T,
    path: string,
    body?: object,
  ): Promise<Fetched<v.InferOutput<T>>> {
    return this.http.request({
      url: `${this.root}/v1/${path}`,
      login: this.login,
      headers: { accept: "application/json", ...(body && { "content-type": "application/json" }) },
      body: body && JSON.stringify(body),
      maxBytes: LIMITS.responseBytes,
      read: async (answer) => parseJson(schema, await readJsonText(answer)),
    });
  }

  private record(id: string): Promise<Fetched<OsvRecord>> {
    return cached(this.records, id, () => this.request(OsvRecord, `vulns/${encodeURIComponent(id)}`));
  }

  /** Adds the next page of ids to each query, and notes which queries have a further page. */
  private async fetchPage(queries: readonly Query[]): Promise<void> {
    const answer = await this.request(BatchJson, "querybatch", {
      queries: queries.map(({ pin, pageToken }) => ({
        package: { ecosystem: ECOSYSTEM, name: pin.name },
        version: pin.version,
        page_token: pageToken,
      })),
    });
    if (isGap(answer)) throw new InputError(answer);
    const { results } = answer.value;
    if (results.length !== queries.length) throw new InputError("OSV's answer does not have one result for each query");
    queries.forEach((query, at) => {
      query.ids.push(...(results[at]?.vulns ?? []).map(({ id }) => id));
      query.pageToken = results[at]?.next_page_token || undefined;
    });
  }

  private async queryBatch(pins: readonly Pin[]): Promise<(readonly string[] | Gap)[]> {
    const queries = pins.map((pin): Query => ({ pin, ids: [], pageToken: undefined }));
    try {
      let unfinished = queries;
      for (let page = 1; unfinished.length > 0; page++) {
        if (page > LIMITS.osvPages) throw new InputError(`OSV's answer has more than ${LIMITS.osvPages} pages`);
        await this.fetchPage(unfinished);
        unfinished = unfinished.filter(({ pageToken }) => pageToken !== undefined);
      }
      return queries.map(({ ids }) => unique(ids));
    } catch (error) {
      const gap = asGap(error);
      return pins.map(() => gap);
    }
  }
}
