import type { Quad } from "./corners";

type Row = [x: number, y: number, one: number];

/** A projective map as a 3 × 3 matrix: a point goes to `[u / w, v / w]`. */
export type Homography = [u: Row, v: Row, w: Row];

/**
 * The map that takes a convex quad to the unit square, its corners to [0, 0], [1, 0], [1, 1] and [0, 1]. It is the
 * adjugate of the square-to-quad matrix, which follows from putting the four corners into
 * x = (a·u + b·v + c) / (g·u + h·v + 1) and y = (d·u + e·v + f) / (g·u + h·v + 1).
 */
export function quadToSquare([[x0, y0], [x1, y1], [x2, y2], [x3, y3]]: Quad): Homography {
  const skewX = x0 - x1 + x2 - x3;
  const skewY = y0 - y1 + y2 - y3;
  const determinant = (x1 - x2) * (y3 - y2) - (x3 - x2) * (y1 - y2);
  const g = (skewX * (y3 - y2) - skewY * (x3 - x2)) / determinant;
  const h = (skewY * (x1 - x2) - skewX * (y1 - y2)) / determinant;
  const [a, b, c] = [x1 - x0 + g * x1, x3 - x0 + h * x3, x0];
  const [d, e, f] = [y1 - y0 + g * y1, y3 - y0 + h * y3, y0];
  return [
    [e - f * h, c * h - b, b * f - c * e],
    [f * g - d, a - c * g, c * d - a * f],
    [d * h - e * g, b * g - a * h, a * e - b * d],
  ];
}
