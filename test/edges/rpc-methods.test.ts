import { fileURLToPath } from "node:url";
import { validateOpenRPCDocument } from "@open-rpc/schema-utils-js";
import { Chain } from "@softbid/chain";
import { cheapChain } from "@softbid/chain/testing";
import { openStoppedNode } from "@softbid/node/stopped";
import { expect, onTestFinished, test } from "vitest";
import { wholeHash } from "../../packages/node/src/queries/short-names.ts";
import { createHandlers } from "../../packages/node/src/rpc/handlers.ts";
import { quietDevnet, tampered, walletOn } from "../faults/wallet-support.ts";
import { scratchFolders } from "./folders.ts";
import { callOf, post } from "./wire.ts";

const folder = scratchFolders();

/** Settles one auction of these transfers. */
async function auctionOf({ client, mine, transfer }, changes) {
  const wallet = await walletOn(tampered(client));
  const ids = await Promise.all(changes.map((change) => wallet.commit({ ...transfer, ...change })));
  return (await Promise.all([Promise.all(ids.map((id) => wallet.finish(id))), mine(3)]))[0];
}

test("parameters go by name or by position, as the OpenRPC document says", async () => {
  const { devnet, client, mine } = await quietDevnet();
  await mine(3);
  const ask = async (method, params) => (await post(devnet.rpcUrl, callOf(method, params))).json;
  const heights = async (params) => (await ask("blocks", params)).result.map(({ height }) => height);
  expect(await heights([2, 1])).toEqual([2]);
  expect(await heights([null, 2])).toEqual([2, 3]);
  expect(await heights(null)).toEqual([1, 2, 3]);
  expect((await ask("blocks", [1, 1, 1])).error).toMatchObject({
    code: -32602,
    message: expect.stringContaining("to, limit"),
  });
  expect((await ask("blocks", ["1"])).error.message).toContain("to: ");

  const document = await client.call("rpc.discover");
  expect(validateOpenRPCDocument(document)).toBe(true);
  const paramsOf = (wanted) => document.methods.find(({ name }) => name === wanted).params;
  expect(paramsOf("blocks")).toMatchObject([
    { name: "to", required: false, schema: { type: "integer", minimum: 0 } },
    { name: "limit", required: false, schema: { maximum: 1000, default: 20 } },
  ]);
  expect(paramsOf("reveal")).toMatchObject([
    { required: true },
    { required: true, schema: { type: "array", maxItems: 2000 } },
  ]);
  expect([paramsOf("subscribe"), paramsOf("revert")]).toMatchObject([{ 0: { name: "topic" } }, [{ name: "id" }]]);
});

test("a proof and a pack are answered while other reads wait", async () => {
  const never = () => new Promise(() => {});
  const place = { height: 0, position: 0 };
  const history = {
    ...{ blocks: never, wholeId: (id) => id, placeOf: () => place, existing: () => 0 },
    ...{ awaitsReveals: () => true, proof: async () => "a proof", pack: async () => "a pack" },
  };
  const call = createHandlers({ chain: new Chain(cheapChain(1, []).rules), history, validator: 0 });
  for (let read = 0; read < 100; read++) call("blocks", {});
  expect(await Promise.all([call("proof", { id: "00".repeat(32) }), call("pack", {})])).toEqual(["a proof", "a pack"]);
});

test("a node holds 64 estimates at once", async () => {
  const history = { durableHeight: () => new Promise(() => {}) };
  const call = createHandlers({ chain: new Chain(cheapChain(1, []).rules), history, validator: 0 });
  const estimates = Array.from({ length: 65 }, (_, index) =>
    call("estimate", { bid: "1" }).catch(({ code }) => [index, code]),
  );
  expect(await Promise.race(estimates)).toEqual([64, -32005]);
});

