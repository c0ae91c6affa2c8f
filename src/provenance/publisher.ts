import type { Identity } from "../lock/model.ts";

/** What a verified certificate says about its holder. */
export interface Claims {
  readonly subject: string | undefined;
  /** Fulcio's extensions, by the last number of their OID. */
  readonly extensions: ReadonlyMap<number, string>;
}

/** A publisher that the index names and a verified certificate confirms. */
export interface Publisher {
  readonly kind: string;
  /** The repository, service account or project. */
  readonly name: string;
  readonly workflow?: string | undefined;
  readonly repositoryUrl?: string | undefined;
  /** Survives a rename or transfer, and is never given to another repository. */
  readonly id?: string | undefined;
  readonly ownerId?: string | undefined;
  readonly commit?: string | undefined;
  readonly trigger?: string | undefined;
  /** As the index states it, in the keys of `attestation-identities`. */
  readonly identity: Identity;
}

const OID = {
  issuer: 8,
  signer: 9,
  repository: 12,
  commit: 13,
  ref: 14,
  repositoryId: 15,
  ownerId: 17,
  config: 18,
  trigger: 20,
} as const;

type PublisherCheck = Omit<Publisher, "kind" | "identity"> | { readonly mismatch: string };

/**
 * The check for a code host, such as GitHub: the certificate must name the same repository and workflow as the index.
 */
function forge(host: string, workflowKey: string, pathToWorkflow: string) {
  return (identity: Identity, { extensions }: Claims): PublisherCheck => {
    const name = identity.repository ?? "";
    const workflow = identity[workflowKey] ?? "";
    const repositoryUrl = `https://${host}/${name}`;
    if (extensions.get(OID.repository) !== repositoryUrl) return { mismatch: "repository" };
    // The build config is the calling workflow; the signer may be a reusable one from anywhere.
    const revisions = [extensions.get(OID.ref), extensions.get(OID.commit)].filter(Boolean);
    if (
      !revisions.some(
        (revision) => extensions.get(OID.config) === `${repositoryUrl}${pathToWorkflow}${workflow}@${revision}`,
      )
    )
      return { mismatch: "workflow" };
    const [id, ownerId, commit, trigger] = [OID.repositoryId, OID.ownerId, OID.commit, OID.trigger].map((oid) =>
      extensions.get(oid),
    );
    return { name, workflow, repositoryUrl, id, ownerId, commit, trigger };
  };
}

function circleCi(identity: Identity, { extensions }: Claims): PublisherCheck {
  const {
    project_id: project = "",
    pipeline_definition_id: pipeline = "",
    vcs_origin: origin,
    vcs_ref: ref,
  } = identity;
  if (extensions.get(OID.signer) !== `https://circleci.com/api/v2/projects/${project}/pipeline-definitions/${pipeline}`)
    return { mismatch: "pipeline" };
  if (origin && extensions.get(OID.repository) !== origin) return { mismatch: "repository" };
  if (ref && extensions.get(OID.ref) !== ref) return { mismatch: "ref" };
  return {
    name: extensions.get(OID.repository) ?? project,
    workflow: pipeline,
    id: project,
    commit: extensions.get(OID.commit),
  };
}

const KINDS = new Map<string, { readonly issuer: string; check(identity: Identity, claims: Claims): PublisherCheck }>([
  [
    "GitHub",
    {
      issuer: "https://token.actions.githubusercontent.com",
      check: forge("github.com", "workflow", "/.github/workflows/"),
    },
  ],
  ["GitLab", { issuer: "https://gitlab.com", check: forge("gitlab.com", "workflow_filepath", "//") }],
  [
    "Google",
    {
      issuer: "https://accounts.google.com",
      check: ({ email }, { subject }) => (email && email === subject ? { name: email } : { mismatch: "email" }),
    },
  ],
  ["CircleCI", { issuer: "https://oidc.circleci.com", check: circleCi }],
]);

export const isKnownPublisher = (kind: string): boolean => KINDS.has(kind);

/**
 * Checks the index's publisher against the certificate, by exact comparison. Undefined for an unknown kind of
 * publisher.
 */
export function checkPublisher(
  identity: Identity,
  claims: Claims,
): Publisher | { readonly mismatch: string } | undefined {
  const kind = identity.kind ?? "";
  const rules = KINDS.get(kind);
  if (!rules) return undefined;
  if (claims.extensions.get(OID.issuer) !== rules.issuer) return { mismatch: "issuer" };
  const verdict = rules.check(identity, claims);
  return "mismatch" in verdict ? verdict : { ...verdict, kind, identity };
}

/** `moved` is the same repository with another name, owner or workflow. `changed` is another repository or kind. */
export function relation(old: Publisher, current: Publisher): "same" | "moved" | "changed" {
  const isSameOrigin = old.id && current.id ? old.id === current.id : old.name === current.name;
  if (old.kind !== current.kind || !isSameOrigin) return "changed";
  const isSameOwner = !old.ownerId || !current.ownerId || old.ownerId === current.ownerId;
  return old.name === current.name && old.workflow === current.workflow && isSameOwner ? "same" : "moved";
}

/**
 * Whether the publisher matches an item of `attestation-identities`. Only the index states `environment`, so it is
 * compared only if the index gives one.
 */
export function meetsIdentity({ identity }: Publisher, wanted: Identity): boolean {
  return Object.entries(wanted).every(
    ([key, value]) => value === "" || identity[key] === value || (key === "environment" && !identity[key]),
  );
}

export function describePublisher({ kind, name, workflow }: Publisher): string {
  return `${kind} ${name}${workflow ? ` (${workflow})` : ""}`;
}

/** The URL of the diff between two attested commits of one repository. */
export function comparisonUrl(old: Publisher, current: Publisher): string | undefined {
  const commits = [old.commit, current.commit];
  if (relation(old, current) === "changed" || !current.repositoryUrl || old.commit === current.commit) return undefined;
  if (!commits.every((commit) => /^[0-9a-f]{40,64}$/.test(commit ?? ""))) return undefined;
  return `${current.repositoryUrl}${current.kind === "GitLab" ? "/-" : ""}/compare/${commits.join("...")}`;
}
