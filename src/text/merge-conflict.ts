// Reads the conflict markers that git leaves in a file that it could not merge.

/** The part of a conflict that each marker starts, by the part that it ends. `ancestor` is there in the diff3 styles. */
const NEXT_PART = {
  shared: { "<": "ours" },
  ours: { "|": "ancestor", "=": "theirs" },
  ancestor: { "=": "theirs" },
  theirs: { ">": "shared" },
} as const;

type Part = keyof typeof NEXT_PART;

const MARKER = /^([<|=>])\1{6}( |\n|$)/;

/** The file as each side has it. Undefined if it has no conflict, or if its markers are out of order. */
export function sidesOf(text: string): [ours: string, theirs: string] | undefined {
  const lines: Record<"ours" | "theirs", string[]> = { ours: [], theirs: [] };
  let part: Part = "shared";
  let hasConflict = false;
  for (const line of text.split(/(?<=\n)/)) {
    const sign = MARKER.exec(line)?.[1];
    if (sign === undefined) {
      for (const side of ["ours", "theirs"] as const) if (part === side || part === "shared") lines[side].push(line);
      continue;
    }
    const next: Partial<Record<string, Part>> = NEXT_PART[part];
    if (next[sign] === undefined) return undefined;
    part = next[sign];
    hasConflict = true;
  }
  return hasConflict && part === "shared" ? [lines.ours.join(""), lines.theirs.join("")] : undefined;
}
