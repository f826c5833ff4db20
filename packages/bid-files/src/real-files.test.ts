import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { capBids, readBidFiles } from "./index.ts";

const FEES = fileURLToPath(new URL("../../../../shared/fees/", import.meta.url));

// Worked out with Python's json, csv and fractions. Each bid counts times its position in `moment`, to pin the order.
const EXPECTED = [
  {
    name: "ethereum-rpc",
    options: {},
    unit: "gwei",
    sum: 56888.470917832,
    moment: 78600398.74753739,
    maxBid: 11.875201253,
    clipped: 268,
    blockSizes: [160, 157, 107, 94, 96, 120, 303, 35, 246, 87, 162, 197, 116, 114, 133, 188, 152, 5, 267, 105],
  },
  {
    name: "ethereum-etl.csv",
    options: {},
    unit: "gwei",
    sum: 39240.263644519,
    moment: 5371514.646589542,
    maxBid: 161.0,
    clipped: 26,
    blockSizes: [116, 182],
  },
  {
    name: "bitcoin-mempool-by-height.json",
    options: {},
    unit: "sat/vB",
    sum: 250044.84491254282,
    moment: 1343497975.8750677,
    maxBid: 44.44444444444444,
    clipped: 482,
    blockSizes: [1173, 725, 916, 663, 1391, 674, 751, 327, 314, 333, 869, 238, 446, 554, 264, 508, 282, 227, 245, 305],
  },
  {
    name: "bitcoin-quoted-no-header.csv",
    options: { header: "id,fee,weight,parents" },
    unit: "sat/vB",
    sum: 21491.278747861576,
    moment: 79784187.72739987,
    maxBid: 5.982857142857143,
    clipped: 520,
    blockSizes: [5214],
  },
];

describe.skipIf(!existsSync(FEES))("real fee data in ../shared/fees", () => {
  test.each(EXPECTED)("$name", async ({ name, options, unit, sum, moment, maxBid, clipped, blockSizes }) => {
    const file = await readBidFiles(FEES + name, options);
    expect(file.unit).toBe(unit);
    expect(file.blocks.map((block) => block.length)).toEqual(blockSizes);
    expect(file.bids.reduce((total, bid) => total + bid, 0) / sum).toBeCloseTo(1, 12);
    expect(file.bids.reduce((total, bid, index) => total + (index + 1) * bid, 0) / moment).toBeCloseTo(1, 12);
    expect(capBids(file)).toMatchObject({ maxBid, clipped });
  });

  test("the file with no header names the flag to use", async () => {
    await expect(readBidFiles(`${FEES}bitcoin-quoted-no-header.csv`)).rejects.toThrow(/no header.*--header/);
  });
});
