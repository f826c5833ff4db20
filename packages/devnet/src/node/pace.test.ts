import { expect, test } from "vitest";
import { Bench } from "../../../node/src/replica/testing/bench.ts";
import { DevnetPace } from "./pace.ts";

/** A lone validator that has just packed one bid, and has then been told to close. */
function closingOnOneBid(params) {
  const bench = new Bench(1, params);
  const [node] = bench.addValidators(() => new DevnetPace(params.blockTimeMs, false));
  node.replica.pace.permit({ haltAfter: 9, closing: false });
  const { commitment, opening } = bench.bid(bench.chain.users[0], 0);
  node.replica.bids.submitCommitment(commitment);
  bench.time.run(params.blockTimeMs + 100, () => node.disk.blocks.length === 1);
  node.replica.pace.permit({ haltAfter: 9, closing: true });
  node.replica.wake();
  return { bench, node, opening };
}

test.each([
  { blockTimeMs: 60_000, revealWindowMs: 5000, waitMs: 5000 },
  { blockTimeMs: 60_000, revealWindowMs: 0, waitMs: 2000 },
  { blockTimeMs: 700, revealWindowMs: 0, waitMs: 700 },
])("closing waits $waitMs ms for a reveal, with a block time of $blockTimeMs", ({ waitMs, ...params }) => {
  const { bench, node } = closingOnOneBid(params);
  bench.time.run(waitMs - 10);
  expect(node.height).toBe(1);
  bench.time.run(20);
  expect(node.height).toBeGreaterThan(1);
});

test("a closing node refuses new commitments, and goes on as soon as it holds every reveal", () => {
  const { bench, node, opening } = closingOnOneBid({ blockTimeMs: 60_000 });
  const late = bench.bid(bench.chain.users[1], 0).commitment;
  expect(node.replica.bids.submitCommitment(late)).toMatchObject({ reason: "stopping" });
  node.replica.bids.submitReveal(1, { position: 0, ...opening });
  bench.time.run(50);
  expect(node.disk.blocks[2].execution.result.settle.receipts).toEqual([{ outcome: "confirmed", paid: 0n }]);
});
