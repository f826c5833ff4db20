import { openStoppedNode } from "@softbid/node/stopped";
import { describe, expect, onTestFinished, test } from "vitest";
import { accountOf, Client, proveBalance } from "../../packages/client/src/public.ts";
import { startNode } from "../../packages/devnet/src/public.ts";
import { quietDevnet, tampered, walletOn } from "../faults/wallet-support.ts";
import { sandbox } from "../support/sandbox.ts";
import { scratchFolders } from "./folders.ts";
import { schemasOf } from "./result-schemas.ts";
import { callOf, openSocket } from "./wire.ts";

const folder = scratchFolders();
const STRANGER = accountOf("11".repeat(32)).address;
const downFrom = (first, count) => Array.from({ length: count }, (_, at) => first - at);

/** The highest bid wins the one slot, and pays what it bid. */
async function firstPrice(params = {}) {
  const net = await quietDevnet({ params: { mechanism: "first-price", blockSize: 1, ...params } });
  const wallet = await walletOn(tampered(net.client));
  const commit = (changes) => wallet.commit({ ...net.transfer, ...changes });
  const send = async (changes) => {
    const id = await commit(changes);
    wallet.finish(id).catch(() => {});
    return id;
  };
  return { ...net, wallet, commit, send };
}

test("all that an account has sent can be paged through, packed or pending", async () => {
  const { devnet, client, alice, commit, mine } = await firstPrice({ revealWindowMs: 0 });
  await Promise.all(Array.from({ length: 103 }, () => commit()));
  await mine();
  await Promise.all([commit(), commit()]);
  const nonces = ({ transactions }) => transactions.map(({ nonce }) => nonce);
  const page = async (sentBefore, limit) =>
    nonces(await client.call("account", { address: alice.address, sentBefore, limit }));
  expect(await page(undefined, 3)).toEqual([104, 103, 102]);
  expect(await page(104, 3)).toEqual([103, 102, 101]);
  expect(await page(500, 1)).toEqual([104]);
  expect(await page(2, 100)).toEqual([1, 0]);
  expect(await page(0, 100)).toEqual([]);

  const box = sandbox();
  const listed = async (...flags) =>
    nonces(await box.json(["account", alice.address, "--rpc", devnet.rpcUrl, ...flags]));
  expect(await listed("--all")).toEqual(downFrom(104, 105));
  expect(await listed("--before", "104", "--limit", "102")).toEqual(downFrom(103, 102));
});

describe("a proof of a balance", () => {
  test("holds, and fails if any part of it is false", async () => {
    const { devnet, client, alice, bob, send, mine } = await firstPrice();
    await expect(proveBalance(client, bob.address)).rejects.toThrow("no blocks yet");
    await send({ to: STRANGER, amount: 77n });
    await mine(3);
    const { genesisHash, hash } = await client.call("status");
    const proven = { address: STRANGER, balance: "77", locked: "0", nonce: 0, height: 3, blockHash: hash };
    expect(await proveBalance(client, STRANGER, genesisHash)).toMatchObject(proven);
    expect(await sandbox().json(["prove-balance", STRANGER, "--rpc", devnet.rpcUrl])).toMatchObject(proven);
    await expect(proveBalance(client, STRANGER, hash)).rejects.toThrow("another genesis");
    await expect(proveBalance(client, accountOf("22".repeat(32)).address)).rejects.toThrow("never held anything");

    const proof = await client.call("balanceProof", { address: alice.address });
    const flipped = (hex) => hex.slice(0, -1) + (hex.endsWith("0") ? "1" : "0");
    const lies = [
      ...["account", "ledger", "header", "certificate"].map((part) => ({ [part]: flipped(proof[part]) })),
      { path: proof.path.map(flipped) },
      { index: proof.index + 1 },
      await client.call("balanceProof", { address: bob.address }),
    ];
    for (const lie of lies) {
      const liar = tampered(client, { balanceProof: () => ({ ...proof, ...lie }) });
      await expect(proveBalance(liar, alice.address)).rejects.toThrow("is false");
    }
  });

  test.each(["format-1", "rules-2"])("holds on the released chain %s", async (name) => {
    const node = await openStoppedNode(folder(`test/fixtures/${name}/net/node0`));
    onTestFinished(() => node.close());
    const { address } = (await node.call("genesis")).accounts[0];
    const { balance, locked, nonce, height } = await node.call("account", { address, limit: 0 });
    expect(await proveBalance(node, address)).toMatchObject({ balance, locked, nonce, height });
  });
});

/** Each gives a function that waits for the next news. */
const WAYS = {
  "over a socket": async ({ devnet, client }, topic, params) => {
    const [{ ask, next }, { told }] = await Promise.all([openSocket(devnet.rpcUrl), schemasOf(client)]);
    expect((await ask(callOf("subscribe", { topic, ...params }))).result).toBeTypeOf("number");
    return async () => told(topic, (await next()).params.result);
  },
  "with the client": async ({ client }, topic, { id, address, from }) => {
    const leaving = new AbortController();
    const options = { from, signal: leaving.signal };
    const news = topic === "tx" ? client.watchTransaction(id, options) : client.watchAccount(address, options);
    onTestFinished(async () => {
      leaving.abort();
      await news.return();
    });
    return async () => (await news.next()).value;
  },
};

