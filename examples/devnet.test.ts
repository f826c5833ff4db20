// A test against a real chain that runs inside the test's own process.
//
//   npx vitest run devnet.test.ts
import { join } from "node:path";
import { Wallet } from "softbid/client";
import { type Devnet, startDevnet } from "softbid/node";
import { afterAll, beforeAll, expect, test } from "vitest";

const TIMEOUT_MS = 60_000;
let devnet: Devnet;

// Blocks come only when the test asks for them, so it decides which bids meet in an auction.
beforeAll(async () => {
  devnet = await startDevnet({ mining: false, params: { blockSize: 1, revealWindowMs: TIMEOUT_MS } });
}, TIMEOUT_MS);

afterAll(() => devnet?.stop(), TIMEOUT_MS);

test("of two bids for one slot, only the winner's transfer happens", { timeout: TIMEOUT_MS }, async () => {
  const { client, accounts, dir } = devnet;
  const [alice, bob, shop] = accounts;
  const wallet = await Wallet.open(client, { dir: join(dir, "wallet") });
  const shopBalance = async () => BigInt((await client.call("account", { address: shop.address })).balance);
  const before = await shopBalance();

  const ids = [
    await wallet.commit({ from: alice, to: shop.address, amount: 70n, bid: 900_000n }),
    await wallet.commit({ from: bob, to: shop.address, amount: 30n, bid: 400_000n }),
  ];
  // Three blocks pack, reveal and settle. `finish` does the revealing, so it must run while they are mined.
  const settled = Promise.all(ids.map((id) => wallet.finish(id)));
  await client.call("mine", { blocks: 3 });
  const [high, low] = await settled;

  // With one slot, the chances are a softmax of the bids, at a sharpness of 4.
  expect(high.allocation).toBeCloseTo(1 / (1 + Math.exp(4 * (0.4 - 0.9))));
  expect([high.status, low.status].sort()).toEqual(["confirmed", "lost"]);
  expect((await shopBalance()) - before).toBe(high.confirmed ? 70n : 30n);
});
