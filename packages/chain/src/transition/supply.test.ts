import { RULES } from "@softbid/mechanism";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ScriptedChain } from "../testing/scripted-chain.ts";
import { snapshotOf } from "../testing/snapshot.ts";
import { checkFinalBlock } from "../validate/check-block.ts";
import { Chain } from "./chain.ts";
import { addsUp, supplyOf } from "./supply.ts";

const MAX_BID = 1000n;
const BALANCES = [200_000n, 200_000n, 50_000n, 2500n];
const often = (common, rare) => fc.oneof({ arbitrary: common, weight: 15 }, rare);

const params = fc.record({
  blockSize: fc.integer({ min: 2, max: 12 }),
  blockReward: fc.constantFrom(0n, 1000n),
  stake: fc.constantFrom(0n, 77n, 1_000_003n),
  slashBps: fc.constantFrom(500, 3333, 10_000),
  forfeitBps: fc.constantFrom(0, 3333, 10_000),
  blame: fc.constantFrom("witnessed", "literal"),
});
const bid = fc.record({
  user: fc.nat(3),
  to: fc.nat(5),
  amount: often(fc.bigInt(0n, 500n), fc.bigInt(0n, 300_000n)),
  bid: fc.oneof(fc.bigInt(0n, MAX_BID), fc.constantFrom(0n, MAX_BID)),
  tip: fc.bigInt(0n, 2n * MAX_BID),
  fate: often(fc.constant("revealed"), fc.constantFrom("dropped", "silent")),
});
const block = fc.record({
  // Enough to pass the 30 bids below which the Bayesian rules pay no miner.
  bids: fc.array(bid, { maxLength: 70, size: "max" }),
  // Top bids drive the miner's revenue below zero.
  allBidTheCap: fc.boolean(),
  ignored: often(fc.constant(0), fc.nat(10)),
  doubleSigners: often(fc.constant([]), fc.subarray([0, 1, 2, 3])),
  round: fc.nat(3),
});
const QUIET = { bids: [], ignored: 0, doubleSigners: [], round: 0 };

function mine(script, { bids, allBidTheCap, ignored, doubleSigners, round }, fates) {
  const counts = [0, 0, 0, 0];
  const pending = bids.flatMap(({ user, to, fate, ...transaction }) => {
    const { nonce, balance } = script.funds(user);
    if (balance < BigInt(counts[user] + 1) * MAX_BID) return [];
    const recipient = script.users[to]?.address ?? `0${to}`.repeat(20);
    const bid = allBidTheCap ? MAX_BID : transaction.bid;
    const commitment = script.commit(user, { ...transaction, bid, recipient, nonce: nonce + counts[user]++ });
    fates.set(commitment.hash, fate);
    return [commitment];
  });
  const fateOf = ({ position }) => fates.get(script.chain.state.packed.commitments[position].hash);
  const held = script.reveals().filter((reveal) => fateOf(reveal) !== "silent");
  return script.mine({
    pack: pending.slice(0, Math.max(0, pending.length - ignored)),
    reveals: held.filter((reveal) => fateOf(reveal) === "revealed"),
    seen: { pending, reveals: held.map(({ position }) => position) },
    evidence: doubleSigners.map((validator) => script.evidence(validator)),
    round,
  });
}

function resumedFrom({ rules, blocks }) {
  return new Chain(rules, snapshotOf(blocks));
}

test.each(RULES.map(({ name }) => name))("under %s, money is conserved and a restart changes nothing", (mechanism) => {
  const seen = new Set();
  const property = fc.property(params, fc.array(block, { minLength: 3, maxLength: 6 }), (chosen, blocks) => {
    const script = new ScriptedChain({ ...chosen, mechanism, maxBid: MAX_BID }, BALANCES);
    const genesis = 452_500n + 4n * chosen.stake;
    const fates = new Map();
    let rewards = 0n;
    for (const plan of [...blocks, QUIET, QUIET]) {
      const resumed = resumedFrom(script);
      const { reward, reveal, settle } = mine(script, plan, fates);
      expect(checkFinalBlock(resumed, script.blocks.at(-1)).stateRoot).toBe(
        script.blocks.at(-1).block.header.stateRoot,
      );

      rewards += reward;
      const { ledger } = script.chain.state;
      const holdings = [
        ...[...script.chain.accounts.all()].flatMap(({ balance, locked }) => [balance, locked]),
        ...ledger.validators.map(({ stake }) => stake),
      ];
      expect(holdings.filter((amount) => amount < 0n)).toEqual([]);
      expect(holdings.reduce((total, amount) => total + amount, ledger.burnt)).toBe(genesis + rewards);
      expect(addsUp(supplyOf(script.chain))).toBe(true);
      for (const { outcome } of settle.receipts) seen.add(outcome);
      if (reveal.minerRevenue < 0n) seen.add("a miner's loss");
    }
    expect(supplyOf(script.chain).locked).toBe(0n);
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
  expect([...seen]).toEqual(expect.arrayContaining(["confirmed", "transfer-failed", "lost", "dropped", "forfeited"]));
  expect(seen.has("a miner's loss")).toBe(mechanism.startsWith("bayesian"));
});

test("one unit too many does not add up", () => {
  const supply = { genesis: 100n, rewards: 10n, balances: 70n, locked: 20n, staked: 25n, burnt: -5n };
  expect(addsUp(supply)).toBe(true);
  expect(addsUp({ ...supply, balances: 71n })).toBe(false);
});
