import { count } from "./phrase.ts";

export const DAY = 86_400;

export const timeText = (seconds: number): string => new Date(seconds * 1000).toISOString().replace(".000", "");

/** Each unit, its length in seconds, and the largest count to show before the next unit is used. */
const AGE_UNITS = [
  ["minute", 60, 59],
  ["hour", 3600, 47],
  ["day", DAY, 13],
  ["week", 7 * DAY, 8],
  ["month", 30.44 * DAY, 23],
] as const;

/** An age in the nearest natural unit, such as "3 weeks". */
export function ageText(seconds: number): string {
  const [unit, length] = AGE_UNITS.find(([, each, max]) => Math.round(seconds / each) <= max) ?? ["year", 365.25 * DAY];
  return count(Math.max(0, Math.round(seconds / length)), unit);
}

export function durationText(seconds: number): string {
  if (seconds < 3600) return count(Math.max(0, Math.floor(seconds / 60)), "minute");
  if (seconds < 2 * DAY) return count(Math.floor(seconds / 3600), "hour");
  return seconds < 730 * DAY ? count(Math.floor(seconds / DAY), "day") : count(Math.floor(seconds / 365 / DAY), "year");
}
