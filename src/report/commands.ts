// The `/pylock-audit` commands that a report on a pull request suggests.

import type { Digest } from "./digest.ts";

/**
 * Who acts on a command. Without the bot's workflow, only `accept` works: the required check reads it when someone
 * re-runs that check.
 */
export type CommandReader = "bot" | "required-check";

export interface AcceptLine {
  readonly command: string;
  /** What the command accepts. */
  readonly about: string;
}

export function acceptLines({ findings, unverified }: Digest): AcceptLine[] {
  const acceptable = [
    ...findings.error.flatMap((finding) =>
      finding.acceptable ? { id: finding.id, about: [finding.rule, finding.package].filter(Boolean).join(" ") } : [],
    ),
    ...unverified.flatMap(({ ids, subject }) => ids.map((id) => ({ id, about: subject.replaceAll("`", "") }))),
  ];
  return acceptable.map(({ id, about }) => ({ command: `/pylock-audit accept ${id} <reason>`, about }));
}

export function invitationToAccept(reader: CommandReader): string {
  const then = reader === "bot" ? "" : ", and then re-running this job";
  return `If these are expected, a maintainer can accept them by commenting, one command per line${then}:`;
}
