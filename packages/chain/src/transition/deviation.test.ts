import { describe, expect, test } from "vitest";
import { ScriptedChain } from "../testing/scripted-chain.ts";

const upTo = (count) => [...Array(count).keys()];
const offences = ({ slashes }) => slashes.map(({ validator, reason, deviation }) => [validator, reason, deviation]);

describe("dropped reveals", () => {
  function leaveOut(missing, packSize, { witnessed = packSize, ...params } = {}) {
    const script = new ScriptedChain({ mechanism: "first-price", ...params });
    script.mine({ pack: script.commitMany(0, packSize) });
    return script.mine({ reveals: script.reveals().slice(missing), seen: { reveals: upTo(witnessed) } });
  }

  test.each([
    // 5% of 100 is 5, and reaching it is enough.
    [4, 100, 500, false],
    [5, 100, 500, true],
    [6, 100, 500, true],
    // 5% of 101 is 5.05.
    [5, 101, 500, false],
    [6, 101, 500, true],
    [1, 20, 500, true],
    [1, 21, 500, false],
    // 0.07 × 100 is a little over 7 in floating point.
    [6, 100, 700, false],
    [7, 100, 700, true],
    // The share is of at most four times the 50 slots.
    [9, 256, 500, false],
    [10, 256, 500, true],
    // Dropping nothing is never an offence.
    [0, 0, 500, false],
    [0, 10, 0, false],
    [1, 10, 0, true],
    [9, 10, 10_000, false],
    [10, 10, 10_000, true],
  ])("%i of %i at %i basis points: slashed is %s", (missing, packSize, droppedRevealsBps, isSlashed) => {
    const result = leaveOut(missing, packSize, { droppedRevealsBps });
    expect(result.reveal).toMatchObject({ deviation: missing, dropped: upTo(missing) });
    expect(offences(result)).toEqual(isSlashed ? [[2, "dropped-reveals", missing]] : []);
  });

  test("silent bidders do not count, but are part of the pack's size", () => {
    expect(offences(leaveOut(100, 100, { witnessed: 0 }))).toEqual([]);
    expect(offences(leaveOut(100, 100, { witnessed: 4 }))).toEqual([]);
    expect(offences(leaveOut(100, 100, { witnessed: 5 }))).toEqual([[2, "dropped-reveals", 5]]);
  });

  test.each([
    [4, false],
    [5, true],
    [6, true],
  ])("under literal blame, %i silent bidders of 100: slashed is %s", (silent, isSlashed) => {
    const result = leaveOut(silent, 100, { witnessed: 0, blame: "literal" });
    expect(result.reveal).toMatchObject({ deviation: silent, dropped: [] });
    expect(offences(result)).toEqual(isSlashed ? [[2, "dropped-reveals", silent]] : []);
  });
});

