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
