import { describe, expect, test } from "vitest";
import { ScriptedChain } from "../testing/scripted-chain.ts";

const PARAMS = {
  mechanism: "first-price",
  blockSize: 2,
  maxBid: 100n,
  deposit: 150n,
  blockReward: 7n,
  stake: 1000n,
  minStake: 900n,
};
const scripted = (params = {}, validators = 4) =>
  new ScriptedChain({ ...PARAMS, ...params }, [1000n, 1000n, 1000n], validators);
const stakes = ({ chain }) => chain.state.ledger.validators.map(({ stake }) => stake);
const proposers = ({ chain }) => [0, 1, 2, 3].map((round) => chain.proposer(round));
const STRANGER = "ab".repeat(20);

/** Packs, reveals and draws one auction. */
function runAuction(script, pack) {
  script.mine({ pack });
  script.mine({ reveals: script.reveals() });
  return script.mine().settle.receipts;
}

describe("an auction", () => {
  test("locks deposits, then pays the miner, then charges the winners and runs their transfers", () => {
    const script = scripted({ mechanism: "second-price" });
    const recipient = script.users[2].address;
    const pack = [90n, 60n, 40n].map((bid, user) => script.commit(user, { bid, recipient, amount: 5n }));
    script.mine({ pack });
    expect(script.funds(0)).toEqual({ balance: 850n, locked: 150n, nonce: 1 });

    const { reveal, reward } = script.mine({ reveals: script.reveals() });
    expect([reward, reveal.minerRevenue, script.earnings(2)]).toEqual([7n, 80n, 87n]);
    expect(script.chain.state.ledger).toMatchObject({ burnt: -80n, rewards: 14n });
    expect(script.funds(0)).toEqual({ balance: 850n, locked: 150n, nonce: 1 });

    expect(script.mine().settle.receipts).toEqual([
      { outcome: "confirmed", paid: 40n },
      { outcome: "confirmed", paid: 40n },
      { outcome: "lost", paid: 0n },
    ]);
    expect(script.funds(0)).toEqual({ balance: 955n, locked: 0n, nonce: 1 });
    expect(script.funds(2)).toEqual({ balance: 1010n, locked: 0n, nonce: 1 });
    expect(script.chain.state.ledger).toMatchObject({ burnt: 0n, rewards: 21n });
  });

  test.each([
    [970n, "confirmed", 0n, 970n],
    [971n, "transfer-failed", 970n, 0n],
    [2n ** 128n - 1n, "transfer-failed", 970n, 0n],
  ])("a winner with 1000 that bids 30 and sends %i is %s, and pays the fee", (amount, outcome, kept, received) => {
    const script = scripted();
    const receipts = runAuction(script, [script.commit(0, { bid: 30n, amount, recipient: STRANGER })]);
    expect(receipts).toEqual([{ outcome, paid: 30n }]);
    expect(script.funds(0).balance).toBe(kept);
    expect(script.chain.accounts.fundsOf(STRANGER).balance).toBe(received);
  });

  test("transfers run in pack order", () => {
    const outcomes = (order) => {
      const script = scripted();
      const gift = script.commit(0, { amount: 500n, recipient: script.users[1].address });
      const spending = script.commit(1, { amount: 1500n, recipient: STRANGER });
      return runAuction(script, order(gift, spending)).map(({ outcome }) => outcome);
    };
    expect(outcomes((gift, spending) => [gift, spending])).toEqual(["confirmed", "confirmed"]);
    expect(outcomes((gift, spending) => [spending, gift])).toEqual(["transfer-failed", "confirmed"]);
  });

  test("sending nothing creates no account, and sending to oneself no money", () => {
    const script = scripted();
    runAuction(script, [script.commit(0, { recipient: STRANGER }), script.commit(1, { amount: 600n })]);
    expect(script.chain.accounts.find(STRANGER)).toBeUndefined();
    expect(script.funds(1).balance).toBe(1000n);
  });

  test.each([
    [10_000, 150n],
    [2500, 37n],
    [0, 0n],
  ])("a dropped reveal is refunded, and at %i basis points silence forfeits %i of 150", (forfeitBps, forfeit) => {
    const script = scripted({ forfeitBps, droppedRevealsBps: 10_000 });
    script.mine({ pack: [0, 1, 2].map((user) => script.commit(user, { bid: 10n })) });
    script.mine({ reveals: script.reveals().slice(2), seen: { reveals: [0] } });
    expect(script.mine().settle.receipts).toEqual([
      { outcome: "dropped", paid: 0n },
      { outcome: "forfeited", paid: forfeit },
      { outcome: "confirmed", paid: 10n },
    ]);
    expect([0, 1, 2].map((user) => script.funds(user).balance)).toEqual([1000n, 1000n - forfeit, 990n]);
    expect(script.funds(1)).toMatchObject({ locked: 0n, nonce: 1 });
    // The miner is fined as much again.
    expect(script.chain.state.ledger.burnt).toBe(2n * forfeit);
  });

  test("a block that is built but never decided leaves no trace", () => {
    const script = scripted();
    const { root } = script.chain.accounts;
    script.seal({ pack: [script.commit(0)], evidence: [script.evidence(0)] });
    expect(script.chain.accounts.root).toBe(root);
    expect(script.funds(0)).toEqual({ balance: 1000n, locked: 0n, nonce: 0 });
    expect(stakes(script)).toEqual([1000n, 1000n, 1000n, 1000n]);
  });
});

