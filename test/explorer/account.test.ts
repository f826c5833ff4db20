import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Wallet } from "../../dist/lib/client.js";
import { startDevnet } from "../../dist/lib/node.js";
import { describeInBrowser, eventually, openTab, textOf, visit } from "./browser.ts";
import { overflowingText, useWideFont } from "./legibility.ts";

describeInBrowser("the explorer's account page", () => {
  test("pages through every bid, on a phone, and new bids do not move a page", async () => {
    const devnet = await startDevnet({ mining: false, params: { revealWindowMs: 0 } });
    onTestFinished(() => devnet.stop());
    const wallet = await Wallet.open(devnet.client, { dir: join(devnet.dir, "wallet") });
    const [from, { address: to }] = devnet.accounts;
    const commit = () => wallet.commit({ from, to, amount: 1n, bid: 1n });
    const ids = await Promise.all(Array.from({ length: 45 }, commit));
    await devnet.client.call("mine");

    const page = await openTab(devnet.rpcUrl, { viewport: { width: 360, height: 700 } });
    const steps = page.getByRole("navigation", { name: "Pages of bids" });
    const listed = () =>
      page.locator('main tbody a[href^="#/tx/"]').evaluateAll((all) => all.map((a) => a.hash.slice(5)));
    const expectPage = async (first, last, count) => {
      await eventually(() => textOf(steps)).toContain(`Bids ${first} to ${last} of ${count}`);
      expect(await listed()).toEqual(ids.slice(first - 1, last).reverse());
    };
    await visit(page, "account/dev0", "Account dev0");
    await expectPage(26, 45, 45);
    await steps.getByText("Older").click();
    await expectPage(6, 25, 45);
    await commit();
    await expectPage(6, 25, 46);
    await page.evaluate(useWideFont);
    expect(await page.evaluate(overflowingText)).toEqual([]);
    await steps.getByText("Older").click();
    await expectPage(1, 5, 46);
    await steps.getByText("Newer").click();
    await expectPage(6, 25, 46);
  });
});
