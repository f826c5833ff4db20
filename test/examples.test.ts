import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { Wallet } from "../dist/lib/client.js";
import { startDevnet } from "../dist/lib/node.js";
import { PATIENT } from "./support/params.ts";

const walletDir = mkdtempSync(join(tmpdir(), "softbid-wallet-"));
afterAll(() => rmSync(walletDir, { recursive: true }));

/** From the root, where `softbid/…` names the built package. */
async function node(...args) {
  const env = { ...process.env, SOFTBID_WALLET: walletDir, NO_COLOR: "1", FORCE_COLOR: undefined };
  return (await promisify(execFile)(process.execPath, args, { env })).stdout;
}

async function devnetFor(options) {
  const devnet = await startDevnet(options);
  onTestFinished(() => devnet.stop());
  return devnet;
}

const balanceOf = async (client, { address }) => BigInt((await client.call("account", { address })).balance);
const codeIn = (page) => [...readFileSync(page, "utf8").matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code);

test("the bot bids again after a loss, and pays for each order once", async () => {
  const { client, rpcUrl, accounts } = await devnetFor({ mining: false, params: { ...PATIENT, blockSize: 1 } });
  const before = await balanceOf(client, accounts[1]);
  const bot = node("examples/bidding-bot.mjs", rpcUrl);

  // Each auction has one slot, and waits for every order that is still open.
  for (const open of [3, 2, 1]) {
    await expect.poll(async () => (await client.call("mempool")).pending, { timeout: 60_000 }).toBe(open);
    await client.call("mine", { blocks: 3 });
  }
  const results = [...(await bot).matchAll(/^(\w+): (\w+) in auction/gm)].map(([, name, status]) => ({ name, status }));
  const named = (wanted) => results.filter(({ status }) => status === wanted).map(({ name }) => name);
  expect(named("confirmed").sort()).toEqual(["books", "rent", "tea"]);
  expect(named("lost")).toHaveLength(2 + 1);
  expect((await balanceOf(client, accounts[1])) - before).toBe(1000n + 200n + 30n);
});

test("the bot reveals a bid that an earlier run left open", async () => {
  const { client, rpcUrl, accounts } = await devnetFor({ params: { ...PATIENT, blockTimeMs: 100 } });
  // In a process that ends, since the bot leaves a bid alone while the one that made it lives.
  const earlierRun = `import { accountOf, Client, Wallet } from "softbid/client";
    const wallet = await Wallet.open(new Client("${rpcUrl}"));
    const from = accountOf("${accounts[0].secretKey}");
    console.log(await wallet.commit({ from, to: "${accounts[2].address}", amount: 1n, bid: 1n }));`;
  const id = (await node("--input-type=module", "--eval", earlierRun)).trim();
  const wallet = await Wallet.open(client, { dir: walletDir });
  expect(wallet.unfinished()).toEqual([id]);
  await node("examples/bidding-bot.mjs", rpcUrl);
  expect(await client.call("tx", { id })).toMatchObject({ status: "confirmed" });
  expect(wallet.unfinished()).toEqual([]);
});

const LIBRARY = [...codeIn("docs/reference/library.md").entries()];

test.each(LIBRARY)("code block %i of the library's page prints what its comment says", async (_index, code) => {
  const [, promised] = /^console\.log.* \/\/ (.*)$/m.exec(code);
  expect(await node("--input-type=module", "--eval", code)).toBe(`${promised}\n`);
});

test("the code in docs/explanations/mechanism.md gives a softmax of its bids", async () => {
  const code = `${codeIn("docs/explanations/mechanism.md")[0]}; console.log(JSON.stringify([...allocation]));`;
  const weights = [0.2, 0.5, 0.9].map((bid) => Math.exp(4 * bid));
  const total = weights.reduce((sum, weight) => sum + weight);
  const allocation = JSON.parse(await node("--input-type=module", "--eval", code));
  expect(allocation).toEqual(weights.map((weight) => expect.closeTo(weight / total, 9)));
});
