import type { ProblemCode } from "./problem-codes.ts";

/** Something that is wrong with outside data, or with a server. Programs read `code` and `values`, never `message`. */
export interface Problem {
  readonly code: ProblemCode;
  /** What the problem is about, such as a path. Ids depend on them and on their order: see `findings/id-text/`. */
  readonly values?: readonly (string | number)[] | undefined;
  /** The problem that led to this one. */
  readonly cause?: Problem | undefined;
  /** For people, and free to reword: a clause that starts in lower case and has no full stop. */
  readonly message: string;
}

/**
 * When running a check again could succeed:
 *
 * - `later`: a server is down or slow.
 * - `after-repair`: a server, a file or this machine is set up wrongly, and someone has to correct that.
 * - `never`: the data is beyond what this program can check, so a maintainer has to judge it.
 */
export type Retry = "later" | "after-repair" | "never";

/** A check that could not be made, and why. The report lists it as unverified. */
export interface Gap extends Problem {
  readonly retry: Retry;
  /** The server that caused the problem, if one did. */
  readonly origin?: string | undefined;
  /** If a server refused a request: the HTTP status, and the URL after redirects. */
  readonly response?: { readonly status: number; readonly url: string } | undefined;
}

/** The caller's flags or configuration are wrong: exit status 2. */
export class UsageError extends Error {}

/** Data from outside cannot be read. Throw it to abandon a check; `asGap` turns it back into a gap. */
export class InputError extends Error {
  readonly gap: Gap;
  readonly line: number | undefined;

  /** A message alone stands for `malformed-data`. Unless the problem says otherwise, a retry helps only after a repair. */
  constructor(problem: string | Problem | Gap, line?: number) {
    const coded: Problem = typeof problem === "string" ? { code: "malformed-data", message: problem } : problem;
    super(coded.message);
    this.gap = { retry: "after-repair", ...coded };
    this.line = line;
  }
}

export function isGap(value: unknown): value is Gap {
  return typeof value === "object" && value !== null && "retry" in value;
}

export const isTransient = ({ retry }: Gap): boolean => retry === "later";

export const isPermanent = ({ retry }: Gap): boolean => retry === "never";

/** The gap that `cause` leads to. It keeps the cause's server, and its answer on whether a retry can help. */
export function causedBy(cause: Gap, { code, values, message }: Problem): Gap {
  return { ...cause, code, values, message, cause };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For `.catch`: turns an InputError into a value. Any other error is a defect, and is thrown again. */
export function asGap(error: unknown): Gap {
  if (error instanceof InputError) return error.gap;
  throw error;
}
