import { CERTIFIED_BLOCK } from "@softbid/chain";
import { describe, expect, test } from "vitest";
import { Bench } from "./testing/bench.ts";

/** A chain of ten blocks, and a new follower whose peers the test plays. */
function behind(...peers) {
  const bench = new Bench(4, { blockTimeMs: 10 });
  const validators = bench.addValidators();
  bench.time.run(10_000, () => validators[0].disk.blocks.length === 10);
  for (const { replica } of validators.slice(1)) replica.stop();
  const node = bench.add("follower");
  for (const peer of peers) node.replica.peerUp(peer);
  const asked = () => node.takeSent("get-blocks").map(({ to }) => to);
  return { bench, time: bench.time, node, asked, server: validators[0], blocks: validators[0].disk.blocks };
}

const reply = (from, blocks) => ({
  type: "blocks",
  from,
  encodedBlocks: blocks.map(({ block, certificate }) => CERTIFIED_BLOCK.encode({ block, certificate })),
});

test("a new node fetches the chain over several replies", () => {
  const { time, node, server, asked } = behind("v0");
  server.replica.peerUp("follower");
  time.run(50);
  expect(node.replica.chain.state.hash).toBe(server.replica.chain.state.hash);
  expect(node.disk.blocks).toHaveLength(10);
  expect(asked()).toHaveLength(4);
});

describe("a peer is dropped, and its good blocks are kept, if it serves", () => {
  const withVotes = (final, votes) => ({ ...final, certificate: { ...final.certificate, votes } });
  const withBlock = (final, change) => ({ ...final, block: { ...final.block, ...change } });
  test.each([
    ["another header", (final) => withBlock(final, { header: { ...final.block.header, timeMs: 1 } }), "certificate"],
    ["another body", (final) => withBlock(final, { statements: [] }), "contents"],
    ["too few votes", (final) => withVotes(final, final.certificate.votes.slice(0, 2)), "certificate"],
    ["one vote thrice", (final) => withVotes(final, Array(3).fill(final.certificate.votes[0])), "certificate"],
    ["a block out of turn", (_, blocks) => blocks[5], "does not extend"],
  ])("%s", (_, forge, fault) => {
    const { node, blocks } = behind("liar");
    node.hearClaim("liar", 10);
    node.hear("liar", reply(1, [blocks[0], forge(blocks[1], blocks), blocks[2]]));
    expect(node.height).toBe(1);
    expect(node.dropped).toEqual([{ peer: "liar", reason: expect.stringMatching(`false block 2: .*${fault}`) }]);
  });

  test("bytes that are no block, even unasked", () => {
    const { node } = behind("liar");
    node.hear("liar", { type: "blocks", from: 1, encodedBlocks: [Uint8Array.of(1, 2, 3)] });
    expect(node.dropped).toEqual([{ peer: "liar", reason: "it served a false block 1: it cannot be decoded" }]);
  });
});

describe("a peer that claims blocks and never serves them", () => {
  function afterOneTimeout() {
    const setting = behind("liar", "honest");
    setting.node.hearClaim("liar", 1000);
    setting.node.hearClaim("honest", 3);
    setting.time.run(2900);
    expect(setting.asked()).toEqual(["liar"]);
    setting.time.run(400);
    expect(setting.asked()).toEqual(["honest"]);
    setting.node.hear("honest", reply(1, setting.blocks.slice(0, 3)));
    setting.time.run(10);
    expect(setting.asked()).toEqual(["liar"]);
    return setting;
  }

  test("costs one timeout, and then holds up no later block", () => {
    const { time, node, asked } = afterOneTimeout();
    node.hearClaim("honest", 4);
    time.run(100);
    expect(asked()).toEqual(["honest"]);
  });

  test("does not get back to the front by connecting again", () => {
    const { time, node, asked } = behind("honest");
    node.hearClaim("honest", 10);
    time.run(3000);
    asked();
    node.replica.peerUp("liar");
    node.hearClaim("liar", 1000);
    time.run(3250);
    expect(asked()).toEqual(["liar"]);
    node.replica.peerDown("liar");
    node.replica.peerUp("liar");
    node.hearClaim("liar", 1000);
    expect(asked()).toEqual(["honest"]);
  });
});

