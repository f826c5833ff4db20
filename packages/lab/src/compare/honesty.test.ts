import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { compare, ruleNamed } from "../public.ts";
import { comparisonNotes, comparisonTables } from "../report/comparison.ts";

const BITCOIN = "../shared/fees/bitcoin-quoted-no-header.csv";
const cells = (comparison) => comparisonTables(comparison).flatMap(({ rows }) => rows.flat());

test("only a rule that needs the cap is clipped, and its welfare is on true values", async () => {
  // The cap is 1, so to a capped rule the whale looks like any of the other 19.
  const options = { blockSize: 1, demand: () => [1000, ...Array(19).fill(1)], auctions: 400 };
  const mechanisms = ["bayesian", "second-price"];
  const [capped, free] = (await compare({ ...options, mechanisms })).mechanisms;
  expect(free).toMatchObject({ welfareShare: 1, optimalWelfare: 1000, bidCap: null });
  expect(Math.abs(capped.welfareShare - 1 / 20)).toBeLessThan(0.03);
  const [, told] = (await compare({ ...options, mechanisms, maxBid: 1 })).mechanisms;
  expect(Math.abs(told.welfareShare - 1 / 20)).toBeLessThan(0.03);
});

test.skipIf(!existsSync(BITCOIN))(
  "on the Bitcoin bids in ../shared, bayesian keeps about a fifth of the welfare",
  async () => {
    const options = { path: BITCOIN, header: "id,fee,weight,parents", auctions: 40 };
    const [bayesian, second] = (await compare({ ...options, mechanisms: ["bayesian", "second-price"] })).mechanisms;
    expect(bayesian.welfareShare).toBeCloseTo(0.21, 1);
    expect(second.welfareShare).toBeCloseTo(1, 9);
  },
);

test("an option that makes L unsafe is warned of, and one that does not is not", async () => {
  const warningsAt = async (option) =>
    (await compare({ mechanism: "bayesian", auctions: 5, option })).mechanisms[0].warnings;
  expect(await warningsAt("m=6")).toEqual([expect.stringMatching(/L of [\d.]+ is unsafe at m = 6/)]);
  expect(await warningsAt("m=4")).toEqual([]);
});

test("empty blocks are counted and warned of", async () => {
  const [result] = (await compare({ mechanism: "eip1559", bidders: 1600 })).mechanisms;
  expect(result.emptyAuctions).toBe(58);
  expect(result.warnings).toEqual([expect.stringMatching(/left 58 of 200 blocks empty/)]);
});

test("a rule that gains by larger blocks is warned of", async () => {
  // Calm demand leaves the base fee at its least, so each block of the shock holds twice the 50 slots.
  const [result] = (await compare({ mechanism: "eip1559", bidders: 40, shock: 3, auctions: 30 })).mechanisms;
  expect(result.warnings).toEqual([expect.stringMatching(/used 120% of the block size/)]);
});

test("too few blocks give no interval, and too noisy a share gives a question mark", async () => {
  const two = await compare({ mechanism: "eip1559", auctions: 2 });
  expect(new Set(Object.values(two.mechanisms[0].margins))).toEqual(new Set([null]));
  expect(comparisonNotes(two)[0]).toMatch(/Fewer than 5/);
  const demand = ({ auction }) => [auction === 1 ? 1000 : 1, auction === 1 ? 1000 : 1];
  expect(cells(await compare({ mechanism: "second-price", blockSize: 1, auctions: 5, demand })).at(-1)).toMatch(
    /% ± \?$/,
  );
});

test.each([1, 1e-12, 1e15])("no cell is in exponent form, at a cap of %d", async (maxBid) => {
  const shown = cells(await compare({ mechanisms: ["eip1559", "second-price"], maxBid, auctions: 20, patience: 1 }));
  expect(shown.filter((cell) => /\de[+-]?\d/.test(cell))).toEqual([]);
});

test("auctions off the plateau are counted", async () => {
  const demand = ({ auction }) => (auction % 2 ? [9, 8, 7] : [9, 2, 1]);
  const options = { mechanism: "plateau", blockSize: 1, auctions: 10, demand, option: { level: 5, track: 0 } };
  expect((await compare(options)).mechanisms[0]).toMatchObject({ offPlateauAuctions: 5, minerRevenue: 5 });
});

test("a draw adds no noise to welfare or payments", async () => {
  const options = { mechanism: "soft-second-price", blockSize: 1, demand: () => [1, 0], maxBid: 1, auctions: 3 };
  const [result] = (await compare({ ...options, option: { m: 1 } })).mechanisms;
  // The higher of two clocks, with rates e and 1, rings first with this chance.
  expect(result.welfareShare).toBeCloseTo(Math.E / (Math.E + 1), 9);
});

const payYourBid = { name: "mine", quote: ruleNamed("first-price").quote };

test.each([
  [{ mechanism: "plateau", option: { level: 1, track: 0 } }, /off the plateau in 200 of 200/],
  [{ mechanism: payYourBid }, /gains about [\d.]+ by bidding \d+% less/],
  [{ mechanism: "second-price", patience: 2, auctions: 20 }, /a user who can wait/],
  [{ mechanism: "bayesian", option: { c: 0.25, trackC: 0 }, auctions: 5 }, /c was off by 33%/],
])("bids that are no equilibrium are warned of %#", async (options, why) => {
  expect((await compare(options)).mechanisms[0].warnings).toContainEqual(expect.stringMatching(why));
});

test("bids that are an equilibrium are not", async () => {
  const { mechanisms } = await compare({ mechanisms: ["plateau", "first-price", "second-price", "eip1559"] });
  expect(mechanisms.flatMap(({ warnings }) => warnings)).toEqual([]);
});
