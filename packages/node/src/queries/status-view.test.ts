import { Chain, COMMITMENT } from "@softbid/chain";
import { cheapChain } from "@softbid/chain/testing";
import { toHex } from "@softbid/crypto";
import { expect, test } from "vitest";
import { Bench } from "../replica/testing/bench.ts";
import { biddingMethods } from "../rpc/bidding-methods.ts";
import { Monitoring } from "../runtime/monitoring.ts";
import { steadyPace } from "../sync/pace.ts";
import { statusView } from "./status-view.ts";

function haltedWith(statements, prevotes, precommits) {
  const chain = new Chain(cheapChain(4, []).rules);
  const status = { height: 1, round: 0, statements, prevotes, precommits };
  const mempool = { commitments: { size: 0 } };
  const replica = { chain, status, mempool, pace: steadyPace(1000), peers: new Map(), waitedMs: 60_000 };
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

const healthOf = ({ replica }) => new Monitoring(replica).health(statusView(replica.chain, null, replica)).status;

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
