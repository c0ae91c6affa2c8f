import { createServer } from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { expect } from "vitest";
import { test } from "../support/world.ts";
import { check, lockOf, onHost, redirect, release, selfSigned, send } from "./scenes.ts";

const withLogin = (url, login) => url.replace("//", `//${login}@`);

/** Returns proxy variables that override the sandbox's own, in both upper and lower case. */
const proxying = (values) =>
  Object.fromEntries(
    Object.entries({ http_proxy: "", https_proxy: "", no_proxy: "", ...values }).flatMap(([name, value]) =>
      process.platform === "win32"
        ? [[name, value]]
        : [
            [name.toLowerCase(), ""],
            [name.toUpperCase(), ""],
            [name, value],
          ],
    ),
  );

/** Starts an index behind TLS, and returns it with the path of its self-signed certificate. */
async function serveSecurely(w) {
  const { certificate, pair } = selfSigned(w);
  const index = await w.serve((answer) => createServer(pair, answer), "https");
  w.base({});
  return { index, certificate, head: lockOf(release(index, "inhouse", "1.0")), args: ["--index-url", index.url] };
}

test.for(["http_proxy", "HTTP_PROXY", "all_proxy"])(
  "an http index is reached through %s, with the proxy's login",
  async (name, { w }) => {
    // The index server can act as a proxy, because it accepts an absolute URL as the request target.
    const proxy = await w.serve();
    w.base({});
    const head = lockOf(onHost(release(proxy, "kit", "1.0"), proxy.origin));
    const result = await check(w, head, [], { env: proxying({ [name]: withLogin(proxy.origin, "gate:keeper") }) });
    expect([result.alarms, w.index.paths]).toEqual([[], []]);
    expect(proxy.requests[0]).toMatchObject({
      url: `${w.index.url}/kit/`,
      headers: { "proxy-authorization": `Basic ${btoa("gate:keeper")}` },
    });
  },
);

test("an https index is tunneled through https_proxy, but not through http_proxy or if no_proxy lists it", async ({
  w,
}) => {
  const { index, certificate, head, args } = await serveSecurely(w);
  const proxy = await w.serve();
  proxy.server.on("connect", (request, socket) => {
    proxy.requests.push({ path: request.url });
    const onward = connect(index.server.address().port, "127.0.0.1", () => socket.write("HTTP/1.1 200 OK\r\n\r\n"));
    for (const [from, to] of [
      [socket, onward],
      [onward, socket],
    ])
      from.on("error", () => to.destroy()).pipe(to);
  });
  const tunnelsWith = async (variables) => {
    const result = await check(w, head, args, { env: { ...proxying(variables), SSL_CERT_FILE: certificate } });
    expect(result.alarms).toEqual([]);
    return [...new Set(proxy.paths)];
  };
  expect(await tunnelsWith({ https_proxy: new URL(proxy.origin).host })).toEqual([new URL(index.origin).host]);
  expect(await tunnelsWith({ http_proxy: proxy.origin })).toEqual([]);
  expect(await tunnelsWith({ https_proxy: proxy.origin, no_proxy: "other.example, 127.0.0.1" })).toEqual([]);
});

test("a proxy that refuses is an outage", async ({ w }) => {
  const head = w.begin();
  const proxy = await w.serve();
  proxy.intercept = (_path, response) => send(response, "", "text/plain", {}, 407);
  const result = await check(w, head, [], { env: proxying({ http_proxy: proxy.origin }) });
  expect(result.unverified).toMatchObject([{ package: "engine", reason: expect.stringContaining("407") }]);
});

test("a private certificate authority is trusted if any of the usual variables names it", async ({ w }) => {
  const { certificate, head, args } = await serveSecurely(w);
  expect((await check(w, head, args)).unverified).toMatchObject([{ reason: expect.stringContaining("SSL_CERT_FILE") }]);
  for (const name of ["SSL_CERT_FILE", "REQUESTS_CA_BUNDLE", "PIP_CERT", "NODE_EXTRA_CA_CERTS"])
    expect((await check(w, head, args, { env: { [name]: certificate } })).alarms, name).toEqual([]);
  const { status, stderr } = await w.cli([...w.flags, ...args, "--no-relock"], {
    env: { SSL_CERT_FILE: join(w.root, "absent.pem") },
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining("certificate file")]);
});

test("a redirect from https to http is not followed", async ({ w }) => {
  const { index, certificate, head, args } = await serveSecurely(w);
  index.intercept = (path, response) => redirect(response, w.index.origin + path);
  const result = await check(w, head, args, { env: { SSL_CERT_FILE: certificate } });
  expect([result.alarms, w.index.paths]).toEqual([["unverified index inhouse"], []]);
});
