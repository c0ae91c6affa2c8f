// The connections to one origin: one for all requests if it speaks HTTP/2, else a bounded number that are used again.

import type { buildConnector, Dispatcher } from "undici";
import Client from "undici/lib/dispatcher/client.js";
import Pool from "undici/lib/dispatcher/pool.js";
import { LIMITS } from "../limits.ts";

const multiplexed = new Set<string>();

/** Whether the origin uses HTTP/2, which marks the end of every body, with or without a length. */
export const speaksHttp2 = (origin: string): boolean => multiplexed.has(origin);

function createClient(origin: URL, options: Client.Options): Client {
  const connect = options.connect as buildConnector.connector;
  const client: Client = new Client(origin, {
    ...options,
    connect: (target, done) =>
      connect(target, (...outcome) => {
        const isHttp2 = Object(outcome[1]).alpnProtocol === "h2";
        if (isHttp2) multiplexed.add(origin.origin);
        // Over HTTP/1.1, a request behind another would wait for its answer.
        client.pipelining = isHttp2 ? LIMITS.parallelRequests + LIMITS.parallelDownloads : 1;
        done(...outcome);
      }),
  });
  return client;
}

export class ConnectionPool extends Pool {
  /** Requests wait here until the first connection has shown which protocol the origin speaks. */
  private waiting: (() => void)[] | undefined;
  private isProtocolKnown: boolean;

  constructor(origin: string | URL, options: Pool.Options) {
    super(origin, { ...options, connections: LIMITS.parallelRequests, factory: createClient });
    this.isProtocolKnown = new URL(origin).protocol !== "https:";
    const release = (): void => {
      const waiting = this.waiting ?? [];
      this.isProtocolKnown = true;
      this.waiting = undefined;
      for (const dispatch of waiting) dispatch();
    };
    // A moment later, the connection is free for more.
    this.once("connect", () => setImmediate(release)).once("connectionError", () => setImmediate(release));
  }

  override dispatch(request: Dispatcher.DispatchOptions, handler: Dispatcher.DispatchHandler): boolean {
    if (this.waiting) return this.waiting.push(() => super.dispatch(request, handler)) > 0;
    if (!this.isProtocolKnown) this.waiting = [];
    return super.dispatch(request, handler);
  }
}
