import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { priceBids } from "../../../pricing/price-bids.ts";
import { auctionOf, binomial, grid } from "../../../testing/auctions.ts";
import { SHAPES, seededUniform, sum, twoLevelBids, uniformBids } from "../../../testing/bids.ts";
import { quadrature } from "../../../testing/references.ts";
import { bayesian, bayesianPaper } from "../rules.ts";

const BIDS = grid(20);
const utility = ({ allocation, price }, index, value) => allocation[index] * (value - price[index]);

/** Every vector of `count` rivals who bid 0.9 with chance 0.4 and otherwise 0.2, so that means are exact. */
const twoPointRivals = (count) =>
  binomial(count, 0.4).map((chance, highs) => ({ chance, bids: twoLevelBids(count, highs, 0.9, 0.2) }));
const TWO_POINT_C = 0.4 * 0.9 ** 2 + 0.6 * 0.2 ** 2;

/** Two rivals with uniform values, by quadrature. */
const uniformRivals = quadrature(0, 1, 3).flatMap(([first, firstWeight]) =>
  quadrature(0, 1, 3).map(([second, secondWeight]) => ({ chance: firstWeight * secondWeight, bids: [first, second] })),
);

/** For each value on the grid, the bid on the grid that is best on average over the rivals. */
function bestResponses(rivals, price) {
  const quotes = BIDS.map((bid) => rivals.map(({ bids }) => price(Float64Array.of(bid, ...bids))));
  return BIDS.map((value) => {
    const means = quotes.map((row) => sum(row.map((quote, i) => rivals[i].chance * utility(quote, 0, value))));
    return BIDS[means.indexOf(Math.max(...means))];
  });
}

describe("truthfulness in expectation", () => {
  test.each([
    { k: 1, m: 1, h: 0.04 },
    { k: 2, m: 4, h: 5 },
  ])("holds against uniform rivals with %o", (parameters) => {
    expect(bestResponses(uniformRivals, (bids) => priceBids(bids, { ...parameters, c: 1 / 3 }))).toEqual(BIDS);
  });

  test.each([bayesian, bayesianPaper])("holds under $name", (rule) => {
    const quote = (bids) => rule.quote(auctionOf(rule, bids, 10, { c: TWO_POINT_C }));
    expect(bestResponses(twoPointRivals(39), quote)).toEqual(BIDS);
  });

  test("fails when c is taken as ∫ρ², which is 1 for uniform values: users shade their bids", () => {
    const h = (2 * 1 * 2 ** 2) / (Math.E * 3 ** 3);
    const responses = bestResponses(uniformRivals, (bids) => priceBids(bids, { k: 1, m: 1, h, c: 1 }));
    for (const [i, value] of BIDS.entries()) if (value >= 0.25) expect(responses[i]).toBeLessThan(value);
  });

  test("is only in expectation: a user who sees unusual rivals gains by lying", () => {
    const rivals = [{ chance: 1, bids: new Float64Array(39).fill(0.1) }];
    expect(bestResponses(rivals, (bids) => bayesian.quote(auctionOf(bayesian, bids, 10)))).not.toEqual(BIDS);
  });
});

test("the miner and one user gain nothing by changing that user's bid, on any bids, m, h and c", () => {
  const share = fc.integer({ min: 1, max: 1000 }).map((step) => step / 1000);
  const shapes = fc.constantFrom(...Object.keys(SHAPES));
  const sizes = fc.constantFrom(2, 3, 5, 12, 40, 200);
  const draws = fc.record({ shape: shapes, seed: fc.nat(), n: sizes, slots: share, m: share, h: share, c: share });
  const property = fc.property(draws, ({ shape, seed, n, slots, m, h, c }) => {
    const k = Math.ceil(slots * (n - 1));
    const values = SHAPES[shape](n, k, seededUniform(seed));
    const user = seed % n;
    const joint = (bid) => {
      const priced = priceBids(values.with(user, bid), { k, m: 20 * m, h: 2 * h, c });
      return utility(priced, user, values[user]) + priced.minerRevenue;
    };
    const nearby = [Math.max(0, values[user] - 1e-3), Math.min(1, values[user] + 1e-3)];
    expect(Math.max(...[...grid(8), ...nearby].map(joint))).toBeLessThan(joint(values[user]) + 1e-10);
  });
  fc.assert(property, { seed: 1, numRuns: 120 });
});

test("Theorem 3: a user among n > (6C + 5)/(1 − C²) gains nothing from up to Cn fake bids", () => {
  const n = 12;
  const rivals = twoPointRivals(n - 1);
  const meanUtility = (value, fakes) => {
    const size = n + fakes.length;
    const h = (2 * TWO_POINT_C * (size - 1) ** 2) / (Math.E * size ** 3);
    return sum(
      rivals.map(({ chance, bids }) => {
        const priced = priceBids(Float64Array.of(value, ...fakes, ...bids), { k: 1, m: 1, h, c: TWO_POINT_C });
        return chance * (utility(priced, 0, value) + sum(fakes.map((_, i) => utility(priced, 1 + i, 0))));
      }),
    );
  };
  for (const value of [0.1, 0.5, 1]) {
    for (const count of [1, 3, n / 2]) {
      const cheats = grid(5).map((fake) => meanUtility(value, Array(count).fill(fake)));
      expect(Math.max(...cheats)).toBeLessThan(meanUtility(value, []));
    }
  }
});

describe("Theorem 5: the miner's gain from Δ injected or deleted bids", () => {
  const k = 10;

  /** The best of deleting the lowest or highest bids and injecting equal ones, in every split of Δ. */
  function bestGain(rule, sorted, changes) {
    const quote = (bids) => rule.quote(auctionOf(rule, bids, k));
    const honest = quote(sorted).minerRevenue;
    let best = 0;
    for (const fakes of new Set([0, changes >> 1, changes])) {
      const deleted = changes - fakes;
      for (const start of new Set([0, deleted])) {
        for (const fake of fakes > 0 ? [0, 0.1, 1] : [0]) {
          const bids = new Float64Array(sorted.length - deleted + fakes).fill(fake);
          bids.set(sorted.subarray(start, start + sorted.length - deleted), fakes);
          const priced = quote(bids);
          best = Math.max(best, priced.minerRevenue + fakes * utility(priced, 0, 0) - honest);
        }
      }
    }
    return best;
  }

  /** The mean gain, as a multiple of L·k·(Δ/n)^(4/3). */
  function scaledGain(rule, n, changes) {
    const uniform = seededUniform(n);
    const gains = Array.from({ length: 16 }, () => bestGain(rule, uniformBids(n, uniform).sort(), changes));
    const { L } = rule.initialTerms({ k, maxBid: 1, tick: 0 }, {});
    return sum(gains) / gains.length / (L * k * (changes / n) ** (4 / 3));
  }

  test.each([
    { rule: bayesian, changes: 1 },
    { rule: bayesian, changes: 4 },
    { rule: bayesianPaper, changes: 1 },
  ])("under $rule.name with Δ = $changes is positive, and shrinks as fast as (Δ/n)^(4/3)", ({ rule, changes }) => {
    const gains = [50, 300, 10_000].map((n) => scaledGain(rule, n, changes));
    // The theorem leaves its constant open, so what matters is that the multiple does not grow.
    expect(Math.max(...gains)).toBeLessThan(0.05);
    expect(gains[2]).toBeLessThan(gains[0]);
    expect(gains[2]).toBeGreaterThan(0);
  });
});
