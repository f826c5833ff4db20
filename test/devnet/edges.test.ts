import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { formatAddress } from "@softbid/crypto";
import { expect, onTestFinished, test, vi } from "vitest";
import { callOf, openSocket } from "../edges/wire.ts";
import { PATIENT } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import { eventually, openDevnet } from "./in-process.ts";

const STRANGER = formatAddress("ab".repeat(20));
const HOUR_MS = 3_600_000;
const balanceAt = async (client) => (await client.call("account", { address: STRANGER })).balance;

test("block times follow the clock when it jumps, and no deadline does", async () => {
  const { client } = await openDevnet({ params: { blockTimeMs: 50 } });
  const realNow = Date.now;
  const clock = vi.spyOn(Date, "now").mockImplementation(() => realNow() + 8 * HOUR_MS);
  onTestFinished(() => clock.mockRestore());
  expect((await client.call("status")).halted).toBe(null);
  const woken = await client.call("block", await client.call("mine", { blocks: 2 }));
  expect(Math.round((woken.timeMs - realNow()) / HOUR_MS)).toBe(8);
  clock.mockRestore();
  const corrected = await client.call("block", await client.call("mine", { blocks: 2 }));
  expect(corrected.timeMs).toBeGreaterThan(woken.timeMs);
});

test("a balance takes one block through a slow validator or a follower, and none is set without a quorum", async () => {
  const devnet = await openDevnet({ validators: 4, mining: false, params: { proposeTimeoutMs: 300 } });
  const { node } = await devnet.addFollower();
  await devnet.delay(400, 3);
  for (const [index, via] of [3, node].entries()) {
    const balance = `${index + 7}`;
    expect(await devnet.at(via).call("setBalance", { address: STRANGER, balance })).toEqual({ height: index + 1 });
    expect(await balanceAt(devnet.at(via))).toBe(balance);
  }
  await devnet.partition([[0, 1]]);
  await expect(devnet.setBalance(STRANGER, 9n)).rejects.toThrow("without a quorum");
  await devnet.heal();
  await devnet.client.call("mine", { blocks: 2 });
  expect(await balanceAt(devnet.client)).toBe("8");
});

test("many balances can be set at once", async () => {
  const { client, setBalance } = await openDevnet({ mining: false });
  const addresses = Array.from({ length: 40 }, (_, index) => formatAddress(`${index + 10}`.repeat(20)));
  await Promise.all(addresses.map((address) => setBalance(address, 5n)));
  for (const address of addresses) expect((await client.call("account", { address })).balance).toBe("5");
});

test("setting a balance by hand forfeits no user's bid, though simulated bidders may stay silent", async () => {
  const devnet = await openDevnet({ mining: false, load: 2, withhold: 1, params: { revealWindowMs: 200 } });
  const id = await devnet.wallet.commit(devnet.transfer(0));
  await devnet.setBalance(STRANGER, 1n);
  await expect(devnet.setBalance(STRANGER, 2n)).rejects.toThrow("would forfeit 1 bid not yet revealed");
  expect(await devnet.heightAt(0)).toBe(1);
  const finished = devnet.wallet.finish(id);
  await eventually(() => devnet.setBalance(STRANGER, 3n).then(() => true, String)).toBe(true);
  await devnet.client.call("mine");
  expect(await finished).toMatchObject({ status: "confirmed" });
});

test("a revert ends a mine that is under way, and tells those who subscribe to reverts", async () => {
  const devnet = await openDevnet({ mining: false });
  await devnet.client.call("mine");
  const snapshot = await devnet.snapshot();
  const subscriber = await openSocket(devnet.rpcUrl);
  const { result: subscription } = await subscriber.ask(callOf("subscribe", { topic: "reverts" }));
  const mined = devnet.client.call("mine", { blocks: 10_000 }).catch(String);
  await eventually(() => devnet.heightAt(0)).toBeGreaterThan(1);
  await devnet.revert(snapshot);
  expect(await mined).toContain("the chain was reverted");
  expect((await subscriber.next()).params).toEqual({ subscription, result: { height: 1 } });
  expect(await devnet.client.call("mine")).toEqual({ height: 2 });
});

test.each([
  ["minerRevenue: 1e39", "the rule odd gave a miner 1e+39, which makes more money than a chain can count"],
  ["minerRevenue: 1e38", "the rule odd gave a miner 1e+38, which makes more money"],
  ["price: bids.map(() => -5)", "the rule odd failed in quote: price[0] is -5."],
  ["revenueAtRisk: NaN", "the rule odd failed in quote: revenueAtRisk is NaN."],
  ["capped: 2", "the rule odd failed in quote: capped is 2."],
])("a rule that gives %s is blamed by name", async (fault, cause) => {
  const rule = sandbox().path("odd.mjs");
  const quote = `{ allocation: bids.map(() => 1), price: bids, minerRevenue: 0, ...(bids.length && { ${fault} }) }`;
  writeFileSync(rule, `export default { name: "odd", quote: ({ bids }) => (${quote}) };`);
  const warned = once(process, "warning");
  const { nodes } = await openDevnet({ rule, load: 1, params: { blockTimeMs: 0 } });
  await expect(nodes[0].stopped).rejects.toThrow(cause);
  expect((await warned)[0].message).toContain(cause);
});

test("a bid left in escrow holds up neither a balance nor automatic mining", async () => {
  for (const mining of [false, "auto"]) {
    const devnet = await openDevnet({ validators: 2, mining, params: PATIENT });
    const id = await devnet.wallet.commit({ ...devnet.transfer(0), escrow: true });
    for (const balance of mining ? [] : [1n, 2n, 3n]) await devnet.setBalance(STRANGER, balance);
    await eventually(() => devnet.client.call("tx", { id })).toMatchObject({ status: "confirmed" });
  }
});
