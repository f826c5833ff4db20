import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { startDevnet, startNode } from "../../packages/devnet/src/public.ts";
import { sandbox } from "../support/sandbox.ts";
import { openDevnet } from "./in-process.ts";

test("a program replays a file, some of whose bidders withhold, and its chain outlives the file", async () => {
  const bids = sandbox().path("bids.csv");
  writeFileSync(bids, "block,offer\n7,1\n7,2\n7,3\n7,4\n");
  const params = { revealWindowMs: 300 };
  const { client, wallet, transfer } = await openDevnet({
    bids,
    column: "offer",
    withhold: 0.5,
    mining: false,
    params,
  });
  await client.call("mine", { blocks: 4 });
  const auction = await client.call("auction", { height: 1 });
  expect([auction.packed, auction.winners]).toEqual([4, 2]);
  expect(await client.call("tx", { id: await wallet.commit(transfer(0, 1n)) })).toMatchObject({ status: "pending" });
});

test.each([
  [{ load: -1 }, "load must be a whole number from 0 to"],
  [{ engine: "raft" }, 'engine must be one of builtin, cometbft, not "raft".'],
  [{ slotSize: 5 }, "slotSize applies to a file. Give one to bids, or"],
  [{ engine: "cometbft", misbehave: [{ kind: "double-sign" }] }, "double-sign needs the built-in engine"],
])("startDevnet names a wrong option as a field, and writes nothing (%#)", async (options, message) => {
  const dir = sandbox().path("net");
  await expect(startDevnet({ ...options, dir })).rejects.toThrow(message);
  expect(existsSync(dir)).toBe(false);
});

test("a program resumes a chain that its options contradict, and is told so", async () => {
  const dir = sandbox().path("net");
  await (await startDevnet({ dir, mining: false })).stop();
  const warned = once(process, "warning");
  const { client } = await openDevnet({ dir, mining: false, params: { blockSize: 7 } });
  expect((await warned)[0].message).toContain("holds a chain with blockSize 50, not 7, and is resumed as it is");
  expect((await client.call("status")).params.blockSize).toBe(50);
  await expect(startDevnet({ dir })).rejects.toThrow(/is in use .* choose another dir\.$/);
});

test("startNode checks its options, and warns of one that it does not know", async () => {
  const warned = once(process, "warning");
  await expect(startNode({ dir: "nowhere", peer: [], rpcPort: 70_000 })).rejects.toThrow("rpcPort must be a whole");
  expect((await warned)[0].message).toContain('startNode has no option "peer"');
});
