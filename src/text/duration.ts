import { count } from "./phrase.ts";

export const DAY = 86_400;

export const timeText = (seconds: number): string => new Date(seconds * 1000).toISOString().replace(".000", "");

export function durationText(seconds: number): string {
  if (seconds < 3600) return count(Math.max(0, Math.floor(seconds / 60)), "minute");
  if (seconds < 2 * DAY) return count(Math.floor(seconds / 3600), "hour");
  return seconds < 730 * DAY ? count(Math.floor(seconds / DAY), "day") : count(Math.floor(seconds / 365 / DAY), "year");
}
