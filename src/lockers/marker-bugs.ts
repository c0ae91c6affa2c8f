// The known ways in which lockers get a marker wrong. `relock/compare/locker-bugs.ts` recognizes their effects.

/**
 * A kind of requirement that a locker may overlook, so that it installs a package in too few environments or not at all.
 *
 * - `mixed-alternatives`: its marker has an `or` between tests of Python, the platform and the implementation. PDM
 *   evaluates that on the machine that it runs on. Source: PDM 2.29.4, `Marker.matches` in `pdm/models/markers.py`.
 * - `in-cycle`: it is part of a dependency cycle. Source: PDM 2.29.4, `populate_groups` in `pdm/resolver/graph.py`.
 * - `excluded-by-one-path`: one of several paths to its parent has a marker that rules its own out, and the locker
 *   considers only the first path. Source: PDM 2.29.4, `BaseProvider.get_dependencies` in `pdm/resolver/providers.py`;
 *   Poetry 2.5.3, `Provider.complete_package` in `poetry/puzzle/provider.py`.
 * - `substring-test`: on the way to it, one variable is tested both with `in` and with `==` or `!=`. PDM combines such
 *   tests wrongly. Source: dep-logic 0.7.2, `GenericSpecifier` in `dep_logic/specifiers/generic.py`.
 * - `marked-in-inputs`: the inputs require the same package under a marker, and the locker writes that marker on the pin.
 *   Source: pip-tools 7.7.0, `markers` in `cli` in `piptools/scripts/compile.py`.
 * - `repeated-in-extra`: it has a marker, and an extra that is in use requires the same package. Poetry merges the two
 *   into one optional dependency. Source: Poetry 2.5.3, `Provider._merge_dependencies_by_constraint`.
 * - `unknown-extra`: it asks for an extra that the package lacks, beside another requirement on that package. Source:
 *   Poetry 2.5.3, `Provider.complete_package`.
 * - `extra-beside-marker`: it asks for an extra, and another requirement on the package has a marker and no extra. The
 *   package gets only that marker. Seen with Poetry 2.5.3.
 * - `repeated-constraint`: its parent requires the package several times, and the locker resolves in parts. Of the
 *   parts' dependencies with one constraint it lists only the first, whatever their markers. The package's own marker
 *   is right. Source: Poetry 2.5.3, `merge_override_packages` in `poetry/puzzle/solver.py`.
 * - `also-transitive`: it is one of the inputs, and a locked package names the same package. Source: Pex 2.105.2,
 *   `_calculate_marker` in `pex/resolve/lockfile/pep_751.py`.
 */
export type Oversight =
  | "mixed-alternatives"
  | "in-cycle"
  | "excluded-by-one-path"
  | "substring-test"
  | "marked-in-inputs"
  | "repeated-in-extra"
  | "unknown-extra"
  | "extra-beside-marker"
  | "repeated-constraint"
  | "also-transitive";

/**
 * A way in which a locker installs a package that is required anyway in too many environments.
 *
 * - `across-groups`: a group gets the package wherever any group requires it. Source: Poetry 2.5.3,
 *   `calculate_markers` in `poetry/puzzle/solver.py`.
 * - `below-missing-pin`: the package's parent has several pins, and an oversight left some environments with none. The
 *   package is still installed there. Seen with Poetry 2.5.3.
 * - `substring-test`: as for the oversight of that name. The variable's tests are lost.
 * - `without-parents`: the markers in the inputs and those of the package's parents are left out, and every extra counts.
 *   Source: Pex 2.105.2, `_calculate_marker` and `_elide_extras` in `pex/resolve/lockfile/pep_751.py`.
 */
export type Widening = "across-groups" | "below-missing-pin" | "substring-test" | "without-parents";

export interface MarkerBugs {
  readonly oversights: readonly Oversight[];
  readonly widenings: readonly Widening[];
}
