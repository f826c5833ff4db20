import { ScriptedChain } from "@softbid/chain/testing";
import { describe, expect, test } from "vitest";
import { draftBody } from "../application/draft.ts";
import { CommitmentPool } from "./commitment-pool.ts";
import { Mempool } from "./mempool.ts";

function setUp(params = {}, balances = [10n ** 9n, 10n ** 9n, 10n ** 9n], capacity) {
  const script = new ScriptedChain({ mechanism: "first-price", maxBid: 100n, maxPerAccount: 3, ...params }, balances);
  const mempool = new Mempool(script.chain, capacity);
  return {
    script,
    mempool,
    pool: mempool.commitments,
    hold(commitments) {
      expect(mempool.receiveCommitments(commitments)).toBe("accept");
      return commitments;
    },
    mine(block) {
      const result = script.mine(block);
      mempool.advance();
      return result;
    },
    witness(seen, validators = [0, 1, 2]) {
      for (const validator of validators) mempool.receiveStatement(script.statement(validator, seen));
    },
  };
}

describe("at height 1, with nonce 0 used", () => {
  test.each([
    [0, { expiry: 1 }, "expired"],
    [0, { expiry: 2 }, undefined],
    [0, { expiry: 10_001 }, undefined],
    [0, { expiry: 10_002 }, "distant-expiry"],
    [0, { nonce: 0 }, "wrong-nonce"],
    // Four auctions of three commitments.
    [0, { nonce: 12 }, undefined],
    [0, { nonce: 13 }, "too-many"],
    [0, { slots: 50 }, undefined],
    [0, { slots: 51 }, "bad-size"],
    [0, { patience: 64 }, undefined],
    [0, { patience: 65 }, "bad-patience"],
    [1, { slots: 2 }, undefined],
    [1, { slots: 3 }, "low-balance"],
    // User 1 has 299 left, and a deposit is 100.
    [1, { nonce: 2 }, undefined],
    [1, { nonce: 3 }, "low-balance"],
  ])("user %i's commitment %o is refused as: %s", (user, choices, reason) => {
    const { script, pool, mine } = setUp({}, [10n ** 9n, 399n]);
    mine({ pack: [script.commit(0), script.commit(1)] });
    expect(pool.refusalOf(script.commit(user, choices))?.reason).toBe(reason);
  });
});

describe("the pool", () => {
  test("replaces no commitment unasked, and names the nonce to use", () => {
    const { script, pool, hold } = setUp();
    hold(script.commitMany(0, 2));
    expect(pool.refusalOf(script.commit(0))).toEqual({
      reason: "wrong-nonce",
      message: "nonce 0 is already used. Use 2.",
    });
  });

  test("holds 100,000 commitments and no more", () => {
    const { script } = setUp({ maxPerAccount: 20_000 }, [10n ** 9n, 10n ** 9n]);
    const pool = new CommitmentPool(script.chain);
    for (const user of [0, 1]) {
      const template = script.commit(user);
      for (let nonce = 0; nonce < 50_000 - user; nonce++) pool.add({ ...template, nonce });
    }
    const next = (user) => script.commit(user, { nonce: 50_000 - user });
    expect(pool.refusalOf(next(0))).toBeUndefined();
    pool.add(next(1));
    expect(pool.refusalOf(next(0))?.reason).toBe("mempool-full");
  });

  test("drops what a block packed, even in another version, and what expired", () => {
    const { script, pool, hold, mine } = setUp();
    const [, kept] = hold([...script.commitMany(0, 2), script.commit(1, { expiry: 1 })]);
    mine({ pack: [script.commit(0, { bid: 1n })] });
    expect([...pool.all()]).toEqual([kept]);
    expect(pool.size).toBe(1);
  });

  test("keeps a commitment whose deposit is only locked, and drops it once the money has gone", () => {
    const { script, pool, hold, mine } = setUp({}, [200n, 0n]);
    const transfer = script.commit(0, { bid: 1n, amount: 199n, recipient: script.users[1].address });
    hold([script.commit(0, { nonce: 1 })]);
    mine({ pack: [transfer] });
    mine({ reveals: script.reveals() });
    expect(pool.size).toBe(1);
    mine();
    expect(script.funds(0).balance).toBe(0n);
    expect(pool.size).toBe(0);
  });
});

