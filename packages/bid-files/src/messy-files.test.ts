import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { readBidFiles } from "./index.ts";
import { faultOf, folderOf, json, jsonLines, read } from "./testing/reading.ts";

const FIXTURES = fileURLToPath(new URL("../fixtures/", import.meta.url));
const fixture = (name, options = {}) => readBidFiles(FIXTURES + name, options);
/** `date -ud 2022-01-01 +%s` */
const NEW_YEAR = 1640995200;
const after = (...seconds) => Float64Array.from(seconds, (second) => NEW_YEAR + second);

test.each([
  ["gas_price_gwei,tx_gas_price\n12,12400000000", 12.4],
  ["Gas price (ETH),Gas price (gwei)\n0.00000001,12.4", 12.4],
  ["Fee (USD),fee_btc,fee_sat,vsize\n1,0.00001,1240,100", 12.4],
])("the finest unit is read in %j", (content, bid) => {
  expect(read(content).bids).toEqual([bid]);
});

describe("a repeated hash", () => {
  test("in a log of events is one bid, which keeps its arrival", async () => {
    expect(await fixture("status-events.json")).toMatchObject({
      blocks: [Float64Array.of(20), Float64Array.of(10)],
      timeline: {
        arrivalSeconds: after(1, 3),
        arrivalHeights: Float64Array.of(499, 499),
        includedHeights: Float64Array.of(501, 500),
      },
      remarks: ["Left out 2 repeats of a transaction's hash."],
    });
  });

  test("in exports that overlap is one bid, whatever its case", async () => {
    const files = { "a.csv": "hash,block,bid\n0xaa,1,5\n0xab,2,6", "b.csv": "hash,block,bid\n0xAB,2,6\n0xac,2,6" };
    expect((await readBidFiles(folderOf(files))).blocks).toEqual([Float64Array.of(5), Float64Array.of(6, 6)]);
  });

  test.each([
    ["txid,block,bid\na,1,5\na,2,5", "Kept 1 bid whose hash is also in another block or snapshot."],
    ["hash,block,bid\na,1,5\na,1,6", "Warning: 1 bid repeated a hash, some with another amount, so all were kept."],
  ])("that may be a second bid is kept, with a remark: %j", (content, remark) => {
    expect(read(content)).toMatchObject({ bids: { length: 2 }, remarks: [remark] });
  });

  test("is found among many that differ", () => {
    const rows = Array.from({ length: 30_000 }, (_, row) => `0x${(row % 29_000).toString(16).padStart(64, "0")},1`);
    expect(read(`hash,bid\n${rows.join("\n")}`).bids).toHaveLength(29_000);
  });
});

