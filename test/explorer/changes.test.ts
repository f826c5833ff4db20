import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Wallet } from "../../dist/lib/client.js";
import { sandbox } from "../support/sandbox.ts";
import { card, describeInBrowser, eventually, factsIn, openTab, rowsIn, textOf, visit } from "./browser.ts";
import { overflowingText, useWideFont } from "./legibility.ts";
import { stagedDevnet } from "./staged.ts";

const PARAMS = { mechanism: "first-price", blockSize: 1, maxBid: 1000n };

async function chainOf(validators, params, ...auctions) {
  const { devnet } = await stagedDevnet({ validators, params }, ...auctions);
  onTestFinished(() => devnet.stop());
  const vote = (index, motion) =>
    sandbox().json(`vote --dir ${join(devnet.dir, `node${index}`)} --rpc ${devnet.rpcUrl} ${motion}`);
  return { devnet, vote, mine: (blocks) => devnet.client.call("mine", { blocks }) };
}

describeInBrowser("the explorer of a chain that changes", () => {
  test("it shows an open vote, and then both rules, each over its own auctions", async () => {
    const { devnet, vote, mine } = await chainOf(2, PARAMS, [
      [900, 1],
      [300, 1],
    ]);
    const page = await openTab(devnet.rpcUrl, { viewport: { width: 360, height: 700 } });
    await visit(page, "validators", "Validators");
    await vote(0, "set mechanism=second-price");
    await eventually(async () => (await rowsIn(card(page, "Open votes")))[0]?.slice(0, 3)).toEqual([
      "Set mechanism=second-price",
      "1 of 2",
      "0 (in no block yet)",
    ]);
    await page.evaluate(useWideFont);
    expect(await page.evaluate(overflowingText)).toEqual([]);
    await vote(1, "set mechanism=second-price");
    await eventually(async () => (await rowsIn(card(page, "Open votes")))[0][1]).toBe("2 of 2");
    await mine(1);

    const wallet = await Wallet.open(devnet.client, { dir: sandbox().dir });
    const [to, from] = devnet.accounts;
    const ids = await Promise.all([900n, 300n].map((bid) => wallet.commit({ from, to: to.address, amount: 1n, bid })));
    await Promise.all([...ids.map((id) => wallet.finish(id)), mine(3)]);

    await visit(page, "", "Live chain");
    const money = card(page, "Fees, miner revenue and burn");
    // One auction in the first rule's four paid 900, and the second rule's only one paid 300.
    expect((await rowsIn(money)).map((row) => row.slice(0, 3).join(" "))).toEqual([
      "first-price 1 225",
      "second-price 5 300",
    ]);
    await eventually(() => money.locator(".eras text").allTextContents()).toEqual(["first-price", "second-price"]);
    expect(await page.evaluate(overflowingText)).toEqual([]);
    await visit(page, "auction/1", "Auction 1");
    expect(await textOf(card(page, "Who wins"))).toContain("each pays its whole bid");
  });

  test("it names a dead validator, and whom a key generation waits for", async () => {
    const { devnet, vote, mine } = await chainOf(4, { ...PARAMS, proposeTimeoutMs: 1000, voteTimeoutMs: 200 });
    await devnet.nodes[3].stop();
    for (const index of [0, 1, 2]) await vote(index, "remove 2");
    await mine(3);
    const page = await openTab(devnet.rpcUrl);
    await visit(page, "validators", "Validators");
    await eventually(() => textOf(card(page, "Key generation"))).toContain("is waiting for validator 3 to deal");
    await mine(4);
    await visit(page, "validator/3", "Validator 3");
    expect(Number((await factsIn(page.getByRole("main")))["Missed turns"])).toBeGreaterThan(0);
  });
});
