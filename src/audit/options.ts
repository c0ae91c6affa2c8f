import type { Evidence } from "../findings/evidence.ts";
import type { Acceptance } from "../findings/finding.ts";
import type { Policy } from "../policy/schema.ts";
import type { CommitHost } from "./commits.ts";
export interface AuditOptions {
  /** Folders or lock files, relative to the repository's root. */
  readonly paths: readonly string[];
  readonly all: boolean;
  readonly relock: boolean;
  readonly deep: boolean;
  readonly indexUrl: string | undefined;
  readonly extraIndexUrls: readonly string[];
  /** A URL or `off`. It overrides the policy's. */
  readonly osvUrl: string | undefined;
  readonly trustedRoot: Uint8Array | undefined;
  readonly policy: Policy;
  /** Where in the repository the policy is, if not in a usual place. */
  readonly policyPath: string | undefined;
  /** The policy file's name as the caller wrote it, if they named one. */
  readonly policyName: string | undefined;
  /** Undefined where no host can be asked about commits. */
  readonly commitHost?: CommitHost | undefined;
  /** Set if the locks come from a fork or a wheel, so that the reader should not regenerate them. */
  readonly origin?: Evidence["origin"];
  /** Reads the maintainers' `accept` comments. Called only if something could be accepted. */
  acceptances(): Promise<readonly Acceptance[]>;
  readonly env: NodeJS.ProcessEnv;
  /** Where to look for uv and Python. */
  readonly searchPath: readonly string[];
  progress(message: string): void;
  /** Receives the lines of `--verbose`, without secrets. Undefined if they are not wanted. */
  readonly verbose?: ((line: string) => void) | undefined;
}
