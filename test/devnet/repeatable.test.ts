import { once } from "node:events";
import { appendFileSync, copyFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatAddress } from "@softbid/crypto";
import { expect, onTestFinished, test } from "vitest";
import { Client } from "../../packages/client/src/public.ts";
import { startDevnet, startNode } from "../../packages/devnet/src/public.ts";
import { callOf, openSocket } from "../edges/wire.ts";
import { PATIENT } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import { eventually, expectSound, openDevnet } from "./in-process.ts";

const RULE = fileURLToPath(new URL("../../examples/custom-rule.mjs", import.meta.url));
const STRANGER = formatAddress("ab".repeat(20));

test("a seed fixes an auction whatever order its bids are sent in, and no seed fixes nothing", async () => {
  async function auctionWith(seed, senders) {
    const { client, wallet, transfer } = await openDevnet({
      seed,
      mining: "auto",
      load: 30,
      maxSlots: 4,
      params: { blockSize: 20 },
    });
    await Promise.all(senders.map((from) => wallet.send(transfer(from))));
    const { height, genesisHash } = await client.call("status");
    const { bids } = await client.call("auction", { height: 1 });
    return {
      height,
      genesisHash,
      bids: bids.map(({ sender, bid, slots, confirmed, paid }) => ({ sender, bid, slots, confirmed, paid })),
    };
  }
  const first = await auctionWith(7, [0, 1, 2]);
  expect([first.height, first.bids.length]).toEqual([3, 33]);
  expect(new Set(first.bids.map(({ slots }) => slots))).toEqual(new Set([1, 2, 3, 4]));
  expect(await auctionWith(7, [2, 0, 1])).toEqual(first);
  const others = [
    await auctionWith("seven", [0]),
    await auctionWith(undefined, [0]),
    await auctionWith(undefined, [0]),
  ];
  expect(new Set([first, ...others].map(({ genesisHash }) => genesisHash)).size).toBe(4);
});

test("automatic mining packs a bid, waits for its reveal past the chain's window, and then rests", async () => {
  const { client, wallet, transfer, heightAt } = await openDevnet({ mining: "auto" });
  const id = await wallet.commit(transfer(0));
  await eventually(() => heightAt(0)).toBe(1);
  const { params } = await client.call("status");
  await expect(expect.poll(() => heightAt(0), { timeout: params.revealWindowMs + 300 }).toBe(2)).rejects.toThrow();
  expect(await wallet.finish(id)).toMatchObject({ status: "confirmed", auction: 1 });
  expect(await client.call("mine")).toEqual({ height: 4 });
});

test.each([1, 4])("a devnet of %i reverts, again and again, and nobody is slashed", async (validators) => {
  const devnet = await openDevnet({ validators, mining: "auto", load: 5, params: PATIENT });
  const { client, wallet, transfer } = devnet;
  const state = async () => [
    (await client.call("status")).hash,
    await client.call("supply"),
    await client.call("account", { address: STRANGER }),
  ];
  const genesis = await devnet.snapshot();
  await wallet.send(transfer(0));
  await eventually(() => devnet.heightAt(validators - 1)).toBe(3);
  const { id } = await client.call("snapshot");
  const before = await state();
  const subscriber = await openSocket(devnet.rpcUrl);
  await subscriber.ask(callOf("subscribe", { topic: "blocks" }));

  for (let round = 0; round < 2; round++) {
    const sent = await wallet.send({ ...transfer(0), to: STRANGER });
    expect(sent).toMatchObject({ status: "confirmed", auction: 4, nonce: 1 });
    const later = await devnet.snapshot();
    expect(await client.call("revert", { id })).toEqual({ height: 3 });
    expect(await state()).toEqual(before);
    await expect(client.call("tx", { id: sent.id })).rejects.toThrow("no transaction");
    await expect(devnet.revert(later)).rejects.toThrow("there is no snapshot");
  }
  const heard = [];
  while (heard.length < 6) heard.push(...[(await subscriber.next()).params?.result?.height].filter(Boolean));
  expect(heard).toEqual([4, 5, 6, 4, 5, 6]);

  await devnet.revert(genesis);
  expect(await wallet.send(transfer(1))).toMatchObject({ status: "confirmed", auction: 1 });
  await client.call("mine", { blocks: 4 });
  expect(await client.call("slashes")).toEqual([]);
  expect((await client.call("status")).devnet.reverts).toEqual({ count: 3, heights: [3, 3, 0] });
  for (let node = 0; node < validators; node++) await expectSound(devnet.at(node));
});

