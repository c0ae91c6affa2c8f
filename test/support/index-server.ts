import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { strFromU8, unzipSync } from "fflate";
import { digest, metadataText, sdistOf, stem, wheelOf } from "./distributions.ts";

export const PLATFORM_TAGS = ["manylinux_2_17_x86_64", "macosx_11_0_arm64", "win_amd64"].map(
  (tag) => `py3-none-${tag}`,
);
const LONG_AGO = "2025-03-04T05:06:07.654321Z";

/** A package index on loopback: Simple API, release API and files. Tests change its fields as they need. */
export class IndexServer {
  /** Maps each name, and then each version, to the file records that the JSON page lists. */
  projects = new Map();
  bodies = new Map();
  statuses = new Map();
  /** Lists of advisories, keyed by "name version". */
  advisories = new Map();
  requests = [];
  html = false;
  hasReleaseApi = true;
  hasSidecars = true;
  /** "user:password" that every request must carry. */
  login = undefined;
  delay = 0;
  /** A hook for each request. It may return a status to answer with, or true if it has handled the response itself. */
  intercept = (_path, _response, _request) => undefined;

  static async start(create = createServer, scheme = "http") {
    const index = new IndexServer();
    index.server = create((request, response) => index.answer(request, response));
    await once(index.server.listen({ port: 0, host: "127.0.0.1", backlog: 2048 }), "listening");
    index.origin = `${scheme}://127.0.0.1:${index.server.address().port}`;
    index.url = `${index.origin}/simple`;
    return index;
  }

  close() {
    this.server.close();
    this.server.closeAllConnections();
  }

  get paths() {
    return this.requests.map(({ path }) => path);
  }

  files(name, version) {
    return this.projects.get(name).get(version);
  }

  /** Adds a file to a release, and returns its record. `host` is another server that serves the bytes. */
  add(name, version, filename, bytes, { uploaded = LONG_AGO, metadata, python, host = this } = {}) {
    const sha256 = digest(bytes);
    const folder = `/files/${sha256.slice(0, 16)}/`;
    const record = {
      filename,
      url: host.origin + folder + encodeURIComponent(filename),
      hashes: { sha256 },
      size: bytes.length,
      "upload-time": uploaded ?? undefined,
      "requires-python": python,
    };
    host.bodies.set(folder + filename, bytes);
    if (metadata && this.hasSidecars) {
      host.bodies.set(`${folder}${filename}.metadata`, Buffer.from(metadata));
      record["core-metadata"] = { sha256: digest(metadata) };
    }
    if (!this.projects.has(name)) this.projects.set(name, new Map());
    this.projects.get(name).set(version, [...(this.files(name, version) ?? []), record]);
    return record;
  }

  /** Lists a file at another URL, where `host` then serves it. */
  move(record, url, host = this) {
    const pathOf = (each) => decodeURIComponent(new URL(each).pathname);
    host.bodies.set(pathOf(url), this.bodies.get(pathOf(record.url)));
    record.url = url;
  }

  publish(name, version, requires = [], { tags = ["py3-none-any"], sdist = true, python = ">=3.9", ...options } = {}) {
    const metadata = metadataText(name, version, requires, { python });
    for (const tag of tags)
      this.add(name, version, `${stem(name, version)}-${tag}.whl`, wheelOf(name, version, metadata, tag), {
        ...options,
        python,
        metadata,
      });
    if (sdist)
      this.add(name, version, `${stem(name, version)}.tar.gz`, sdistOf(name, version, { "PKG-INFO": metadata }), {
        ...options,
        python,
      });
    return this.files(name, version);
  }

  /** Publishes every real wheel in a folder. */
  publishFolder(folder, options = {}) {
    for (const filename of readdirSync(folder).filter((name) => name.endsWith(".whl"))) {
      const bytes = readFileSync(join(folder, filename));
      const [member] = Object.values(
        unzipSync(bytes, { filter: ({ name }) => /^[^/]+\.dist-info\/METADATA$/.test(name) }),
      );
      const metadata = strFromU8(member);
      const [name, version] = filename.split("-");
      this.add(name.toLowerCase().replace(/[_.]+/g, "-"), version, filename, bytes, {
        ...options,
        metadata,
        python: /^Requires-Python: (.*?)\r?$/m.exec(metadata)?.[1],
      });
    }
  }

  attest(record, provenance) {
    const path = `/integrity/${record.hashes.sha256}/${record.filename}/provenance`;
    this.bodies.set(path, Buffer.from(JSON.stringify(provenance)));
    record.provenance = this.origin + path;
  }

  htmlPage(files) {
    const links = files.map((file) => {
      const attributes = {
        href:
          file.url.replace(this.origin, "../..") +
          Object.entries(file.hashes)
            .map(([name, value]) => `#${name}=${value}`)
            .join(""),
        "data-core-metadata": file["core-metadata"] && `sha256=${file["core-metadata"].sha256}`,
        "data-yanked": file.yanked,
        "data-provenance": file.provenance,
      };
      return `<a ${Object.entries(attributes)
        .flatMap(([key, value]) => (value ? `${key}="${value}"` : []))
        .join(" ")}>${file.filename}</a>`;
    });
    return `<html><body><h1>Links for it</h1>${links.join("\n")}</body></html>`;
  }

  releasePage(name, version) {
    const urls = this.files(name, version).map(({ filename, url, hashes }) => {
      const bytes = this.bodies.get(decodeURIComponent(new URL(url).pathname));
      return { filename, url, digests: { ...hashes, ...(bytes && hashes.sha256 && { md5: digest(bytes, "md5") }) } };
    });
    return { info: { name, version }, urls, vulnerabilities: this.advisories.get(`${name} ${version}`) ?? [] };
  }

  content(path, accept) {
    const [, area, name, version] = path.split("/");
    if (this.bodies.has(path))
      return [area === "integrity" ? "application/json" : "application/octet-stream", this.bodies.get(path)];
    const releases = this.projects.get(name);
    if (area === "pypi" && this.hasReleaseApi && releases?.has(version))
      return ["application/json", JSON.stringify(this.releasePage(name, version))];
    if (area !== "simple" || !releases) return [];
    const files = [...releases.values()].flat();
    if (this.html || !accept.includes("json")) return ["text/html", this.htmlPage(files)];
    const page = {
      meta: { "api-version": "1.4" },
      name,
      versions: [...releases.keys()],
      files,
      "project-status": { status: this.statuses.get(name) ?? "active" },
    };
    return ["application/vnd.pypi.simple.v1+json", JSON.stringify(page)];
  }

  async answer(request, response) {
    const path = decodeURIComponent(new URL(request.url, this.origin).pathname);
    this.requests.push({ path, url: request.url, headers: request.headers });
    if (this.delay) await sleep(this.delay);
    const isUnauthorized = this.login && request.headers.authorization !== `Basic ${btoa(this.login)}`;
    const intercepted = isUnauthorized ? 401 : this.intercept(path, response, request);
    if (intercepted === true) return;
    const [type = "text/plain", body] = intercepted ? [] : this.content(path, request.headers.accept ?? "");
    response
      .writeHead(intercepted || (body === undefined ? 404 : 200), {
        "content-type": type,
        "content-length": Buffer.byteLength(body ?? ""),
      })
      .end(body);
  }
}
