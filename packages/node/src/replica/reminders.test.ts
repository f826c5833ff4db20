import { expect, test } from "vitest";
import { MiningPace } from "../runtime/pace.ts";
import { Bench } from "./testing/bench.ts";

function waitingForMine() {
  const bench = new Bench(4);
  const nodes = bench.addValidators(() => new MiningPace(0, true));
  bench.time.run(100);
  for (const node of nodes) node.takeSent("status");
  return { bench, nodes };
}

test("a validator that waits for `mine` tells each peer its status only every five seconds", () => {
  const { bench, nodes } = waitingForMine();
  bench.time.run(10_000);
  expect(nodes.map((node) => node.takeSent("status").length)).toEqual([6, 6, 6, 6]);
});

test("a height begins well before the next heartbeat, though nobody heard the statement that opened it", () => {
  const { bench, nodes } = waitingForMine();
  const { replica } = nodes[0];
  const peers = [...replica.peers];
  replica.peers.clear();
  replica.pace.mineUntil = 1;
  replica.wake();
  for (const [peer, status] of peers) replica.peers.set(peer, status);
  bench.time.run(1500);
  expect(nodes.map(({ height }) => height)).toEqual([1, 1, 1, 1]);
});

test("a peer that is behind hears our height at every tick", () => {
  const { bench, nodes } = waitingForMine();
  const [node] = nodes;
  node.replica.pace.mineUntil = 1;
  node.replica.wake();
  bench.time.run(400);
  node.replica.peerUp("laggard");
  node.hearClaim("laggard", 0);
  node.takeSent("status");
  bench.time.run(1000);
  expect(node.takeSent("status").map(({ to }) => to)).toEqual(Array(4).fill("laggard"));
});
