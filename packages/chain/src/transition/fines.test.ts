import { expect, test } from "vitest";
import { ScriptedChain } from "../testing/scripted-chain.ts";
import { addsUp, supplyOf } from "./supply.ts";

/** A slot forfeits 50. Up to half of the bids can be left out unslashed. */
const PARAMS = {
  mechanism: "first-price",
  blockSize: 10,
  maxBid: 100n,
  deposit: 200n,
  forfeitBps: 2500,
  blockReward: 30n,
  stake: 1000n,
  minStake: 0n,
  droppedRevealsBps: 5000,
  ignoredCommitmentsBps: 5000,
};

/** Validator 2 mines block 2. Of zero bids of 3, 1, 1, 1 and 1 slots, the last stays silent, and it leaves out the first few. */
function dropping(count, params = {}) {
  const script = new ScriptedChain({ ...PARAMS, ...params });
  script.mine({ pack: [3, 1, 1, 1, 1].map((slots, nonce) => script.commit(0, { slots, nonce })) });
  const result = script.mine({ reveals: script.reveals().slice(count, 4), seen: { reveals: [0, 1, 2, 3] } });
  expect(addsUp(supplyOf(script.chain))).toBe(true);
  const { validators, burnt } = script.chain.state.ledger;
  return { script, ...result, stake: validators[2].stake, burnt, balance: script.earnings(2) };
}

test("a dropped reveal costs the miner what the bid would have forfeited, and a silent one costs it nothing", () => {
  expect(dropping(0)).toMatchObject({ fines: { ignored: 0n, dropped: 0n }, stake: 1000n, burnt: 0n });
  const fined = dropping(2);
  expect(fined).toMatchObject({ fines: { dropped: 200n }, slashes: [], stake: 800n, burnt: 200n, balance: 30n });
  fined.script.mine();
  expect(fined.script.funds(0).balance).toBe(10n ** 12n - 50n);
});

test("an ignored commitment costs one slot's forfeit, whatever its size", () => {
  const script = new ScriptedChain(PARAMS);
  const pending = [1, 1, 1, 9].map((slots, nonce) => script.commit(0, { slots, nonce }));
  const { fines, slashes } = script.mine({ pack: pending.slice(0, 3), seen: { pending } });
  expect({ fines, slashes }).toEqual({ fines: { ignored: 50n, dropped: 0n }, slashes: [] });
  expect(script.chain.state.ledger.validators[1].stake).toBe(950n);
});

test("a slashed miner pays the fines too, and the slash is of its whole stake", () => {
  expect(dropping(3)).toMatchObject({ slashes: [{ amount: 50n }], fines: { dropped: 250n }, stake: 700n, balance: 0n });
});

test.each([
  [190n, { fines: { dropped: 200n }, stake: 0n, balance: 20n }],
  [0n, { fines: { dropped: 30n }, stake: 0n, balance: 0n }],
])("with a stake of %i, the rest of a fine of 200 comes out of the block's pay", (stake, expected) => {
  expect(dropping(2, { stake })).toMatchObject(expected);
});

test.each([{ rulesVersion: 2 }, { blame: "literal", droppedRevealsBps: 10_000 }])("%o has no fines", (params) => {
  expect(dropping(2, params)).toMatchObject({ fines: { ignored: 0n, dropped: 0n }, stake: 1000n });
});

test("a fined auction still moves the rule's terms", () => {
  const params = { mechanism: "eip1559", ruleOptions: { baseFee: 80 } };
  const { script, fines } = dropping(1, params);
  expect(fines.dropped).toBe(150n);
  expect(script.chain.state.ledger.terms.baseFee).toBeLessThan(80);
});
