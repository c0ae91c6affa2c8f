// Random markers, with every operator but `===`. uv cannot parse that one, in metadata or in a lock.

const MINORS = ["3.10", "3.11", "3.12", "3.13", "3.14"];
const ORDERINGS = ["<", "<=", ">", ">="];
const EQUALITIES = ["==", "!="];

/** Pairs of a weight and a function that draws one comparison. */
const PYTHON_TESTS = [
  [8, (random) => `python_version ${random.pick(ORDERINGS)} '${random.pick(MINORS)}'`],
  [3, (random) => `python_version ${random.pick(EQUALITIES)} '${random.pick(MINORS)}'`],
  [1, (random) => `python_version ~= '${random.pick(MINORS)}${random.pick(["", ".0"])}'`],
  [1, (random) => `python_version ${random.pick(["<", ">="])} '${random.pick(MINORS)}.0'`],
  [1, (random) => `python_version ${random.pick(["in", "not in"])} '${random.pick(["3.10 3.11", "3.12 3.13"])}'`],
  [0.5, (random) => `'${random.pick(MINORS)}' ${random.pick(ORDERINGS)} python_version`],
  [2, (random) => `python_full_version ${random.pick(ORDERINGS)} '${random.pick(MINORS)}.${random.pick([0, 3])}'`],
  [1, (random) => `python_full_version ${random.pick(EQUALITIES)} '${random.pick(MINORS)}.*'`],
  [0.5, (random) => `python_full_version ~= '${random.pick(MINORS)}.0'`],
  [0.5, (random) => `python_full_version ${random.pick(["<", "<="])} '${random.pick(MINORS)}.0a6'`],
];

const VALUES = {
  sys_platform: ["linux", "win32", "darwin"],
  platform_system: ["Linux", "Windows", "Darwin"],
  os_name: ["nt", "posix"],
  platform_machine: ["x86_64", "aarch64", "arm64", "AMD64"],
  implementation_name: ["cpython", "pypy"],
  platform_python_implementation: ["CPython", "PyPy"],
};

const equality = (random, variable) => `${variable} ${random.pick(EQUALITIES)} '${random.pick(VALUES[variable])}'`;

const PLATFORM_TESTS = [
  [6, (random) => equality(random, "sys_platform")],
  [8, (random) => equality(random, random.pick(Object.keys(VALUES)))],
  [0.7, (random) => `'${random.pick(["linux", "win"])}' ${random.pick(["in", "not in"])} sys_platform`],
  [0.7, (random) => `platform_machine ${random.pick(["in", "not in"])} 'x86_64 AMD64'`],
  [0.5, (random) => `sys_platform == 'darwin' and platform_release ${random.pick(["<", ">="])} '22.0'`],
];

export const pythonTest = (random) => random.weighted(PYTHON_TESTS)(random);
export const platformTest = (random) => random.weighted(PLATFORM_TESTS)(random);

export function drawMarker(random) {
  const draw = random.weighted([
    [4, () => pythonTest(random)],
    [4, () => platformTest(random)],
    [2, () => `${pythonTest(random)} and ${platformTest(random)}`],
    [1, () => `${platformTest(random)} or ${platformTest(random)}`],
    [1, () => `${pythonTest(random)} or ${platformTest(random)}`],
  ]);
  return draw();
}

/** Two markers that split all environments between them. */
export function drawSplit(random) {
  const minor = random.pick(MINORS.slice(1));
  const system = random.pick(VALUES.sys_platform);
  return random.weighted([
    [3, [`python_version < '${minor}'`, `python_version >= '${minor}'`]],
    [1, [`sys_platform == '${system}'`, `sys_platform != '${system}'`]],
  ]);
}
