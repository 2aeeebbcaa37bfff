/** `Control+d g` as `['down' | 'up', key]` pairs: `+` holds keys together, and a space separates presses. */
export const movesOf = (presses) =>
  presses.split(' ').flatMap((press) => {
    const keys = press.split('+');
    return [...keys.map((key) => ['down', key]), ...[...keys].reverse().map((key) => ['up', key])];
  });
