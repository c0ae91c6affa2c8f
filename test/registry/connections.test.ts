import { constants, createSecureServer } from "node:http2";
import { createServer } from "node:https";
import { expect } from "vitest";
import { LIMITS } from "../../src/limits.ts";
import { test } from "../support/world.ts";
import { check, lockOf, release, selfSigned, WRONG } from "./scenes.ts";

/** Returns an index on loopback TLS with 100 projects, and a function that audits a lock of all of them. */
async function serve(w, create) {
  const { certificate, pair } = selfSigned(w);
  const index = await w.serve((answer) => create(pair, answer), "https");
  const sockets = [];
  index.server.on("secureConnection", (socket) => sockets.push(socket));
  index.server.closeAllConnections ??= () => sockets.map((socket) => socket.destroy());
  index.delay = 20;
  w.base({});
  const lock = lockOf(...Array.from({ length: 100 }, (_, at) => release(index, `part${at}`, "1.0")));
  const audit = (args = []) =>
    check(w, lock, ["--index-url", index.url, ...args], { env: { SSL_CERT_FILE: certificate } });
  return { index, sockets, lock, audit };
}

test("over HTTP/2, one connection carries every request, and requests have a user agent", async ({ w }) => {
  const { index, sockets, audit } = await serve(w, createSecureServer);
  expect([(await audit()).alarms, sockets.length]).toEqual([[], 1]);
  expect(index.requests.length).toBeGreaterThan(300);
  expect(index.requests[0].headers["user-agent"]).toMatch(/^pylock-audit\/\S+ \(\+https:\/\/\S+\)$/);
});

test("over HTTP/1.1, connections are limited and reused", async ({ w }) => {
  const { sockets, audit } = await serve(w, createServer);
  expect((await audit()).alarms).toEqual([]);
  expect(sockets.length).toBeLessThanOrEqual(LIMITS.parallelRequests);
});

test("an HTTP/2 connection that is closed or lost midway is reopened", async ({ w }) => {
  const { index, sockets, audit } = await serve(w, createSecureServer);
  index.intercept = (_path, response) => {
    if (index.requests.length >= 80 && sockets.length === 1) response.stream.session?.close();
    const isCut = index.requests.length >= 250 && sockets.length === 2;
    if (isCut) response.stream.session?.destroy();
    return isCut || response.stream.destroyed || undefined;
  };
  expect((await audit()).alarms).toEqual([]);
  expect(sockets.length).toBeGreaterThan(2);
});

test("over HTTP/2, a body needs no length, and a reset body is unverified instead of a mismatch", async ({ w }) => {
  const { index, lock, audit } = await serve(w, createSecureServer);
  const [cut, wrong] = ["part1", "part2"].map((name) => lock.get(name).sdist);
  for (const [name, file] of [
    ["part1", cut],
    ["part2", wrong],
  ]) {
    Object.assign(index.files(name, "1.0").at(-1), { hashes: {}, size: undefined });
    file.size = undefined;
  }
  wrong.hashes.sha256 = WRONG;
  index.hasReleaseApi = false;
  index.intercept = (path, response) => {
    const bytes = index.bodies.get(path);
    if (wrong.url.endsWith(path)) response.end(bytes);
    else if (cut.url.endsWith(path))
      response.write(bytes.subarray(0, 50), () => response.stream.close(constants.NGHTTP2_INTERNAL_ERROR));
    else return undefined;
    return true;
  };
  expect((await audit()).alarms).toEqual(["error hash-mismatch part2", "unverified index part1"]);
});
