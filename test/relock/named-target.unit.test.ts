import { expect, test } from "vitest";
import { pythonInName } from "../../src/relock/plan/named-target.ts";

test.for([
  ["pylock.py310.toml", "3.10"],
  ["pylock.test-py3-13.toml", "3.13"],
  ["pylock.cp39-linux.toml", "3.9"],
  ["build/requirements_lock_3_14_ft.txt", "3.14"],
  ["locks/python3.11/requirements.txt", "3.11"],
  ["requirements-django-1.3.10.txt", undefined],
  ["pylock.numpy310.toml", undefined],
  ["python3/requirements.txt", undefined],
])("the Python in the name %s is %s", ([path, python]) => {
  expect(pythonInName({ path })).toBe(python);
});
