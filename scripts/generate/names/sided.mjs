/** A name for the left and the right one of each key. `left` and `right` put the side into a name. */
export const sided = (left, right, names) =>
  Object.fromEntries(
    Object.entries(names).flatMap(([key, name]) => [
      [`${key}Left`, left(name)],
      [`${key}Right`, right(name)],
    ]),
  );
