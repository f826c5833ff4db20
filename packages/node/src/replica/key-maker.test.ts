import { setImmediate } from "node:timers/promises";
import { awaitedIn, motionToChangeSet, motionToSetParams, sealEnvelope, signAct, signCommitment } from "@softbid/chain";
import { CHEAP_ESCROW, cheapCandidate } from "@softbid/chain/testing";
import { expect, test } from "vitest";
import { Bench } from "./testing/bench.ts";

const CARD = cheapCandidate(0).card;

function setUp(validators = 4, params = {}) {
  const bench = new Bench(validators, { hasEscrow: true, minStake: 0n, ...params });
  const nodes = bench.addValidators();
  /** In short steps, between which the ciphers' promises settle. */
  const until = async (isDone) => {
    for (let ms = 0; !bench.time.run(20, isDone); ms += 20) {
      expect(ms).toBeLessThan(200_000);
      await setImmediate();
    }
  };
  const grows = (node, blocks = 3) => {
    const target = node.height + blocks;
    return until(() => node.height >= target);
  };
  const governance = () => nodes[0].replica.chain.governance;
  const voteOf = ({ replica: { chain, seat } }, motion, expiry = 1000) => {
    const vote = { type: "vote", validator: seat.index, changes: chain.governance.changes, expiry, motion };
    return signAct(chain, vote, seat.secretKey);
  };
  const vote = (voters, motion) => {
    for (const voter of voters) expect(voter.replica.acts.submit(voteOf(voter, motion))).toBeUndefined();
  };
  const change = (voters, shorthand) => vote(voters, motionToChangeSet([...nodes.keys()], shorthand));
  const isOver = () => governance().changes > 0 && !governance().keyGeneration;
  const kill = (node) => {
    node.replica.stop();
    bench.nodes.delete(node.name);
  };
  return { bench, nodes, until, grows, governance, voteOf, vote, change, isOver, kill };
}

test("a follower signs once it is voted in, and a validator follows once it is voted out", async () => {
  const { bench, nodes, until, grows, change, isOver, governance, kill } = setUp();
  const joiner = bench.addCandidate(0);
  change(nodes.slice(1), { remove: [0], add: [CARD] });
  await until(isOver);
  // From here on a quorum needs the joiner.
  kill(nodes[1]);
  await grows(nodes[0], 5);
  const [{ from }] = governance().handovers;
  const signers = nodes[0].disk.blocks
    .slice(from - 1)
    .flatMap(({ block }) => block.statements.map(({ validator }) => validator));
  expect([signers.includes(0), signers.includes(4), joiner.replica.seat.index]).toEqual([false, true, 4]);
  expect([...nodes, joiner].flatMap(({ dropped }) => dropped)).toEqual([]);
});

test("two dead validators of seven can be removed", async () => {
  const { nodes, until, grows, change, isOver, kill } = setUp(7);
  for (const node of nodes.slice(5)) kill(node);
  change(nodes.slice(0, 5), { remove: [5, 6] });
  await until(isOver);
  kill(nodes[4]);
  await grows(nodes[0]);
  expect(nodes[0].replica.chain.validators.members).toHaveLength(5);
});

test("founders from cards refuse bids, remove the one who never came, and make their key", async () => {
  const { bench, nodes, until, grows, change, governance, kill } = setUp(4, { fromCards: true });
  const { commitment } = bench.bid(bench.chain.users[0], 0);
  kill(nodes[3]);
  await until(() => governance().lapse);
  expect(governance().lapse.silent).toEqual([3]);
  expect(nodes[0].replica.bids.submitCommitment(commitment).reason).toBe("no-key");
  change(nodes.slice(0, 3), { remove: [3] });
  await until(() => governance().handovers.length > 0);
  expect(nodes[0].replica.bids.submitCommitment(commitment)).toBeUndefined();
  await grows(nodes[0]);
  expect(nodes[0].replica.chain.accounts.fundsOf(commitment.sender).nonce).toBe(1);
});

const hasSent = (node, type) => node.sent.some(({ message }) => message.act?.type === type);
test.each([
  ["as the vote passes", (node) => awaitedIn(node.replica.chain)],
  ["once it has dealt", (node) => hasSent(node, "dealing")],
  ["when all have dealt", (node) => awaitedIn(node.replica.chain)?.step === "confirm"],
  ["with its share not yet on disk", (node) => node.replica.seat.keep.called],
  ["once it has confirmed", (node) => hasSent(node, "confirmation")],
  ["at the handover", (node) => node.replica.chain.governance.handovers.length > 0],
])("a member that is killed %s still takes its place", async (_, isTime) => {
  const { nodes, until, grows, change, isOver, governance } = setUp();
  const { seat } = nodes[2].replica;
  const keep = seat.keep.bind(seat);
  seat.keep = (share) => Object.assign(seat.keep, { called: true }) && keep(share);
  change(nodes, { remove: [3] });
  await until(() => isTime(nodes[2]));
  expect(nodes[2].shares.length > 0 || !hasSent(nodes[2], "confirmation")).toBe(true);
  nodes[2].restart();
  await until(isOver);
  // A quorum of three is all of them.
  await grows(nodes[0]);
  expect(governance()).toMatchObject({ attempts: 1, handovers: { length: 1 } });
});

test.each([
  ["its own blocks", () => {}],
  ["replaying the chain", (disk) => disk.blocks.splice(0)],
])("a member that has lost its share gets it back from %s", async (_, lose) => {
  const { nodes, until, grows, change, isOver, kill } = setUp(7);
  // Six dealings take two blocks.
  change(nodes, { remove: [6] });
  await until(() => isOver() && nodes[2].disk.blocks.length === nodes[0].height);
  const { shares } = nodes[2];
  nodes[2].shares = [];
  lose(nodes[2].disk);
  nodes[2].restart();
  // A quorum of six is five.
  kill(nodes[5]);
  await grows(nodes[0]);
  expect([nodes[2].replica.trouble, nodes[2].shares]).toEqual([undefined, shares]);
});

