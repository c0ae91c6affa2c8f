import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { inject } from "vitest";

/**
 * Runs the Python function `answer`, which `source` defines, on each case, in the tools' environment. An exception
 * gives null.
 */
export function askPython(source, cases) {
  const script = `${source}
import json, sys
def attempt(case):
    try:
        return answer(case)
    except Exception:
        return None
json.dump([attempt(case) for case in json.load(sys.stdin.buffer)], sys.stdout)`;
  return JSON.parse(
    execFileSync(join(inject("toolsBin"), "python"), ["-I", "-c", script], {
      input: JSON.stringify(cases),
      maxBuffer: 1 << 28,
    }),
  );
}
