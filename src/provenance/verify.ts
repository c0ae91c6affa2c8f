import * as v from "valibot";
import { type Gap, InputError, messageOf, type Problem } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { identityOf } from "../lock/model.ts";
import { sameFilename } from "../packaging/filename.ts";
import { quote } from "../text/phrase.ts";
import { checkPublisher, isKnownPublisher, type Publisher } from "./publisher.ts";
import type { SignatureCheck } from "./signature.ts";

export interface AttestedFile {
  readonly project: string;
  readonly filename: string;
  readonly sha256: string;
}

export type Provenance =
  | { readonly kind: "verified"; readonly publishers: readonly Publisher[] }
  | {
      readonly kind: "invalid";
      readonly problem: Problem;
      /** A newer trust root could give another answer. */
      readonly dependsOnRoot?: boolean;
    }
  | { readonly kind: "unverified"; readonly gap: Gap }
  /** In a form that this version of pylock-audit cannot verify, so it counts as neither forged nor attested. */
  | { readonly kind: "uncheckable"; readonly gap: Gap }
  | { readonly kind: "absent" };

export const publishersOf = (provenance: Provenance | undefined): readonly Publisher[] =>
  provenance?.kind === "verified" ? provenance.publishers : [];

export const PUBLISH_PREDICATE = /^https:\/\/docs\.pypi\.org\/attestations\/publish\/v1$/;
const SLSA_PREDICATE = "https://slsa.dev/provenance/v1";

const Attestation = v.object({
  version: v.literal(1),
  verification_material: v.object({
    certificate: v.string(),
    transparency_entries: v.array(v.unknown()),
    timestamps: v.nullish(v.array(v.string())),
  }),
  envelope: v.object({ statement: v.string(), signature: v.string() }),
});

const ProvenanceJson = v.object({
  version: v.literal(1),
  attestation_bundles: v.pipe(
    v.array(
      v.object({
        publisher: v.looseObject({ kind: v.string() }),
        attestations: v.pipe(v.array(Attestation), v.nonEmpty(), v.maxLength(LIMITS.attestations)),
      }),
    ),
    v.nonEmpty(),
    v.maxLength(LIMITS.attestations),
  ),
});

/** Just enough of the schema to tell provenance from an error message, and format version 1 from a later one. */
const Outline = v.object({
  version: v.number(),
  attestation_bundles: v.array(v.unknown()),
});
const Versions = v.array(v.object({ attestations: v.array(v.object({ version: v.number() })) }));

/** sigstore-js's codes for what it checks against the root's authorities and logs. */
const ROOT_ERRORS = /^(CERTIFICATE|TIMESTAMP|TLOG_INCLUSION_\w+)_ERROR$/;

const Statement = v.object({
  _type: v.literal("https://in-toto.io/Statement/v1"),
  subject: v.strictTuple([v.object({ name: v.string(), digest: v.object({ sha256: v.string() }) })]),
  predicateType: v.string(),
});

function shaped<T extends v.GenericSchema>(
  schema: T,
  value: unknown,
  what: "statement" | "provenance",
): v.InferOutput<T> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const place = v.getDotPath(result.issues[0]) ?? "";
  throw new InputError({
    code: `malformed-${what}`,
    values: [place],
    message: `the ${what} is malformed or empty at ${quote(place || "the top")}`,
  });
}

/** Some indexes sign with a key of their own, which comes with no certificate. */
const OwnKey = v.array(
  v.object({
    publisher: v.object({ kind: v.string() }),
    attestations: v.pipe(v.array(v.object({ verification_material: v.nullish(v.null()) })), v.nonEmpty()),
  }),
);

