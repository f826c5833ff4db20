import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const VECTORS = JSON.parse(readFileSync("packages/mechanism/fixtures/mechanism.json", "utf8"));
const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
const upTo = (n) => Array.from({ length: n }, (_, index) => index + 1).join("\n");

function price(input, flags, path = "-") {
  const run = spawnSync(process.execPath, ["dist/cli.js", "price", path, ...flags.split(" ")], {
    input,
    encoding: "utf8",
  });
  return { ...run, json: () => JSON.parse(run.stdout) };
}

const smallVectors = VECTORS.filter(({ counts }) => counts.every((count) => count === 1)).slice(0, 4);

test.each(smallVectors)("matches the reference prices in the unit of the bids: $name", (vector) => {
  const { k, m, h, c } = vector;
  const bids = vector.bids.map((bid) => 64 * bid);
  const result = price(bids.join("\n"), `--block-size ${k} --max-bid 64 --m ${m} --h ${h} --c ${c} --json`).json();
  expect(result).toMatchObject({ n: bids.length, k, m, h, c, maxBid: 64, bids });
  expect(result.allocation).toEqual(vector.allocation.map((chance) => expect.closeTo(chance, 9)));
  expect(result.price).toEqual(vector.price.map((amount) => expect.closeTo(64 * amount, 7)));
  expect(result.minerRevenue).toBeCloseTo(64 * vector.minerRevenue, 7);
});

test("by default it caps at the 90th percentile, takes c from the file, and says so", () => {
  const run = price(upTo(100), "--block-size 10 --json");
  const result = run.json();
  // The squares of 1 to 90 add up to 90·91·181/6, and ten more bids count as 90.
  expect(result).toMatchObject({ m: 4, maxBid: 90, clipped: 10, c: expect.closeTo((247_065 / 8100 + 10) / 100, 12) });
  expect(result.bids.at(-1)).toBe(100);
  expect(result.price.at(-1)).toBe(result.price[89]);
  expect(total(result.allocation)).toBeCloseTo(10, 9);
  expect(result.minerRevenue).toBeGreaterThan(0);
  expect(run.stderr).toMatch(/Read 100 bids.*cap of 90 clipped 10 bids.*\nUsing c = 0.405019, the file's own mean/);
});

test.each([
  ["0\n0\n0", 0.01],
  ["5\n5\n5", 0.5],
])("the file's c stays in the tracked range: %j", (bids, c) => {
  const result = price(bids, "--block-size 1 --json").json();
  expect(result).toMatchObject({ c, h: 0, minerRevenue: 0, allocation: Array(3).fill(expect.closeTo(1 / 3, 9)) });
});

test("an unsafe --h is used as given, with a warning", () => {
  const run = price(upTo(10), "--block-size 2 --h 50 --json");
  expect(run.status).toBe(0);
  expect(run.json().h).toBe(50);
  expect(run.json().price.some((amount, index) => amount > index + 1)).toBe(true);
  expect(run.stderr).toContain("warning: --h 50 is unsafe: a price exceeds its bid");
  expect(price(upTo(10), "--block-size 2 --h 0.001").stderr).not.toContain("warning");
});

test("its JSON reads back as the same auction", () => {
  const first = price(upTo(40), "--block-size 5 --json");
  expect(price(first.stdout, "--block-size 5 --json").json()).toEqual(first.json());
});

test("a few bids get a row each", () => {
  const { stdout } = price("bid (gwei)\n10\n20\n30\n40", "--block-size 1 --m 0");
  expect(stdout).toMatch(/^4 +40 +25\.00% +0$/m);
  expect(stdout).toMatch(/^Miner revenue +0 gwei$/m);
});

test("thousands of bids get a summary", () => {
  const { stdout } = price(upTo(5000), "--block-size 100");
  expect(stdout).toMatch(/^ +50 +2,500 /m);
  expect(stdout.split("\n").length).toBeLessThan(30);
});

test.each([
  [1, "-", "--block-size 1", /standard input, line 3: bid "x" is not a number/],
  [1, "missing.csv", "--block-size 1", /missing\.csv: no such file/],
  [2, "-", "--json", /--block-size/],
  [2, "-", "--block-size 0", /whole number from 1/],
  [2, "-", "--block-size 1 --max-bid 0", /--max-bid/],
  [2, "-", "--block-size 1 --m 21", /from 0 to 20/],
  [2, "-", "--block-size 1 --c 0", /--c/],
])("exits with %i and one line for %s %s", (status, path, flags, message) => {
  const run = price("bid\n1\nx", flags, path);
  expect(run).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(/^error: .*\n$/) });
  expect(run.stderr).toMatch(message);
});

