// The building blocks of a grammar. A shape says which keys or items a value may have, and can generate such a value.
//
// `make` gets a draw: `random`, the scene's `places`, the `lock`, and the `name` and `version` of the current entry.

/** A shape that picks one of the choices. A choice is a value, or a function of the draw. */
export const oneOf = (...choices) => ({
  make(draw) {
    const choice = draw.random.pick(choices);
    return typeof choice === "function" ? choice(draw) : structuredClone(choice);
  },
});

export const listOf = (item) => ({
  item,
  make: (draw) => Array.from({ length: draw.random.pick([0, 1, 1, 1, 2]) }, () => item.make(draw)),
});

/** A shape for a table with these fields. Without `make`, a new table has a random half of the keys. */
export const table = (fields, make = undefined) => ({
  fields,
  make:
    make ??
    ((draw) =>
      Object.fromEntries(
        Object.entries(fields)
          .filter(() => draw.random.chance(0.5))
          .map(([key, shape]) => [key, shape.make(draw)]),
      )),
});

export const mapOf = (keys, value) =>
  table(Object.fromEntries(keys.map((key) => [key, value])), (draw) => ({
    [draw.random.pick(keys)]: value.make(draw),
  }));

/** A shape for a key that takes several kinds of value, such as a string or a table. */
export const either = (...shapes) => ({
  ...Object.assign({}, ...shapes),
  make: (draw) => draw.random.pick(shapes).make(draw),
});

/** Makes a key more likely to be edited. This steers edits toward the keys that decide what is installed. */
export const often = (shape, weight = 4) => ({ ...shape, weight });
export const seldom = (shape) => ({ ...shape, weight: 0.25 });
