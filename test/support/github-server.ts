import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { Refusal } from "./github-repository.ts";
import { Operation } from "./github-schema.ts";

const JSON_TYPE = { "content-type": "application/json; charset=utf-8" };

const GRAPHQL = {
  method: "POST",
  pattern: /^\/graphql$/,
  read: () => ({}),
  successStatus: 200,
  answer: (data) => data,
};

/**
 * Failure handlers for `GitHubServer.on`. Each gets the response, and `perform`, which carries out the request and
 * returns the normal answer.
 */
export const refuse =
  (status, message = "Refused", headers = {}) =>
  (response) =>
    response.writeHead(status, { ...JSON_TYPE, ...headers }).end(JSON.stringify({ message }));

export const answerWith = (text) => (response) => response.writeHead(200, JSON_TYPE).end(text);

export const altered = (change) => (response, perform) => answerWith(JSON.stringify(change(perform().data)))(response);

export function cutOff(response, perform) {
  const bytes = Buffer.from(JSON.stringify(perform().data));
  response.writeHead(200, { ...JSON_TYPE, "content-length": bytes.length });
  response.write(bytes.subarray(0, bytes.length >> 1), () => response.destroy());
}

export function loseAnswer(response, perform) {
  perform();
  refuse(502, "Bad Gateway")(response);
}

/** Calls `event`, and then answers the request as usual. */
export const meanwhile = (event) => (response, perform) => {
  event();
  send(response, perform());
};

function send(response, { status, headers, data }) {
  response.writeHead(status, { ...JSON_TYPE, ...headers }).end(JSON.stringify(data));
}

/** A mock of GitHub's REST API for one Repository, on loopback. */
export class GitHubServer {
  /** The route of each request received, such as "GET pulls/{pull_number}". */
  calls = [];
  /** Requests and answers that GitHub's description does not allow. */
  violations = [];
  tokens = new Map();
  overrides = [];
  /** `/api/v3` on GitHub Enterprise Server. */
  prefix = "";

  static async start(repository) {
    const api = new GitHubServer();
    api.routes = repository.operations.map(([name, scope, handle]) => ({
      name,
      scope,
      handle,
      operation: new Operation(name.replace(/ (?!\/)/, " /repos/{owner}/{repo}/")),
    }));
    api.repository = repository;
    api.routes.push({ name: "POST /graphql", handle: (_, body) => repository.graphql(body), operation: GRAPHQL });
    api.server = createServer((request, response) => api.answer(request, response));
    await once(api.server.listen(0, "127.0.0.1"), "listening");
    api.port = api.server.address().port;
    return api;
  }

  get url() {
    return `http://127.0.0.1:${this.port}${this.prefix}`;
  }

  get writes() {
    return this.calls.filter((call) => !/^GET|graphql/.test(call));
  }

  close() {
    this.server.close();
    this.server.closeAllConnections();
  }

  issueToken(login, permissions) {
    const token = `test_${randomBytes(16).toString("hex")}`;
    this.tokens.set(token, { login, permissions });
    return token;
  }

  /** Makes `handler` answer the next `times` requests for the route. */
  on(name, handler, times = Infinity) {
    if (!this.routes.some((route) => route.name === name)) throw new Error(`There is no route ${name}`);
    this.overrides.push({ name, handler, times });
  }

  perform({ operation, scope, handle }, url, parameters, body, token) {
    if (!token) throw new Refusal(401, "Bad credentials");
    const isKnown =
      parameters.owner === "acme" && (parameters.repo === "app" || parameters.repo in this.repository.others);
    if (parameters.owner && !isKnown) throw new Refusal(404, "Not Found");
    const enough = operation.method === "GET" ? ["read", "write"] : ["write"];
    if (scope && !enough.includes(token.permissions[typeof scope === "function" ? scope(parameters) : scope]))
      throw new Refusal(403, "Resource not accessible by integration");
    let data = handle(parameters, body, token);
    let headers = {};
    const items = data?.workflow_runs ?? data;
    if (Array.isArray(items) && scope !== "contents") {
      const page = parameters.page ?? 1;
      const size = Math.min(parameters.per_page ?? 30, 100);
      const part = items.slice((page - 1) * size, page * size);
      data = items === data ? part : { ...data, workflow_runs: part };
      url.searchParams.set("page", page + 1);
      if (items.length > page * size) headers = { link: `<${url}>; rel="next"` };
    }
    return { status: operation.successStatus, headers, data: operation.answer(data) };
  }

  async answer(request, response) {
    try {
      const text = Buffer.concat(await request.toArray()).toString();
      const url = new URL(request.url, this.url);
      // On Enterprise Server, GraphQL is at `/api/graphql`.
      const prefix = url.pathname.endsWith("/graphql") ? this.prefix.replace("/v3", "") : this.prefix;
      const path = url.pathname.startsWith(prefix) ? url.pathname.slice(prefix.length) : "";
      const route = this.routes.find(
        ({ operation }) => operation.method === request.method && operation.pattern.test(path),
      );
      if (!route) throw new Error(`There is no route for ${request.method} ${request.url}`);
      if (request.headers["x-github-api-version"] !== "2022-11-28") throw new Error("The API version is not pinned");
      if (!request.headers["user-agent"]) throw new Error("GitHub demands a user agent");
      const body = text ? JSON.parse(text) : undefined;
      const parameters = route.operation.read(path, url.searchParams, body);
      this.calls.push(route.name);
      const token = this.tokens.get(request.headers.authorization?.replace(/^(token|bearer) /i, ""));
      const perform = () => this.perform(route, url, parameters, body, token);
      const planned = this.overrides.find(({ name, times }) => name === route.name && times > 0);
      if (!planned) return send(response, perform());
      planned.times--;
      planned.handler(response, perform, request);
    } catch (error) {
      if (!(error instanceof Refusal)) this.violations.push(error.message);
      refuse(error.status ?? 400, error.message)(response);
    }
  }
}
