import { TrustedRoot } from "@sigstore/protobuf-specs";
import { DEFAULT_MIRROR_URL, getTrustedRoot } from "@sigstore/tuf";
import seeds from "@sigstore/tuf/seeds.json" with { type: "json" };
import { type Dispatcher, setGlobalDispatcher } from "undici";
import { makeTemporaryFolder, removeTemporaryFolder } from "../system/temporary.ts";

export type RootOrigin = "file" | "tuf" | "bundled";

interface LoadedRoot {
  readonly root: TrustedRoot;
  readonly origin: RootOrigin;
}

export function parseTrustRoot(json: unknown): LoadedRoot {
  return { root: TrustedRoot.fromJSON(json), origin: "file" };
}

/** Sigstore's current trust root through TUF, else the copy that the library ships. */
export async function fetchTrustRoot(dispatcher: Dispatcher): Promise<LoadedRoot> {
  // The library uses the global fetch, which by itself ignores proxy variables.
  setGlobalDispatcher(dispatcher);
  // A fresh cache: one that is shared could have been written by a pull request's job.
  const cachePath = makeTemporaryFolder();
  try {
    return { root: await getTrustedRoot({ cachePath, retry: { retries: 1 } }), origin: "tuf" };
  } catch {
    const encoded = seeds[DEFAULT_MIRROR_URL].targets["trusted_root.json"];
    return { root: TrustedRoot.fromJSON(JSON.parse(Buffer.from(encoded, "base64").toString())), origin: "bundled" };
  } finally {
    removeTemporaryFolder(cachePath);
  }
}
