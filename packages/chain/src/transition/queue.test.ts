import { describe, expect, test } from "vitest";
import { ScriptedChain } from "../testing/scripted-chain.ts";
import { snapshotOf } from "../testing/snapshot.ts";
import { COMMITMENT, transactionId } from "../types/bid.ts";
import { checkFinalBlock } from "../validate/check-block.ts";
import { patienceWarning, resolveParams } from "../versions/default-params.ts";
import { stateRootOf } from "../versions/roots.ts";
import { patienceFault } from "../versions/transaction-limits.ts";
import { Chain } from "./chain.ts";
import { addsUp, supplyOf } from "./supply.ts";

const ONE_SLOT = { mechanism: "first-price", blockSize: 1, maxBid: 100n };

/** Packs each list of bids in turn and reveals all. Each block is checked by a chain that has just restarted, too. */
function run(script, packs) {
  return packs.map((bids) => {
    const nonces = script.users.map((_, user) => script.funds(user).nonce);
    const pack = bids.map(({ user = 0, ...bid }) => script.commit(user, { ...bid, nonce: nonces[user]++ }));
    const restarted = new Chain(script.rules, snapshotOf(script.blocks));
    const result = script.mine({ pack, reveals: script.reveals() });
    expect(checkFinalBlock(restarted, script.blocks.at(-1)).result).toEqual(result);
    expect(addsUp(supplyOf(script.chain))).toBe(true);
    return result;
  });
}

const queueOf = ({ chain }) => chain.state.ledger.queue.map(({ auction, position }) => `${auction}.${position}`);

test("a loser joins the very next auction, and gets one receipt when it wins", () => {
  const script = new ScriptedChain({ ...ONE_SLOT, entryFee: 3n }, [1000n, 1000n]);
  const patient = { user: 1, bid: 40n, patience: 5, amount: 7n, recipient: "aa".repeat(20), memo: "c0de" };
  const [, , third, fourth] = run(script, [[{ bid: 90n }, patient], [{ bid: 50n }], [{ bid: 30n }], []]);
  expect(third.settle.receipts[1]).toEqual({ outcome: "standing", paid: 0n });
  expect(third.reveal.standing).toMatchObject([{ auction: 1, position: 1, allocation: 0 }]);
  expect(fourth.settle.standing).toEqual([]);
  expect(fourth.reveal.standing).toEqual([{ auction: 1, position: 1, allocation: 1, price: 40n }]);
  expect(script.chain.state.ledger.queue).toMatchObject([{ memo: "c0de", nonce: 0 }]);
  expect(script.funds(1)).toEqual({ balance: 897n, locked: 100n, nonce: 1 });

  const [fifth] = run(script, [[]]);
  expect(fifth.settle.standing).toEqual([{ auction: 1, position: 1, outcome: "confirmed", paid: 40n }]);
  expect(script.funds(1)).toEqual({ balance: 1000n - 3n - 40n - 7n, locked: 0n, nonce: 1 });
  expect(script.chain.accounts.fundsOf(patient.recipient).balance).toBe(7n);
  expect(queueOf(script)).toEqual([]);
});

test.each([1, 3])("a patience of %i is that many more auctions", (patience) => {
  const script = new ScriptedChain(ONE_SLOT, [1000n, 1000n]);
  const rival = { bid: 2n };
  const results = run(script, [[rival, { user: 1, bid: 1n, patience }], ...Array(6).fill([rival])]);
  expect(results.flatMap(({ reveal }) => reveal.standing)).toHaveLength(patience);
  expect(results.flatMap(({ settle }) => settle.standing)).toEqual([
    { auction: 1, position: 1, outcome: "lost", paid: 0n },
  ]);
  expect(script.funds(1)).toEqual({ balance: 1000n, locked: 0n, nonce: 1 });
});

test("a dropped or unrevealed bid never stands", () => {
  const script = new ScriptedChain(ONE_SLOT);
  script.mine({ pack: [0, 1].map((user) => script.commit(user, { patience: 9 })) });
  script.mine({ seen: { reveals: [0] } });
  expect(script.mine().settle.receipts.map(({ outcome }) => outcome)).toEqual(["dropped", "forfeited"]);
  expect(queueOf(script)).toEqual([]);
});

test("a standing bid's transfer runs before a new one's, and it pays even if its sender has spent the amount", () => {
  const script = new ScriptedChain({ ...ONE_SLOT, blockSize: 2 }, [1000n, 1000n]);
  const spend = { user: 1, bid: 10n, amount: 600n, recipient: "aa".repeat(20) };
  const rivals = [{ bid: 90n }, { bid: 90n }];
  const { settle } = run(script, [[...rivals, { ...spend, patience: 1 }], [spend], [], []]).at(-1);
  expect([...settle.standing, ...settle.receipts]).toMatchObject([
    { outcome: "confirmed", paid: 10n },
    { outcome: "transfer-failed", paid: 10n },
  ]);
});

