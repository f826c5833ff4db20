import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.ts";
import { isAlive } from "./checks.ts";
import { eventually, expectSound, openDevnet } from "./in-process.ts";

const QUICK = { revealWindowMs: 120_000, proposeTimeoutMs: 300, voteTimeoutMs: 100 };
const peersOf = (devnet, nodes) => Promise.all(nodes.map(async (node) => (await devnet.at(node).call("status")).peers));

test("a majority carries on through a partition, an even split halts, and both heal", async () => {
  const devnet = await openDevnet({ validators: 4, mining: false, load: 5, params: QUICK });
  expect(await devnet.partition([[0]])).toMatchObject({ partition: [[0], [1, 2, 3]] });
  expect(await peersOf(devnet, [0, 1, 2, 3])).toEqual([0, 2, 2, 2]);
  await devnet.at(1).call("mine", { blocks: 3 });
  expect(await devnet.heightAt(0)).toBe(0);

  await devnet.partition([
    [0, 1],
    [2, 3],
  ]);
  const mined = devnet.at(1).call("mine");
  await eventually(() => devnet.heightAt(0)).toBe(3);
  expect([await peersOf(devnet, [0, 1, 2, 3]), await devnet.heightAt(1)]).toEqual([[1, 1, 1, 1], 3]);
  await devnet.heal();
  expect(await mined).toEqual({ height: 4 });
  expect(await devnet.at(1).call("auction", { height: 1 })).toMatchObject({ packed: 5, winners: 5 });
  expect(await devnet.at(1).call("slashes")).toEqual([]);
  await expectSound(devnet.at(1));
});

test("a stopped validator and a follower go back with a revert, and return to the new chain", async () => {
  const devnet = await openDevnet({ validators: 4, mining: false, params: QUICK });
  const { client } = devnet;
  await client.call("mine");
  const snapshot = await devnet.snapshot();
  const { node } = await client.call("addFollower");
  await client.call("mine", { blocks: 3 });
  await eventually(() => Promise.all([3, node].map(devnet.heightAt))).toEqual([4, 4]);
  const { rpcUrl } = devnet.nodes[3];
  await client.call("stopNode", { node: 3 });
  await expect(devnet.heightAt(3)).rejects.toThrow("cannot reach");
  await expect(client.call("stopNode", { node: 0 })).rejects.toThrow("Ask another node");

  await devnet.revert(snapshot);
  await client.call("mine");
  expect(await devnet.restartNode(3)).toMatchObject({ stopped: [], followers: [{ node: 4 }] });
  expect(devnet.nodes[3].rpcUrl).toBe(rpcUrl);
  const { hash } = await client.call("status");
  for (const other of [3, node])
    await eventually(() => devnet.at(other).call("status")).toMatchObject({ height: 2, hash });
  await client.call("mine", { blocks: 3 });
  expect(await client.call("slashes")).toEqual([]);
});

test("a block between two validators takes at least its three delayed steps", async () => {
  const devnet = await openDevnet({ validators: 2, mining: false });
  expect(await devnet.delay(150, 1)).toMatchObject({ delays: [{ node: 1, ms: 150 }] });
  const beganMs = performance.now();
  await devnet.client.call("mine");
  expect(performance.now() - beganMs).toBeGreaterThan(3 * 150);
  expect(await devnet.delay(0)).toMatchObject({ delays: [] });
});

test("a cheat is slashed only while it is on, and a lone validator can be restarted", async () => {
  const misbehave = [{ kind: "drop-reveals", share: 0.5 }];
  const devnet = await openDevnet({ mining: "auto", load: 20, misbehave });
  const slashesAfterAnAuction = async () => {
    await devnet.wallet.send(devnet.transfer(0));
    return (await devnet.client.call("slashes")).length;
  };
  expect(await slashesAfterAnAuction()).toBe(1);
  await devnet.behave(0);
  await devnet.nodes[0].stop();
  await devnet.restartNode(0);
  expect(await slashesAfterAnAuction()).toBe(1);
  await devnet.misbehave(0, "drop-reveals");
  expect(await slashesAfterAnAuction()).toBe(2);
});

test.each([
  [(devnet) => devnet.stopNode(1), "there is no node 1"],
  [(devnet) => devnet.partition([[0]]), "every node in one group"],
  [(devnet) => devnet.partition([[0], [0]]), "named twice"],
  [(devnet) => devnet.delay(10_001), "ms"],
  [(devnet) => devnet.misbehave(0, "lie"), "kind"],
])("a fault that makes no sense is refused (%#)", async (impose, message) => {
  const devnet = await openDevnet({ mining: false });
  await expect(impose(devnet)).rejects.toThrow(message);
  expect(Object.values((await devnet.client.call("status")).devnet.faults).flat()).toEqual([]);
});

test("the fault command works on real processes, and status shows what is in force", async () => {
  const box = sandbox();
  const devnet = await box.serve("devnet --validators 2 --no-mining");
  expect(await box.json("fault stop 0")).toMatchObject({ stopped: [0] });
  expect(isAlive(devnet.nodes[0].pid)).toBe(false);
  for (const change of ["add-follower", "partition 0,1 2", "delay 5 2", "misbehave 1:fake-bids=0.5"])
    await box.json(`fault ${change}`);
  expect((await box.run("status")).stdout).toMatch(
    /Stopped +node 0\nPartition +0,1 \| 2\nDelays +node 2 by 5 ms\nCheats +1:fake-bids=0.5\nFollowers +node 2 at http/,
  );
  expect(await box.run("fault behave 7")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no validator 7"),
  });
  await box.json("fault restart 0");
  expect(await box.json("fault heal")).toMatchObject({ stopped: [], partition: [], delays: [] });
  expect(await box.json("mine 2")).toEqual({ height: 2 });
  expect(await devnet.stop()).toMatchObject({ status: 0, stderr: expect.not.stringContaining("died") });
  expect(existsSync(box.path(".softbid/follower2"))).toBe(false);
});
