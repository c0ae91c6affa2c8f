// Decides which findings the policy's waivers cover. A waiver covers the source and the bytes that were reviewed.

import { contentsOf, directLocation } from "../lock/entries.ts";
import { normalizeName } from "../packaging/name.ts";
import { sourceLocation } from "../packaging/source.ts";
import { parseVersion } from "../packaging/version.ts";
import type { Policy, Waiver } from "../policy/schema.ts";
import { originsOf } from "../registry/listing.ts";
import { listingsOf } from "../registry/supply.ts";
import type { Drift } from "../relock/compare/drift.ts";
import { quote } from "../text/phrase.ts";
import { redact } from "../text/redact.ts";
import { indexKey } from "../text/url.ts";
import type { Evidence } from "./evidence.ts";
import { idFrom, packageOf, versionOf } from "./finding.ts";
import type { Observation, RuleObservation } from "./rule.ts";

export const describeWaiver = (waiver: Waiver): string =>
  `The waiver of ${quote(waiver.rule)} for ${quote([waiver.package, waiver.version, waiver.advisory, waiver.index].filter(Boolean).join(" "))}`;

const sourceOf = ({ source, entry }: Observation): string | undefined =>
  source ?? ((entry && directLocation(entry)) || undefined);

const fingerprintOfFiles = ({ entry }: Observation): string | undefined =>
  entry?.files.length ? idFrom(contentsOf(entry.files)) : undefined;

/** The value of a waiver's `content`: the entry's files and, if that was judged too, where it is installed. */
const fingerprintOf = (observation: Observation): string | undefined =>
  observation.place === undefined
    ? fingerprintOfFiles(observation)
    : idFrom([fingerprintOfFiles(observation), observation.place]);

/** The `[[waiver]]` table that would waive the observation. Undefined if it is not about a package. */
export function waiverText(observation: RuleObservation): string | undefined {
  const { rule, entry } = observation;
  const isDirect = entry !== undefined && directLocation(entry) !== "";
  const fields = {
    rule: rule.id,
    package: packageOf(observation),
    version: versionOf(observation),
    advisory: observation.advisories?.[0],
    source: sourceOf(observation),
    content:
      rule.isAboutContent || isDirect || observation.place !== undefined ? fingerprintOf(observation) : undefined,
    reason: "Explain why this is acceptable",
  };
  const rows = Object.entries(fields).flatMap(([key, value]) => (value ? `${key} = ${JSON.stringify(value)}` : []));
  return fields.package && ["[[waiver]]", ...rows].join("\n");
}

/** Whether the entry has a new direct source, and the inputs do not name that source or do not require the package. */
function hasUnconfirmedSource({ entry }: Observation, evidence: Evidence | undefined): boolean {
  if (!entry || !evidence?.hasBase || directLocation(entry) === "") return false;
  const wasThere = evidence.predecessor?.entries.some(
    (old) => old.name === entry.name && directLocation(old) === directLocation(entry),
  );
  const isUnconfirmed = (drift: Drift): boolean =>
    drift.entry === entry && (drift.kind === "source" || drift.kind === "extraneous");
  return !wasThere && (evidence.relock?.drifts.some(isUnconfirmed) ?? false);
}

/**
 * Whether the entry comes from the waiver's index. Any entry can claim an index, so in a change its files must also be
 * on hosts that are known to serve that index.
 */
function isFromIndex({ entry }: Observation, key: string, waiver: Waiver, evidence: Evidence | undefined): boolean {
  if (!entry || directLocation(entry) !== "") return false;
  const supply = evidence?.entries.find((about) => about.entry === entry)?.supply;
  if ((entry.index === undefined ? listingsOf(supply)[0]?.index.key : indexKey(entry.index)) !== key) return false;
  const ofBase = (evidence?.predecessor?.entries ?? []).filter(
    ({ index }) => index !== undefined && indexKey(index) === key,
  );
  const known = new Set([
    ...originsOf([{ url: key }, { url: waiver.source }, ...ofBase.flatMap(({ files }) => files)]),
    ...listingsOf(supply).flatMap(({ files }) => [...originsOf(files)]),
  ]);
  return !evidence?.hasBase || [...originsOf(entry.files)].every((origin) => known.has(origin));
}

/**
 * Whether the waiver's `source` matches. A repository's URL covers all its commits. In a waiver that also has `index`,
 * `source` is a host of that index's files, which `isFromIndex` checks.
 */
function isFromSource(observation: Observation, waiver: Waiver, evidence: Evidence | undefined): boolean {
  if (waiver.source === undefined) return !hasUnconfirmedSource(observation, evidence);
  const { entry } = observation;
  const places = [sourceOf(observation), entry?.source && sourceLocation(entry.source)];
  return (
    waiver.index !== undefined ||
    places.some((place) => place !== undefined && redact(place) === redact(waiver.source ?? ""))
  );
}

function applies(waiver: Waiver, observation: RuleObservation, evidence: Evidence | undefined): boolean {
  const versionKey = (text: string | undefined): string | undefined => parseVersion(text ?? "")?.key ?? text;
  return (
    waiver.rule === observation.rule.id &&
    (waiver.package === undefined || normalizeName(waiver.package) === packageOf(observation)) &&
    (waiver.version === undefined || versionKey(waiver.version) === versionKey(versionOf(observation))) &&
    (waiver.index === undefined || isFromIndex(observation, indexKey(waiver.index), waiver, evidence)) &&
    (waiver.advisory === undefined || (observation.advisories?.includes(waiver.advisory) ?? false)) &&
    (waiver.content === undefined ||
      [fingerprintOf(observation), fingerprintOfFiles(observation)].includes(waiver.content)) &&
    isFromSource(observation, waiver, evidence)
  );
}

/** The policy's waivers, and which of them an audit has used. */
export class Waivers {
  readonly expired: readonly Waiver[];
  private readonly current: readonly Waiver[];
  private readonly used = new Set<Waiver>();

  constructor(policy: Policy, now: number) {
    const today = new Date(now * 1000).toISOString().slice(0, 10);
    this.current = policy.waiver.filter(({ expires = today }) => expires >= today);
    this.expired = policy.waiver.filter((waiver) => !this.current.includes(waiver));
  }

  /** Finds an unexpired waiver for the observation, and records it as used. */
  covering(observation: RuleObservation, evidence: Evidence | undefined): Waiver | undefined {
    const waiver = this.current.find((each) => applies(each, observation, evidence));
    if (waiver) this.used.add(waiver);
    return waiver;
  }

  /**
   * The waivers that matched nothing. Leaves out those that may apply to `unchecked`, the packages that are locked but
   * were not checked.
   */
  unused(unchecked: ReadonlySet<string>): Waiver[] {
    const wasTried = (waiver: Waiver): boolean =>
      waiver.package ? !unchecked.has(normalizeName(waiver.package)) : unchecked.size === 0;
    return this.current.filter((waiver) => !this.used.has(waiver) && wasTried(waiver));
  }
}
