import { motionToChangeSet, transactionId } from "@softbid/chain";
import { ScriptedChain } from "@softbid/chain/testing";
import { Level } from "level";
import { expect, test } from "vitest";
import { Pruner } from "./pruner.ts";
import { mineAuctions, openStore, scratchPath } from "./testing/stored-chain.ts";

const QUEUEING = { mechanism: "second-price", blockSize: 1, maxPatience: 64, hasEscrow: true };

async function pruned(script, keepBlocks, { path = scratchPath(), wanted = [] } = {}) {
  const store = await openStore(script.rules, path);
  await store.append(script.blocks);
  const pruner = new Pruner(script.chain, store, {
    keepBlocks,
    wantedByPeers: () => wanted,
    onFault: expect.unreachable,
  });
  await pruner.advance(script.chain.height);
  return store;
}

test("leaves as many records after 90 blocks as after 45", async () => {
  const counts = [];
  for (const blocks of [45, 90]) {
    const script = new ScriptedChain(QUEUEING);
    mineAuctions(script, blocks, 3);
    const path = scratchPath();
    await (await pruned(script, 10, { path })).close();
    const level = new Level(path, { keyEncoding: "view" });
    counts.push((await level.keys().all()).length);
    await level.close();
  }
  expect(counts[1]).toBe(counts[0]);
});

test("keeps the pack of a bid until its receipt is old too, and every auction that it holds stays whole", async () => {
  const script = new ScriptedChain(QUEUEING);
  mineAuctions(script, 4);
  mineAuctions(script, 1, 20);
  mineAuctions(script, 19);
  const id = transactionId(script.rules.genesisHash, script.blocks[4].block.pack[1]);
  expect(await (await pruned(script, 8)).placeOfId(id)).toEqual({ height: 5, position: 1 });
  // It stands through auction 25, and has its receipt in block 27.
  mineAuctions(script, 6, 9);
  expect((await pruned(script, 8)).earliest).toBe(5);
  mineAuctions(script, 14, 9);
  const store = await pruned(script, 8);
  expect([store.earliest, await store.placeOfId(id)]).toEqual([37 - 9, undefined]);
  const { standing } = (await store.block(store.earliest + 1)).result.reveal;
  expect((await store.standingBids(standing)).map(({ auction }) => auction)).toEqual([25, 26, 27]);
});

test("keeps slashes and the changes of the set, and opens again", async () => {
  const script = new ScriptedChain(QUEUEING);
  script.mine({
    evidence: [script.evidence(3)],
    acts: script.votesFor(motionToChangeSet([0, 1, 2, 3], { remove: [3] })),
  });
  script.makeKey();
  const { block, certificate } = script.blocks.at(-1);
  mineAuctions(script, 20);
  const path = scratchPath();
  await (await pruned(script, 1, { path })).close();
  const store = await openStore(script.rules, path);
  expect((await store.loadChain()).state.hash).toBe(script.chain.state.hash);
  expect(store.earliest).toBe(script.chain.height - 7);
  await expect(store.block(1)).rejects.toThrow(
    `block 1 is pruned: the oldest block that this node holds is ${store.earliest}`,
  );
  expect(await store.slashingHeights(99, 9)).toEqual([1]);
  expect((await store.digest(1)).slashes).toMatchObject([{ validator: 3 }]);
  expect(await store.certifiedHeader(block.header.height)).toEqual({ header: block.header, certificate });
});

test("waits for a peer that is catching up", async () => {
  const script = new ScriptedChain();
  mineAuctions(script, 30);
  expect((await pruned(script, 10, { wanted: [12, 31] })).earliest).toBe(12);
});
