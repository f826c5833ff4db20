import { NIL, signVote } from "@softbid/chain";
import { expect, test } from "vitest";
import { Bench } from "./testing/bench.ts";

const signedBy = (node, type) => node.disk.signing?.votes.find((vote) => vote.type === type);

test("a lone validator resumes from a crash after any save", () => {
  for (let saves = 1; saves <= 12; saves++) {
    const bench = new Bench(1, { blockTimeMs: 10 });
    const [node] = bench.addValidators();
    node.replica.bids.submitCommitment(bench.bid(bench.chain.users[0], 0).commitment);
    const seen = new Set();
    bench.time.run(10_000, () => seen.add(node.disk.signing).size + node.disk.blocks.length > saves);
    node.restart();
    expect(bench.time.run(10_000, () => node.disk.blocks.length === 4)).toBe(true);
    // Its statement listed the commitment, so it must have saved that too.
    expect(node.disk.blocks[0].block.pack).toHaveLength(1);
  }
});

test("a proposer that restarts takes its own block back from a peer, and decides it", () => {
  const bench = new Bench(4);
  const nodes = bench.addValidators();
  const proposer = nodes[1];
  bench.time.run(5000, () => proposer.sent.some(({ message }) => message.type === "proposal"));
  const [{ message }] = proposer.takeSent("proposal");
  proposer.restart();
  expect(proposer.hear("v0", message)).toBe("accept");
  bench.time.run(20);
  expect(proposer.disk.blocks[0].block).toEqual(message.proposal.block);
  expect(proposer.takeSent("proposal")).toEqual([]);
});

test("a validator keeps its lock, and proposes the locked block again with the prevotes for it", () => {
  const bench = new Bench(4);
  const { rules, validators } = bench.chain;
  const nodes = bench.addValidators();
  const node = nodes[2];
  bench.time.run(5000, () => signedBy(node, "precommit") !== undefined);
  const { value } = signedBy(node, "precommit");
  for (const other of nodes) other.replica.stop();
  bench.time.run(0);
  node.disk.crash(0);
  bench.time.run(100);
  node.restart();
  node.sent.length = 0;
  for (const { index, secretKey } of validators.filter(({ index }) => index !== 2)) {
    const ballot = { type: "precommit", height: 1, round: 0, validator: index, value: NIL };
    node.hear("v0", { type: "vote", vote: signVote(rules, ballot, secretKey) });
  }
  bench.time.run(10);
  const { vote, block, justification } = node.takeSent("proposal")[0].message.proposal;
  expect(vote).toMatchObject({ round: 1, validator: 2, value });
  expect(block.header).toMatchObject({ round: 0, miner: 1 });
  expect(justification.round).toBe(0);
  expect(justification.votes.length).toBeGreaterThanOrEqual(3);
});

test("a validator whose chain was wiped signs nothing below the height of its signing record", () => {
  const bench = new Bench(4, { blockTimeMs: 10 });
  const [node, other] = bench.addValidators();
  bench.time.run(5000, () => node.disk.signing?.height === 6);
  node.disk.blocks = [];
  node.restart();
  const heights = new Set();
  bench.time.run(20_000, () => heights.add(node.disk.signing.height).has(other.height + 1) && other.height > 10);
  expect(Math.min(...heights)).toBe(6);
  expect(Math.max(...heights)).toBeGreaterThan(10);
});
