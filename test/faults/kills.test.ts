import { rmSync } from "node:fs";
import { join } from "node:path";
import { SimulatedBidders } from "@softbid/devnet";
import { expect, onTestFinished, test } from "vitest";
import { sandbox } from "../support/sandbox.ts";
import { runKills } from "./support/kills.ts";
import { Network } from "./support/network.ts";
import { Wiretap } from "./support/wiretap.ts";

test("kill -9 of four, one and two validators under load loses no block and causes no double signature", async () => {
  const kills = [];
  const { faults, height, signatures } = await runKills(sandbox(), 3, (what) => kills.push(what));
  expect(faults, kills.join("\n")).toEqual([]);
  expect(signatures).toBeGreaterThan(height);
});

/** Validator 0 runs alone, signs a statement that lists three commitments, and is killed. */
async function killAfterStatement(validators) {
  const network = await Network.init(sandbox(), validators);
  const tap = await Wiretap.on(network);
  onTestFinished(() => tap.stop());
  await network.start([0], ["--no-mining"]);
  const { client } = network.nodes[0];
  const crowd = new SimulatedBidders(network.genesis);
  crowd.add([{ bid: 1n }, { bid: 2n }, { bid: 3n }]);
  await crowd.commit(client, 0, []);
  await expect.poll(async () => (await client.call("status")).peers, { timeout: 120_000 }).toBe(1);

  const signed = tap.next("statement", 0);
  client.call("mine").catch(() => {});
  expect((await signed).pending).toHaveLength(3);
  await network.kill([0]);
  return { network, tap };
}

test("a chain of one validator resumes after a kill that follows its statement", async () => {
  const { network, tap } = await killAfterStatement(1);
  await network.start();
  await network.advance([0], 2);
  expect(await network.nodes[0].client.call("block", { height: 1 })).toMatchObject({ packed: 3 });
  expect([...network.faults(), ...tap.conflicts]).toEqual([]);

  // The same checks must fail for a validator that has forgotten everything.
  await network.kill();
  for (const store of ["chain", "signed"]) rmSync(join(network.dir(0), store), { recursive: true });

  await network.start([0], ["--no-mining"]);
  const { client } = network.nodes[0];
  await expect.poll(async () => (await client.call("status")).peers, { timeout: 120_000 }).toBe(1);
  await Promise.all([tap.next("statement", 0), client.call("mine", { blocks: 3 }), network.nodes[0].block(3)]);
  expect(tap.conflicts).toContain("validator 0 signed two statements at height 1, round 0");
  expect(network.faults().join()).toMatch(/another block at height/);
});

test("a validator killed with no peer up stands by its statement, and still serves what it listed", async () => {
  const { network, tap } = await killAfterStatement(2);
  await network.start();
  await network.advance();
  expect(await network.nodes[1].client.call("block", { height: 1 })).toMatchObject({ packed: 3 });
  expect([...network.faults(), ...tap.conflicts]).toEqual([]);
});
