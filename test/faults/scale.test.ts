import { Client } from "@softbid/node/client/client";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.ts";

async function expectOneChain(box, devnet) {
  const { height, hash } = devnet.blocks.at(-1);
  const heads = await Promise.all(devnet.nodes.map(({ dir }) => box.json(["status", "--dir", dir])));
  expect(heads).toMatchObject(devnet.nodes.map(() => ({ height, hash })));
}

test("16 validators on loopback form one mesh", async () => {
  const devnet = await sandbox().serve("devnet --validators=16 --load=20 --block-time=200");
  const { height, hash } = await devnet.event(({ settled }) => settled?.winners > 0);
  const clients = devnet.nodes.map(({ rpc }) => new Client(rpc));
  const views = () => Promise.all(clients.map((client) => client.call("status")));
  const isMeshed = async () => (await views()).every((status) => status.peers === 15 && status.height >= height);
  await expect.poll(isMeshed, { timeout: 120_000, interval: 250 }).toBe(true);
  for (const client of clients) expect(await client.call("block", { height })).toMatchObject({ hash });
  expect(devnet.stderr).not.toMatch(/dropped a peer|died/);
});

test("a full block of 20,000 bids gets through four validators", async () => {
  const box = sandbox();
  const devnet = await box.serve("devnet --load=20000 --block-size=10000 --blocks=1 --block-time=50");
  const { status, stderr } = await devnet.ended;
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(devnet.blocks).toMatchObject([
    { packed: 20_000, slashes: [] },
    { revealed: 20_000, slashes: [] },
    { settled: { bids: 20_000, winners: 10_000, forfeited: "0" }, slashes: [] },
  ]);
  await expectOneChain(box, devnet);
});
