// What an audit has learned about one origin: whether it is down, and how fast it lets us ask.

import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import type { Gap } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { quote } from "../text/phrase.ts";

/** After this many requests in a row have used up their attempts, an origin counts as down. */
const FAILURES_UNTIL_DOWN = 32;

// The time between two requests. It starts at the first 429, doubles at each later one, and shrinks with each answer.
const FIRST_SPACING_MS = 20;
const MAX_SPACING_MS = 250;
const SPACING_KEPT_PER_ANSWER = 0.97;

export class Origin {
  /** How many requests it has answered with anything but "try again later". */
  answers = 0;
  /** Set if no more requests should be sent: the gap to report for them. */
  outage: Gap | undefined;
  private readonly name: string;
  private readonly deadline: AbortSignal;
  private readonly queue = pLimit(1);
  private firstRequest: Promise<unknown> | undefined;
  private failures = 0;
  private spacing = 0;
  // Times, as `performance.now()` gives them.
  private nextStart = 0;
  private lastSlowed = 0;
  private refusingSince: number | undefined;

  constructor(name: string, deadline: AbortSignal) {
    this.name = name;
    this.deadline = deadline;
  }

  get isSlowed(): boolean {
    return this.spacing >= 1 || performance.now() < this.nextStart;
  }

  /** Runs `request` at once if it is the first, and otherwise when the first has ended. */
  afterFirstRequest<T>(request: () => Promise<T>): Promise<T> {
    if (this.firstRequest) return this.firstRequest.then(request);
    const result = request();
    this.firstRequest = result.catch(() => {});
    return result;
  }

  /** Waits until the next request may start, or until there is no point in sending it. */
  turn(): Promise<void> {
    return this.queue(async () => {
      while (performance.now() < this.nextStart && !this.outage && !this.deadline.aborted)
        await sleep(Math.min(this.nextStart - performance.now(), MAX_SPACING_MS));
      this.nextStart = performance.now() + this.spacing;
    });
  }

  noteAnswer(): void {
    this.answers++;
    this.failures = 0;
    this.outage = undefined;
    this.refusingSince = undefined;
    this.spacing *= SPACING_KEPT_PER_ANSWER;
  }

  /** Notes a request that has used up its attempts. */
  noteFailure(gap: Gap): void {
    this.failures++;
    if (this.failures >= FAILURES_UNTIL_DOWN) this.giveUp(gap);
  }

  /** Slows all requests after a 429 to one that was sent at `sentAt`, and pauses them for `pauseSeconds`. */
  noteRateLimit(gap: Gap, sentAt: number, pauseSeconds: number): void {
    const now = performance.now();
    this.refusingSince ??= now;
    if (now - this.refusingSince >= LIMITS.rateLimitSeconds * 1000) this.giveUp(gap);
    // Requests that were already on their way say nothing about the slower rate.
    if (sentAt >= this.lastSlowed) {
      this.spacing = Math.min(Math.max(this.spacing * 2, FIRST_SPACING_MS), MAX_SPACING_MS);
      this.lastSlowed = now;
    }
    this.nextStart = Math.max(this.nextStart, now + this.spacing, now + pauseSeconds * 1000);
  }

  giveUp(gap: Gap): void {
    this.outage = { ...gap, message: `${quote(this.name)} keeps failing: ${gap.message}` };
  }
}
