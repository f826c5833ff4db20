import { truncateSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { capBids, describeReading, readBidFiles } from "./index.ts";
import { folderOf } from "./testing/reading.ts";

function cap(numbers, maxBid?) {
  const bids = Float64Array.from(numbers);
  return capBids({ bids, blocks: [bids] }, maxBid);
}

test("a folder is read in natural order, a file to a block, and says what it left", async () => {
  const folder = folderOf({ "b10.txt": "30", "b9.csv.gz": gzipSync("bid\n1\n2"), "README.md": "Hi", ".hidden": "x" });
  const file = await readBidFiles(folder);
  expect(file.blocks.map((block) => [...block])).toEqual([[1, 2], [30]]);
  expect(describeReading(file, capBids(file, 10))).toBe(
    "Read 3 bids in 2 blocks from bid or a list of numbers (unit: as written). " +
      "The cap of 10 clipped 1 bid. Took each file for a block. Did not read README.md.",
  );
});

test("a block that spans two files is one block", async () => {
  const file = await readBidFiles(folderOf({ "a.csv": "block,bid\n1,5\n2,6", "b.csv": "block,bid\n2,7" }));
  expect(file.blocks.map((block) => [...block])).toEqual([[5], [6, 7]]);
});

test.each([
  [{ "a.csv": "gas_price\n1", "b.csv": "fee,size\n1,1" }, /b\.csv, line 2: the unit changes from "gwei" to "sat\/vB"/],
  [{ "a.csv": "bid\n" }, /found no bids/],
  [{}, /found no bids/],
  [{ "a.csv.gz": gzipSync("bid\n1").subarray(0, 12) }, /a\.csv\.gz: the gzip data is damaged/],
  [{ "a.xlsx": "PK\x03\x04" }, /save the sheet as CSV/],
  [{ "a.parquet": "PAR1" }, /the Parquet file cannot be read/],
])("a bad folder is refused %#", async (files, message) => {
  await expect(readBidFiles(folderOf(files))).rejects.toThrow(message);
});

test("a file over the size limit is refused", async () => {
  const path = join(folderOf({ "big.csv": "" }), "big.csv");
  truncateSync(path, 50e9 + 1);
  await expect(readBidFiles(path)).rejects.toThrow("over the limit of 50 GB");
});

test("the cap is the 90th percentile, and clips copies", () => {
  const bids = Float64Array.of(100, 1, 2, 3, 4, 5, 6, 7, 8, 9);
  const expected = Float64Array.of(9, 1, 2, 3, 4, 5, 6, 7, 8, 9);
  expect(capBids({ bids, blocks: [bids] })).toEqual({ maxBid: 9, clipped: 1, bids: expected, blocks: [expected] });
  expect(bids[0]).toBe(100);
});

test("the cap is never 0", () => {
  expect(cap([...Array(50).fill(0), 3, 7]).maxBid).toBe(7);
  expect(cap([0, 0]).maxBid).toBe(1);
});
