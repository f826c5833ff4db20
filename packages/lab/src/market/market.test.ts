import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compare, simulate } from "../public.ts";

const first = async (options) => (await compare({ mechanisms: ["second-price"], ...options })).mechanisms[0];
const scripted = (cohorts) => ({ auctions: cohorts.length, demand: ({ auction }) => cohorts[auction - 1] });

describe("three users for one slot, and then nobody", () => {
  const market = { blockSize: 1, ...scripted([[9, 6, 3], [], [], []]) };

  test("without patience, the losers leave", async () => {
    expect(await first(market)).toMatchObject({ servedShare: 1 / 3, meanWait: 0, peakBacklog: 0 });
  });

  test("a loser stays for as many auctions as its patience", async () => {
    expect(await first({ ...market, patience: 1 })).toMatchObject({
      servedShare: 2 / 3,
      meanWait: 0.5,
      peakBacklog: 2,
    });
    const all = { servedShare: 1, meanWait: 1, medianWait: 1, p95Wait: 2, fullness: 0.75, finalBacklog: 0 };
    expect(await first({ ...market, patience: 2 })).toMatchObject(all);
  });

  test("a user bids what is left of its value, and leaves when nothing is", async () => {
    const users = [9, { value: 6, waitCost: 2 }, { value: 5, waitCost: 0.5 }, { value: 3, waitCost: 3 }];
    const { rows } = await simulate({
      mechanisms: ["second-price"],
      blockSize: 1,
      patience: 9,
      ...scripted([users, [], []]),
    });
    expect(rows.map(({ bids, welfare, userPayments }) => [bids, welfare, userPayments])).toEqual([
      [4, 9, 6],
      [2, 4.5, 4],
      [1, 2, 0],
    ]);
  });
});

/** Sorts a plain list in each auction. Values are distinct, so nothing is drawn. */
function serveHighest(cohorts, k, patience) {
  let waiting = [];
  return cohorts.map((users, now) => {
    const pool = [...waiting, ...users.map((user) => ({ ...user, since: now }))];
    const worth = (user, at = now) => user.value - (at - user.since) * user.waitCost;
    pool.sort((a, b) => worth(b) - worth(a));
    const winners = pool.splice(0, k);
    waiting = pool.filter((user) => now + 1 - user.since <= patience && worth(user, now + 1) > 0);
    const total = (of) => winners.reduce((sum, user) => sum + of(user), 0);
    return {
      backlog: waiting.length,
      totalWait: total(({ since }) => now - since),
      welfare: expect.closeTo(total(worth), 9),
    };
  });
}

