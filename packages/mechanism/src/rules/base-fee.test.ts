import { describe, expect, test } from "vitest";
import { open } from "../testing/open.ts";
import { blobFee } from "./eip4844.ts";

/** The terms after blocks that sell these numbers of slots, of a target of 4. */
function after(name, options, used, maxBid = 1e9) {
  const first = open(name, [], { k: 4, maxBid, options });
  const block = (slots) => open(name, Array(slots).fill(maxBid), { k: 4, maxBid, options });
  return used.reduce((terms, slots) => block(slots).next(terms), first.terms);
}

test("tipless charges the base fee and the fixed tip, whatever tip is offered, and rations 2k slots", () => {
  const options = { baseFee: 40, tip: 5 };
  const { shown, next } = open("tipless", [45, 44, 90, 60, 70], { k: 1, options, tips: [0, 4, 50, 0, 0] });
  expect(shown).toEqual([[0.5, 0, 0.5, 0.5, 0.5], [45, 0, 45, 45, 45], 10]);
  expect(next()).toEqual({ baseFee: 45, tip: 5 });
  expect(open("tipless", [44, 44], { k: 1, options }).next().baseFee).toBe(35);
});

describe("eip4844", () => {
  test.each([
    [0, 1],
    [2_314_057, 1],
    [2_314_058, 2],
    [10_485_760, 23],
  ])("an excess of %i costs %i, as in go-ethereum's tests", (excess, fee) => {
    expect(blobFee(1n, BigInt(excess), 3_338_477n)).toBe(BigInt(fee));
    const onTarget = open("eip4844", [100], { k: 1, options: { fraction: 3_338_477 } });
    expect(onTarget.next({ ...onTarget.terms, excess }).baseFee).toBe(fee);
  });

  test("the fee depends on the total sold and not on its order, and a full block adds an eighth", () => {
    const options = { baseFee: 1e6 };
    const { baseFee } = after("eip4844", options, []);
    expect(Math.abs(Math.log(baseFee / 1e6))).toBeLessThan(0.5 / 34);
    expect(after("eip4844", options, [8, 0, 7, 1]).baseFee).toBe(baseFee);
    expect(after("eip4844", options, [8]).baseFee / baseFee).toBeCloseTo(1.125, 3);
  });

  test("the excess stops at zero", () => {
    expect(after("eip4844", { baseFee: 0, minimum: 7 }, [0, 0, 5])).toMatchObject({ excess: 1, baseFee: 7 });
  });
});

describe("aimd", () => {
  test("the step decays while the window is near its target, and is updated before the fee", () => {
    expect(after("aimd", { baseFee: 1e6 }, [8])).toMatchObject({ step: 0.11875, baseFee: 1_118_750 });
    expect(after("aimd", { baseFee: 1e6 }, Array(40).fill(4))).toMatchObject({ step: 0.025, baseFee: 1e6 });
  });

  test("the step grows once the blocks before this one are three quarters full, or under a quarter", () => {
    const stepAfter = (used) => after("aimd", {}, used).step;
    expect(stepAfter([4, 8])).toBeCloseTo(0.125 * 0.95 ** 2, 12);
    expect(stepAfter([4, 8, 4])).toBeCloseTo(0.125 * 0.95 ** 2 + 0.025, 12);
    expect(stepAfter([4, 0, 0, 4])).toBeCloseTo(0.125 * 0.95 ** 3 + 0.025, 12);
  });

  test("it reaches the figures of its authors' burst series after 13 blocks", () => {
    // From output/sim_price_burst_aimd.csv of daniel-sutd/transaction-fees-on-a-honeymoon, in hundredths of a block.
    const opening = { k: 50, maxBid: 1e15, options: { baseFee: 30e12 } };
    const { baseFee, step } = [100, 100, 100, 38, 31, 85, 45, 50, 39, 34, 51, 43, 100].reduce(
      (terms, used) => open("aimd", Array(used).fill(1e15), opening).next(terms),
      open("aimd", [], opening).terms,
    );
    expect([baseFee / 1e12, step]).toEqual([expect.closeTo(44.8982468717, 9), expect.closeTo(0.1711385808, 9)]);
  });

  test("the fee recovers from an idle chain", () => {
    const idle = Array(60).fill(0);
    expect(after("aimd", {}, idle)).toMatchObject({ step: 1, baseFee: 1 });
    expect(after("aimd", {}, [...idle, ...Array(10).fill(8)]).baseFee).toBeGreaterThan(100);
  });
});
