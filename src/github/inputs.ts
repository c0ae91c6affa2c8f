import { posix } from "node:path";
import { getInput } from "@actions/core";
import { UsageError } from "../errors.ts";
import { quote } from "../text/phrase.ts";

const COMMENT_MODES = ["always", "on-findings", "never"] as const;

export interface Inputs {
  readonly token: string;
  /** The token with which `fix` adds its commit, if that is not `token`. */
  readonly pushToken: string | undefined;
  readonly paths: readonly string[];
  readonly indexUrl: string | undefined;
  readonly extraIndexUrls: readonly string[];
  readonly osvUrl: string | undefined;
  readonly trustedRoot: string | undefined;
  readonly config: string | undefined;
  readonly relock: boolean;
  readonly deep: boolean;
  readonly comment: (typeof COMMENT_MODES)[number];
  readonly commentAuthor: string;
  readonly warnOnly: boolean;
  /** The commit status's name, if one is wanted. */
  readonly status: string | undefined;
  readonly gateWorkflow: string | undefined;
  /** The authors whose pull requests are fixed without a command, in lower case. */
  readonly fixFor: readonly string[];
  readonly issue: boolean;
}

function flag(name: string, otherwise: boolean): boolean {
  const value = getInput(name).toLowerCase() || String(otherwise);
  if (value !== "true" && value !== "false")
    throw new UsageError(`The input ${quote(name)} must be true or false, not ${quote(value)}`);
  return value === "true";
}

function tokenIn(name: string): string {
  const token = getInput(name);
  if (/[^!-~]/.test(token))
    throw new UsageError(
      `The input ${quote(name)} contains whitespace or other characters that a token cannot have; check the secret's value`,
    );
  return token;
}

export function readInputs(): Inputs {
  const token = tokenIn("token");
  const status = getInput("status");
  const mode = getInput("comment") || "always";
  const comment = COMMENT_MODES.find((each) => each === mode);
  if (!comment)
    throw new UsageError(`The input \`comment\` must be one of ${COMMENT_MODES.join(", ")}, not ${quote(mode)}`);
  if (!token)
    throw new UsageError(
      "The input `token` is empty; check that its secret exists, or omit it to use the workflow's token",
    );
  const paths = getInput("paths")
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
  return {
    token,
    pushToken: tokenIn("push-token") || undefined,
    paths: paths.length > 0 ? paths.map((path) => posix.join(".", path).replace(/\/$/, "")) : ["."],
    indexUrl: getInput("index-url") || undefined,
    extraIndexUrls: getInput("extra-index-url").match(/\S+/g) ?? [],
    osvUrl: getInput("osv-url") || undefined,
    trustedRoot: getInput("trusted-root") || undefined,
    config: getInput("config") || undefined,
    relock: flag("relock", true),
    deep: flag("deep", false),
    comment,
    commentAuthor: getInput("comment-author") || "github-actions[bot]",
    warnOnly: flag("warn-only", false),
    status: /^(false)?$/i.test(status) ? undefined : /^true$/i.test(status) ? "pylock-audit/verdict" : status,
    gateWorkflow: getInput("gate-workflow") || undefined,
    fixFor:
      getInput("fix-for")
        .toLowerCase()
        .match(/[^\s,]+/g) ?? [],
    issue: flag("issue", false),
  };
}
