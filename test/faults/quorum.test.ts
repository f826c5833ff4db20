import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { paramsFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import { BRISK, Network } from "./support/network.ts";

/** Damages a stopped node's store, sees the node refuse it, and deletes it as told. */
async function loseStore(box, dir, name) {
  const store = join(dir, name);
  const manifest = join(
    store,
    readdirSync(store).find((file) => file.startsWith("MANIFEST")),
  );
  writeFileSync(manifest, readFileSync(manifest).reverse());
  const { status, stderr } = await box.run(["node", "--dir", dir, "--rpc-port=0"]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^error: the store .+ is damaged: .*delete that folder and start again.*\n$/i);
  expect(stderr).toContain(store);
  rmSync(store, { recursive: true });
}

test("blocks go on with one validator down, halt with two, and resume as they return from damaged stores", async () => {
  const box = sandbox();
  const network = await Network.init(box, 4);
  await network.start();
  await network.advance();

  await network.kill([3]);
  // Enough for the turn to propose to pass the dead one.
  await network.advance([0, 1, 2], 5);

  await network.kill([1]);
  const { client } = network.nodes[0];
  const why = /a quorum needs 3 of 4 validators, and nothing has come from 1, 3\. Start them/;
  await expect.poll(async () => `${(await client.call("status")).halted}`, { timeout: 120_000 }).toMatch(why);
  const { height } = await client.call("status");
  const { stdout } = await box.run(["status", "--dir", network.dir(0)]);
  expect(stdout).toMatch(/State +halted, no block for \d+ s/);
  expect(stdout).toMatch(why);
  expect((await fetch(`${client.url}/health`)).status).toBe(503);
  expect(await client.call("status")).toMatchObject({ height, peers: 1 });

  // Each of the two is needed for a quorum in turn, so each must vote again.
  await loseStore(box, network.dir(3), "chain");
  await network.start([3]);
  await network.advance([0, 2, 3], 2);
  await loseStore(box, network.dir(1), "signed");
  await network.kill([2]);
  await network.start([1]);
  await network.advance([0, 1, 3], 2);

  expect(await box.json(["verify", "--dir", network.dir(3)])).toMatchObject({ ok: true });
  expect(await client.call("slashes")).toEqual([]);
  expect(network.faults()).toEqual(["node 3 lost final block 1"]);
});

test("a validator that double-signs is slashed from the evidence, and proposes no more", async () => {
  const box = sandbox();
  const params = paramsFlag(box, { ...BRISK, stake: "8000000000", slashBps: 500 });
  const devnet = await box.serve(["devnet", params, "--load=10", "--misbehave=2:double-sign"]);
  const { height } = await devnet.event(({ slashes }) => slashes?.length > 0);
  await devnet.block(height + 5);
  await devnet.stop();

  const slashes = devnet.blocks.flatMap((block) => block.slashes);
  expect(slashes[0]).toEqual({ height, validator: 2, reason: "double-sign", deviation: 1, amount: "400000000" });
  expect(slashes.filter(({ validator }) => validator !== 2)).toEqual([]);
  expect(devnet.blocks.filter((block) => block.height > height).map(({ miner }) => miner)).not.toContain(2);
  for (const { dir } of devnet.nodes) expect(await box.json(["slashes", "--dir", dir])).toEqual(slashes);
});
