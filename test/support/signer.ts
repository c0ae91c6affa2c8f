import { generateKeyPairSync, sign } from "node:crypto";
import { dsse } from "@sigstore/core";
import { initializeCA, initializeCTLog, initializeTLog } from "@sigstore/mock";
import { PUBLISH_PREDICATE } from "../../src/provenance/verify.ts";
import { digest } from "./distributions.ts";

const PAYLOAD_TYPE = "application/vnd.in-toto+json";
const LOG_URL = "https://rekor.example";
const newKeys = () => generateKeyPairSync("ec", { namedCurve: "P-256" });
const base64 = (bytes) => Buffer.from(bytes.buffer ?? bytes, bytes.byteOffset, bytes.byteLength).toString("base64");
const hexToBase64 = (hex) => Buffer.from(hex, "hex").toString("base64");

/** A GitHub publisher, and the matching certificate claims, keyed by the last number of Fulcio's OID. */
export function githubPublisher(
  repository = "acme/engine",
  { workflow = "release.yml", id = "100", ownerId = "7", commit = "a".repeat(40), claims = {} } = {},
) {
  const url = `https://github.com/${repository}`;
  const config = `${url}/.github/workflows/${workflow}@refs/heads/main`;
  return {
    publisher: { kind: "GitHub", repository, workflow, environment: null },
    subject: claims[9] ?? config,
    claims: {
      8: "https://token.actions.githubusercontent.com",
      9: config,
      12: url,
      13: commit,
      14: "refs/heads/main",
      15: id,
      17: ownerId,
      18: config,
      20: "push",
      ...claims,
    },
  };
}

/** Signs attestations under its own test trust root. */
export class Signer {
  static async create() {
    // The mock certificate authority is valid only from the current time, so its clock is set a minute ahead.
    const clock = new Date(Date.now() + 60_000);
    const signer = new Signer();
    const ctLog = await initializeCTLog(newKeys(), clock);
    signer.authority = await initializeCA(newKeys(), ctLog, clock);
    signer.log = await initializeTLog(LOG_URL, newKeys(), clock);
    const validFor = { start: "2020-01-01T00:00:00Z" };
    const logOf = (baseUrl, key) => ({
      baseUrl,
      hashAlgorithm: "SHA2_256",
      publicKey: { rawBytes: base64(key), keyDetails: "PKIX_ECDSA_P256_SHA_256", validFor },
      logId: { keyId: hexToBase64(digest(key)) },
    });
    signer.root = {
      mediaType: "application/vnd.dev.sigstore.trustedroot+json;version=0.1",
      certificateAuthorities: [
        {
          uri: "https://fulcio.example",
          certChain: { certificates: [{ rawBytes: base64(signer.authority.rootCertificate) }] },
          validFor,
        },
      ],
      tlogs: [logOf(LOG_URL, signer.log.publicKey)],
      ctlogs: [logOf("https://ct.example", ctLog.publicKey)],
      timestampAuthorities: [],
    };
    return signer;
  }

  async logEntry(payload, signature, certificate) {
    const pem = `-----BEGIN CERTIFICATE-----\n${certificate.replace(/.{1,64}/g, "$&\n")}-----END CERTIFICATE-----\n`;
    const hashOf = (bytes) => ({ algorithm: "sha256", value: digest(bytes) });
    const spec = {
      envelopeHash: hashOf(signature),
      payloadHash: hashOf(payload),
      signatures: [{ signature, verifier: btoa(pem) }],
    };
    const [entry] = Object.values(await this.log.log({ apiVersion: "0.0.1", kind: "dsse", spec }));
    const { inclusionProof: proof, signedEntryTimestamp } = entry.verification;
    return {
      logIndex: String(entry.logIndex),
      logId: { keyId: hexToBase64(entry.logID) },
      kindVersion: { kind: "dsse", version: "0.0.1" },
      integratedTime: String(entry.integratedTime),
      inclusionPromise: { signedEntryTimestamp },
      inclusionProof: {
        logIndex: String(proof.logIndex),
        treeSize: String(proof.treeSize),
        rootHash: hexToBase64(proof.rootHash),
        hashes: proof.hashes.map(hexToBase64),
        checkpoint: { envelope: proof.checkpoint },
      },
      canonicalizedBody: entry.body,
    };
  }

  /** A provenance object for an index record. `statement` overrides fields of the signed statement. */
  async provenance(record, { publisher, subject, claims } = githubPublisher(), statement = {}) {
    const keys = newKeys();
    const extensions = Object.entries(claims).flatMap(([number, value]) =>
      value === undefined ? [] : { oid: `1.3.6.1.4.1.57264.1.${number}`, value },
    );
    const certificate = base64(
      await this.authority.issueCertificate({
        publicKey: keys.publicKey.export({ format: "der", type: "spki" }),
        subjectAltName: subject,
        extensions,
      }),
    );
    const payload = Buffer.from(
      JSON.stringify({
        _type: "https://in-toto.io/Statement/v1",
        subject: [{ name: record.filename, digest: { sha256: record.hashes.sha256 } }],
        predicateType: PUBLISH_PREDICATE.source.replace(/[\\^$]/g, ""),
        predicate: null,
        ...statement,
      }),
    );
    const signature = base64(sign("sha256", dsse.preAuthEncoding(PAYLOAD_TYPE, payload), keys.privateKey));
    const material = { certificate, transparency_entries: [await this.logEntry(payload, signature, certificate)] };
    return {
      version: 1,
      attestation_bundles: [
        {
          publisher,
          attestations: [
            { version: 1, verification_material: material, envelope: { statement: base64(payload), signature } },
          ],
        },
      ],
    };
  }

  /** Attests every file of a release. */
  async attest(index, name, version, who, statement) {
    for (const record of index.files(name, version))
      index.attest(record, await this.provenance(record, who, statement));
  }
}
