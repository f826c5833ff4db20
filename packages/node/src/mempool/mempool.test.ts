import { ScriptedChain } from "@softbid/chain/testing/scripted-chain";
import { describe, expect, test } from "vitest";
import { draftBlock } from "./draft.ts";
import { Mempool } from "./mempool.ts";

function setUp(params = {}, balances = [10n ** 9n, 10n ** 9n, 10n ** 9n]) {
  const script = new ScriptedChain({ maxBid: 100n, maxPerAccount: 3, ...params }, balances);
  const mempool = new Mempool(script.chain);
  return {
    script,
    mempool,
    pool: mempool.commitments,
    hold(commitments) {
      for (const commitment of commitments) mempool.commitments.add(commitment);
      return commitments;
    },
    mine(block) {
      const result = script.mine(block);
      mempool.advance();
      return result;
    },
    witness(seen, validators = [0, 1, 2]) {
      for (const validator of validators) mempool.statements.set(validator, script.statement(validator, seen));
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
  test("never replaces a commitment, and names the nonce to use", () => {
    const { script, pool, hold } = setUp();
    hold(script.commitMany(0, 2));
    expect(pool.refusalOf(script.commit(0))).toEqual({
      reason: "wrong-nonce",
      message: "nonce 0 is already used. Use 2.",
    });
  });

  test("holds 100,000 commitments and no more", () => {
    const { script, pool } = setUp();
    const [template, fresh] = [script.commit(0), script.commit(1)];
    for (let nonce = 1; nonce < 100_000; nonce++) pool.add({ ...template, nonce });
    expect(pool.refusalOf(fresh)).toBeUndefined();
    pool.add(template);
    expect(pool.refusalOf(fresh)?.reason).toBe("mempool-full");
  });

  test("drops what a block packed, even in another version, and what expired", () => {
    const { script, pool, hold, mine } = setUp();
    const [, kept] = hold([...script.commitMany(0, 2), script.commit(1, { expiry: 1 })]);
    mine({ pack: [script.commit(0, { bid: 1n })] });
    expect([...pool.all()]).toEqual([kept]);
    expect(pool.size).toBe(1);
  });

  test("keeps a commitment whose deposit is only locked, and drops it once the money has gone", () => {
    const { script, pool, hold, mine } = setUp({ mechanism: "first-price" }, [200n, 0n]);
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

describe("a listing", () => {
  const countsIn = ({ script, mempool }) =>
    script.users.map(({ address }) => mempool.listing().pending.find(({ sender }) => sender === address)?.count ?? 0);

  test("stops at a sender's cap, its balance, or a gap in its nonces", () => {
    const parts = setUp({}, [10n ** 9n, 299n, 10n ** 9n]);
    const { script, hold } = parts;
    hold([...script.commitMany(0, 5), ...script.commitMany(1, 3), ...script.commitMany(2, 3).toSpliced(1, 1)]);
    expect(countsIn(parts)).toEqual([3, 2, 1]);
  });

  test("fills one pack, and a sender that was served waits behind the others", () => {
    const parts = setUp({ maxPack: 4 });
    const [first] = [0, 1, 2].map((user) => parts.hold(parts.script.commitMany(user, 6)));
    expect(countsIn(parts)).toEqual([3, 1, 0]);
    parts.mine({ pack: first.slice(0, 3) });
    expect(countsIn(parts)).toEqual([0, 3, 1]);
  });
});

describe("an honest draft", () => {
  test("puts witnessed commitments before older ones, and is not slashed", () => {
    const { script, mempool, hold, mine, witness } = setUp({ maxPack: 4 });
    const [older, witnessed] = [0, 1].map((user) => hold(script.commitMany(user, 3)));
    witness({ pending: witnessed });
    const { body } = draftBlock(script.chain, mempool);
    expect(body.pack).toEqual([...witnessed, older[0]]);
    expect(mine(body).slashes).toEqual([]);
  });

  test("waits for what two validators list, but not for what one does", () => {
    const { script, mempool, mine, witness } = setUp();
    mine({ pack: script.commitMany(0, 2) });
    const seen = { pending: script.commitMany(1, 2), reveals: [1] };
    witness({});
    witness(seen, [0]);
    expect(draftBlock(script.chain, mempool).body.pack).toEqual([]);
    witness(seen, [1]);
    expect(draftBlock(script.chain, mempool)).toEqual({
      missing: { pending: [{ sender: script.users[1].address, count: 2 }], reveals: [1] },
    });
  });

  test("needs no more witnessed commitments than fill the pack", () => {
    const { script, mempool, hold, mine, witness } = setUp({ maxPack: 3 });
    witness({ pending: hold(script.commitMany(0, 3)) }, [0, 1]);
    witness({ pending: script.commitMany(1, 3) }, [2, 3]);
    expect(mine(draftBlock(script.chain, mempool).body)).toMatchObject({ pack: { ignored: 0 }, slashes: [] });
  });
});

describe("evidence", () => {
  test("is held once per offence, four times per offender, and until a block uses it", () => {
    const { script, mempool, mine } = setUp();
    const { evidence } = mempool;
    const offer = (validator, round) => {
      const item = script.evidence(validator, { height: 1, round });
      const isWanted = evidence.wants(item);
      if (isWanted) evidence.add(item);
      return isWanted;
    };
    expect([0, 0, 1, 2, 3, 4].map((round) => offer(0, round))).toEqual([true, false, true, true, true, false]);
    expect(offer(1, 0)).toBe(true);
    mine({ evidence: evidence.forBlock().slice(0, 4) });
    expect(evidence.forBlock().map(({ first }) => first.validator)).toEqual([1]);
    expect(offer(0, 0)).toBe(false);
  });
});
