import { createServer } from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { expect } from "vitest";
import { test } from "../support/world.ts";
import { check, lockOf, onHost, redirect, release, selfSigned, send } from "./scenes.ts";

const withLogin = (url, login) => url.replace("//", `//${login}@`);

const lockOfMany = (index) => lockOf(...Array.from({ length: 100 }, (_, at) => release(index, `part${at}`, "1.0")));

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

/** Audits many packages through a proxy that answers every request and tunnel with `status`. */
async function auditThroughRefusingProxy(w, scheme, status, login) {
  const { index, certificate } = scheme === "https" ? await serveSecurely(w) : { index: w.index };
  if (scheme === "http") w.base({});
  const proxy = await w.serve();
  proxy.intercept = (_path, response) => send(response, "", "text/plain", {}, status);
  proxy.server.on("connect", (request, socket) => {
    proxy.requests.push({ path: request.url });
    socket.on("error", () => {}).end(`HTTP/1.1 ${status} Refused\r\ncontent-length: 0\r\n\r\n`);
  });
  const url = login ? withLogin(proxy.origin, login) : proxy.origin;
  const env = { ...proxying({ [`${scheme}_proxy`]: url }), ...(certificate && { SSL_CERT_FILE: certificate }) };
  const result = await check(w, lockOfMany(index), ["--index-url", index.url], { env });
  expect(result.verdict).toBe("incomplete");
  return { reasons: result.unverified.map(({ reason }) => reason), tries: proxy.requests.length };
}

test.for(["http", "https"])("a wrong proxy password is tried once for an %s index", async (scheme, { w }) => {
  const { reasons, tries } = await auditThroughRefusingProxy(w, scheme, 407, "gate:wrong");
  expect(tries).toBe(1);
  for (const reason of reasons) expect(reason).toMatch(/the proxy answered 407.*login/);
});

test.for([403, 407, 502])("a tunnel that is refused with %i is reported as that", async (status, { w }) => {
  const { reasons } = await auditThroughRefusingProxy(w, "https", status);
  for (const reason of reasons) expect(reason).toContain(`the proxy answered ${status}`);
});

test("an untrusted certificate is the reason given for every package", async ({ w }) => {
  const { index, args } = await serveSecurely(w);
  const { unverified } = await check(w, lockOfMany(index), args);
  expect(unverified.length).toBeGreaterThan(0);
  for (const { reason } of unverified) expect(reason).toContain("SSL_CERT_FILE");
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
