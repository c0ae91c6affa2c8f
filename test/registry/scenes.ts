import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { entryFrom, inline, LockText } from "../support/lock-text.ts";

export const WRONG = "0".repeat(64);

/** Audits without the re-lock, which these tests are not about. */
export const check = (w, change, args = [], options = {}) =>
  w.audit(change, { ...options, args: ["--no-relock", ...args] });

export const lockOf = (...entries) => new LockText(entries, null);

/** Publishes a release on any server, and returns its lock entry. */
export function release(index, name, version, options = {}, more = {}) {
  index.publish(name, version, [], options);
  return entryFrom(index, name, version, more);
}

export const filesOf = (entry) => [...(entry.wheels ?? []), ...(entry.sdist ? [entry.sdist] : [])];

/** A copy of the entry with each URL rewritten. */
export function moved(entry, rewrite) {
  const copy = structuredClone(entry);
  for (const file of filesOf(copy)) file.url = rewrite(file.url);
  return copy;
}

export const onHost = (entry, origin) => moved(entry, (url) => origin + new URL(url).pathname);

/** `[[name]]` tables for a policy or a project file. */
export const tables = (name, ...rows) =>
  rows
    .map((row) =>
      [`[[${name}]]`, ...Object.entries(row).map(([key, value]) => `${key} = ${inline(value)}`), ""].join("\n"),
    )
    .join("\n");

/** A poetry.lock, which has file names and hashes but no URLs. */
export function poetryLock(...entries) {
  const packages = entries.map((entry) => ({
    name: entry.name,
    version: entry.version,
    groups: ["main"],
    files: filesOf(entry).map(({ url, hashes }) => ({ file: url.split("/").at(-1), hash: `sha256:${hashes.sha256}` })),
  }));
  return {
    "poetry.lock": `${tables("package", ...packages)}\n[metadata]\nlock-version = "2.1"\npython-versions = ">=3.11"\n`,
  };
}

export function send(response, body, type = "text/html", headers = {}, status = 200) {
  response.writeHead(status, { "content-type": type, "content-length": Buffer.byteLength(body), ...headers }).end(body);
  return true;
}

export const redirect = (response, location) => send(response, "", "text/plain", { location }, 302);

/** Responds without a length, as HTTP/1.0 servers may: the body ends when the connection closes. */
export function sendUnframed(response, body, type) {
  response.socket.end(
    Buffer.concat([Buffer.from(`HTTP/1.0 200 OK\r\ncontent-type: ${type}\r\n\r\n`), Buffer.from(body)]),
  );
  return true;
}

export const isDistribution = (path) => /^\/files\/.*\.(whl|gz|zip)$/.test(path);
/** Returns the paths of the distributions that were downloaded in full, leaving out range requests. */
export const downloadsFrom = ({ requests }) =>
  requests.filter(({ path, headers }) => isDistribution(path) && !headers.range).map(({ path }) => path);
export const pathOf = (file) => decodeURIComponent(new URL(file.url).pathname);

export const LOGIN_PAGE =
  '<html><body><form><input type="password"></form><a href="/vpn-client-2.1.zip">Get the client</a></body></html>';

/** Audits with the re-lock. Sets pip's index to loopback too, in case uv is slow to start and gets reinstalled. */
export const checkFully = (w, change, args = [], { env, ...options } = {}) =>
  w.audit(change, { ...options, args, env: { PIP_INDEX_URL: w.index.url, ...env } });

/** Creates a certificate for loopback. Returns its path, and the key and certificate for a server. */
export function selfSigned(w) {
  const [key, certificate] = ["key.pem", "certificate.pem"].map((name) => join(w.root, name));
  const request = "req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=index -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", certificate], { stdio: "pipe" });
  return { certificate, pair: { key: readFileSync(key), cert: readFileSync(certificate) } };
}
