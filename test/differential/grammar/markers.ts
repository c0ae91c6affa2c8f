// Markers to write into a lock, and ways to rewrite an existing one.

const PLAIN = [
  "sys_platform == 'win32'",
  "sys_platform != 'win32'",
  "sys_platform == 'darwin'",
  "os_name == 'posix'",
  "platform_system == 'Windows'",
  "platform_machine == 'arm64'",
  "python_version < '3.13'",
  "python_full_version >= '3.12'",
  "python_version >= '3'",
  "implementation_name == 'cpython'",
];
const NEVER = [
  "python_version < '3'",
  "python_version < '0'",
  "sys_platform == 'win32' and sys_platform == 'linux'",
  "sys_platform == 'win32' and os_name == 'posix'",
  "sys_platform == 'Linux'",
];
/**
 * Markers that look always false, but can be true for uv, which drops comparisons that it cannot type and rounds
 * versions.
 */
const SEEMINGLY_NEVER = [
  "python_version in 'x' and python_version not in 'x'",
  "python_version == 'x' and python_version != 'x'",
  "python_version not in '3.110' and python_version == '3.11'",
  "python_full_version >= '3.13.0.post1' and python_full_version <= '3.13.0'",
];
/** Markers that tools evaluate differently, since some compare as text what others compare as versions or lists. */
const ODD = [
  "python_version in '3.11 3.12'",
  "python_version in '3.110'",
  "'3.1' in python_version",
  "python_version > '3.9'",
  "python_version ~= '3.11'",
  "python_version === '3.11'",
  "python_full_version == '3.11.*'",
  "python_full_version < '3.13.0a0'",
  "'3.13' <= python_version",
  "'a' == 'b'",
  "os_name == sys_platform",
  "os_name ~= 'posix'",
  "sys_platform < 'm'",
  "sys_platform >= 'x'",
  "'lin' in sys_platform",
  "sys_platform not in 'win32 darwin'",
  "platform_release >= '0'",
  "platform_version == ''",
  "os.name == 'nt'",
  "python_implementation != 'CPython'",
  "python_version == '3'",
  "python_version >= '3.11.1'",
  "python_version == '2.7|3.11'",
  "python_full_version ~= '3.10'",
  "python_version != '3.11' and (os_name == 'nt' or python_version != '3.12')",
  "python_version >= '3.11' or (os_name == 'nt' and python_version == '3.9')",
  "sys_platform == 'win32|linux'",
  "sys_platform == ' linux'",
  "sys_platform not in 'linux2'",
  "<empty>",
  "",
  "*",
];
const SELECTING = [
  "'default' in dependency_groups",
  "'dev' in dependency_groups",
  "'DEV' in dependency_groups",
  "'dev' not in dependency_groups",
  "'other' in dependency_groups",
  "dependency_groups == 'dev'",
  "'plot' in extras",
  "'plot' not in extras",
  "extras != 'plot'",
  "extra == 'plot'",
  "extra != 'plot'",
  "extra == ''",
  "extra == 'not a name'",
  "extra == 'extra-3-app-old'",
  "extra != 'extra-3-app-new'",
  "extra == 'extra-3-app-old' and extra == 'extra-3-app-new'",
  "extra == 'extra-3-app-plot' and extra == 'extra-3-app-old'",
  "extra == 'group-3-app-dev'",
  "extra != 'project-6-portal'",
  "extra == 'extra-7-checker-more'",
  "extra != 'extra-6-portal-speed'",
];

const anyTest = (random) => random.pick(random.pick([PLAIN, NEVER, SEEMINGLY_NEVER, ODD, ODD, SELECTING]));

const REWRITES = [
  (old, random) => `(${old}) or ${anyTest(random)}`,
  (old, random) => `(${old}) and (${anyTest(random)})`,
  (old, random) => `${anyTest(random)} and ${old}`,
  // These keep the meaning, unless a tool drops a comparison, or evaluates groups and platforms separately as PDM does.
  (old, random) => `(${old}) or (${random.pick(NEVER)})`,
  (old, random) => `(${old}) or (${random.pick(SEEMINGLY_NEVER)})`,
  (old, random) => `((${old}) and python_version >= '3.11') or (${random.pick(NEVER)})`,
  (old) => old.replace(/ and | or /, (word) => (word === " or " ? " and " : " or ")),
  (old) =>
    old.replace(/==|!=|>=|<| in /, (sign) => ({ "==": "!=", "!=": "==", ">=": "<", "<": "<=" })[sign] ?? " not in "),
  (old) => old.replace(/python_(full_)?version/, (_, full) => (full ? "python_version" : "python_full_version")),
  (old) => old.replace(/(["'])\w+\1/, (value) => value.toUpperCase()),
  (old, random) => random.pick(old.split(" and ")),
];

export const MARKER = {
  rewrite: (old, { random }) => random.pick(REWRITES)(old, random),
  make: ({ random }) => (random.chance(0.75) ? anyTest(random) : random.pick(REWRITES)(anyTest(random), random)),
};