test("a bid that was sealed at the snapshot does not forfeit after the revert", async () => {
  const devnet = await openDevnet({ mining: false, params: PATIENT });
  const { client, wallet } = devnet;
  const id = await wallet.commit(devnet.transfer(0));
  await client.call("mine");
  const snapshot = await devnet.snapshot();
  await Promise.all([wallet.finish(id), client.call("mine", { blocks: 2 })]);
  await devnet.revert(snapshot);
  await client.call("mine", { blocks: 2 });
  expect(await client.call("tx", { id })).toMatchObject({ status: "confirmed" });
});

test("a balance can be raised past the whole supply, and lowered, for anyone", async () => {
  const { client, setBalance, accounts } = await openDevnet({ mining: false });
  for (const address of [STRANGER, accounts[0].address]) {
    for (const balance of [10n ** 24n, 3n, 0n]) {
      await setBalance(address, balance);
      expect(await client.call("account", { address })).toMatchObject({ balance: `${balance}` });
    }
  }
  await expect(setBalance(STRANGER, 10n ** 31n)).rejects.toThrow("give a balance from 0 to");
  await expectSound(client);
});

test("a node that is not the devnet's refuses its methods, and stops it from reverting", async () => {
  const devnet = await openDevnet({ mining: false });
  const snapshot = await devnet.snapshot();
  const genesis = join(devnet.dir, "genesis.json");
  const node = await startNode({ dir: join(devnet.dir, "own"), genesis, peers: [devnet.nodes[0].p2pAddress] });
  onTestFinished(() => node.stop());
  for (const method of ["snapshot", "revert", "setBalance", "stopNode", "misbehave"]) {
    await expect(new Client(node.rpcUrl).call(method)).rejects.toThrow("Only a running devnet");
  }
  await eventually(async () => (await devnet.client.call("status")).peers).toBe(1);
  await expect(devnet.revert(snapshot)).rejects.toThrow("this devnet did not start it");
});

test("startDevnet warns of an option that it does not know, and refuses a wrong value", async () => {
  const warned = once(process, "warning");
  await openDevnet({ mining: false, blockTime: 5 });
  expect((await warned)[0].message).toContain('no option "blockTime"');
  await expect(startDevnet({ mining: "yes" })).rejects.toThrow("mining");
  await expect(startDevnet({ misbehave: [{ validator: 1, kind: "fake-bids" }] })).rejects.toThrow("no validator 1");
  await expect(startDevnet({ maxSlots: 51 })).rejects.toThrow("cannot take 51 slots");
});

test("the commands snapshot, set a balance and revert on a seeded devnet, and init takes no seed", async () => {
  const box = sandbox();
  const devnet = await box.serve("devnet --validators 1 --mining auto --seed 7");
  expect(devnet.genesis).toBe((await (await openDevnet({ seed: 7 })).client.call("status")).genesisHash);
  expect(await box.json("set-balance dev1 77")).toEqual({ height: 1 });
  const { id } = await box.json("snapshot");
  expect(await box.json("send --from dev0 --to dev1 --amount 5 --bid 9")).toMatchObject({ status: "confirmed" });
  expect(await box.json(`revert ${id}`)).toEqual({ height: 1 });
  expect(await box.json("account dev1")).toMatchObject({ balance: "77" });
  expect(await devnet.stop()).toMatchObject({ status: 0 });
  expect(devnet.events.slice(-2)).toEqual([
    { event: "reverted", height: 1 },
    { event: "done", height: 1 },
  ]);
  expect(await box.run("init --dir net --seed 7")).toMatchObject({ status: 2 });
});

test("a chain runs a user's rule, and only from the very file that the operator names", async () => {
  const box = sandbox();
  copyFileSync(RULE, box.path("rule.mjs"));
  const run = "devnet --validators 1 --rpc-port 0 --block-time 0 --load 5 --block-size 2 --blocks 1";
  expect(await box.run(`${run} --rule rule.mjs`)).toMatchObject({ status: 0 });
  const { mechanism, bids } = await box.json("auction 1 --rule rule.mjs");
  const ranked = bids.toSorted((a, b) => b.bid - a.bid);
  expect([mechanism, ...ranked.map(({ paid }) => paid)]).toEqual([
    "part-burnt",
    ranked[2].bid,
    ranked[2].bid,
    "0",
    "0",
    "0",
  ]);
  expect(await box.json("verify --rule rule.mjs")).toMatchObject({ ok: true, height: 3 });
  expect((await box.run("verify")).stderr).toContain("Give that file with --rule");

  appendFileSync(box.path("rule.mjs"), '(await import("node:fs")).writeFileSync("ran", "");');
  for (const command of ["verify", "node --dir .softbid/node0"]) {
    expect((await box.run(`${command} --rule rule.mjs`)).stderr).toContain("is not this chain's rule");
  }
  expect(existsSync(box.path("ran"))).toBe(false);
});
