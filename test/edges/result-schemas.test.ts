import { readdirSync } from "node:fs";
import { openStoppedNode } from "@softbid/node/stopped";
import { expect, onTestFinished, test } from "vitest";
import { quietDevnet, tampered, walletOn } from "../faults/wallet-support.ts";
import { scratchFolders } from "./folders.ts";
import { schemasOf } from "./result-schemas.ts";

const folder = scratchFolders();
/** They need a parameter, though no one of them, or they change the chain. */
const NOT_BARE = ["tx", "estimate", "mine", "addFollower"];

async function readEverything({ methods, call }) {
  const bare = methods.filter(({ name, params }) => !NOT_BARE.includes(name) && !params.some((each) => each.required));
  for (const { name } of bare) await call(name);
  const { height } = await call("status");
  await call("rawBlocks", { from: height });
  await call("estimate", { bid: "1" });
  const auctions = await Promise.all([1, 2, height].map((height) => call("auction", { height })));
  const bids = auctions.flatMap(({ bids, unrevealed }) => [...bids, ...unrevealed]);
  expect(bids.length).toBeGreaterThan(0);
  for (const { id, sender: address } of [bids[0], bids.at(-1)]) {
    for (const method of ["tx", "journey", "proof"]) await call(method, { id });
    for (const method of ["account", "balanceProof"]) await call(method, { address });
    await call("activity", { address, from: 1 });
  }
}

test("a devnet's answers fit its OpenRPC document, at every stage of a bid", async () => {
  const { client, transfer } = await quietDevnet({ params: { mechanism: "backlog", blockSize: 1 } });
  const node = await schemasOf(client);
  const wallet = await walletOn({ ...tampered(client), call: node.call });
  const bids = [{ escrow: true }, { bid: 5n, patience: 1, memo: "tea" }];
  const ids = await Promise.all(bids.map((bid) => wallet.commit({ ...transfer, ...bid })));
  await node.call("mempool");
  await Promise.all([...ids.map((id) => wallet.finish(id)), node.call("mine", { blocks: 4 })]);
  await readEverything(node);
  await node.call("revert", { id: (await node.call("snapshot")).id });
  await node.call("setBalance", { address: transfer.to, balance: "5" });
  await node.call("misbehave", { validator: 0, kind: "fake-bids" });

  expect(node.methods.filter(({ result }) => Object.keys(result.schema ?? {}).length === 0)).toEqual([]);
  const settled = await node.call("tx", { id: ids[0] });
  for (const wrong of [{ paid: 5 }, { paid: "5.0" }, { status: "won" }, { settled: undefined }, { extra: 1 }]) {
    expect(node.faultsIn("results/tx", { ...settled, ...wrong })).not.toEqual([]);
  }
});

test.each(readdirSync("test/fixtures"))("so do the answers about the stored chain %s", async (name) => {
  const node = await openStoppedNode(folder(`test/fixtures/${name}/net/node0`));
  onTestFinished(() => node.close());
  await readEverything(await schemasOf(node));
});
