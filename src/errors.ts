/** The caller's flags or configuration are wrong: exit status 2. */
export class UsageError extends Error {}

/** Data from outside cannot be read. The message names the cause and is shown as it is. */
export class InputError extends Error {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

/** The data is too large or too malformed for this program, and will be just the same on the next try. */
export class PermanentError extends InputError {}

/** A check that could not be made, and why. */
export interface Gap {
  readonly unavailable: string;
  /** Waiting will not mend it. */
  readonly isPermanent?: boolean | undefined;
}

export function isGap(value: unknown): value is Gap {
  return typeof value === "object" && value !== null && "unavailable" in value;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The reverse of `asGap`. */
export const asError = ({ unavailable, isPermanent }: Gap): InputError =>
  new (isPermanent ? PermanentError : InputError)(unavailable);

/** Turns an InputError into a value. Any other error is a defect and keeps travelling. */
export function asGap(error: unknown): Gap {
  if (error instanceof PermanentError) return { unavailable: error.message, isPermanent: true };
  if (error instanceof InputError) return { unavailable: error.message };
  throw error;
}
