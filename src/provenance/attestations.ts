import { cached, once } from "../collections.ts";
import { isGap, isPermanent, messageOf, UsageError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import type { Match } from "../registry/file-check.ts";
import { type Http, readAll } from "../registry/http.ts";
import type { SignatureCheck } from "./signature.ts";
import type { RootOrigin } from "./trust-root.ts";
import { type Provenance, verifyProvenance } from "./verify.ts";

/** Fetches and verifies provenance, each file's once. Sigstore's code and trust root load on first use. */
export class Attestations {
  rootOrigin: RootOrigin | undefined;
  private readonly http: Http;
  private readonly givenRoot: unknown;
  private readonly results = new Map<string, Promise<Provenance>>();
  private readonly signatureCheck = once(() => this.loadSignatureCheck());

  constructor(http: Http, trustedRoot: Uint8Array | undefined) {
    this.http = http;
    try {
      this.givenRoot = trustedRoot && JSON.parse(new TextDecoder().decode(trustedRoot));
    } catch {
      throw new UsageError("The trusted root is not JSON; it must be a Sigstore trusted_root.json");
    }
    const { certificateAuthorities } = Object(this.givenRoot);
    if (trustedRoot && !(Array.isArray(certificateAuthorities) && certificateAuthorities.length > 0)) {
      throw new UsageError("The trusted root has no certificate authorities; it must be a Sigstore trusted_root.json");
    }
  }

  private async loadSignatureCheck(): Promise<SignatureCheck> {
    const [{ createSignatureCheck }, { fetchTrustRoot, parseTrustRoot }] = await Promise.all([
      import("./signature.ts"),
      import("./trust-root.ts"),
    ]);
    try {
      const { root, origin } = this.givenRoot
        ? parseTrustRoot(this.givenRoot)
        : await fetchTrustRoot(this.http.dispatcher("https:"));
      this.rootOrigin = origin;
      return createSignatureCheck(root);
    } catch (error) {
      throw new UsageError(`The trusted root cannot be used: ${messageOf(error)}`);
    }
  }

  of(project: string, { listing, listed }: Match, sha256: string | undefined): Promise<Provenance> {
    const url = listed.provenance;
    return cached(this.results, `${url} ${listed.name} ${sha256}`, async (): Promise<Provenance> => {
      if (url === undefined) return { kind: "absent" };
      if (sha256 === undefined)
        return {
          kind: "unverified",
          gap: { code: "sha256-unknown", retry: "after-repair", message: "the file's SHA-256 is not known" },
        };
      const fetching = this.http.request({
        url,
        login: listing.index.login,
        headers: { accept: "application/vnd.pypi.integrity.v1+json, application/json;q=0.5" },
        maxBytes: LIMITS.metadataBytes,
        read: async (answer): Promise<unknown> => JSON.parse((await readAll(answer)).toString()),
      });
      const [fetched, checkSignature] = await Promise.all([fetching, this.signatureCheck()]);
      if (isGap(fetched)) return { kind: isPermanent(fetched) ? "uncheckable" : "unverified", gap: fetched };
      const result = verifyProvenance(checkSignature, fetched.value, { project, filename: listed.name, sha256 });
      // Sigstore may have changed its keys since the bundled root was made: that is an outage, not tampering.
      if (this.rootOrigin !== "bundled" || result.kind !== "invalid" || !result.dependsOnRoot) return result;
      const message = `Sigstore's TUF service could not be reached, and with the bundled trust root, which may be outdated, ${result.problem.message}`;
      return { kind: "unverified", gap: { code: "trust-root-outdated", retry: "later", message } };
    });
  }
}
