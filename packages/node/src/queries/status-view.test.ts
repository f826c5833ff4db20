import { Chain } from "@softbid/chain/chain";
import { cheapChain } from "@softbid/chain/testing/cheap-chain";
import { expect, test } from "vitest";
import { steadyPace } from "../replica/pace.ts";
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