describe("a full queue", () => {
  const standing = (...bids) => bids.map((bid) => ({ bid, patience: 50 }));
  const winner = { bid: 100n };

  test("loses its lowest bids, and of equal ones the newest", () => {
    const script = new ScriptedChain({ ...ONE_SLOT, maxPack: 4 });
    const { settle } = run(script, [[winner, ...standing(5n, 1n, 5n)], [winner, ...standing(5n, 9n, 5n)], [], []]).at(
      -1,
    );
    expect(queueOf(script)).toEqual(["1.1", "1.3", "2.1", "2.2"]);
    expect(settle.standing).toEqual([{ auction: 1, position: 2, outcome: "lost", paid: 0n }]);
    expect(settle.receipts.map(({ outcome }) => outcome)).toEqual(["confirmed", "standing", "standing", "lost"]);
  });

  test("of zeros cannot push out a higher bid, whether they came before it or after", () => {
    const script = new ScriptedChain({ ...ONE_SLOT, maxPack: 20 });
    const flood = [winner, ...standing(...Array(19).fill(0n))];
    run(script, [flood, flood, flood.with(19, { user: 1, bid: 1n, patience: 50 }), ...Array(8).fill(flood)]);
    expect(queueOf(script)).toHaveLength(20);
    expect(queueOf(script)).toContain("3.19");
    const receipts = run(script, [[], [], []]).flatMap(({ settle }) => settle.standing);
    expect(receipts).toContainEqual({ auction: 3, position: 19, outcome: "confirmed", paid: 1n });
  });
});

test("under backlog, held bids of 60, 50 and 40 set a level of 40 for two slots", () => {
  const script = new ScriptedChain({ mechanism: "backlog", blockSize: 2, maxBid: 100n });
  const held = [60n, 50n, 40n].map((bid) => ({ bid, patience: 8 }));
  const results = run(script, [[{ bid: 99n }, { bid: 99n }, ...held], [{ bid: 90n }, { bid: 55n }], [], []]);
  expect(results[2].reveal).toMatchObject({ terms: { level: 40 } });
  const { settle } = results[3];
  expect(results[2].reveal.minerRevenue + settle.extraMinerRevenue).toBe(80n);
  expect([...settle.standing, ...settle.receipts].map(({ paid }) => paid)).toEqual([55n, 55n, 0n]);
  // Seven auctions are left to them now, which is one short of being held.
  expect(results[3].reveal.terms.level).toBe(0);
});

test("the state root covers each standing bid", () => {
  const script = new ScriptedChain(ONE_SLOT);
  run(script, [[{ bid: 9n }, { patience: 2 }], [], []]);
  const { ledger } = script.chain.state;
  const rootWith = (change) =>
    stateRootOf(
      script.rules.version,
      { ...ledger, queue: [{ ...ledger.queue[0], ...change }] },
      script.chain.accounts.root,
    );
  expect(rootWith({})).toBe(script.blocks[2].block.header.stateRoot);
  expect(new Set([{}, { bid: 1n }, { patience: 3 }, { amount: 1n }, { memo: "00" }].map(rootWith)).size).toBe(5);
});

test.each([
  [ONE_SLOT, 65, "from 0 to 64"],
  [{}, 1, "maxPatience is 0, so no bid can stand"],
  [{}, 1, "or change this one by a vote"],
  [{ ...ONE_SLOT, rulesVersion: 2 }, 1, "rules version 2, so no bid can stand"],
])("a chain with %o packs no patience of %i, and says why", (params, patience, message) => {
  const script = new ScriptedChain(params);
  expect(patienceFault(script.rules.genesis, patience)).toContain(message);
  expect(() => script.mine({ pack: [script.commit(0, { patience })] })).toThrow("a patience that this chain does not");
});

test("only one who lets bids stand under a Bayesian rule is warned", () => {
  expect(patienceWarning(resolveParams({ maxPatience: 1 }))).toContain("nobody knows another's bid");
  expect([{}, ONE_SLOT].map((params) => patienceWarning(resolveParams(params)))).toEqual([undefined, undefined]);
});

test("the id tells a size from a patience, and the signature covers both", () => {
  const script = new ScriptedChain({ ...ONE_SLOT, blockSize: 5 });
  const commitment = script.commit(0, { slots: 2, patience: 3 });
  const shapes = [1, 2, 3].flatMap((slots) => [0, 1, 2, 3].map((patience) => ({ ...commitment, slots, patience })));
  expect(new Set(shapes.map((each) => transactionId(script.rules.genesisHash, each))).size).toBe(12);
  expect(() => script.mine({ pack: [{ ...commitment, patience: 4 }] })).toThrow("not signed");
});

test("a patience has one encoding, and none keeps that of rules version 2", () => {
  const plain = COMMITMENT.encode(new ScriptedChain().commit(0));
  const behind = (...prefix) => COMMITMENT.decode(Uint8Array.of(...prefix, ...plain));
  expect(behind(0xfe, 0, 1, 1, 2)).toMatchObject({ slots: 1, patience: 258 });
  expect([...COMMITMENT.encode({ ...behind(), slots: 2 })]).toEqual([0xff, 0, 2, ...plain]);
  for (const prefix of [
    [0xfe, 0, 2, 0, 0],
    [0xfe, 0, 0, 0, 1],
    [0xfd, 0, 1, 0, 1],
  ]) {
    expect(() => behind(...prefix)).toThrow("a marked commitment");
  }
});