test("the backlog agrees with a plain list, and serving the highest is the yardstick", async () => {
  const counts = fc.array(fc.nat(9), { minLength: 1, maxLength: 12 });
  const property = fc.asyncProperty(
    counts,
    fc.integer({ min: 1, max: 4 }),
    fc.nat(4),
    async (arrivals, blockSize, patience) => {
      let made = 0;
      const user = () => ({ value: 2 + Math.sin(++made), waitCost: Math.abs(Math.cos(7 * made)) });
      const cohorts = [1, ...arrivals].map((length) => Array.from({ length }, user));
      const { rows } = await simulate({ mechanisms: ["second-price"], blockSize, patience, ...scripted(cohorts) });
      expect(rows).toMatchObject(serveHighest(cohorts, blockSize, patience));
      for (const { welfare, optimum } of rows) expect(optimum).toBeCloseTo(welfare, 9);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test("where everyone is served in the end, the share served is certain", async () => {
  const result = await first({ blockSize: 1, patience: 9, ...scripted([[5, 4, 3], [], [], [2, 1], [], []]) });
  expect([result.servedShare, result.margins.servedShare]).toEqual([1, 0]);
});

test("Poisson arrivals queue as Pollaczek and Khinchine say", async () => {
  // One served an auction, at a load of ρ: the mean wait is ρ/(2(1 − ρ)), in whatever order they are served.
  const demand = ({ poisson, random }) => Array.from({ length: poisson(0.6) }, random);
  const { meanWait, servedShare, margins } = await first({ blockSize: 1, patience: 1e6, auctions: 8000, demand });
  expect(Math.abs(meanWait - 0.6 / 0.8)).toBeLessThan(margins.meanWait);
  expect(margins.meanWait).toBeLessThan(0.15);
  expect(servedShare).toBeGreaterThan(0.998);
});

test("every rule meets the same Poisson arrivals, whose variance is their mean", async () => {
  const options = { mechanisms: ["second-price", "tipless"], arrivals: "poisson", bidders: 20, auctions: 1000 };
  const arrived = (await simulate(options)).rows.map((row) => row.arrived);
  expect(arrived.slice(1000)).toEqual(arrived.slice(0, 1000));
  expect(arrived.reduce((a, b) => a + b) / 2000 / 20).toBeCloseTo(1, 1);
  expect(arrived.reduce((total, n) => total + (n - 20) ** 2, 0) / 2000 / 20).toBeCloseTo(1, 0.5);
});

test("a shock's queue is reported apart from the calm around it", async () => {
  // Ten auctions each of 5, 15 and 5 users for 10 slots: the queue grows by 5 an auction, and then falls by 5.
  const { phases, waitsByValue } = await first({ bidders: 5, blockSize: 10, shock: 3, auctions: 30, patience: 99 });
  expect(phases).toMatchObject([
    { phase: "before", meanWait: 0, peakBacklog: 0, fullness: 0.5, servedShare: 1 },
    { phase: "during", meanBacklog: 27.5, peakBacklog: 50, fullness: 1, servedShare: 1 },
    { phase: "after", meanBacklog: 22.5, peakBacklog: 45, fullness: 1, servedShare: 1 },
  ]);
  // Little's law: the waits add up to the backlogs.
  expect(150 * phases[1].meanWait + 50 * phases[2].meanWait).toBeCloseTo(275 + 225, 9);
  expect(waitsByValue.reduce((total, { users, meanWait }) => total + users * meanWait, 0)).toBeCloseTo(500, 9);
  expect(waitsByValue.at(-1).meanWait).toBe(0);
});

test("every rule runs through empty auctions, a backlog and sizes, or is skipped by name", async () => {
  const options = { bidders: 2, blockSize: 3, arrivals: "poisson", patience: 3, waitCost: 0.2, auctions: 25 };
  const [plain, sized] = [await compare(options), await compare({ ...options, mixedSizes: 3 })];
  for (const { servedShare, welfareShare, minerRevenue } of [...plain.mechanisms, ...sized.mechanisms]) {
    expect([servedShare <= 1, Number.isFinite(welfareShare + minerRevenue)]).toEqual([true, true]);
  }
  expect(sized.skipped.map(({ name }) => name)).toEqual([
    "burning-second-price",
    "rsop",
    "diluted-posted-price",
    "lp-posted-price",
  ]);
});

test("a full block of mixed sizes averages the block size, at first price as at second", async () => {
  const { mechanisms } = await compare({ mechanisms: ["first-price", "second-price"], mixedSizes: 8, blockSize: 100 });
  expect(mechanisms[0].fullness).toBeCloseTo(1, 2);
  // Sizes 1 to 8 with chances 9/(8s(s + 1)) average 2.058.
  expect(100 / mechanisms[0].winners).toBeCloseTo(2.058, 1);
  expect(mechanisms[0].minerRevenue / mechanisms[1].minerRevenue).toBeCloseTo(1, 1);
});

test("a full backlog turns out the lowest bids, and of equal ones the newest", async () => {
  const market = { blockSize: 1, patience: 9, maxStanding: 2, ...scripted([[9, 2, 5], [8, 2, 1], [], []]) };
  const { rows, mechanisms } = await simulate({ mechanism: "second-price", ...market });
  expect(rows.map(({ welfare, totalWait, evicted }) => [welfare, totalWait, evicted])).toEqual([
    [9, 0, 0],
    [8, 0, 2],
    [5, 2, 0],
    [2, 3, 0],
  ]);
  expect(mechanisms[0].warnings.slice(0, 1)).toEqual([expect.stringMatching(/limit of 2, which turned out 2 users/)]);
});

test("a rule sees standing bids first, each with the auctions that it has left", async () => {
  const seen = [];
  const quote = ({ bids, standing }) => {
    if (bids.length !== 4) seen.push([[...bids], standing && [...standing]]);
    return { allocation: bids.map(() => 0), price: bids, minerRevenue: 0 };
  };
  const cohorts = [[{ value: 1, patience: 3 }, 2, { value: 3, patience: 0 }], [{ value: 5, waitCost: 3 }], [], [], []];
  await compare({ mechanism: { name: "nobody-wins", quote }, patience: 2, warmUp: 0, ...scripted(cohorts) });
  expect(seen).toEqual([
    [[1, 2, 3], undefined],
    [
      [1, 2, 5],
      [3, 2, 0],
    ],
    [
      [1, 2, 2],
      [2, 1, 1],
    ],
    [[1], [1]],
    [[], undefined],
  ]);
});

describe("backlog", () => {
  test.each([
    [0, /nothing without patience.* of 8 or more/],
    [7, /nothing with a patience of 7/],
  ])("pays nothing at a patience of %i, and says so", async (patience, warning) => {
    const result = await first({ mechanisms: ["backlog"], patience, auctions: 20 });
    expect(result).toMatchObject({
      minerRevenue: 0,
      warnings: expect.arrayContaining([expect.stringMatching(warning)]),
    });
  });

  // The shares are those of a prototype, written apart from this code.
  const gaps = ({ random, poisson }) => {
    const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
    return Array.from({ length: poisson(-100 * Math.log(random())) }, () => Math.exp(normal()));
  };
  test.each([
    ["200 uniform users", { bidders: 200, arrivals: "poisson", auctions: 150 }, 0.97],
    ["60 uniform users", { bidders: 60, arrivals: "poisson", auctions: 1500 }, 0.65],
    ["100 lognormal users, with random gaps", { demand: gaps, auctions: 1000 }, 0.8],
  ])("keeps the expected share of the fees of %s, and never leaves the plateau", async (_, demand, share) => {
    const result = await first({ mechanisms: ["backlog"], patience: 32, ...demand });
    expect(Math.abs(result.minerShare - share)).toBeLessThan(0.03);
    expect(result).toMatchObject({ offPlateauAuctions: 0, warnings: [expect.stringMatching(/a user who can wait/)] });
  });
});
