import assert from 'node:assert/strict';

const ROUNDING = 1e-6;

/** A cap's rectangles: two for the L-shaped Enter. */
const piecesOf = ({ notch, ...cap }) =>
  notch
    ? [
        { ...cap, height: 1 },
        { ...cap, x: cap.x + notch, y: cap.y + 1, width: cap.width - notch, height: 1 },
      ]
    : [cap];

const isBefore = (a, b) => a.x + a.width <= b.x + ROUNDING || a.y + a.height <= b.y + ROUNDING;

export function assertNoOverlap({ caps, width, height }, board) {
  const pieces = caps.flatMap(piecesOf);
  pieces.forEach((a, index) => {
    const isInside =
      a.x >= 0 && a.y >= 0 && a.width > 0 && a.x + a.width <= width + ROUNDING && a.y + a.height <= height + ROUNDING;
    assert.ok(isInside, `${board}: ${a.code} is outside`);
    const other = pieces.slice(index + 1).find((b) => !isBefore(a, b) && !isBefore(b, a));
    assert.ok(!other, `${board}: ${a.code} overlaps ${other?.code}`);
  });
}
