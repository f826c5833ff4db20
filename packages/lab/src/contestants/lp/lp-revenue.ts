import type { LegacyHighs } from "highs";

/** The solver treats smaller coefficients as zero. */
const SMALLEST_CHANCE = 1e-9;

export interface RevenueProgram {
  readonly n: number;
  readonly k: number;
  /** H, the fewest honest users that the rule counts on. */
  readonly honest: number;
  /** d, the most strategic bids that it resists. */
  readonly strategic: number;
}

function coinFlipChances(flips: number): Float64Array {
  const chances = new Float64Array(flips + 1);
  let logChance = -flips * Math.LN2;
  for (let heads = 0; heads <= flips; heads++) {
    chances[heads] = Math.exp(logChance);
    logChance += Math.log((flips - heads) / (heads + 1));
  }
  return chances;
}

/**
 * The miner's revenue y(0), …, y(n) in units of the price, such that 0 ≤ y(i) ≤ min(i, k) and
 * E[y(X + j)] = min(H, k)/4 for j = 0…d, with X ~ Binomial(n − d, ½). All zeros where there is no solution.
 *
 * Most solutions swing between the bounds. This is the one nearest to a flat payment, which is the hardest to cheat.
 */
export function solveRevenueShares(solver: LegacyHighs, { n, k, honest, strategic }: RevenueProgram): Float64Array {
  const nothing = new Float64Array(n + 1);
  if (n <= strategic) return nothing;
  const target = Math.min(honest, k) / 4;
  const flat = nothing.map((_, i) => Math.min(target, i, k));
  const chances = coinFlipChances(n - strategic);
  const likely = [...chances.keys()].filter((heads) => chances[heads] >= SMALLEST_CHANCE);
  const shifts = Array.from({ length: strategic + 1 }, (_, shift) => shift);
  const counts = [...new Set(shifts.flatMap((shift) => likely.map((heads) => heads + shift)))];

  const meanConstraint = (shift: number) => {
    const shortfall = chances.reduce((total, chance, heads) => total + chance * (target - flat[heads + shift]), 0);
    const terms = likely.map(
      (heads) => `+ ${chances[heads]} up${heads + shift} - ${chances[heads]} down${heads + shift}`,
    );
    return `${terms.join("\n")} = ${shortfall}`;
  };
  const solution = solver.solve(
    [
      "Minimize",
      ...counts.map((i) => `+ up${i} + down${i}`),
      "Subject To",
      ...shifts.map(meanConstraint),
      "Bounds",
      ...counts.flatMap((i) => [`0 <= up${i} <= ${Math.min(i, k) - flat[i]}`, `0 <= down${i} <= ${flat[i]}`]),
      "End",
    ].join("\n"),
  );
  if (solution.Status !== "Optimal") return nothing;
  const amount = (column: string) => solution.Columns[column]?.Primal ?? 0;
  return flat.map((share, i) => Math.max(0, Math.min(share + amount(`up${i}`) - amount(`down${i}`), i, k)));
}
