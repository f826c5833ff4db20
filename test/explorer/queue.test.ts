import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Wallet } from "../../dist/lib/client.js";
import { startDevnet } from "../../dist/lib/node.js";
import { PATIENT } from "../support/params.ts";
import { arrival, card, describeInBrowser, eventually, factsIn, openTab, rowsIn, textOf, visit } from "./browser.ts";
import { faintText, overflowingText, useWideFont } from "./legibility.ts";

const MEMO = '<img src=x onerror="document.title=1">\u202eab';

describeInBrowser("the explorer of a backlog chain", () => {
  let devnet: Awaited<ReturnType<typeof startDevnet>>;
  const ids = {};
  const mine = (blocks = 1) => devnet.client.call("mine", { blocks });

  // Bids of 60, 50 and 40 lose auction 1 and stand. In auction 2 they meet 90 and 55, for two slots.
  beforeAll(async () => {
    const params = { ...PATIENT, mechanism: "backlog", blockSize: 2, maxBid: 100n };
    devnet = await startDevnet({ mining: false, params });
    const wallet = await Wallet.open(devnet.client, { dir: join(devnet.dir, "wallet") });
    const [to, from] = devnet.accounts;
    for (const bids of [
      [99, 98, 60, 50, 40],
      [90, 55],
    ]) {
      for (const bid of bids) {
        const extras = [60, 50, 40].includes(bid) && { patience: 20, memo: MEMO };
        ids[bid] = await wallet.commit({ from, to: to.address, amount: 1n, bid: BigInt(bid), ...extras });
        wallet.finish(ids[bid]).catch(() => {});
      }
      await mine();
    }
    await mine();
  });
  afterAll(async () => {
    await mine(3);
    await devnet.stop();
  });

  test("it shows the queue, the level that the queue sets, and a bid's way through", async () => {
    const page = await openTab(devnet.rpcUrl);
    await visit(page, "queue", "Queue");
    const queued = async () => (await rowsIn(page.getByRole("main"))).map((row) => row.slice(3, 7).join(" "));
    expect(await queued()).toEqual(["60 1 20 100%", "50 1 20 0%", "40 1 20 0%"]);
    await mine();
    await eventually(queued).toEqual(["50 2 19 100%", "40 2 19 100%"]);

    await visit(page, "auction/2", "Auction 2");
    expect(await textOf(page.locator(".lead"))).toMatch(
      /^5 transfers bid for 2 slots, 3 of them from the queue\. 2 winners paid 110 .* 2 of those went on/,
    );
    expect(await factsIn(card(page, "The level"))).toMatchObject({ "Level P": "40" });
    expect(await textOf(card(page, "The held bids"))).toContain("2 (needs 2)");
    expect(await factsIn(card(page, "Where the money went"))).toMatchObject({ "Miner revenue": "80", Burnt: "30" });
    await eventually(() => textOf(card(page, "Terms"))).toContain("got the same chances and prices");

    await visit(page, `tx/${ids[60]}`, `Transaction ${ids[60].slice(0, 8)}`);
    expect(await rowsIn(card(page, "Its way through the queue"))).toEqual([
      ["1", "0%", "–", "Standing"],
      ["2", "100%", "55", "Won"],
    ]);
  });

  test("a memo stays text, and cannot turn the page's own around", async () => {
    const page = await openTab(devnet.rpcUrl);
    for (const [route, title] of [
      [`tx/${ids[60]}`, `Transaction ${ids[60].slice(0, 8)}`],
      ["queue", "Queue"],
      ["account/dev0", "Account dev0"],
    ]) {
      await visit(page, route, title);
      expect(await textOf(page.locator(".memo").first())).toBe('<img src=x onerror="document.title=1">\\u202eab');
      expect(await page.locator("main img").count()).toBe(0);
    }
  });

  test("the rule's page lets a reader move the bids, and only held ones move the miner's pay", async () => {
    const page = await openTab(devnet.rpcUrl);
    await visit(page, "", "Live chain");
    await page.getByRole("link", { name: "backlog" }).click();
    await arrival(page, "The backlog rule");
    const money = async () => Object.values(await factsIn(page.getByRole("main"))).join(" ");
    expect(await money()).toBe("40 110 80 30");
    await page.getByLabel("New E").fill("70");
    expect(await money()).toBe("40 120 80 40");
    await page.getByLabel("Held C").fill("45");
    expect(await money()).toBe("45 120 90 30");
  });

  test("its pages are legible on a phone", async () => {
    const page = await openTab(devnet.rpcUrl, { viewport: { width: 360, height: 700 } });
    for (const [route, title] of [
      ["queue", "Queue"],
      ["backlog", "The backlog rule"],
      ["auction/2", "Auction 2"],
      [`tx/${ids[60]}`, `Transaction ${ids[60].slice(0, 8)}`],
      ["account/dev0", "Account dev0"],
      ["send", "Send"],
    ]) {
      await visit(page, route, title);
      await page.evaluate(useWideFont);
      expect(await page.evaluate(faintText), route).toEqual([]);
      expect(await page.evaluate(overflowingText), route).toEqual([]);
    }
  });
});