test("an estimate is what the bid would have got", async () => {
  const net = await quietDevnet({ params: { mechanism: "second-price", blockSize: 2, entryFee: 3 } });
  const estimate = (params) => net.client.call("estimate", params);
  expect(await estimate({ bid: "1" })).toMatchObject({ chance: 1, price: "0", auctions: 0 });
  await auctionOf(net, [{ bid: 100n }, { bid: 200n }, { bid: 300n }]);
  await auctionOf(net, [{ bid: 400n }, { bid: 500n }]);

  // To win a slot it must beat 200 in the first auction and 400 in the second, and it then pays that.
  expect(await estimate({ bid: "150" })).toMatchObject({ chance: 0, price: "0", auctions: 2 });
  expect(await estimate({ bid: "250" })).toMatchObject({ chance: 0.5, price: "200" });
  expect(await estimate({ bid: "600" })).toMatchObject({ chance: 1, price: "300", entryFee: "3" });
  expect(await estimate({ chance: 1 })).toMatchObject({ bid: "401", chance: 1 });
  expect(await estimate({ chance: 1, slots: 2 })).toMatchObject({ bid: "501", slots: 2, entryFee: "6" });
  for (const wrong of [{}, { bid: "1", chance: 1 }, { bid: "1000001" }, { bid: "1", slots: 3 }, { chance: 0 }]) {
    await expect(estimate(wrong)).rejects.toMatchObject({ code: -32602 });
  }
});

test("what is printed short can be typed back, and an account shows what reached it", async () => {
  const net = await quietDevnet({ params: { mechanism: "first-price", blockSize: 2 } });
  const { client, alice, bob, transfer } = net;
  const [first, lost] = await auctionOf(net, [{ amount: 1n }, { amount: 2n, bid: 1n }, { to: alice.address }]);
  const [second] = await auctionOf(net, [{ amount: 3n }]);
  expect(lost.status).toBe("lost");
  const account = (params) => client.call("account", { address: bob.address, ...params });
  expect(await account()).toMatchObject({ received: [second, first], unsearchedBefore: null });
  expect((await account({ limit: 1 })).received).toEqual([second]);
  expect((await account({ receivedBefore: second.auction })).received).toEqual([first]);

  const { hash } = await client.call("block", { height: 2 });
  const pending = await (await walletOn(tampered(client))).commit(transfer);
  expect((await client.call("block", { hash: hash.slice(0, 7) })).height).toBe(2);
  for (const id of [first.id, pending]) expect((await client.call("tx", { id: id.slice(0, 8) })).id).toBe(id);
  expect((await account({ address: `${bob.address.slice(0, 8)}…${bob.address.slice(-4)}` })).address).toBe(bob.address);
  await expect(account({ address: "sb1qqqqqqqq" })).rejects.toMatchObject({ code: -32001 });
  await expect(client.call("tx", { id: "0".repeat(63) })).rejects.toMatchObject({ code: -32001 });
  await expect(wholeHash("abcdef", async () => ["abcdef0", "abcdef1"])).rejects.toThrow("several matches");
});

test("a chain that was stored without an index shows receipts and slashes too", async () => {
  const node = await openStoppedNode(folder(fileURLToPath(new URL("../fixtures/format-1/net/node0", import.meta.url))));
  onTestFinished(() => node.close());
  const { height } = await node.call("status");
  const auctions = await Promise.all(
    Array.from({ length: height - 2 }, (_, at) => node.call("auction", { height: at + 1 })),
  );
  const sent = auctions
    .flatMap(({ bids }) => bids)
    .filter(({ status, amount }) => status === "confirmed" && amount !== "0");
  for (const address of [sent[0].recipient, sent.at(-1).recipient]) {
    const { received } = await node.call("account", { address, limit: 100 });
    expect(received).toMatchObject(sent.filter(({ recipient }) => recipient === address).reverse());
  }

  const slashes = await node.call("slashes");
  const { stake } = (await node.call("status")).params;
  const validators = await node.call("validators");
  expect(validators.some((validator) => validator.slashes > 0)).toBe(true);
  for (const validator of validators) {
    expect(validator.slashes).toBe(slashes.filter((slash) => slash.validator === validator.index).length);
    expect(BigInt(validator.slashed)).toBe(BigInt(stake) - BigInt(validator.stake));
  }
});
