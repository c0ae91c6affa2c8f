// The gateway: a package index on the loopback interface, which is the only server that uv talks to. It serves versions
// and metadata, but no files.

import { randomUUID } from "node:crypto";
import { once as event } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { comparisonsOf } from "../../packaging/marker.ts";
import type { Metadata } from "../../packaging/metadata.ts";
import { isName, normalizeName } from "../../packaging/name.ts";
import { parseVersion, type Version } from "../../packaging/version.ts";
import { percentDecode } from "../../text/url.ts";
import { requirementLine } from "./requirement-line.ts";

/** What the resolver may see. */
export interface PackageIndex {
  /** The packages whose versions and metadata are fetched whether or not uv asks for them. */
  readonly prefetched: readonly string[];
  versions(
    name: string,
  ): Promise<readonly { readonly version: Version; readonly requiresPython?: string | undefined }[]>;
  metadata(name: string, version: Version): Promise<Metadata>;
}

export interface ServedIndex {
  /** A Simple API index of every package. */
  readonly url: string;
  /** A flat index of the prefetched packages. */
  readonly flatUrl: string;
  /** Stops serving the index. Throws what the index threw, which uv saw only as a failed request. */
  close(): void;
}

/** Each release is one pure wheel with metadata but no content, so uv can build or run nothing. */
const wheelName = (name: string, version: Version): string =>
  `${name.replaceAll("-", "_")}-${version.text}-py3-none-any.whl`;

async function projectPage(index: PackageIndex, name: string): Promise<string | undefined> {
  const files = (await index.versions(name)).map(({ version, requiresPython }) => ({
    filename: wheelName(name, version),
    url: encodeURIComponent(wheelName(name, version)),
    hashes: {},
    "requires-python": requiresPython,
    "core-metadata": true,
  }));
  return files.length > 0 ? JSON.stringify({ meta: { "api-version": "1.0" }, name, files }) : undefined;
}

const asAttribute = (text: string): string => `"${text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;

/** One page that takes the place of the project pages of all prefetched packages. That halves uv's requests. */
async function flatPage(index: PackageIndex): Promise<string> {
  const links = index.prefetched.map(async (name) =>
    (await index.versions(name)).map(({ version, requiresPython }) => {
      const href = [name, wheelName(name, version)].map(encodeURIComponent).join("/");
      const python = requiresPython ? ` data-requires-python=${asAttribute(requiresPython)}` : "";
      return `<a href="${href}" data-core-metadata="true"${python}></a>`;
    }),
  );
  return (await Promise.all(links)).flat().join("\n");
}

async function metadataFile(index: PackageIndex, name: string, version: Version): Promise<string> {
  const { requires, requiresPython } = await index.metadata(name, version);
  const tests = requires.flatMap(({ marker }) => (marker ? comparisonsOf(marker) : []));
  const extras = new Set(tests.flatMap(({ variable, value }) => (variable === "extra" && isName(value) ? value : [])));
  return [
    "Metadata-Version: 2.3",
    `Name: ${name}`,
    `Version: ${version.text}`,
    ...(requiresPython ? [`Requires-Python: ${requiresPython}`] : []),
    ...[...extras].map((extra) => `Provides-Extra: ${extra}`),
    ...requires.map((requirement) => `Requires-Dist: ${requirementLine(requirement)}`),
    "",
  ].join("\n");
}

interface Content {
  readonly type: string;
  /** Undefined if there is no such page or file. */
  readonly body: string | undefined;
}

const NOT_FOUND: Content = { type: "text/plain", body: undefined };

async function contentAt(index: PackageIndex, project: string, file: string): Promise<Content> {
  if (project === "") return { type: "text/html", body: await flatPage(index) };
  if (!isName(project)) return NOT_FOUND;
  const name = normalizeName(project);
  if (file === "") return { type: "application/vnd.pypi.simple.v1+json", body: await projectPage(index, name) };
  const version = file.endsWith(".whl.metadata") ? parseVersion(file.split("-")[1] ?? "") : undefined;
  return version ? { type: "text/plain", body: await metadataFile(index, name, version) } : NOT_FOUND;
}

/** The only server that uv is told about. It holds no credentials for uv to take, and links to no other host. */
export class Gateway {
  private readonly indexes = new Map<string, { index: PackageIndex; errors: unknown[] }>();
  private readonly server = createServer({ keepAliveTimeout: 0 }, (request, response) =>
    this.answer(request.url ?? "", response),
  );
  private readonly listening = event(this.server.listen({ port: 0, host: "127.0.0.1" }), "listening");

  async open(index: PackageIndex): Promise<ServedIndex> {
    await this.listening;
    // Unguessable, since other processes on this machine can reach the port too.
    const token = randomUUID();
    const errors: unknown[] = [];
    this.indexes.set(token, { index, errors });
    const url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/${token}`;
    return {
      url,
      flatUrl: `${url}/`,
      close: () => {
        this.indexes.delete(token);
        if (errors.length > 0) throw errors[0];
      },
    };
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private async answer(path: string, response: ServerResponse): Promise<void> {
    const [, token = "", project = "", file = ""] = path.split("/").map(percentDecode);
    const mounted = this.indexes.get(token);
    let content = NOT_FOUND;
    try {
      if (mounted) content = await contentAt(mounted.index, project, file);
    } catch (error) {
      mounted?.errors.push(error);
    }
    const { type, body } = content;
    const headers = { "content-type": type, "cache-control": "no-store" };
    response.sendDate = false;
    response
      .writeHead(body === undefined ? 404 : 200, { ...headers, "content-length": Buffer.byteLength(body ?? "") })
      .end(body);
  }
}
