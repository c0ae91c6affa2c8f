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
  versions(
    name: string,
  ): Promise<readonly { readonly version: Version; readonly requiresPython?: string | undefined }[]>;
  metadata(name: string, version: Version): Promise<Metadata>;
}

export interface ServedIndex {
  readonly url: string;
  /** Stops serving the index. Throws what the index threw, which uv saw only as a failed request. */
  close(): void;
}

/**
 * A project's Simple API page. Each release is one pure wheel with metadata but no content, so uv can build or run
 * nothing.
 */
async function page(index: PackageIndex, name: string): Promise<string | undefined> {
  const files = (await index.versions(name)).map(({ version, requiresPython }) => {
    const filename = `${name.replaceAll("-", "_")}-${version.text}-py3-none-any.whl`;
    return {
      filename,
      url: encodeURIComponent(filename),
      hashes: {},
      "requires-python": requiresPython,
      "core-metadata": true,
    };
  });
  return files.length > 0 ? JSON.stringify({ meta: { "api-version": "1.0" }, name, files }) : undefined;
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
    return {
      url: `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/${token}`,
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
    const mounted = isName(project) ? this.indexes.get(token) : undefined;
    const version = file.endsWith(".whl.metadata") ? parseVersion(file.split("-")[1] ?? "") : undefined;
    let body: string | undefined;
    try {
      if (mounted && file === "") body = await page(mounted.index, normalizeName(project));
      if (mounted && version) body = await metadataFile(mounted.index, normalizeName(project), version);
    } catch (error) {
      mounted?.errors.push(error);
    }
    const headers = {
      "content-type": file === "" ? "application/vnd.pypi.simple.v1+json" : "text/plain",
      "cache-control": "no-store",
    };
    response.sendDate = false;
    response
      .writeHead(body === undefined ? 404 : 200, { ...headers, "content-length": Buffer.byteLength(body ?? "") })
      .end(body);
  }
}
