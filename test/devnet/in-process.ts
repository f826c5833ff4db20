import { join } from "node:path";
import { replay } from "@softbid/chain";
import { fetchIdentity } from "@softbid/client/wallet";
import { fromHex } from "@softbid/crypto";
import { expect, onTestFinished } from "vitest";
import { Client, Wallet } from "../../packages/client/src/public.ts";
import { startDevnet } from "../../packages/devnet/src/public.ts";
import { loadRules } from "../../packages/node/src/runtime/stores.ts";

export const eventually = (read) => expect.poll(read, { timeout: 60_000 });

/** A devnet that ends with the test, with a wallet, and a client for each node. */
export async function openDevnet(options) {
  const devnet = await startDevnet(options);
  onTestFinished(() => devnet.stop());
  const wallet = await Wallet.open(devnet.client, { dir: join(devnet.dir, "wallet") });
  const at = (node) => new Client(devnet.nodes[node].rpcUrl);
  const transfer = (from, bid = 500_000n) => ({
    from: devnet.accounts[from],
    to: devnet.accounts[9].address,
    amount: 5n,
    bid,
  });
  const heightAt = async (node) => (await at(node).call("status")).height;
  return { ...devnet, wallet, at, transfer, heightAt };
}

/** Replays the node's chain from its genesis, and adds up its supply. */
export async function expectSound(client, rule) {
  const { height, hash } = await client.call("status");
  const rules = await loadRules((await fetchIdentity(client)).genesis, rule);
  const encodedBlocks = async (from) => (await client.call("rawBlocks", { from })).map(fromHex);
  expect(await replay(rules, { height, hash, encodedBlocks }, () => {})).toMatchObject({ ok: true });
  const supply = await client.call("supply");
  const total = (...names) => names.reduce((sum, name) => sum + BigInt(supply[name]), 0n);
  expect(total("balances", "locked", "staked", "burnt")).toBe(total("genesis", "rewards"));
}