test.each([
  [10, "--block-size 1", "on fewer than 30 bids"],
  [70, "--block-size 40", "on fewer than 80 bids"],
  [100, "--block-size 5 --m 0", "in a lottery"],
])("it says why the miner earns nothing on %i bids with %s", (bids, flags, cause) => {
  expect(price(upTo(bids), flags).stderr).toContain(`pays the miner nothing ${cause}.`);
});

test("a chance is never rounded to a certainty", () => {
  // With one slot, the chances are e²⁰ to 1.
  const { stdout } = price("0\n1", "--block-size 1 --m 20");
  expect(stdout).toMatch(/^1 +0 +<0\.01% .*\n2 +1 +>99\.99% /m);
});

const SIZED = JSON.parse(readFileSync("packages/mechanism/fixtures/sized.json", "utf8"));
const GAS = "block_number,gas_price,gas\n1,30000000000,42000\n1,20000000000,21001\n2,10000000000,21000\n2,9,9000000";

test.each(SIZED.filter(({ name }) => name === "like gas"))(
  "matches the reference prices with sizes: $rule",
  (vector) => {
    const { rule, k, m, h, c, level, bids, sizes } = vector;
    const table = ["bid,size", ...bids.map((bid, i) => `${bid},${sizes[i]}`)].join("\n");
    const terms = rule === "plateau" ? `--option level=${level}` : `--option m=${m} --h ${h} --c ${c}`;
    const result = price(
      table,
      `--block-size ${k} --slot-size 1 --max-bid 1 --mechanism ${rule} ${terms} --json`,
    ).json();
    expect(result).toMatchObject({ mechanism: rule, sizes, blocks: [bids.length] });
    expect(result.allocation).toEqual(vector.allocation.map((chance) => expect.closeTo(chance, 9)));
    const ofWinners = (prices) => prices.filter((_, i) => vector.allocation[i] > 0);
    expect(ofWinners(result.price)).toEqual(ofWinners(vector.price).map((amount) => expect.closeTo(amount, 9)));
    expect(result.minerRevenue).toBeCloseTo(vector.minerRevenue, 8);
  },
);

test("with gas, totals are money, and a bid larger than the block is left out and counted", () => {
  const flags = "--block-size 4 --slot-size 21000 --mechanism plateau --option level=8";
  const run = price(GAS, `${flags} --json`);
  // Both winners bid above the level, so the miner gets it for four slots of 21,000 gas.
  expect(run.json()).toMatchObject({ sizes: [2, 2, 1], blocks: [2, 1], oversized: 1, allocation: [1, 1, 0] });
  expect(run.json()).toMatchObject({ moneyUnit: "gwei", minerRevenue: 4 * 8 * 21_000, offPlateau: true });
  expect(run.stderr).toContain("Left out 1 bid of more than 4 slots.");
  const { stdout } = price(GAS, flags);
  expect(stdout).toMatch(/^Miner revenue +672,000 gwei$/m);
  expect(stdout).not.toContain("sums of rates");
});

test("without sizes, it says that totals are sums of rates", () => {
  expect(price(GAS, "--block-size 2").stdout).toContain("The totals are sums of rates in gwei, not money.");
});

test.each([
  ["--mechanism plateau --h 1", /--h is for the Bayesian rules/],
  ["--mechanism plateau --option gamma=1", /plateau.*gamma/],
  ["--m 3 --option m=4", /given twice/],
  ["--mechanism vickrey", /Choose from bayesian/],
  ["--mechanism rsop --slot-size 21000", /rsop has no form for bids of several slots/],
])("refuses %s", (flags, message) => {
  const run = price(GAS, `--block-size 4 ${flags}`);
  expect(run).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});