describe("a full pool", () => {
  const rich = (users) => Array(users).fill(10n ** 9n);
  const countsIn = ({ script, pool }) =>
    script.users.map(({ address }) => [...pool.all()].filter(({ sender }) => sender === address).length);

  test("takes and packs an honest bid while 100 accounts wait behind an expired nonce", () => {
    const { script, mempool, pool, hold, mine, witness } = setUp({ maxPerAccount: 256 }, rich(101));
    for (let user = 0; user < 100; user++) {
      hold([script.commit(user, { expiry: 1 }), ...script.commitMany(user, 1024).slice(1)].slice(0, 1000));
    }
    mine();
    for (let user = 0; user < 100; user++) hold([script.commit(user, { nonce: 1000 })]);
    expect(pool.size).toBe(100_000);
    const honest = script.commit(100);
    expect(mempool.submitCommitments([honest])).toEqual([undefined]);
    expect(pool.size).toBe(100_000);
    witness({ pending: [honest] });
    expect(draftBody(script.chain, mempool).body.pack).toEqual([honest]);
  });

  test("gives up what is stranded first, and then the end of the longest line", () => {
    const parts = setUp({}, rich(3), 8);
    const { script, mempool, hold } = parts;
    hold([...script.commitMany(0, 7), script.commit(1, { nonce: 1 })]);
    const newcomers = script.commitMany(2, 5);
    expect(mempool.submitCommitments(newcomers.slice(0, 1))).toEqual([undefined]);
    expect(countsIn(parts)).toEqual([7, 0, 1]);
    expect(mempool.submitCommitments(newcomers).map((refusal) => refusal?.reason)).toEqual([
      ...Array(4),
      "mempool-full",
    ]);
    expect(countsIn(parts)).toEqual([4, 0, 4]);
  });

  test("has no place for one that is itself stranded", () => {
    const { script, mempool, hold } = setUp({}, rich(2), 4);
    hold(script.commitMany(0, 4));
    expect(mempool.receiveCommitments([script.commit(1, { nonce: 1 })])).toBe("ignore");
  });

  test("counts as stranded what only a locked deposit backs", () => {
    const { script, mempool, hold, mine } = setUp({}, [200n, 10n ** 9n], 1);
    hold([script.commit(0, { nonce: 1 })]);
    mine({ pack: [script.commit(0, { slots: 2 })] });
    expect(mempool.submitCommitments([script.commit(1)])).toEqual([undefined]);
  });

  test("keeps what its own statement lists, and takes what it needs to build", () => {
    const parts = setUp({}, rich(2), 3);
    const { script, mempool, hold } = parts;
    const listed = hold(script.commitMany(0, 3));
    mempool.standBy({ statement: script.statement(0, { pending: listed }), items: { commitments: [], reveals: [] } });
    const others = script.commitMany(1, 3);
    expect(mempool.receiveCommitments(others)).toBe("ignore");
    mempool.need(script.statement(1, { pending: others.slice(0, 2) }));
    hold(others);
    expect(countsIn(parts)).toEqual([3, 2]);
  });
});

describe("a replacement", () => {
  const reasonOf = (mempool, commitment) => mempool.submitCommitments([commitment], true)[0]?.reason;

  test("must expire later, and may come four times", () => {
    const { script, mempool, pool, hold } = setUp();
    hold([script.commit(0, { expiry: 10 })]);
    const offers = [10, 11, 12, 13, 14, 15].map((expiry) => script.commit(0, { expiry }));
    expect(offers.map((offer) => reasonOf(mempool, offer))).toEqual(["cannot-replace", ...Array(4), "cannot-replace"]);
    expect([...pool.all()]).toEqual([offers[4]]);
  });

  test("leaves peers with the same one, whichever they hear first", () => {
    for (const expiries of [
      [10, 11],
      [11, 10],
    ]) {
      const { script, mempool, pool } = setUp();
      for (const expiry of expiries) mempool.receiveCommitments([script.commit(0, { expiry })]);
      expect([...pool.all()]).toMatchObject([{ expiry: 11 }]);
    }
  });

  test("cannot grow once a statement has listed it", () => {
    const { script, mempool, hold } = setUp();
    const pending = hold([script.commit(0, { expiry: 10 })]);
    expect(reasonOf(mempool, script.commit(0, { expiry: 11, slots: 3 }))).toBeUndefined();
    mempool.standBy({ statement: script.statement(0, { pending }), items: { commitments: [], reveals: [] } });
    expect(reasonOf(mempool, script.commit(0, { expiry: 12, slots: 4 }))).toBe("cannot-replace");
    expect(reasonOf(mempool, script.commit(0, { expiry: 12, slots: 2 }))).toBeUndefined();
  });
});

test.each([
  { recipient: "aa".repeat(20) },
  { amount: 1n },
  { bid: 99n },
  { tip: 1n },
  { salt: "aa".repeat(32) },
  { position: 1 },
])("holding a true reveal does not vouch for one with %o", (change) => {
  const { script, mempool, mine } = setUp();
  mine({ pack: script.commitMany(0, 2) });
  const [reveal] = script.reveals();
  mempool.receiveReveals([reveal]);
  expect([reveal, { ...reveal, ...change }].map(mempool.checked.reveal)).toEqual([true, false]);
});

