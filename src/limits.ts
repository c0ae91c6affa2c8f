const MIB = 1024 * 1024;

/** The bounds on outside data and on work that can change a verdict. docs/limits.md states them for users. */
export const LIMITS = {
  fileBytes: 16 * MIB,
  lockEntries: 20_000,
  entriesPerName: 100,
  filesPerName: 5000,
  tomlDepth: 32,
  tomlTables: 500_000,
  tomlKeys: 600_000,
  lockProblems: 20_000,
  markerLength: 65_536,
  markerDepth: 64,
  markerSteps: 200_000,
  includeDepth: 32,
  viaFiles: 500,
  selections: 500,
  /** Real locks need one or two rounds to settle `conflicts`. The limit stops a crafted chain from taking long. */
  conflictRounds: 8,
  symlinks: 8,
  treeFiles: 1_000_000,
  responseBytes: 64 * MIB,
  metadataBytes: 8 * MIB,
  archiveBytes: 128 * MIB,
  unpackedBytes: 1024 * MIB,
  archiveMembers: 100_000,
  wheelMembers: 500_000,
  metadataFiles: 16,
  attestations: 16,
  /** Normal wheels have one or two small start-up files. Any beyond these two limits count as code. */
  startupFiles: 16,
  startupFileBytes: MIB,
  /** A wheel with more path lines than this counts as able to put any of its files on `sys.path`. */
  pathLines: 100,
  guessedFiles: 16,
  otherMetadataTries: 8,
  /** Each of these wheels costs a download. */
  wheelsWithoutMetadataHash: 4,
  forkRegions: 64,
  locksPerWheel: 100,
  downloadBytes: 4096 * MIB,
  comparedRefs: 30,
  osvPages: 100,
  parallelRequests: 128,
  parallelDownloads: 4,
  attempts: 3,
  redirects: 5,
  stallSeconds: 15,
  firstByteSeconds: 60,
  requestSeconds: 120,
  retryAfterSeconds: 30,
  rateLimitSeconds: 60,
  resolveSeconds: 120,
  totalSeconds: 900,
} as const;

export function mebibytes(bytes: number): string {
  return `${Math.round(bytes / MIB)} MiB`;
}
