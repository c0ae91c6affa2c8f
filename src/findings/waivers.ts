import { normalizeName } from "../packaging/name.ts";
import { parseVersion } from "../packaging/version.ts";
import type { Policy, Waiver } from "../policy/schema.ts";
import { quote } from "../text/phrase.ts";
import { indexKey } from "../text/url.ts";
import { packageOf, versionOf } from "./finding.ts";
import type { Raised } from "./rule.ts";

export const describeWaiver = (waiver: Waiver): string =>
  `The waiver of ${quote(waiver.rule)} for ${quote([waiver.package, waiver.version, waiver.index].filter(Boolean).join(" "))}`;

export function waiverText(observation: Raised): string | undefined {
  const fields = {
    rule: observation.rule.id,
    package: packageOf(observation),
    version: versionOf(observation),
    reason: "Why this is in order",
  };
  const rows = Object.entries(fields).flatMap(([key, value]) => (value ? `${key} = ${JSON.stringify(value)}` : []));
  return fields.package && ["[[waiver]]", ...rows].join("\n");
}

/** The policy's waivers, and which of them an audit has used. */
export class Waivers {
  private readonly current: readonly Waiver[];
  readonly expired: readonly Waiver[];
  private readonly used = new Set<Waiver>();

  constructor(policy: Policy, now: number) {
    const today = new Date(now * 1000).toISOString().slice(0, 10);
    this.current = policy.waiver.filter(({ expires = today }) => expires >= today);
    this.expired = policy.waiver.filter((waiver) => !this.current.includes(waiver));
  }

  /** `index` is the one that supplies the observed package. */
  covering(observation: Raised, index: string | undefined): Waiver | undefined {
    const versionKey = (text: string | undefined): string | undefined => parseVersion(text ?? "")?.key ?? text;
    const waiver = this.current.find(
      (each) =>
        each.rule === observation.rule.id &&
        (each.package === undefined || normalizeName(each.package) === packageOf(observation)) &&
        (each.version === undefined || versionKey(each.version) === versionKey(versionOf(observation))) &&
        (each.index === undefined || indexKey(each.index) === index),
    );
    if (waiver) this.used.add(waiver);
    return waiver;
  }

  /** `unchecked` holds the packages that are locked but were not looked at, whose waivers may yet be needed. */
  unused(unchecked: ReadonlySet<string>): Waiver[] {
    const wasTried = (waiver: Waiver): boolean =>
      waiver.package ? !unchecked.has(normalizeName(waiver.package)) : unchecked.size === 0;
    return this.current.filter((waiver) => !this.used.has(waiver) && wasTried(waiver));
  }
}
