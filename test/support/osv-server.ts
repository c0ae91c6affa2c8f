import { json } from "node:stream/consumers";
import { send } from "../registry/scenes.ts";

/** OSV's batch query and records, on one of the sandbox's servers. Tests change its fields as they need. */
export class OsvServer {
  /** Lists of ids, keyed by "name version". */
  ids = new Map();
  records = new Map();
  /** The queries of each batch request. */
  batches = [];
  /** How many ids one answer holds for a query. */
  pageSize = 1000;
  /** As `IndexServer.intercept`. */
  intercept = (_path, _response) => undefined;

  static async start(w) {
    const osv = new OsvServer();
    osv.server = await w.serve();
    osv.server.intercept = (path, response, request) =>
      osv.intercept(path, response) || osv.answer(path, response, request);
    osv.url = osv.server.origin;
    osv.flags = ["--osv-url", osv.url];
    return osv;
  }

  /** Every pin that was asked about, as "name version". */
  get pins() {
    return this.batches
      .flat()
      .map((query) => `${query.package.name} ${query.version}`)
      .sort();
  }

  /** Adds a record that affects `pin`, which is "name version". */
  add(pin, id, fields = {}) {
    this.ids.set(pin, [...(this.ids.get(pin) ?? []), id]);
    this.records.set(id, { id, modified: "2026-01-01T00:00:00Z", summary: "Overflow", ...fields });
  }

  resultOf(query) {
    const ids =
      query.package.ecosystem === "PyPI" ? (this.ids.get(`${query.package.name} ${query.version}`) ?? []) : [];
    const start = Number(query.page_token ?? 0);
    const end = start + this.pageSize;
    if (ids.length === 0) return {};
    return {
      vulns: ids.slice(start, end).map((id) => ({ id })),
      next_page_token: end < ids.length ? `${end}` : undefined,
    };
  }

  answer(path, response, request) {
    const reply = (value) => send(response, JSON.stringify(value), "application/json");
    const record = this.records.get(path.replace("/v1/vulns/", ""));
    if (record) return reply(record);
    if (path !== "/v1/querybatch" || request.method !== "POST") return 404;
    json(request).then(({ queries }) => {
      this.batches.push(queries);
      reply({ results: queries.map((query) => this.resultOf(query)) });
    });
    return true;
  }
}
