import { createSecureServer } from "node:http2";
import { expect } from "vitest";
import { LIMITS } from "../../src/limits.ts";
import { test } from "../support/world.ts";
import { check, lockOf, release, selfSigned } from "./scenes.ts";

/** Returns an index of 100 projects that offers HTTP/2 and HTTP/1.1, and a function that audits a lock of them all. */
async function serve(w) {
  const { certificate, pair } = selfSigned(w);
  const index = await w.serve((answer) => createSecureServer({ ...pair, allowHTTP1: true }, answer), "https");
  const sockets = [];
  index.server.on("secureConnection", (socket) => sockets.push(socket));
  index.server.closeAllConnections = () => sockets.map((socket) => socket.destroy());
  index.delay = 20;
  w.base({});
  const lock = lockOf(...Array.from({ length: 100 }, (_, at) => release(index, `part${at}`, "1.0")));
  const audit = () => check(w, lock, ["--index-url", index.url], { env: { SSL_CERT_FILE: certificate } });
  return { index, sockets, audit };
}

test("requests use HTTP/1.1 and have a user agent, and connections are limited and reused", async ({ w }) => {
  const { index, sockets, audit } = await serve(w);
  expect((await audit()).alarms).toEqual([]);
  expect(sockets.map(({ alpnProtocol }) => alpnProtocol)).not.toContain("h2");
  expect(sockets.length).toBeLessThanOrEqual(LIMITS.parallelRequests);
  expect(index.requests.length).toBeGreaterThan(300);
  expect(index.requests[0].headers["user-agent"]).toMatch(/^pylock-audit\/\S+ \(\+https:\/\/\S+\)$/);
});

test("a server may retire each connection after two requests", async ({ w }) => {
  const { index, sockets, audit } = await serve(w);
  const used = new Set();
  index.intercept = (_path, response, { socket }) => {
    if (used.has(socket)) response.setHeader("connection", "close");
    used.add(socket);
  };
  expect((await audit()).alarms).toEqual([]);
  expect(sockets.length).toBeGreaterThan(LIMITS.parallelRequests);
});

test("connections that are all lost midway are replaced", async ({ w }) => {
  const { index, audit } = await serve(w);
  let isLost = false;
  index.intercept = () => {
    if (isLost || index.requests.length < 150) return false;
    isLost = true;
    index.server.closeAllConnections();
    return true;
  };
  expect([(await audit()).alarms, isLost]).toEqual([[], true]);
});

test("a request on a connection that has gone silent is repeated on another", async ({ w }) => {
  const { index, sockets, audit } = await serve(w);
  index.intercept = (_path, _response, { socket }) => socket === sockets[0];
  expect((await audit()).alarms).toEqual([]);
});
