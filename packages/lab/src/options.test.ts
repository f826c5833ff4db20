import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { compare, readBids, rules, simulate, sweep } from "./public.ts";
import { comparisonNotes } from "./report/comparison.ts";

const folder = mkdtempSync(join(tmpdir(), "softbid-options-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, ...lines) {
  writeFileSync(join(folder, name), lines.join("\n"));
  return join(folder, name);
}

test("sized bids give money, and unsized ones say that they do not", async () => {
  const gwei = (block, price, gas) => `${block},${price}000000000,${gas}`;
  const blocks = [1, 2].flatMap((block) => [gwei(block, 30, 42_000), gwei(block, 20, 21_000), gwei(block, 10, 21_000)]);
  const path = file("gas.csv", "block_number,gas_price,gas", ...blocks, gwei(2, 99, 84_000));
  const options = { mechanism: "second-price", blockSize: 3 };
  const sized = await compare({ ...options, path, slotSize: 21_000 });
  expect(sized.inputs).toMatchObject({ unit: "gwei", amountUnit: "gwei", oversizedBids: 1 });
  // Each winner displaces the one slot at 10.
  expect(sized.mechanisms[0]).toMatchObject({ welfare: 30 * 42_000 + 20 * 21_000, userPayments: 2 * 10 * 21_000 });
  expect((await compare({ ...options, bids: await readBids(path, { slotSize: 21_000 }) })).mechanisms).toEqual(
    sized.mechanisms,
  );
  expect(comparisonNotes(await compare({ ...options, path }))[0]).toMatch(/sums of rates in gwei, not money/);
});

test("a file's own arrivals are replayed, beside the waits that it records", async () => {
  const rows = ["99,100,5", "90,102,4", "99,,3", "101,103,9"];
  const path = file("trace.csv", "first_seen_height,included_height,bid", ...rows);
  const run = await simulate({ path, mechanism: "second-price", blockSize: 1, patience: 9 });
  expect(run.rows.map(({ arrived, welfare, totalWait }) => [arrived, welfare, totalWait])).toEqual([
    [3, 5, 0],
    [0, 4, 1],
    [1, 9, 0],
  ]);
  expect(run.recorded).toMatchObject({ servedShare: 0.5, meanWait: 1 });
});

test("a series of snapshots starts at the first, however old its bids are, and each bid arrives once", async () => {
  const entry = (height) => ({ fee: 0.0001, size: 250, time: 1_400_000_000 + height, height });
  const [old, recent, next] = ["a", "b", "c"].map((digit) => digit.repeat(64));
  const pool = { [old]: entry(333_000), [recent]: entry(333_500) };
  const path = file("pools.json", JSON.stringify({ 333501: pool, 333502: { ...pool, [next]: entry(333_501) } }));
  expect((await simulate({ path, mechanism: "plateau", patience: 1 })).rows.map(({ arrived }) => arrived)).toEqual([
    2, 1,
  ]);
});

test("arrival times are cut into blocks of a given length", async () => {
  const path = file("times.csv", "first_seen,bid", ...[1, 5, 13, 40].map((second) => `${1_700_000_004 + second},2`));
  const options = { path, mechanism: "second-price", patience: 1 };
  expect((await simulate({ ...options, blockSeconds: 12 })).rows.map(({ arrived }) => arrived)).toEqual([2, 1, 0, 1]);
  await expect(simulate(options)).rejects.toThrow(/Give blockSeconds/);
});

test("a quantile function is a distribution", async () => {
  const options = { mechanism: "second-price", auctions: 20 };
  const [uniform] = (await compare(options)).mechanisms;
  const [doubled] = (await compare({ ...options, distribution: (rank) => 2 * rank })).mechanisms;
  expect(doubled.minerRevenue).toBeCloseTo(2 * uniform.minerRevenue, 9);
});

test("a mistyped field of a user is warned of, once", async () => {
  const warned = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  await compare({
    mechanism: "second-price",
    auctions: 3,
    demand: () => [
      { value: 1, slots: 2 },
      { value: 2, size: 2 },
    ],
  });
  expect(warned.mock.calls).toEqual([[expect.stringMatching(/has no field "slots". It takes value, size, /)]]);
  warned.mockRestore();
});

test("a sweep has a row for each setting and rule, which is what compare gives", async () => {
  const shared = { mechanisms: ["plateau", "second-price"], blockSize: 5, auctions: 10 };
  const { swept, rows } = await sweep({
    ...shared,
    bidders: [10, 20],
    option: { plateau: { margin: [0.1, 0.5] } },
    threads: 1,
  });
  expect([swept, rows.length]).toEqual([["bidders", "plateau.margin"], 8]);
  const [{ timeline: _, ...alone }] = (await compare({ ...shared, bidders: 20, option: "plateau.margin=0.5" }))
    .mechanisms;
  expect(rows[6]).toMatchObject({
    ...alone,
    bidders: 20,
    blockSize: 5,
    setting: { bidders: 20, "plateau.margin": 0.5 },
  });
});

test("the list of rules says which take sizes and need a cap", async () => {
  const byName = Object.fromEntries((await rules()).map((rule) => [rule.name, rule]));
  expect(byName).toMatchObject({
    bayesian: { needsCap: true },
    plateau: { takesSizes: true },
    rsop: { takesSizes: false },
  });
});

test.each([
  [compare, { blocksize: 5 }, /unknown option "blocksize"/],
  [compare, { blockSize: "5" }, /^blockSize must be a whole number from 1 to 20000, not "5"/],
  [compare, { patience: -1 }, /patience must be/],
  [compare, { mechanisms: [] }, /at least one rule/],
  [compare, { mechanisms: ["vickrey"] }, /Choose from bayesian/],
  [compare, { mechanism: "rsop", mixedSizes: 2 }, /rsop has no form for bids of several slots/],
  [compare, { mechanism: "bayesian", option: ["m=3", "bayesian.m=4"] }, /given twice/],
  [compare, { option: "bayesian.m=3,4" }, /use sweep/],
  [compare, { distribution: () => Number.NaN }, /Return a number/],
  [compare, { distribution: Math.random }, /must not fall/],
  [compare, { demand: () => [{ value: 1, size: 51 }] }, /size of 51/],
  [compare, { demand: () => [{ value: 1, patience: 0.5 }] }, /patience of 0.5/],
  [compare, { demand: () => [-1] }, /value of -1/],
  [compare, { demand: () => 3 }, /no list/],
  [compare, { demand: () => [1], bidders: 3 }, /Leave one out/],
  [sweep, { bidders: [10, 0] }, /bidders must be/],
  [sweep, { bidders: [] }, /one or more values/],
  [sweep, { seed: [...Array(1001).keys()] }, /1,001 settings/],
])("wrong options are refused by name (%#)", async (run, options, message) => {
  await expect(run(options)).rejects.toThrow(message);
});