test("the newest block is asked of each peer in quick turn, but only once", () => {
  const { time, node, asked } = behind("first", "second", "third");
  for (const peer of ["first", "second", "third"]) node.hearClaim(peer, 1);
  time.run(1500);
  expect(asked()).toEqual(["first", "second", "third"]);
  time.run(2000);
  expect(asked()).toEqual([]);
});

test("a lost request is made again although the clock was set back", () => {
  const { time, node, asked } = behind("honest");
  node.hearClaim("honest", 10);
  node.clockOffsetMs -= 3_600_000;
  time.run(3500);
  expect(asked()).toEqual(["honest", "honest"]);
  expect(node.replica.waitedMs).toBe(3250);
});

test("a reply that misses its deadline still counts", () => {
  const { time, node, blocks } = behind("slow", "other");
  node.hearClaim("slow", 10);
  node.hearClaim("other", 10);
  time.run(4000);
  node.hear("slow", reply(1, blocks.slice(0, 2)));
  expect(node.height).toBe(2);
});

test.each([
  [400, "first"],
  [2900, "second"],
])("after a reply that took %i ms, the %s peer is asked", (delayMs, next) => {
  const { time, node, blocks, asked } = behind("first", "second");
  node.hearClaim("first", 10);
  node.hearClaim("second", 10);
  time.run(delayMs);
  node.hear("first", reply(1, blocks.slice(0, 1)));
  expect(asked()).toEqual(["first", next]);
});

test("a flood of requests from one peer reads the disk once, and one for no block not at all", () => {
  const { time, server } = behind();
  server.replica.peerUp("greedy");
  time.run(10);
  for (const from of [0, 11, 1, 1, 2]) server.hear("greedy", { type: "get-blocks", from });
  time.run(10);
  expect(server.takeSent("blocks").map(({ message }) => message.from)).toEqual([1]);
});

test.each([
  [false, 1],
  [true, 0],
])(
  "while a node waits for a snapshot, with a pin of %s, the founders' votes take it to height %i",
  (isPinned, height) => {
    const bench = new Bench(4, { blockTimeMs: 10 });
    const validators = bench.addValidators();
    const node = bench.add("follower");
    Object.assign(node.replica.catchUp, { joining: { height: null, share: 0, waitingFor: null }, isPinned });
    for (const { name, replica } of validators) {
      replica.peerUp("follower");
      node.replica.peerUp(name);
    }
    bench.time.run(10_000, () => validators[0].height === 2);
    expect(Math.min(node.height, 1)).toBe(height);
  },
);

describe("a peer's word that it has pruned the next block", () => {
  function toldAfterLongWait() {
    const setting = behind("pruned");
    setting.time.run(20_000);
    setting.node.hearClaim("pruned", 10);
    setting.node.hear("pruned", reply(1, []));
    setting.time.run(9000);
    expect(setting.node.replica.catchUp).toMatchObject({ isStranded: true, isLongStranded: false });
    return setting;
  }

  test("is reason to give up the node's blocks only after 10 s", () => {
    const { time, node } = toldAfterLongWait();
    time.run(1500);
    expect(node.replica.catchUp.isLongStranded).toBe(true);
  });

  test("is none if a peer that has the block connects by then", () => {
    const { time, node, asked } = toldAfterLongWait();
    node.replica.peerUp("honest");
    node.hearClaim("honest", 10);
    time.run(1500);
    expect(node.replica.catchUp.isLongStranded).toBe(false);
    expect(asked()).toEqual(["pruned", "honest"]);
  });
});
