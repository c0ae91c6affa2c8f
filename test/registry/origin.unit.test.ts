import { afterEach, expect, test, vi } from "vitest";
import { LIMITS } from "../../src/limits.ts";
import { Origin } from "../../src/registry/origin.ts";

const REFUSAL = { code: "http-status", retry: "later", message: "it answered 429" };

afterEach(() => vi.useRealTimers());

test.for([
  ["is down if it has sent nothing but 429 for too long", false, "keeps failing: it answered 429"],
  ["is not down if it has answered between two 429s", true, undefined],
])("an origin %s", ([, hasAnswered, message]) => {
  vi.useFakeTimers({ toFake: ["performance"] });
  const origin = new Origin("https://index.example", new AbortController().signal);
  origin.noteRateLimit(REFUSAL, performance.now(), 30);
  if (hasAnswered) origin.noteAnswer();
  vi.advanceTimersByTime(LIMITS.rateLimitSeconds * 1000);
  origin.noteRateLimit(REFUSAL, performance.now(), 30);
  expect(origin.outage?.message).toEqual(message && expect.stringContaining(message));
});

test("an origin is asked at full speed again after enough answers", () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  const origin = new Origin("https://index.example", new AbortController().signal);
  origin.noteRateLimit(REFUSAL, performance.now(), 0);
  vi.advanceTimersByTime(1000);
  expect(origin.isSlowed).toBe(true);
  for (let count = 0; count < 200; count++) origin.noteAnswer();
  expect(origin.isSlowed).toBe(false);
});
