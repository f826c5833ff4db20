import { signStatement } from "@softbid/chain";
import { expect, test } from "vitest";
import { Bench } from "./testing/bench.ts";

/** A follower among seven validators, of whom five are a quorum. */
function setUp() {
  const bench = new Bench(7);
  const { rules, validators } = bench.chain;
  const node = bench.add("node");
  const hear = (index, { beaconSecretKey } = validators[index]) => {
    const keys = { ...validators[index], beaconSecretKey };
    const statement = signStatement(rules, keys, 1, { pending: [], reveals: [], timeMs: 1 });
    node.replica.peerUp(`v${index}`);
    node.hear(`v${index}`, { type: "statement", statement });
  };
  return { bench, node, hear, held: () => [...node.replica.mempool.statements.keys()] };
}

test("the first statement and a quorum are taken at once, and the rest after a moment", () => {
  const { bench, hear, held } = setUp();
  for (const index of [0, 1, 2, 3]) hear(index);
  expect(held()).toEqual([0]);
  for (const index of [4, 5]) hear(index);
  expect(held()).toEqual([0, 1, 2, 3, 4]);
  bench.time.run(101);
  expect(held()).toEqual([0, 1, 2, 3, 4, 5]);
});

test("a bad share costs only its sender, and does not delay the quorum", () => {
  const { bench, node, hear, held } = setUp();
  hear(0);
  hear(1, bench.chain.validators[0]);
  for (const index of [2, 3, 4, 5]) hear(index);
  expect(held()).toEqual([0, 2, 3, 4, 5]);
  expect(node.dropped.map(({ peer }) => peer)).toEqual(["v1"]);
});