test("a member that has lost its share, and pruned the blocks that made it, says so", async () => {
  const { bench, nodes, until, change, isOver } = setUp();
  change(nodes, { remove: [3] });
  await until(() => isOver() && nodes[2].disk.blocks.length === nodes[0].height);
  nodes[2].shares = [];
  nodes[2].disk.loadBlocks = (_, loaded) => loaded([]);
  nodes[2].restart();
  bench.time.run(5000);
  expect(nodes[2].replica.trouble).toContain("lacks its share");
});

test.each([
  ["a share that is off its polynomial", ([own, next]) => next.slice(0, 64) + own.slice(64)],
  ["a share for another member", ([, next]) => next],
])("a dealer of %s is named, and the old set carries on", async (_, badShareOf) => {
  const { nodes, until, grows, change, isOver, governance } = setUp();
  nodes[2].strategy.chooseAct = (act) =>
    act.shares ? { ...act, shares: act.shares.with(0, badShareOf(act.shares)) } : act;
  change(nodes, { remove: [3] });
  await until(isOver);
  await grows(nodes[0]);
  expect(governance()).toMatchObject({ handovers: [], lapse: { objections: [{ validator: 0, against: 2 }] } });
  expect(nodes[0].shares).toEqual([]);
});

test("a joiner does not confirm while all its peers are far ahead", async () => {
  const { bench, nodes, until, change, isOver, governance } = setUp();
  const joiner = bench.addCandidate(0);
  const hear = joiner.hear.bind(joiner);
  joiner.hear = (peer, message, route) =>
    hear(peer, message.status ? { ...message, status: { ...message.status, height: 500 } } : message, route);
  change(nodes, { add: [CARD] });
  await until(isOver);
  expect([hasSent(joiner, "dealing"), governance().lapse.silent]).toEqual([true, [4]]);
});

test("votes whose gossip was lost still reach a miner", async () => {
  const { bench, nodes, until, governance, voteOf } = setUp();
  const follower = bench.addCandidate(0);
  await until(() => follower.height > 0);
  const motion = motionToSetParams(bench.chain.rules.params, { blockTimeMs: 100 });
  for (const node of nodes) follower.replica.mempool.acts.submit(voteOf(node, motion));
  await until(() => governance().changes === 1);
  expect(nodes[0].replica.pace.blockTimeMs).toBe(100);
});

test("a peer is blamed only for a forged vote, and a validator cannot flood the network with its own", () => {
  const { nodes, voteOf } = setUp();
  const voteUntil = (expiry) => voteOf(nodes[1], motionToChangeSet([0, 1, 2, 3], { remove: [3] }), expiry);
  const acts = [{ ...voteUntil(5), expiry: 6 }, voteUntil(0), voteUntil(5), voteUntil(5), voteUntil(6)];
  const verdicts = acts.map((act) => nodes[0].hear("v1", { type: "act", height: 1, act }));
  expect(verdicts).toEqual(["reject", "ignore", "accept", "ignore", "ignore"]);
});

test("a pending bid that the new parameters refuse is dropped, and halts nothing", async () => {
  const { bench, nodes, until, grows, vote, governance } = setUp(4, { mechanism: "plateau", maxPerAccount: 1 });
  const { rules, users } = bench.chain;
  const { opening } = bench.bid(users[0], 0);
  for (const [user, terms] of [
    [users[0], { slots: 5 }],
    [users[1], { patience: 5 }],
  ]) {
    const queued = [0, 1, 2, 3].map((nonce) => signCommitment(rules, user, opening, { nonce, expiry: 100, ...terms }));
    nodes[0].replica.bids.submitCommitments(queued);
  }
  vote(nodes, motionToSetParams(rules.params, { blockSize: 2, maxPatience: 0 }));
  await until(() => governance().changes === 1);
  expect(nodes[0].replica.chain.accounts.fundsOf(users[0].address).nonce).toBeLessThan(4);
  await grows(nodes[0]);
  expect(nodes.map(({ replica }) => replica.mempool.commitments.size)).toEqual([0, 0, 0, 0]);
  expect(nodes[0].disk.blocks.flatMap(({ execution }) => execution.result.slashes)).toEqual([]);
});

test("no bid detaches during a change, and the old set opens the safety net of one that it packed last", async () => {
  const { bench, nodes, until, grows, change, governance } = setUp();
  const { rules, users } = bench.chain;
  const { escrow, bids, chain } = nodes[0].replica;
  const { opening, commitment } = bench.bid(users[0], 0, 20);
  const sign = (digest) => rules.signatures.sign(digest, users[0].secretKey);
  const [detached, net] = await Promise.all(
    [true, false].map((isDetached) =>
      sealEnvelope(CHEAP_ESCROW, rules.genesisHash, chain.validators.members, {
        commitment,
        opening,
        isDetached,
        sign,
      }),
    ),
  );
  bench.addCandidate(0);
  change(nodes, { remove: [1, 2, 3], add: [CARD] });
  await until(() => awaitedIn(chain)?.step === "confirm");
  expect(escrow.submit([detached, net]).map((refusal) => refusal?.reason)).toEqual(["set-changing", undefined]);
  bids.submitCommitment(commitment);
  await grows(nodes[0], 4);
  const [packing, , settling] = nodes[0].disk.blocks.slice(governance().handovers[0].from - 2);
  expect([packing.block.pack.length, settling.execution.result.settle.receipts[0].outcome]).toEqual([1, "confirmed"]);
});
