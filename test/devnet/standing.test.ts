import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PATIENT } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import { runDevnet } from "./checks.ts";
import { expectSound, openDevnet } from "./in-process.ts";

const BACKLOG = { ...PATIENT, mechanism: "backlog", blockSize: 2, ruleOptions: { hold: 2 } };

test("automatic mining goes on until a standing bid has won, and then rests", async () => {
  const { client, wallet, transfer, heightAt } = await openDevnet({
    mining: "auto",
    load: 6,
    patience: 8,
    params: BACKLOG,
  });
  // Six higher bids fill the two slots of three auctions.
  expect(await wallet.send({ ...transfer(0, 0n), patience: 8 })).toMatchObject({ status: "confirmed", waited: 3 });
  expect([await heightAt(0), (await client.call("supply")).locked]).toEqual([6, "0"]);
  expect(await client.call("mine")).toEqual({ height: 7 });
});

test("a revert brings the queue back, and the same auctions follow", async () => {
  const devnet = await openDevnet({ mining: false, seed: 3, load: 5, patience: 3, params: BACKLOG });
  const { client } = devnet;
  const state = async () => [
    await client.call("queue"),
    await client.call("auction", { height: (await devnet.heightAt(0)) - 2 }),
  ];
  await client.call("mine", { blocks: 5 });
  const snapshot = await devnet.snapshot();
  const before = await state();
  const waiting = () => Promise.all(before[0].bids.map(({ id }) => client.call("tx", { id })));
  const standing = await waiting();
  expect(new Set(standing.map(({ status }) => status))).toEqual(new Set(["standing"]));
  await client.call("mine", { blocks: 5 });
  const after = [await state(), await waiting()];
  await devnet.revert(snapshot);
  expect([await state(), await waiting()]).toEqual([before, standing]);
  await client.call("mine", { blocks: 5 });
  expect([await state(), await waiting()]).toEqual(after);
  await expectSound(client);
});

test("a run that ends by itself empties a queue of many blocks, and Ctrl-C leaves it for the next", async () => {
  const box = sandbox();
  const chain = "--validators 1 --mechanism backlog --block-size 1 --patience 64 --load 60";
  const { height, stderr } = await runDevnet(box, `${chain} --blocks 1`);
  expect([height, stderr, (await box.json("supply")).locked]).toEqual([62, "", "0"]);

  const again = await box.serve(`devnet ${chain} --no-mining`);
  await box.json("mine 3");
  expect(await again.stop()).toMatchObject({ status: 0, stderr: expect.stringMatching(/Left \d+ bids standing/) });
  expect(again.events.at(-1).height).toBeLessThan(70);
});

test.each([
  ["devnet --mechanism backlog", 0, /backlog pays the miner nothing without patience.* --patience of 8 or more/],
  ["devnet --mechanism backlog --max-patience 7 --patience 7", 0, /^[^\n]* --max-patience of 8 or more.\n$/],
  ["devnet --max-patience 4 --patience 4", 0, /standing bids do not suit bayesian/],
  ["devnet --patience 4", 2, /--patience cannot be used: .* maxPatience above 0/],
  ["devnet --mechanism backlog --patience 65", 2, /from 0 to 64/],
  ["init --max-patience 4 --entry-fee 1", 0, /^warning: standing bids do not suit bayesian[^\n]*\n$/],
  ["init", 0, /no entry fee.* --entry-fee 12000 \(1.2% of the bid cap\)/],
  ["init --mechanism plateau", 0, /^$/],
])("%s says what will not work", async (command, status, words) => {
  const run = command.startsWith("devnet") ? " --rpc-port 0 --blocks 0" : "";
  const { stderr, ...ended } = await sandbox().run(`${command} --validators 1${run}`);
  expect([ended.status, stderr]).toEqual([status, expect.stringMatching(words)]);
});

test("a user's rule that takes sizes gets them on a chain", async () => {
  const rule = sandbox().path("sized.mjs");
  const quote =
    "({ bids, sizes }) => ({ allocation: bids.map(() => 1), price: bids.map((_, i) => sizes?.[i] ?? 1), minerRevenue: 0 })";
  writeFileSync(rule, `export default { name: "by-size", takesSizes: true, quote: ${quote} };`);
  const { wallet, transfer, client } = await openDevnet({ rule, mining: "auto" });
  expect(await wallet.send({ ...transfer(0), slots: 7 })).toMatchObject({ status: "confirmed", paid: "49" });
  await expectSound(client, rule);
});
