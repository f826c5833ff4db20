import { sincos } from "../../portable-math.ts";

const POINT_COUNT = 16;
const NEWTON_STEPS = 6;

/** The Legendre polynomial whose roots are the points, and its slope. */
function legendre(x: number): [value: number, slope: number] {
  let [before, value] = [1, x];
  for (let degree = 2; degree <= POINT_COUNT; degree++) {
    [before, value] = [value, ((2 * degree - 1) * x * value - (degree - 1) * before) / degree];
  }
  return [value, (POINT_COUNT * (x * value - before)) / (x * x - 1)];
}

/** The Gauss-Legendre rule on [0, 1], in rising order. */
export const GAUSS: readonly { readonly point: number; readonly weight: number }[] = Array.from(
  { length: POINT_COUNT },
  (_, i) => {
    let x = -sincos((Math.PI * (i + 0.75)) / (POINT_COUNT + 0.5))[1];
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const [value, slope] = legendre(x);
      x -= value / slope;
    }
    const [, slope] = legendre(x);
    return { point: (x + 1) / 2, weight: 1 / ((1 - x * x) * slope * slope) };
  },
);