describe("a slashed miner, under rules version 2, which has no fines", () => {
  test("loses 5% of its stake, the reward and the revenue, and the fee is burnt", () => {
    const script = scripted({ rulesVersion: 2 });
    script.mine({ pack: [script.commit(0, { bid: 80n }), script.commit(1, { bid: 90n })] });
    const result = script.mine({ reveals: script.reveals().slice(0, 1), seen: { reveals: [0, 1] } });
    expect(result.slashes).toEqual([{ validator: 2, reason: "dropped-reveals", deviation: 1, amount: 50n }]);
    expect([result.reward, result.reveal.minerRevenue, script.earnings(2)]).toEqual([0n, 0n, 0n]);
    expect(stakes(script)).toEqual([1000n, 1000n, 950n, 1000n]);
    script.mine();
    expect(script.chain.state.ledger).toMatchObject({ burnt: 130n, rewards: 14n });
  });

  test("pays for each of two offences, out of what is left and rounded down", () => {
    const script = scripted({ rulesVersion: 2 });
    script.mine({ pack: [script.commit(0)] });
    const { slashes } = script.mine({ seen: { reveals: [0], pending: [script.commit(1)] } });
    expect(slashes.map(({ reason, amount }) => [reason, amount])).toEqual([
      ["ignored-commitments", 50n],
      ["dropped-reveals", 47n],
    ]);
  });

  test("is the builder, even if a later round decides the block", () => {
    const script = scripted({ rulesVersion: 2 });
    const block = script.seal({ round: 1, seen: { pending: [script.commit(0)] } });
    script.accept(script.certify(block, 2));
    expect(stakes(script)).toEqual([1000n, 1000n, 950n, 1000n]);
  });

  test.each([
    [950n, [2, 3, 0, 1]],
    [951n, [3, 0, 2, 3]],
  ])("with 950 left and a minimum of %i, the next proposers are %j", (minStake, expected) => {
    const script = scripted({ rulesVersion: 2, minStake });
    script.mine({ seen: { pending: [script.commit(0)] } });
    expect(proposers(script)).toEqual(expected);
  });

  test("goes on proposing if nobody else can", () => {
    const script = scripted({ slashBps: 10_000 }, 1);
    script.mine({ seen: { pending: [script.commit(0)] } });
    expect(stakes(script)).toEqual([0n]);
    expect(script.mine().reward).toBe(7n);
  });
});

describe("evidence", () => {
  test("slashes the signer and ends its turns, but its vote still counts", () => {
    const script = scripted();
    const result = script.mine({ evidence: [script.evidence(0)] });
    expect(result.slashes).toEqual([{ validator: 0, reason: "double-sign", deviation: 1, amount: 50n }]);
    expect(result.reward).toBe(7n);
    expect(proposers(script)).toEqual([3, 1, 2, 3]);
    script.mine();
    expect(script.blocks[1].certificate.votes.map(({ validator }) => validator)).toEqual([0, 1, 2]);
  });

  test("counts once per offence, even with another pair of votes", () => {
    const script = scripted();
    const evidence = script.evidence(0);
    const otherPair = { ...evidence, second: script.vote(0, { value: "ff".repeat(32) }) };
    expect(() => script.mine({ evidence: [evidence, otherPair] })).toThrow("used before");
    script.mine({ evidence: [evidence] });
    expect(() => script.mine({ evidence: [otherPair] })).toThrow("used before");
    const others = [{ height: 2 }, { height: 1, round: 1 }, { height: 1, type: "proposal" }];
    const { slashes } = script.mine({ evidence: others.map((offence) => script.evidence(0, offence)) });
    expect(slashes.map(({ amount }) => amount)).toEqual([47n, 45n, 42n]);
  });

  test("lapses after 256 blocks, and is remembered until then", () => {
    const script = scripted();
    const [used, inTime, late] = [0, 2, 3].map((validator) => script.evidence(validator));
    script.mine({ evidence: [used] });
    while (script.chain.height < 256) script.mine();
    expect(() => script.mine({ evidence: [used] })).toThrow("used before");
    expect(script.mine({ evidence: [inTime] }).slashes).toHaveLength(1);
    expect(() => script.mine({ evidence: [late] })).toThrow("too old");
    expect(script.chain.state.ledger.punished).toEqual([]);
  });
});