function whyUncheckable(document: v.InferOutput<typeof Outline>): Problem | undefined {
  const listed = document.attestation_bundles;
  const bundles = v.is(Versions, listed) ? listed : [];
  const later = [document, ...bundles.flatMap(({ attestations }) => attestations)].find(({ version }) => version > 1);
  if (later)
    return {
      code: "newer-provenance-version",
      values: [later.version],
      message: `the provenance has format version ${quote(later.version)}, and this version of pylock-audit reads only version 1`,
    };
  const [first] =
    v.is(OwnKey, listed) && listed.every(({ publisher }) => !isKnownPublisher(publisher.kind)) ? listed : [];
  return (
    first && {
      code: "no-certificate",
      values: [first.publisher.kind],
      message: `the attestation is signed without a certificate, by a publisher of the kind ${quote(first.publisher.kind)}`,
    }
  );
}

/** Checks that the statement is about this file and hash, which sigstore-js does not. Returns the predicate type. */
function checkStatement(encoded: string, subject: AttestedFile): string {
  const statement = shaped(Statement, JSON.parse(Buffer.from(encoded, "base64").toString()), "statement");
  const [{ name, digest }] = statement.subject;
  if (!sameFilename(name, subject.filename, subject.project))
    throw new InputError({
      code: "attests-other-file",
      values: [name],
      message: `the attestation is for a different file, ${quote(name)}`,
    });
  if (digest.sha256.toLowerCase() !== subject.sha256)
    throw new InputError({
      code: "attests-other-hash",
      values: [digest.sha256, subject.sha256],
      message: `the attestation is for the SHA-256 ${quote(digest.sha256)}, but the file's is ${quote(subject.sha256)}`,
    });
  return statement.predicateType;
}

const uncheckable = (problem: Problem): Provenance => ({ kind: "uncheckable", gap: { ...problem, retry: "never" } });

/** What an error says is wrong with an attestation. The library throws many kinds of error on malformed input. */
function problemIn(error: unknown): Problem {
  if (error instanceof InputError) return error.gap;
  const cause = messageOf(error);
  return {
    code: "invalid-signature",
    values: [cause],
    message: `the attestation's signature or transparency log entry is invalid (${quote(cause, 160)})`,
  };
}

/** Verifies a PEP 740 provenance object. One invalid attestation makes all of it invalid. */
export function verifyProvenance(checkSignature: SignatureCheck, document: unknown, subject: AttestedFile): Provenance {
  if (!v.is(Outline, document))
    return {
      kind: "unverified",
      gap: {
        code: "not-provenance",
        retry: "after-repair",
        message: "the index answered with something other than provenance",
      },
    };
  const unsupported = whyUncheckable(document);
  if (unsupported) return uncheckable(unsupported);
  const publishers: Publisher[] = [];
  let unknownKind: string | undefined;
  let unknownPredicate = "";
  try {
    for (const bundle of shaped(ProvenanceJson, document, "provenance").attestation_bundles) {
      const identity = identityOf(bundle.publisher);
      for (const attestation of bundle.attestations) {
        const claims = checkSignature(attestation);
        const predicate = checkStatement(attestation.envelope.statement, subject);
        const publisher = checkPublisher(identity, claims);
        if (publisher && "mismatch" in publisher)
          throw new InputError({
            code: "publisher-mismatch",
            values: [publisher.mismatch],
            message: `the signing certificate and the index disagree on the publisher's ${publisher.mismatch}`,
          });
        if (!PUBLISH_PREDICATE.test(predicate) && predicate !== SLSA_PREDICATE) unknownPredicate = predicate;
        else if (publisher) publishers.push(publisher);
        else unknownKind = bundle.publisher.kind;
      }
    }
  } catch (error) {
    return { kind: "invalid", problem: problemIn(error), dependsOnRoot: ROOT_ERRORS.test(Object(error).code) };
  }
  if (publishers.length > 0) return { kind: "verified", publishers };
  if (unknownKind !== undefined)
    return uncheckable({
      code: "unknown-publisher-kind",
      values: [unknownKind],
      message: `the publisher is of an unknown kind, ${quote(unknownKind)}`,
    });
  const message = `the attestation's predicate type ${quote(unknownPredicate)} says nothing about publishing`;
  return { kind: "invalid", problem: { code: "unknown-predicate", values: [unknownPredicate], message } };
}
