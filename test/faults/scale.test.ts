import { Client } from "@softbid/client/rpc";
import { SimulatedBidders } from "@softbid/devnet";
import { expect, test } from "vitest";
import { readGenesisFile } from "../../packages/node/src/folder/node-folder.ts";
import { patientFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";

async function expectOneChain(box, devnet) {
  const { height, hash } = devnet.blocks.at(-1);
  const heads = await Promise.all(devnet.nodes.map(({ dir }) => box.json(["status", "--dir", dir])));
  expect(heads).toMatchObject(devnet.nodes.map(() => ({ height, hash })));
}

test("16 validators on loopback form one mesh, which carries a bid and a block to all", async () => {
  const box = sandbox();
  const devnet = await box.serve("devnet --validators=16 --no-mining");
  const clients = devnet.nodes.map(({ rpc }) => new Client(rpc));
  const statuses = () => Promise.all(clients.map((client) => client.call("status")));
  const expectOfAll = (status) =>
    expect.poll(statuses, { timeout: 120_000, interval: 250 }).toMatchObject(Array(16).fill(status));
  await expectOfAll({ peers: 15 });

  const crowd = new SimulatedBidders(readGenesisFile(box.path(".softbid", "genesis.json")));
  crowd.add([{ bid: 1n }]);
  await crowd.commit(clients[15], 0, []);
  await expectOfAll({ pending: 1 });

  // On a slow machine the call may give up before the block comes.
  clients[0].call("mine").catch(() => {});
  const { hash, packed } = await devnet.block(1);
  expect(packed).toBe(1);
  await expectOfAll({ height: 1, hash, peers: 15 });
  expect(devnet.stderr).toBe("");
});

test("a full block of 20,000 bids gets through four validators", async () => {
  const box = sandbox();
  const params = patientFlag(box, { blockTimeMs: 50 });
  const devnet = await box.serve(`devnet --load=20000 --block-size=10000 --blocks=1 ${params}`);
  const { status, stderr } = await devnet.ended;
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(devnet.blocks).toMatchObject([
    { packed: 20_000, slashes: [] },
    { revealed: 20_000, slashes: [] },
    { settled: { bids: 20_000, winners: 10_000, forfeited: "0" }, slashes: [] },
  ]);
  await expectOneChain(box, devnet);
});
