import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readBidFiles } from "../index.ts";
import { folderOf } from "../testing/reading.ts";

// fixtures/make.py shows what these hold.
const FIXTURES = fileURLToPath(new URL("../../fixtures/", import.meta.url));
const OVER_THE_LIMIT = "unpacked, it is over the limit of 500 MB or 100 times its size";
const listed = (blocks) => blocks.map((block) => [...block]);

test.each(["lz4", "zstd", "gzip", "brotli", "none"])("Parquet in two row groups, packed with %s", async (codec) => {
  const file = await readBidFiles(`${FIXTURES}cryo-${codec}.parquet`, { slotSize: 21_000 });
  expect(listed(file.blocks)).toEqual([[2, 3], [4]]);
  expect(listed(file.blockSizes)).toEqual([[3, 1], [2]]);
});

test("Parquet's decimals are whole wei", async () => {
  const { bids } = await readBidFiles(`${FIXTURES}bigquery-numeric.parquet`);
  expect([...bids]).toEqual([20.000000001, 30.000000007, 11.875201253]);
});

test("Parquet's timestamps are times", async () => {
  const { blocks, timeline } = await readBidFiles(`${FIXTURES}dumpster.parquet`);
  expect(listed(blocks)).toEqual([[2]]);
  expect(timeline).toEqual({
    arrivalSeconds: Float64Array.of(1700000000.5, 1700000001),
    includedSeconds: Float64Array.of(1700000009, Number.NaN),
    includedHeights: Float64Array.of(100, Number.NaN),
  });
});

test("a workbook is read from the sheet with bids, and a number cell has no decimal mark", async () => {
  const { blocks, remarks } = await readBidFiles(`${FIXTURES}two-sheets.xlsx`);
  expect(listed(blocks)).toEqual([[1.234, 2.5], [7]]);
  expect(remarks).toContain('Read the sheet "Fees", and not Notes.');
});

test("a folder may hold both, packed or not", async () => {
  const [sheet, parquet] = ["sheet.xlsx", "txs.parquet"].map((name) => readFileSync(FIXTURES + name));
  const { bids } = await readBidFiles(folderOf({ "a.xlsx": sheet, "b.parquet.gz": gzipSync(parquet) }));
  expect([...bids]).toEqual([10.5, 20, 5, 11, 15, 12]);
});

test("a bad cell is named by its row", async () => {
  await expect(readBidFiles(`${FIXTURES}two-sheets.xlsx`, { column: "When" })).rejects.toThrow(
    /row 4: When .* not a number/,
  );
});

test("gzip that unpacks too far is refused", async () => {
  const bomb = Buffer.concat(Array(51).fill(gzipSync(Buffer.alloc(1e7, "\n"))));
  await expect(readBidFiles(folderOf({ "a.gz": bomb }))).rejects.toThrow(OVER_THE_LIMIT);
});

test("so is Parquet", async () => {
  await expect(readBidFiles(`${FIXTURES}bomb.parquet`)).rejects.toThrow(OVER_THE_LIMIT);
});

test("and so is a workbook", async () => {
  const bomb = Buffer.from(zipSync({ "xl/workbook.xml": randomBytes(600_000) }));
  const unpackedSizeInDirectory = bomb.lastIndexOf("PK\x01\x02") + 24;
  bomb.writeUInt32LE(600e6, unpackedSizeInDirectory);
  await expect(readBidFiles(folderOf({ "a.xlsx": bomb }))).rejects.toThrow(OVER_THE_LIMIT);
});

test("a sheet whose two cells are far apart is refused", async () => {
  await expect(readBidFiles(`${FIXTURES}far-corner.xlsx`)).rejects.toThrow("more than 50,000,000 cells");
});
