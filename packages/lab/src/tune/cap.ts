import { HIGHEST_C, LOWEST_C } from "@softbid/mechanism";
import { type Distribution, meanSquare } from "../demand/distributions.ts";

/** Keeps c far enough inside its range that chance rarely pins a tracked c to the edge. */
const C_MARGIN = 0.9;
const BISECTIONS = 24;
const FURTHEST_MOVE = 2 ** 20;

/** The usual cap, moved only if it puts c outside the range that a chain can track. A higher cap lowers c. */
export function recommendCap(distribution: Distribution, usualCap: number): number {
  const c = meanSquare(distribution, usualCap);
  if (c >= LOWEST_C && c <= HIGHEST_C) return usualCap;
  const wanted = c > HIGHEST_C ? HIGHEST_C * C_MARGIN : LOWEST_C / C_MARGIN;
  let [low, high] = [usualCap / FURTHEST_MOVE, usualCap * FURTHEST_MOVE];
  if (meanSquare(distribution, low) < wanted) return usualCap;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = Math.sqrt(low) * Math.sqrt(high);
    if (meanSquare(distribution, middle) > wanted) low = middle;
    else high = middle;
  }
  return Number(high.toPrecision(3));
}
