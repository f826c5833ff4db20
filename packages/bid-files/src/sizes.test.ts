import { describe, expect, test } from "vitest";
import { leaveOutOversized, readBidFiles } from "./index.ts";
import { faultOf, folderOf, json, read } from "./testing/reading.ts";

const NEVER = Number.NaN;

describe("sizes", () => {
  test.each([
    ["gas used, else the limit", "gas_price,gas,receipt_gas_used\n1e9,900,100\n1e9,900,101\n1e9,300,", "gwei"],
    [
      "the limit, in hexadecimal",
      json(["0x64", "0x65", "0x12c"].map((gas) => ({ gasPrice: "0x3b9aca00", gas }))),
      "gwei",
    ],
    ["a quarter of the weight", "fee,size,weight\n100,9,400\n100,9,401\n100,9,1200", "sat"],
    ["the virtual size", "fee,size,vsize\n100,9,1\n100,9,200\n100,9,201", "sat"],
    ["a column named size", "bid;size\n1;0,5\n1;100,5\n1;300", "as written"],
  ])("come from %s", (_, content, unit) => {
    expect(read(content, { slotSize: 100 })).toMatchObject({ sizes: [1, 2, 3], money: { unit, perSlot: 100 } });
    expect(read(content).sizes).toBeUndefined();
  });

  test("come from the slots of an export", () => {
    const content = "auction,position,sender,slots,bid\n1,0,a,3,50\n1,1,b,9,\n1,2,c,1,60";
    expect(read(content, { slotSize: 1 })).toMatchObject({ bids: [50, 60], sizes: [3, 1] });
  });

  test.each([
    "height,mechanism,slots,bids,bidSlots\n1,plateau,4,50 60,3 1\n2,plateau,0,,",
    json({
      height: 1,
      mechanism: "plateau",
      slots: 4,
      bids: [
        { bid: "50", slots: 3 },
        { bid: "60", slots: 1 },
      ],
    }),
  ])("come from each bid of an exported auction, not from its total %#", (content) => {
    expect(read(content, { slotSize: 1 })).toMatchObject({ bids: [50, 60], sizes: [3, 1] });
  });

  test.each([
    ["bid\n1", /^2: found no gas, weight, vsize or size/],
    ["bid,size\n1,2\n1,0", /^3: size "0" is too small/],
    ["bid,size\n1,-2", /^2: size "-2" is negative/],
    ["gas_price,gas_used,gas\n1,,", /^2: gas_used is empty/],
  ])("are refused in %j", (content, message) => {
    expect(faultOf(content, { slotSize: 1 })).toMatch(message);
  });

  test.each([0, 1.5, Number.NaN])("a slot cannot hold %d", async (slotSize) => {
    await expect(readBidFiles("-", { slotSize })).rejects.toThrow("slotSize must be a whole number");
  });

  test("bids larger than a block are left out and counted", async () => {
    const content = "block,bid,size,first_seen\n2,10,1,50\n1,20,9,60\n2,30,4,70\n3,40,5,80\n1,50,2,90";
    const file = await readBidFiles(folderOf({ "a.csv": content }), { slotSize: 1 });
    expect(leaveOutOversized(file, 4)).toMatchObject({
      oversized: 2,
      bids: Float64Array.of(10, 30, 50),
      blocks: [Float64Array.of(50), Float64Array.of(10, 30)],
      blockSizes: [Uint32Array.of(2), Uint32Array.of(1, 4)],
      timeline: { arrivalSeconds: Float64Array.of(50, 70, 90) },
      remarks: expect.arrayContaining(["Left out 2 bids of more than 4 slots."]),
    });
  });
});

describe("times", () => {
  test("a trace gives arrivals and inclusions", () => {
    const content =
      "first_seen,first_seen_height,fee_sat,size,included_height,included_block_time\n10,4,1,1,6,90\n20,5,1,1,,";
    expect(read(content).timeline).toEqual({
      arrivalSeconds: Float64Array.of(10, 20),
      arrivalHeights: Float64Array.of(4, 5),
      includedSeconds: Float64Array.of(90, NEVER),
      includedHeights: Float64Array.of(6, NEVER),
    });
  });

  // `date -ud @1700000000` gives 22:13:20 on 14 November 2023.
  test.each([
    "1700000000",
    "1700000000000",
    "2023-11-14 22:13:20.000 UTC",
    "2023-11-14T23:13:20+01:00",
    "2023-11-14 22:13:20",
  ])("%s is a time", (time) =>
    expect(read(`first_seen,bid\n${time},1`).timeline?.arrivalSeconds).toEqual(Float64Array.of(1.7e9)),
  );

  test("a transaction in two snapshots arrives once", () => {
    const entry = (time, height) => ({ fee: 0.0001, size: 100, time, height });
    const { timeline } = read(json({ 7: { aa: entry(10, 6) }, 8: { aa: entry(10, 6), bb: entry(20, 7) } }));
    expect(timeline).toEqual({
      arrivalSeconds: Float64Array.of(10, NEVER, 20),
      arrivalHeights: Float64Array.of(6, NEVER, 7),
    });
  });

  test("a block's time is not an arrival", () => {
    expect(read("block_number,timestamp,gas_price\n1,1700000000,1e9").timeline).toBeUndefined();
  });
});
