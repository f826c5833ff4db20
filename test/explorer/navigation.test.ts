import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Wallet } from "../../dist/lib/client.js";
import { arrival, describeInBrowser, eventually, factsIn, openTab, rowsIn, textOf, visit } from "./browser.ts";
import { stagedDevnet } from "./staged.ts";

describeInBrowser("finding one's way in the explorer", () => {
  let devnet: Awaited<ReturnType<typeof stagedDevnet>>["devnet"];
  let id: string;

  beforeAll(async () => {
    const staged = await stagedDevnet({}, [[900_000, 1]]);
    devnet = staged.devnet;
    id = staged.sent[0][0].id;
    await devnet.client.call("mine", { blocks: 24 });
  });
  afterAll(() => devnet.stop());

  test("a link takes every form of an id that the search box takes", async () => {
    const page = await openTab(devnet.rpcUrl);
    const { hash } = await devnet.client.call("block", { height: 2 });
    const [{ publicKey }] = await devnet.client.call("validators");
    for (const [route, title] of [
      [`tx/0x${id.toUpperCase()}`, `Transaction ${id.slice(0, 8)}`],
      [`block/${hash.slice(0, 8)}…${hash.slice(-4)}`, "Block 2"],
      [`tx/${id.slice(0, 8)}...${id.slice(-4)}`, `Transaction ${id.slice(0, 8)}`],
      ["auction/%231", "Auction 1"],
      ["account/Dev1", "Account dev1"],
      [`validator/${publicKey}`, "Validator 0"],
      ["tx/%E0%A4%A", "Not found"],
    ]) {
      await visit(page, route, title);
    }
    expect(await textOf(page.locator(".lead"))).toMatch(/hex digits/);
  });

  test("paging never ends on an empty page", async () => {
    const page = await openTab(devnet.rpcUrl);
    const older = page.getByRole("link", { name: "Older" });
    // Blocks 3 to 27 settled all 25 auctions, and blocks 1 and 2 are left over.
    await visit(page, "auctions", "Auctions");
    expect(await rowsIn(page.getByRole("main"))).toHaveLength(25);
    expect(await older.getAttribute("aria-disabled")).toBe("true");
    await visit(page, "blocks", "Blocks");
    await older.click();
    await eventually(() => rowsIn(page.getByRole("main"))).toHaveLength(2);
  });

  test("Back returns to where the reader was, and a link starts at the top", async () => {
    const page = await openTab(devnet.rpcUrl, { viewport: { width: 1000, height: 400 } });
    const scrolled = () => page.evaluate(() => Math.round(scrollY));
    await visit(page, "blocks", "Blocks");
    const link = page.getByRole("link", { name: "4", exact: true });
    await link.scrollIntoViewIfNeeded();
    const left = await scrolled();
    expect(left).toBeGreaterThan(400);
    await link.click();
    await arrival(page, "Block 4");
    expect(await scrolled()).toBe(0);
    await page.goBack();
    await arrival(page, "Blocks");
    expect(await scrolled()).toBe(left);
  });

  test("accounts and transactions stay current while no block comes", async () => {
    const wallet = await Wallet.open(devnet.client, { dir: join(devnet.dir, "other-wallet") });
    const [to, , from] = devnet.accounts;
    const page = await openTab(devnet.rpcUrl);
    await visit(page, "account/dev2", "Account dev2");
    const pending = await wallet.commit({ from, to: to.address, amount: 1n, bid: 5n });
    await eventually(() => factsIn(page.getByRole("main"))).toMatchObject({ "Bids waiting": "1" });

    await visit(page, `tx/${pending}`, `Transaction ${pending.slice(0, 8)}`);
    const successor = await wallet.replace(pending, { from, bid: 6n });
    await eventually(() => textOf(page.getByRole("main"))).toContain(
      `Replaced Its sender replaced it with ${successor.slice(0, 8)}`,
    );
    await visit(page, "", "Live chain");
    await visit(page, `search?q=${pending}`, `Transaction ${pending.slice(0, 8)}`);
  });
});
