import { describe, expect, test } from "vitest";
import { ScriptedChain } from "../testing/scripted-chain.ts";
import { COMMITMENT } from "../types/bid.ts";
import { slotsFault } from "../versions/transaction-limits.ts";
import { addsUp, supplyOf } from "./supply.ts";

const MARKET = { mechanism: "first-price", blockSize: 10, maxBid: 100n };

test("a deposit, an entry fee, a price and a forfeit are each per slot", () => {
  const script = new ScriptedChain({ ...MARKET, entryFee: 3n }, [1000n, 1000n, 1000n, 1000n]);
  const bids = [
    { slots: 4, bid: 90n },
    { slots: 6, bid: 50n },
    { slots: 2, bid: 10n },
    { slots: 5, bid: 99n },
  ];
  script.mine({ pack: bids.map((bid, user) => script.commit(user, bid)) });
  expect(script.funds(0)).toEqual({ balance: 588n, locked: 400n, nonce: 1 });
  expect(script.chain.state.ledger.burnt).toBe(17n * 3n);
  const { reveal } = script.mine({ reveals: script.reveals().slice(0, 3) });
  expect(reveal.offers.slice(0, 2)).toEqual([90n, 50n].map((price) => ({ allocation: 1, price })));
  const { settle } = script.mine();
  expect(settle.receipts).toEqual([
    { outcome: "confirmed", paid: 360n },
    { outcome: "confirmed", paid: 300n },
    { outcome: "lost", paid: 0n },
    { outcome: "forfeited", paid: 500n },
  ]);
  expect(reveal.minerRevenue + settle.extraMinerRevenue).toBe(660n);
  expect([0, 1, 2, 3].map((user) => script.funds(user).balance)).toEqual([628n, 682n, 994n, 485n]);
  expect(addsUp(supplyOf(script.chain))).toBe(true);
});

test.each([
  [1030n, true],
  [1029n, false],
])("a balance of %i covers ten slots and their entry fees: %s", (balance, isPacked) => {
  const script = new ScriptedChain({ ...MARKET, entryFee: 3n }, [balance]);
  const pack = () => script.mine({ pack: [script.commit(0, { slots: 7 }), script.commit(0, { slots: 3, nonce: 1 })] });
  if (isPacked) expect(pack().slashes).toEqual([]);
  else expect(pack).toThrow("past its cap or its balance");
});

describe.each([
  [MARKET, 11, "from 1 to 10, which is the block size"],
  [{ ...MARKET, blockSize: 20_000 }, 20_000, "the limit for one transaction"],
  [{ ...MARKET, rulesVersion: 1 }, 2, "rules version 1, where every transaction takes one slot"],
  [{ ...MARKET, mechanism: "rsop" }, 2, "runs rsop, where every transaction takes one slot"],
])("a chain with %o", (params, slots, message) => {
  test(`packs nothing of ${slots} slots, and says why`, () => {
    const script = new ScriptedChain(params);
    expect(slotsFault(script.rules.genesis, slots)).toContain(message);
    expect(() => script.mine({ pack: [script.commit(0, { slots })] })).toThrow("a size that this chain does not take");
  });
});

test.each([0, -1, 1.5, Number.NaN])("%d is no size", (slots) => {
  expect(slotsFault(new ScriptedChain(MARKET).rules.genesis, slots)).toContain("Use a whole number from 1 to 10");
});

test("the size is signed", () => {
  const script = new ScriptedChain(MARKET);
  expect(() => script.mine({ pack: [{ ...script.commit(0, { slots: 2 }), slots: 3 }] })).toThrow("not signed");
});

test("one slot has one encoding, which is that of rules version 1", () => {
  const script = new ScriptedChain();
  const plain = COMMITMENT.encode(script.commit(0));
  expect(plain).toHaveLength(33 + 4 + 4 + 32 + 64);
  expect(COMMITMENT.decode(Uint8Array.of(0xff, 0, 2, ...plain)).slots).toBe(2);
  for (const slots of [0, 1])
    expect(() => COMMITMENT.decode(Uint8Array.of(0xff, 0, slots, ...plain))).toThrow("2 slots");
  expect(() => COMMITMENT.decode(Uint8Array.of(0xff, 0, 2, ...plain.slice(1)))).toThrow("expected 140 bytes");
});
