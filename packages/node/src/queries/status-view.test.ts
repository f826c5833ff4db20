import { Chain, COMMITMENT } from "@softbid/chain";
import { cheapChain } from "@softbid/chain/testing";
import { toHex } from "@softbid/crypto";
import { expect, test } from "vitest";
import { Bench } from "../replica/testing/bench.ts";
import { biddingMethods } from "../rpc/bidding-methods.ts";
import { healthPage } from "../runtime/monitoring.ts";
import { steadyPace } from "../sync/pace.ts";
import { statusView } from "./status-view.ts";

function haltedWith(statements, prevotes, precommits, waitedMs = 60_000) {
  const chain = new Chain(cheapChain(4, []).rules);
  const status = { height: 1, round: 0, statements, prevotes, precommits };
  const mempool = { commitments: { size: 0 } };
  const replica = {
    seat: { isMember: false },
    chain,
    status,
    mempool,
    pace: steadyPace(1000),
    peers: new Map(),
    lateness: { ms: 0 },
    catchUp: {},
    waitedMs,
  };
  return statusView(chain, 0, replica).halted;
}

test.each([
  ["statement", [0, 2], [], []],
  ["prevote", [0, 1, 2], [0, 2], []],
  ["precommit", [0, 1, 2], [0, 1, 2], [0, 2]],
])("with 3 down, a halt names 1 too if it died before its %s", (_, statements, prevotes, precommits) => {
  expect(haltedWith(statements, prevotes, precommits)).toContain("nothing has come from 1, 3.");
});

test("a halt blames nobody while a quorum is voting", () => {
  expect(haltedWith([0, 1, 2], [], [])).toContain("without agreeing");
  expect(haltedWith([0, 1, 2], [0, 1, 2], [0, 1, 2])).toContain("without agreeing");
});

test("the turn of a dead proposer is no halt, and a lost quorum is one at once", () => {
  // With the default timeouts a turn ends within 6.5 s, and one dead validator of four costs one turn.
  expect(haltedWith([0, 1, 2], [], [], 12_900)).toBeNull();
  expect(haltedWith([0, 1, 2], [], [], 13_000)).toContain("without agreeing");
  expect(haltedWith([0, 1], [], [], 5500)).toContain("nothing has come from 2, 3.");
});

const healthOf = ({ replica }) => healthPage(statusView(replica.chain, null, replica)).status;

test("a follower is unhealthy and takes no commitment for as long as it is far behind", async () => {
  const bench = new Bench(1, { blockTimeMs: 100 });
  const [validator] = bench.addValidators();
  bench.time.run(30_000);
  const follower = bench.add("follower");
  follower.replica.peerUp(validator.name);
  validator.replica.peerUp(follower.name);

  bench.time.run(10_000, () => follower.height > 0);
  expect(validator.height - follower.height).toBeGreaterThan(100);
  expect(healthOf(follower)).toBe(503);
  const { commit } = biddingMethods({ live: follower });
  const commitments = [toHex(COMMITMENT.encode(bench.bid(bench.chain.users[0], 0, 5000).commitment))];
  expect(await commit.answer({ commitments })).toMatchObject([{ reason: "catching-up" }]);
  bench.time.run(10_000, () => follower.height === validator.height);
  expect(healthOf(follower)).toBe(200);
  expect(await commit.answer({ commitments })).toEqual([null]);
});

test.each([
  ["makes blocks", steadyPace(100), 200],
  ["mines on request", { ...steadyPace(0), manual: true, allows: () => false }, 11_000],
])("peers that only claim a height cannot keep down a node that %s", (_, pace, graceMs) => {
  const bench = new Bench(1);
  const [node] = bench.addValidators(() => pace);
  bench.time.run(graceMs);
  for (let liar = 0; liar < 20; liar++) {
    node.replica.peerUp(`liar ${liar}`);
    node.hearClaim(`liar ${liar}`, 1_000_000);
    expect(healthOf(node)).toBe(200);
    bench.time.run(700);
  }
});

/** Holds back all that the nodes hear. */
function slowDown(bench, nodes, delay) {
  for (const node of nodes) {
    const hear = node.hear.bind(node);
    node.hear = (peer, message) => bench.time.after(delay.ms, () => hear(peer, message));
  }
}

function withFollower() {
  const bench = new Bench(4, { blockTimeMs: 1000, revealWindowMs: 2000, proposeTimeoutMs: 20_000 });
  const validators = bench.addValidators();
  const follower = bench.add("follower");
  for (const validator of validators) {
    follower.replica.peerUp(validator.name);
    validator.replica.peerUp(follower.name);
  }
  return { bench, validators, follower };
}

test.each([
  ["follower", ({ follower }) => follower],
  ["validator", ({ validators }) => validators[3]],
])("a %s is catching up while its blocks come too late for a reveal to get back", (_, pick) => {
  const network = withFollower();
  const { bench } = network;
  const node = pick(network);
  const delay = { ms: 1000 };
  slowDown(bench, [node], delay);
  const statusAfter = (ms) => {
    delay.ms = ms;
    bench.time.run(30_000);
    return statusView(node.replica.chain, null, node.replica);
  };
  expect(statusAfter(1000)).toMatchObject({ catchingUp: false, lateMs: 0 });
  expect(statusAfter(3000)).toMatchObject({ catchingUp: true, lateMs: expect.closeTo(3000, -2) });
  expect(healthOf(node)).toBe(503);
  expect(statusAfter(0)).toMatchObject({ catchingUp: false, lateMs: 0 });
});

test.each([
  ["the validators are slow to agree", ({ bench, validators }) => slowDown(bench, validators, { ms: 1000 })],
  ["a validator's clock is 10 s ahead", ({ validators }) => (validators[0].clockOffsetMs += 10_000)],
  ["a follower's clock is an hour ahead", ({ follower }) => (follower.clockOffsetMs += 3_600_000)],
])("no node counts as late when %s", (_, upset) => {
  const network = withFollower();
  upset(network);
  network.bench.time.run(30_000);
  expect(network.follower.height).toBeGreaterThan(5);
  for (const { replica } of network.bench.nodes.values())
    expect(statusView(replica.chain, null, replica).lateMs).toBe(0);
});