describe("ignored commitments", () => {
  function pack({ listed, taken, padding = 0, balance = 10n ** 12n, ...params }) {
    const script = new ScriptedChain(params, [balance, 10n ** 12n]);
    const pending = script.commitMany(0, listed);
    return script.mine({ pack: [...pending.slice(0, taken), ...script.commitMany(1, padding)], seen: { pending } });
  }

  test.each([
    // 5% of 100 is 5, which must be exceeded.
    [{ listed: 100, taken: 96 }, 4, false],
    [{ listed: 100, taken: 95 }, 5, false],
    [{ listed: 100, taken: 94 }, 6, true],
    // 5% of 99 is 4.95.
    [{ listed: 99, taken: 95 }, 4, false],
    [{ listed: 99, taken: 94 }, 5, true],
    // Under rules version 1 and in the paper, commitments that nobody witnessed count too: 6 of 120, and 6 of 119.
    [{ listed: 100, taken: 94, padding: 20, rulesVersion: 1 }, 6, false],
    [{ listed: 100, taken: 94, padding: 19, rulesVersion: 1 }, 6, true],
    [{ listed: 100, taken: 94, padding: 20, blame: "literal" }, 6, false],
    [{ listed: 100, taken: 94, padding: 20 }, 6, true],
    // The share is of at most four times the 50 slots.
    [{ listed: 256, taken: 246 }, 10, false],
    [{ listed: 256, taken: 245 }, 11, true],
    [{ listed: 256, taken: 245, thresholdBase: 220 }, 11, false],
    // 0.29 × 100 is a little under 29 in floating point.
    [{ listed: 100, taken: 71, ignoredCommitmentsBps: 2900 }, 29, false],
    [{ listed: 100, taken: 70, ignoredCommitmentsBps: 2900 }, 30, true],
    [{ listed: 5, taken: 5, ignoredCommitmentsBps: 0 }, 0, false],
    [{ listed: 5, taken: 4, ignoredCommitmentsBps: 0 }, 1, true],
    [{ listed: 0, taken: 0 }, 0, false],
    // A pair counts only within its sender's cap and balance.
    [{ listed: 10, taken: 3, maxPerAccount: 3 }, 0, false],
    [{ listed: 10, taken: 2, maxPerAccount: 3 }, 1, true],
    [{ listed: 10, taken: 2, balance: 2_999_999n }, 0, false],
    [{ listed: 10, taken: 2, balance: 3_000_000n }, 1, true],
  ])("%o ignores %i: slashed is %s", (setting, ignored, isSlashed) => {
    const result = pack(setting);
    expect(result.pack.ignored).toBe(ignored);
    expect(offences(result)).toEqual(isSlashed ? [[1, "ignored-commitments", ignored]] : []);
  });

  test.each([
    [100, 0, 0, false],
    [96, 0, 4, false],
    [95, 0, 5, false],
    [94, 0, 6, true],
    // Filling the room with others excuses nothing: 5 of 105, and 6 of 106.
    [95, 5, 5, false],
    [94, 6, 6, true],
  ])(
    "under rules version 1, with 200 witnessed and room for 100, taking %i and %i others ignores %i",
    (taken, padding, ignored, isSlashed) => {
      const script = new ScriptedChain({ maxPack: 100, rulesVersion: 1 }, Array(3).fill(10n ** 12n));
      const runs = [script.commitMany(0, 100), script.commitMany(1, 100)];
      const result = script.mine({
        pack: [...runs[0].slice(0, taken), ...script.commitMany(2, padding)],
        statements: upTo(4).map((validator) => script.statement(validator, { pending: runs[validator % 2] })),
      });
      expect(result.pack.ignored).toBe(ignored);
      expect(result.slashes).toHaveLength(isSlashed ? 1 : 0);
    },
  );

  test.each([
    // Of room for 100, the first sender wants 20, which leaves 40 for each of the others.
    [[20, 40, 40], 0],
    [[20, 41, 39], 1],
    [[0, 60, 40], 20],
    [[0, 100, 0], 60],
    [[20, 30, 30], 20],
  ])("with 20, 100 and 80 witnessed and room for 100, taking %j ignores %i", (taken, ignored) => {
    const script = new ScriptedChain({ maxPack: 100 }, Array(3).fill(10n ** 12n));
    const runs = [20, 100, 80].map((count, user) => script.commitMany(user, count));
    const lists = [runs[1], [...runs[0], ...runs[2]]];
    const result = script.mine({
      pack: runs.flatMap((run, user) => run.slice(0, taken[user])),
      statements: upTo(4).map((validator) => script.statement(validator, { pending: lists[validator % 2] })),
    });
    expect(result.pack.ignored).toBe(ignored);
    expect(result.slashes).toHaveLength(ignored > 5 ? 1 : 0);
  });

  test("any valid commitment for a witnessed nonce will do", () => {
    const script = new ScriptedChain();
    const result = script.mine({ pack: [script.commit(0, { bid: 1n })], seen: { pending: [script.commit(0)] } });
    expect(result.pack.ignored).toBe(0);
  });
});

describe.each([
  [1, false],
  [2, true],
])("under rules version %i, a miner's own padding", (rulesVersion, isSlashed) => {
  function padded(padding) {
    const script = new ScriptedChain({ rulesVersion, maxPerAccount: 2000, mechanism: "first-price" });
    return { script, honest: script.commitMany(0, 100), own: script.commitMany(1, padding) };
  }

  test.each([false, true])(`hides 100 ignored commitments: ${!isSlashed} (padding witnessed: %s)`, (isWitnessed) => {
    const { script, honest, own } = padded(1900);
    const result = script.mine({ pack: own, seen: { pending: isWitnessed ? [...honest, ...own] : honest } });
    expect(offences(result)).toEqual(isSlashed ? [[1, "ignored-commitments", 100]] : []);
  });

  test(`hides 100 dropped reveals: ${!isSlashed}`, () => {
    const { script, honest, own } = padded(1901);
    script.mine({ pack: [...honest, ...own] });
    const result = script.mine({ reveals: script.reveals().slice(100), seen: { reveals: upTo(2001) } });
    expect(offences(result)).toEqual(isSlashed ? [[2, "dropped-reveals", 100]] : []);
  });
});

describe("an item is witnessed by f + 1 statements", () => {
  test.each([
    [1, 1, 1],
    [3, 1, 3],
    [4, 2, 3],
    [6, 2, 5],
    [7, 3, 5],
    [10, 4, 7],
  ])("%i validators need %i witnesses and a quorum of %i", (validators, needed, quorum) => {
    for (const witnesses of [needed - 1, needed]) {
      const script = new ScriptedChain({}, undefined, validators);
      script.mine({ pack: [script.commit(0)] });
      const seen = { pending: [script.commit(1)], reveals: [0] };
      const statements = upTo(quorum).map((index) => script.statement(index, index < witnesses ? seen : {}));
      expect(() => script.mine({ statements: statements.slice(1) })).toThrow("lacks a quorum");
      const { pack, reveal } = script.mine({ statements });
      expect([pack.ignored, reveal.deviation]).toEqual(witnesses === needed ? [1, 1] : [0, 0]);
    }
  });

  test("of runs of 9, 5, 2 and 1 nonces, 5 are witnessed", () => {
    const script = new ScriptedChain();
    const statements = [2, 9, 1, 5].map((count, index) =>
      script.statement(index, { pending: script.commitMany(0, count) }),
    );
    expect(script.mine({ statements }).pack.ignored).toBe(5);
  });
});
