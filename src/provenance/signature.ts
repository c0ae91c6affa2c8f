import { bundleFromJSON } from "@sigstore/bundle";
import { ASN1Obj, type X509Certificate } from "@sigstore/core";
import type { TrustedRoot } from "@sigstore/protobuf-specs";
import { toSignedEntity, toTrustMaterial, Verifier } from "@sigstore/verify";
import { cached, once } from "../collections.ts";
import type { Claims } from "./publisher.ts";

/** A PEP 740 attestation, as far as its signature goes. */
export interface Signed {
  readonly verification_material: {
    readonly certificate: string;
    readonly transparency_entries: readonly unknown[];
    readonly timestamps?: readonly string[] | null | undefined;
  };
  readonly envelope: { readonly statement: string; readonly signature: string };
}

/** Throws unless the chain, the transparency logs and the signature all verify. */
export type SignatureCheck = (attestation: Signed) => Claims;

const FULCIO_ARC = "1.3.6.1.4.1.57264.1";
/** From this extension on, values are DER strings rather than bare text. */
const FIRST_DER_EXTENSION = 8;

/** Makes a part of a certificate encode itself from the bytes that it was parsed from, instead of field by field. */
function reuseBytes(part: ASN1Obj): void {
  part.toDER = once(() => new ASN1Obj(part.tag, part.value, []).toDER());
}

/**
 * Does the same for the fields and extensions of a certificate's copy. sigstore-js removes one extension from the copy
 * and encodes the rest, so the list of extensions must still be encoded item by item.
 *
 * Source: @sigstore/verify 4.1.5, `verifySCTs` in `src/key/sct.ts`.
 */
function reuseBytesInCopy(copy: X509Certificate): X509Certificate {
  const fields = copy.tbsCertificate.subs.filter(({ tag }) => !tag.isContextSpecific());
  for (const part of [...fields, ...copy.extensions]) reuseBytes(part);
  return copy;
}

/**
 * Caches a certificate's DER encoding and OIDs, for speed. sigstore-js encodes a certificate again, field by field, for
 * each comparison, and decodes every OID for each lookup. The certificate never changes, so the bytes that it was
 * parsed from can be reused.
 */
function rememberAnswers(certificate: X509Certificate): X509Certificate {
  for (const part of [certificate.root, certificate.tbsCertificate]) reuseBytes(part);
  const clone = certificate.clone.bind(certificate);
  certificate.clone = () => reuseBytesInCopy(clone());
  for (const extension of certificate.extensions) {
    const [oid] = extension.subs;
    if (oid) oid.toOID = once(oid.toOID.bind(oid));
  }
  return certificate;
}

/**
 * Caches the check of each authority's certificate against its issuer, which every attestation would otherwise repeat.
 */
function rememberChainLinks(chain: readonly X509Certificate[]): void {
  for (const certificate of chain.map(rememberAnswers)) {
    const verify = certificate.verify.bind(certificate);
    const results = new Map<X509Certificate | undefined, boolean>();
    certificate.verify = (issuer) =>
      issuer && !chain.includes(issuer) ? verify(issuer) : cached(results, issuer, () => verify(issuer));
    Object.defineProperty(certificate, "publicKey", { value: certificate.publicKey });
  }
}

export function toBundle({ verification_material: material, envelope }: Signed): ReturnType<typeof bundleFromJSON> {
  return bundleFromJSON({
    mediaType: "application/vnd.dev.sigstore.bundle.v0.3+json",
    verificationMaterial: {
      certificate: { rawBytes: material.certificate },
      tlogEntries: material.transparency_entries,
      timestampVerificationData: {
        rfc3161Timestamps: (material.timestamps ?? []).map((signedTimestamp) => ({ signedTimestamp })),
      },
    },
    dsseEnvelope: {
      payload: envelope.statement,
      payloadType: "application/vnd.in-toto+json",
      signatures: [{ sig: envelope.signature }],
    },
  });
}

export function createSignatureCheck(root: TrustedRoot): SignatureCheck {
  const material = toTrustMaterial(root);
  for (const authority of material.certificateAuthorities) rememberChainLinks(authority.certChain);
  const verifier = new Verifier(material);
  return (attestation) => {
    const entity = toSignedEntity(toBundle(attestation));
    if (entity.key.$case === "certificate") rememberAnswers(entity.key.certificate);
    const { identity } = verifier.verify(entity);
    const extensions = new Map<number, string>();
    for (const { oid, value } of identity?.oids ?? []) {
      const number = oid?.id.at(-1) ?? 0;
      if (oid?.id.slice(0, -1).join(".") !== FULCIO_ARC || number < FIRST_DER_EXTENSION) continue;
      extensions.set(number, ASN1Obj.parseBuffer(Buffer.from(value)).value.toString());
    }
    if (identity?.extensions?.issuer) extensions.set(FIRST_DER_EXTENSION, identity.extensions.issuer);
    return { subject: identity?.subjectAlternativeName, extensions };
  };
}
