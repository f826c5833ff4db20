import { describe, expect, test } from "vitest";
import { ScriptedChain } from "../testing/scripted-chain.ts";
import { snapshotOf } from "../testing/snapshot.ts";
import { checkFinalBlock } from "../validate/check-block.ts";
import { Chain } from "./chain.ts";

const EVERY_POSITION = [...Array(200).keys()];
const bidsOf = (script, count, bidAt) =>
  Array.from({ length: count }, (_, index) =>
    script.commit(0, { nonce: script.funds(0).nonce + index, bid: bidAt(index) }),
  );
const uniform = (script) => bidsOf(script, 200, (index) => BigInt(5000 * index + 2500));

describe.each([
  ["bayesian", 1, true],
  ["bayesian", 2, false],
  ["eip1559", 2, false],
])("under %s and rules version %i, an auction moves the terms", (mechanism, rulesVersion, moves) => {
  const movesTerms = (script, block) => {
    const before = script.chain.state.ledger.terms;
    script.mine(block);
    return JSON.stringify(script.chain.state.ledger.terms) !== JSON.stringify(before);
  };

  test(`when its miner is slashed for dropping the top half: ${moves}`, () => {
    const script = new ScriptedChain({ mechanism, rulesVersion });
    script.mine({ pack: uniform(script) });
    const reveals = script.reveals().slice(0, 100);
    expect(movesTerms(script, { reveals, seen: { reveals: EVERY_POSITION } })).toBe(moves);
  });

  test(`when its packer is slashed for ignoring the top half, across a restart too: ${moves}`, () => {
    const script = new ScriptedChain({ mechanism, rulesVersion });
    const pending = uniform(script);
    script.mine({ pack: pending.slice(0, 100), seen: { pending } });
    const restarted = new Chain(script.rules, snapshotOf(script.blocks));
    expect(movesTerms(script, { reveals: script.reveals() })).toBe(moves);
    expect(checkFinalBlock(restarted, script.blocks[1]).next.ledger).toEqual(script.chain.state.ledger);
  });

  test("when nobody is slashed", () => {
    const script = new ScriptedChain({ mechanism, rulesVersion });
    script.mine({ pack: uniform(script) });
    expect(movesTerms(script, { reveals: script.reveals().slice(9), seen: { reveals: EVERY_POSITION } })).toBe(true);
  });
});

test("after 30 blocks of 100 zero bids, 12 honest auctions pay their miners within 10% of the usual", () => {
  const revenueAfter = (idleBlocks) => {
    const script = new ScriptedChain();
    const mine = (pack) => script.mine({ pack, reveals: script.reveals() }).reveal.minerRevenue;
    for (let block = 0; block < idleBlocks; block++) mine(bidsOf(script, 100, () => 0n));
    mine(uniform(script));
    return Array.from({ length: 12 }, () => Number(mine(uniform(script)))).reduce((total, each) => total + each);
  };
  expect(revenueAfter(0)).toBeGreaterThan(30e6);
  expect(Math.abs(revenueAfter(30) / revenueAfter(0) - 1)).toBeLessThan(0.1);
});

test("the first terms hold until an auction has taken place", () => {
  const script = new ScriptedChain({ mechanism: "plateau", ruleOptions: { level: 550_000 } });
  expect([script.mine(), script.mine()].map(({ pack }) => pack.terms.level)).toEqual([550_000, 550_000]);
});
