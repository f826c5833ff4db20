// Tests against a real chain that runs inside the test's own process.
//
//   npx vitest run devnet.test.ts
import { join } from "node:path";
import { Wallet } from "softbid/client";
import { type Devnet, startDevnet } from "softbid/node";
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from "vitest";

vi.setConfig({ testTimeout: 60_000, hookTimeout: 60_000 });

// The seed fixes the draws. Blocks come only while a bid is open, so the test decides which bids meet.
const OPTIONS = { seed: 7, mining: "auto", params: { blockSize: 1 } } as const;
let devnet: Devnet;
let start: string;

beforeAll(async () => {
  devnet = await startDevnet(OPTIONS);
  start = await devnet.snapshot();
});
afterEach(() => devnet.revert(start));
afterAll(() => devnet?.stop());

const walletOf = ({ client, dir }: Devnet) => Wallet.open(client, { dir: join(dir, "wallet") });
const balanceOf = async (address: string) => BigInt((await devnet.client.call("account", { address })).balance);

/** Bids that are sent together share an auction. */
async function duel(chain: Devnet, aliceBids: bigint, bobBids: bigint) {
  const [alice, bob, shop] = chain.accounts;
  const wallet = await walletOf(chain);
  return Promise.all([
    wallet.send({ from: alice, to: shop.address, amount: 70n, bid: aliceBids }),
    wallet.send({ from: bob, to: shop.address, amount: 30n, bid: bobBids }),
  ]);
}

test("of two bids for one slot, only the winner's transfer happens", async () => {
  const shop = devnet.accounts[2];
  await devnet.setBalance(shop.address, 0n);
  const [high, low] = await duel(devnet, 900_000n, 400_000n);

  // With one slot, the chances are a softmax of the bids, at a sharpness of 4.
  expect(high.allocation).toBeCloseTo(1 / (1 + Math.exp(4 * (0.4 - 0.9))));
  expect([high.status, low.status].sort()).toEqual(["confirmed", "lost"]);
  expect(await balanceOf(shop.address)).toBe(high.confirmed ? 70n : 30n);
});

test("each test starts from the snapshot", async () => {
  const [, , shop, untouched] = devnet.accounts;
  expect(await balanceOf(shop.address)).toBe(await balanceOf(untouched.address));
});

test("one seed gives the same winners every time, even of equal bids", async () => {
  async function winnersOn(chain: Devnet) {
    const winners = [];
    for (let round = 0; round < 8; round++) {
      const [alice] = await duel(chain, 500_000n, 500_000n);
      winners.push(alice.confirmed ? "alice" : "bob");
    }
    return winners;
  }
  const twin = await startDevnet(OPTIONS);
  onTestFinished(() => twin.stop());
  expect(await winnersOn(twin)).toEqual(await winnersOn(devnet));
});