describe("a listing", () => {
  const countsIn = ({ script, mempool }) =>
    script.users.map(({ address }) => mempool.listing().pending.find(({ sender }) => sender === address)?.count ?? 0);

  test("stops at a sender's cap, its balance, or a gap in its nonces", () => {
    const parts = setUp({}, [10n ** 9n, 299n, 10n ** 9n]);
    const { script, hold } = parts;
    hold([...script.commitMany(0, 5), ...script.commitMany(1, 3), ...script.commitMany(2, 3).toSpliced(1, 1)]);
    expect(countsIn(parts)).toEqual([3, 2, 1]);
  });

  test("shares one pack among the senders, and a sender that was served waits behind the others", () => {
    const parts = setUp({ maxPack: 4 });
    const [first] = [0, 1, 2].map((user) => parts.hold(parts.script.commitMany(user, 6)));
    expect(countsIn(parts)).toEqual([2, 1, 1]);
    parts.mine({ pack: first.slice(0, 3) });
    expect(countsIn(parts)).toEqual([1, 2, 1]);
  });
});

describe("an honest draft", () => {
  test("puts witnessed commitments before older ones, and is not slashed", () => {
    const { script, mempool, hold, mine, witness } = setUp({ maxPack: 4 });
    const [older, witnessed] = [0, 1].map((user) => hold(script.commitMany(user, 3)));
    witness({ pending: witnessed });
    const { body } = draftBody(script.chain, mempool);
    expect(body.pack).toEqual([...witnessed, older[0]]);
    expect(mine(body).slashes).toEqual([]);
  });

  test("waits for what two validators list, but not for what one does", () => {
    const { script, mempool, mine, witness } = setUp();
    mine({ pack: script.commitMany(0, 2) });
    const seen = { pending: script.commitMany(1, 2), reveals: [1] };
    witness({}, [2, 3]);
    witness(seen, [0]);
    expect(draftBody(script.chain, mempool).body.pack).toEqual([]);
    witness(seen, [1]);
    expect(draftBody(script.chain, mempool)).toEqual({
      missing: { pending: [{ sender: script.users[1].address, count: 2 }], reveals: [1] },
    });
  });

  test("swaps a large commitment for the witnessed small one, so that a sender cannot get it slashed", () => {
    const { script, mempool, hold, mine, witness } = setUp({}, [300n]);
    hold([script.commit(0, { slots: 3 })]);
    const witnessed = script.commitMany(0, 3);
    witness({ pending: witnessed });
    mempool.need(draftBody(script.chain, mempool).missing);
    hold(witnessed.toReversed());
    expect(mine(draftBody(script.chain, mempool).body)).toMatchObject({
      pack: { ignored: 0, witnessed: 3 },
      slashes: [],
    });
  });

  test("needs no more witnessed commitments than fill the pack and give each sender its share", () => {
    const { script, mempool, hold, mine, witness } = setUp({ maxPack: 3 });
    witness({ pending: hold(script.commitMany(0, 3)) }, [0, 1]);
    const others = script.commitMany(1, 3);
    witness({ pending: others }, [2, 3]);
    expect(draftBody(script.chain, mempool).missing.pending).toMatchObject([{ sender: others[0].sender }]);
    hold(others.slice(0, 1));
    expect(mine(draftBody(script.chain, mempool).body)).toMatchObject({ pack: { ignored: 0 }, slashes: [] });
  });
});

describe("evidence", () => {
  test("is held once per offence, four times per offender, and until a block uses it", () => {
    const { script, mempool, mine } = setUp();
    const offer = (validator, round) =>
      mempool.receiveEvidence(script.evidence(validator, { height: 1, round })) === "accept";
    expect([0, 0, 1, 2, 3, 4].map((round) => offer(0, round))).toEqual([true, false, true, true, true, false]);
    expect(offer(1, 0)).toBe(true);
    mine({ evidence: mempool.evidence.slice(0, 4) });
    expect(mempool.evidence.map(({ first }) => first.validator)).toEqual([1]);
    expect(offer(0, 0)).toBe(false);
  });
});

test("a commitment behind a gap keeps no place in line for its sender", () => {
  const { script, pool, hold } = setUp();
  hold([script.commit(0, { nonce: 1 })]);
  const [honest] = hold([script.commit(1, { nonce: 0 })]);
  const [late] = hold([script.commit(0, { nonce: 0 })]);
  expect(pool.packableRuns().map(([first]) => first)).toEqual([honest, late]);
});

test("a held commitment does not vouch for a copy with another patience", () => {
  const { script, mempool, hold } = setUp();
  const [held] = hold([script.commit(0, { patience: 1 })]);
  expect([1, 2].map((patience) => mempool.checked.commitment({ ...held, patience }))).toEqual([true, false]);
});

test("a listed commitment may be replaced by one of another patience, which costs the same to pack", () => {
  const { script, pool, hold, mempool } = setUp({}, [200n]);
  const [, second] = hold(script.commitMany(0, 2));
  mempool.need({ pending: [{ sender: second.sender, count: 2 }], reveals: [] });
  const [patient] = hold([script.commit(0, { expiry: 2000, patience: 64 })]);
  expect(pool.packableOf(second.sender)).toEqual([patient, second]);
});

test("on an older chain, a batch with a patience in it is not passed on", () => {
  const { script, mempool } = setUp({ rulesVersion: 2 });
  expect(mempool.receiveCommitments([script.commit(0), script.commit(1, { patience: 1 })])).toBe("reject");
});
