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
  readonly trustedRoot: Uint8Array | undefined;
  readonly policy: Policy;
  /** Where in the repository the policy is, if not in a usual place. */
  readonly policyPath: string | undefined;
  /** As the caller named it, if they did. */
  readonly policyName: string | undefined;
  /** Undefined where no host can be asked about commits. */
  readonly commitHost?: CommitHost | undefined;
  /** Set where the locks are not the reader's own to lock again. */
  readonly origin?: Evidence["origin"];
  /** Called only if some finding could be accepted. */
  acceptances(): Promise<readonly Acceptance[]>;
  readonly env: NodeJS.ProcessEnv;
  /** Where to look for uv and Python. */
  readonly searchPath: readonly string[];
  progress(message: string): void;
}
