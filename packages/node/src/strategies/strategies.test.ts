import { evidenceOf, provesDoubleSign } from "@softbid/chain";
import { ScriptedChain } from "@softbid/chain/testing";
import { expect, test } from "vitest";
import { countOfShare } from "./misbehaviour.ts";
import { strategyFor } from "./strategies.ts";

const cheating = (script, validator, kind, share = 0) => strategyFor([{ kind, share }], script.validators[validator]);

test.each([
  [0.29, 100, 29],
  [0.01, 99, 0],
  [1, 7, 7],
])("a share of %f of %i is %i", (share, total, count) => {
  expect(countOfShare(share, total)).toBe(count);
});

test("drop-reveals leaves out the highest bids", () => {
  const script = new ScriptedChain();
  script.mine({ pack: [5n, 9n, 1n, 7n].map((bid, nonce) => script.commit(0, { bid, nonce })) });
  const body = script.body({ reveals: script.reveals(), seen: { reveals: [0, 1, 2, 3] } });
  const chosen = cheating(script, 2, "drop-reveals", 0.5).chooseBody({ body, witnessedCommitments: 0 });
  expect(script.mine(chosen).reveal.dropped).toEqual([1, 3]);
});

test("ignore-commitments leaves out its share of the witnessed ones, in a valid block", () => {
  const script = new ScriptedChain();
  const pack = script.commitMany(0, 12);
  const body = script.body({ pack, seen: { pending: pack.slice(0, 10) } });
  const chosen = cheating(script, 1, "ignore-commitments", 0.4).chooseBody({ body, witnessedCommitments: 10 });
  expect(script.mine(chosen).slashes).toMatchObject([{ validator: 1, reason: "ignored-commitments", deviation: 4 }]);
});

test("fake-bids commits to zero bids for the auction that it will mine, and opens them", () => {
  const script = new ScriptedChain();
  // Mining block 3 pays validator 3 enough for the deposits.
  for (let height = 1; height <= 4; height++) script.mine();
  script.mine({ pack: script.commitMany(0, 5) });
  const [pack, reveals] = [[], []];
  const bids = {
    submitCommitment: (commitment) => void pack.push(commitment),
    submitReveal: (_, reveal) => void reveals.push(reveal),
  };
  cheating(script, 2, "fake-bids", 0.4).afterBlock(script.chain, bids);
  expect(pack).toEqual([]);

  const strategy = cheating(script, 3, "fake-bids", 0.4);
  strategy.afterBlock(script.chain, bids);
  script.mine({ pack });
  strategy.afterBlock(script.chain, bids);
  script.mine({ reveals });
  expect(script.blocks.at(-1).block).toMatchObject({ header: { miner: 3 }, reveals: [{ bid: 0n }, { bid: 0n }] });
});

test("double-sign adds a conflicting prevote until it is slashed", () => {
  const script = new ScriptedChain();
  const { extraVotes } = cheating(script, 0, "double-sign");
  const evidence = evidenceOf(script.vote(0), ...extraVotes(script.vote(0), script.chain));
  expect(provesDoubleSign(script.chain, evidence)).toBe(true);
  script.mine({ evidence: [evidence] });
  expect(extraVotes(script.vote(0), script.chain)).toEqual([]);
});
