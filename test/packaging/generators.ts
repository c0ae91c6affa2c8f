import fc from "fast-check";

export const SEED = 751;
export const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: SEED, numRuns });

const pick = (...values) => fc.constantFrom(...values);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const sometimes = (arbitrary) => fc.oneof({ weight: 3, arbitrary: fc.constant("") }, { weight: 1, arbitrary });

const number = pick("0", "1", "2", "10", "01");
const link = pick("", ".", "-", "_");
const release = fc
  .array(pick("0", "1", "2", "1", "0", "10", "9007199254740993", "9007199254740992"), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join("."));

export const version = joined(
  sometimes(pick("v", "1!", "", "", "0!")),
  release,
  sometimes(joined(link, pick("a", "b", "rc", "c", "alpha", "RC", "preview"), pick("", "1", "2", ".1"))),
  sometimes(fc.oneof(joined(link, pick("post", "rev", "r"), pick("", "0", "1")), joined(pick("-"), number))),
  sometimes(joined(link, pick("dev"), pick("", "0", "1"))),
  sometimes(joined(pick("+"), pick("cpu", "1", "a.b", "A-01", "2.x", "10"))),
);

const clause = joined(
  pick("==", "!=", "<", "<=", ">", ">=", "~=", ">", "<"),
  pick("", " "),
  fc.oneof(version, release, joined(release, pick(".*"))),
);
export const specifier = fc.array(clause, { minLength: 1, maxLength: 2 }).map((clauses) => clauses.join(", "));

const TEXT_VALUES = {
  sys_platform: ["linux", "win32", "darwin", "freebsd14"],
  platform_machine: ["x86_64", "arm64", "aarch64", "riscv64"],
  implementation_name: ["cpython", "pypy"],
  platform_system: ["Linux", "Windows", "Darwin"],
  os_name: ["posix", "nt"],
};
const ordering = pick("==", "!=", "<", "<=", ">", ">=");
const pythonVersion = pick("3", "3.9", "3.10", "3.11", "3.11.0", "3.11.4", "3.12", "3.11.0a6", "4");

const comparison = fc.oneof(
  fc
    .tuple(pick("python_version", "python_full_version"), fc.oneof(ordering, pick("~=")), pythonVersion)
    .map(
      ([name, operator, value]) =>
        `${name} ${operator} '${operator === "~=" && !value.includes(".") ? `${value}.0` : value}'`,
    ),
  fc
    .tuple(pythonVersion, ordering, pick("python_version", "python_full_version"))
    .map(([value, operator, name]) => `"${value}" ${operator} ${name}`),
  joined(pick("python_version", "python_full_version"), pick(" == ", " != "), pick("'3.11.*'", "'3.*'")),
  joined(pick("python_version in ", "python_version not in "), pick("'3.9 3.10'", "'3.11, 3.12'")),
  ...Object.entries(TEXT_VALUES).map(([name, values]) =>
    joined(
      pick(name),
      pick(" == ", "!="),
      pick(...values).map((value) => `'${value}'`),
    ),
  ),
  joined(pick("'arm' ", "'64' "), pick("in", "not in"), pick(" platform_machine")),
  joined(pick("sys_platform "), pick("in", "not in"), pick(" 'linux darwin'")),
  joined(pick("'Dev_Tools' ", "'docs' "), pick("in", "not in"), pick(" extras", " dependency_groups")),
);

export const { marker } = fc.letrec((tie) => ({
  marker: fc.oneof(
    { maxDepth: 3 },
    comparison,
    joined(tie("marker"), pick(" and ", " or "), tie("marker")),
    joined(pick("("), tie("marker"), pick(")")),
  ),
}));

export const machine = fc
  .record({
    system: pick(
      ["linux", "Linux", "posix"],
      ["win32", "Windows", "nt"],
      ["darwin", "Darwin", "posix"],
      ["freebsd14", "FreeBSD", "posix"],
    ),
    implementation: pick(["cpython", "CPython"], ["pypy", "PyPy"]),
    platform_machine: pick(...TEXT_VALUES.platform_machine),
    python: pick(
      "3.1.0",
      "3.9.0",
      "3.9.7",
      "3.10.0",
      "3.11.0",
      "3.11.1",
      "3.11.4",
      "3.11.5",
      "3.12.0",
      "3.13.2",
      "4.0.0",
    ),
    extras: fc.subarray(["dev-tools", "docs"]),
    dependency_groups: fc.subarray(["dev-tools", "docs"]),
  })
  .map(({ system, implementation, python, ...rest }) => ({
    ...rest,
    sys_platform: system[0],
    platform_system: system[1],
    os_name: system[2],
    implementation_name: implementation[0],
    platform_python_implementation: implementation[1],
    python_full_version: python,
    python_version: python.replace(/\.\d+$/, ""),
  }));

const space = pick("", " ");
export const requirement = joined(
  pick("a", "Some_Name.x", "n2", "-bad", "a b"),
  sometimes(joined(space, pick("[x]", "[X_y, z]", "[]", "[x,]"))),
  space,
  fc.oneof(pick("", "@ https://files.example/a.zip#egg=a ", "1.0"), specifier, joined(pick("("), specifier, pick(")"))),
  sometimes(joined(space, pick(";"), space, fc.oneof(marker, pick("os_name", "extra == 'X_y'", "nonsense == '1'")))),
);