describe("times", () => {
  test("received is the arrival, and confirmed the inclusion", async () => {
    const { timeline } = await fixture("received-confirmed.csv");
    expect(timeline).toMatchObject({ arrivalSeconds: after(1.5, 7.2, 9.9), includedSeconds: after(12, 12, 24) });
    expect(read("bid,received,confirmed\n1,0.5,1").timeline).toBeUndefined();
  });

  test("a timestamp is the arrival only where no bid has a block", async () => {
    expect((await fixture("pending-timestamp.csv")).timeline).toEqual({ arrivalSeconds: after(1.25, 2.5, 14.75) });
    expect(read("block,bid,timestamp\n1,1,1700000000\n,1,1700000001").timeline).toBeUndefined();
  });

  test("a height is a block's where all its bids share their time", () => {
    const table = (time) => `fee,vsize,height,time\n2,1,7,100\n1,1,7,${time}\n3,1,8,700`;
    expect(read(table(100))).toMatchObject({ blocks: [[2, 1], [3]], remarks: ["Took the blocks from height."] });
    expect(read(table(101))).toMatchObject({
      blocks: [[2, 1, 3]],
      timeline: { arrivalHeights: Float64Array.of(7, 7, 8) },
    });
  });

  test("one that cannot be read, or may be a spreadsheet's, is mentioned", () => {
    expect(read("bid,first_seen\n1,44562.25").remarks.join()).toMatch(/spreadsheet's day numbers/);
    expect(read("bid,first_seen\n1,01/02/2024 10:00").remarks.join()).toMatch(
      /1 arrival time, such as "01\/02\/2024 10:00"/,
    );
  });
});

test.each([
  ["gaps-between-blocks.csv", /no bids for 8,498 of the 8,501 heights from 500 to 9,000/],
  ["paid-price-only.json", /gasPrice is what was paid/],
  ["split-parts", /each file with no header that of the file before it/],
])("%s earns a remark", async (name, remark) => {
  expect((await fixture(name)).remarks).toEqual([expect.stringMatching(remark)]);
});

test("--header does not call a real header a title", async () => {
  const { remarks } = await fixture("split-parts", { header: "hash,block,gas,gas_price" });
  expect(remarks).toEqual(["Took --header in place of the file's own."]);
});

test("a record beside its key is one bid", () => {
  const pairs = Object.entries({ a: { gasPrice: 1e9 }, b: { gasPrice: 2e9 } });
  expect(read(json(pairs))).toMatchObject({ bids: [1, 2], hasBlocks: false });
});

describe("a refusal's advice works", () => {
  test("for parents in any number of cells", async () => {
    await expect(fixture("ragged-parents.txt")).rejects.toThrow(/--header id,fee,weight,parents.*--column 2/);
    expect([...(await fixture("ragged-parents.txt", { column: "2" })).bids]).toEqual([1000, 4000, 500]);
  });

  test.each([false, true])("for hexadecimal without 0x, with skipBadRows %s", (skipBadRows) => {
    const content = readFileSync(`${FIXTURES}hex-without-0x.json`, "utf8");
    expect(faultOf(content, { skipBadRows })).toMatch(/"174876e800" looks like hexadecimal without 0x. Put 0x before/);
    expect(read(content.replace(/: "(?!0x)/g, ': "0x'))).toMatchObject({ blocks: [[100, 50]], unit: "gwei" });
  });
});

test.each([
  readFileSync(`${FIXTURES}api-error.json`, "utf8"),
  json({ errors: [{ message: "Too many calls, try again later" }] }),
  json({ code: 429, message: "Too many calls, try again later" }),
])("an error reply is refused with its text %#", (content) => {
  expect(faultOf(content)).toMatch('this is a reply with the error "Too many calls, try again later"');
});

describe("skipBadRows", () => {
  test.each([
    ["bad values", "bid\n1\nx1\n-3\n2", 2],
    ["a bad size", "fee,vsize\n1,1\n9,0\n2,1", 1],
    ["too many cells", "id,bid\na,1\nb,3,5\nc,2", 1],
    ["blocks that are no numbers", "block,bid\n1,1\nsoon,5\nsoon,6\n2,2", 2],
    ["a line that was cut short", '{"bid":1}\n{"bid":2}\n{"bi', 1],
    ["records with no bid", json([{ bid: 1 }, {}, null, { id: 1 }, { bid: "x" }, { bid: 2 }]), 4],
    ["a failed reply", jsonLines([{ result: { bid: 1 } }, { error: "busy" }, { result: { bid: 2 } }]), 1],
    ["a short row", json({ columns: ["id", "bid"], data: [["a", 1], ["b"], ["c", 2]] }), 1],
  ])("counts %s", async (_, content, skippedRows) => {
    const folder = folderOf({ "a.txt": content });
    await expect(readBidFiles(folder)).rejects.toThrow(/a\.txt, line \d+: /);
    expect(await readBidFiles(folder, { skipBadRows: true })).toMatchObject({
      bids: Float64Array.of(1, 2),
      skippedRows,
    });
  });

  test("is what the refusal advises, and names the first row that it skips", async () => {
    await expect(fixture("undefined-row.csv")).rejects.toThrow("or pass --skip-bad-rows.");
    const { remarks } = await fixture("undefined-row.csv", { skipBadRows: true });
    expect(remarks).toEqual([
      expect.stringMatching(/^Skipped 1 bad row. The first is .*, line 3: .* is not a number\.$/),
    ]);
  });

  test("still refuses a file with no good row", async () => {
    const reading = readBidFiles(folderOf({ "a.csv": "id,bid\n1,-1" }), { skipBadRows: true });
    await expect(reading).rejects.toThrow(/found no bids. Skipped 1 bad row/);
  });
});

describe("getblockstats", () => {
  const stats = (height, total_weight, feerate_percentiles) => ({
    height,
    time: 9,
    txs: 2,
    total_weight,
    feerate_percentiles,
  });

  test.each([
    jsonLines([stats(8, 1e6, [2, 2, 3, 4, 9]), stats(7, 4e6, [1, 2, 3, 4, 5])]),
    json([stats(7, 4e6, [1, 2, 3, 4, 5]), stats(8, 1e6, [2, 2, 3, 4, 9])].map((result) => ({ result, error: null }))),
    'height,total_weight,feerate_percentiles\n7,4000000,"[1, 2, 3, 4, 5]"\n8,1000000,"[2, 2, 3, 4, 9]"',
  ])("gives each block's percentiles and fullness %#", (content) => {
    const blocks = [
      [1, 2, 3, 4, 5],
      [2, 2, 3, 4, 9],
    ];
    expect(read(content)).toMatchObject({ unit: "sat/vB", blocks, fullness: Float64Array.of(1, 0.25) });
  });

  test("refuses percentiles that fall", () => {
    expect(faultOf(json(stats(7, 1, [5, 4, 3, 2, 1])))).toMatch("is not a list of 5 rising rates");
  });
});