describe.each(Object.entries(WAYS))("following %s", (_, follow) => {
  test("a bid that stands is told at each step, and reaches its recipient once, after a later one", async () => {
    const net = await firstPrice();
    await net.send({ amount: 1n, bid: 9n });
    const id = await net.send({ amount: 20n, bid: 5n, patience: 3, memo: "tea" });
    const next = await follow(net, "tx", { id });
    const steps = [await next()];
    for (let height = 1; height <= 5; height++) {
      if (height === 2) await net.send({ amount: 300n, bid: 8n });
      await net.mine();
      steps.push(await next());
    }
    expect(steps.map(({ status, transaction, final }) => `${status} ${transaction.waited} ${final}`)).toEqual([
      "pending 0 false",
      "sealed 0 false",
      "revealed 0 false",
      "standing 1 false",
      "standing 2 false",
      "confirmed 2 true",
    ]);

    const amounts = (transactions) => transactions.map(({ amount }) => amount);
    const [alice, bob] = await Promise.all(
      [net.alice, net.bob].map(async ({ address }) => (await follow(net, "account", { address, from: 1 }))()),
    );
    expect([alice.sent, alice.received, bob.sent, bob.received].map(amounts)).toEqual([
      ["1", "300", "20"],
      [],
      [],
      ["1", "300", "20"],
    ]);
    expect(bob).toMatchObject({ height: 5, next: 6, received: { 2: { memo: "tea" } } });
  });

  test("a bid that is replaced says by what, and is final once that is packed", async () => {
    const net = await firstPrice({ revealWindowMs: 0 });
    const id = await net.commit();
    const first = await follow(net, "tx", { id });
    expect(await first()).toMatchObject({ status: "pending" });
    const replacedBy = await net.wallet.replace(id, { from: net.alice, bid: 3n });
    const second = await follow(net, "tx", { id });
    expect(await second()).toEqual({ id, status: "replaced", transaction: null, replacedBy, final: false });
    await net.mine();
    const final = async (next) => next().then((news) => (news.final ? news : next()));
    for (const next of [first, second]) expect(await final(next)).toMatchObject({ replacedBy, final: true });
  });

  test("a revert undoes a receipt, and leaves a bid unknown until it expires", async () => {
    const net = await firstPrice();
    const account = await follow(net, "account", { address: STRANGER });
    expect(await account()).toMatchObject({ balance: "0", received: [], revertedTo: null });
    const snapshot = await net.client.call("snapshot");
    await net.send({ to: STRANGER, amount: 4n });
    await net.mine(3);
    expect(await account()).toMatchObject({ balance: "4", received: [{ amount: "4" }], revertedTo: null });
    const tx = await follow(net, "tx", { id: await net.commit({ expiry: 4 }) });
    expect(await tx()).toMatchObject({ status: "pending" });

    await net.client.call("revert", { id: snapshot.id });
    expect(await account()).toMatchObject({ balance: "0", received: [], revertedTo: 0 });
    expect(await tx()).toMatchObject({ status: "unknown", final: false });
    await net.send({ to: STRANGER, amount: 6n });
    await net.mine(4);
    expect(await account()).toMatchObject({ balance: "6", received: [{ amount: "6" }], revertedTo: null });
    expect(await tx()).toMatchObject({ status: "expired", final: true });
  });
});

test("a subscription takes only its own parameters, counts against the limit, and can be ended", async () => {
  const { devnet, alice, send, mine } = await firstPrice();
  const { ask, next } = await openSocket(devnet.rpcUrl);
  const [id, { address }] = ["00".repeat(32), alice];
  const wrong = [
    ["tx"],
    ["tx", id.slice(0, 8)],
    ["tx", id, address],
    ["account"],
    ["account", id],
    ["blocks", null, null, 1],
  ];
  for (const params of wrong) expect((await ask(callOf("subscribe", params))).error.code).toBe(-32602);

  const replies = await ask(Array.from({ length: 17 }, () => callOf("subscribe", { topic: "account", address })));
  expect(replies.pop().error.code).toBe(-32005);
  for (const { result } of replies) expect((await next()).params.subscription).toBe(result);
  const kept = replies.pop().result;
  await ask(replies.map(({ result }) => callOf("unsubscribe", { id: result })));
  await send();
  await mine();
  expect((await next()).params).toMatchObject({ subscription: kept, result: { nonce: 1 } });
  await mine(2);
});

test("a node that has pruned says so to those who page or follow, and still proves a balance", async () => {
  const dir = folder();
  const net = await quietDevnet({ dir, params: { revealWindowMs: 0 } });
  const { address } = net.alice;
  await (await walletOn(tampered(net.client))).commit(net.transfer);
  await net.mine(30);
  await net.devnet.stop();
  const node = await startNode({ dir: `${dir}/node0`, rpcPort: 0, keepBlocks: 10, mining: false, logLevel: "silent" });
  onTestFinished(() => node.stop());
  const client = new Client(node.rpcUrl);
  await expect.poll(() => client.call("status"), { timeout: 60_000 }).toMatchObject({ earliestHeight: 21 });

  const pruned = { code: -32001, message: expect.stringContaining("pruned") };
  await expect(client.watchAccount(address, { from: 1 }).next()).rejects.toMatchObject(pruned);
  const { ask, next } = await openSocket(node.rpcUrl);
  const { result: subscription } = await ask(callOf("subscribe", { topic: "account", address, from: 1 }));
  expect((await next()).params).toEqual({ subscription, error: pruned });
  expect((await ask(callOf("unsubscribe", [subscription]))).result).toBe(false);
  expect((await sandbox().run(["account", address, "--rpc", node.rpcUrl])).stderr).toContain("before nonce 1");
  expect(await proveBalance(client, address)).toMatchObject({ nonce: 1, height: 30 });
});
