import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import {
  barsIn,
  card,
  describeInBrowser,
  dotsIn,
  eventually,
  factsIn,
  openTab,
  rowsIn,
  textOf,
  visit,
} from "./browser.ts";
import { stagedDevnet } from "./staged.ts";

const OWN_RULE = fileURLToPath(new URL("../../examples/custom-rule.mjs", import.meta.url));
const FOUR_BIDS = [900_000, 800_000, 700_000, 100_000].map((bid) => [bid, 1]);

async function tabOn(options, bids) {
  const { devnet, sent } = await stagedDevnet(options, bids);
  onTestFinished(() => devnet.stop());
  return { page: await openTab(devnet.rpcUrl), sent: sent[0] };
}

describeInBrowser("the explorer under other rules", () => {
  test("a Bayesian auction with sizes can be read while a thread prices it again", async () => {
    const bids = Array.from({ length: 32 }, (_, at) => [30_000 * (at + 1), [1, 1, 2, 7][at % 4]]);
    const { page, sent } = await tabOn({ params: { blockSize: 20 } }, bids);
    const thread = new Promise((resolve) => void page.context().route("**/repricing.js", resolve));
    await visit(page, "auction/1", "Auction 1");
    await page.getByRole("slider").press("End");
    expect(await textOf(page.locator(".picker"))).toContain("A bid of 960,000 for each of 7 slots");
    expect((await rowsIn(card(page, "Bids")))[0].slice(2, 4)).toEqual(["7", "960,000"]);
    const dots = await Promise.all(["winners", "others"].map((kind) => dotsIn(card(page, "What a winner pays"), kind)));
    expect(dots.flat().sort(([a], [b]) => a - b)).toEqual(
      sent.map(({ bid, price }) => [expect.closeTo(Number(bid), 4), expect.closeTo(Number(price), 4)]),
    );
    expect(await textOf(card(page, "Terms"))).toContain("is pricing these bids again");
    expect(await textOf(card(page, "Terms"))).not.toMatch(/trackC|fixedL|lambda/);

    await (await thread).continue();
    await eventually(() => textOf(card(page, "Terms"))).toContain("got the same chances and prices");
    const { allocation, price } = sent.at(-1);
    const [[worth, gain]] = await dotsIn(card(page, "Why bid honestly"), "honest");
    expect(worth).toBeCloseTo(960_000);
    // The chain rounds the price of each of the 7 slots.
    expect(Math.abs(gain - 7 * allocation * (960_000 - price))).toBeLessThan(7);
  });

  test("a base fee's rule shows its room, its terms in words, and tips", async () => {
    const { page, sent } = await tabOn({ params: { mechanism: "aimd", blockSize: 2 } }, FOUR_BIDS);
    await visit(page, "auction/1", "Auction 1");
    expect(await textOf(page.locator(".lead"))).toMatch(
      /^4 transfers bid for up to 4 slots\. 3 winners paid 1,500,000/,
    );
    expect(await factsIn(card(page, "Terms"))).toMatchObject({ "Target slots, k": "2", "Base fee": "500,000" });
    expect(await dotsIn(card(page, "Who wins"), "others")).toHaveLength(1);
    expect(await dotsIn(card(page, "What a winner pays"), "others")).toEqual([]);
    await eventually(() => textOf(card(page, "Terms"))).toContain("got the same chances and prices");
    await visit(page, `tx/${sent[0].id}`, `Transaction ${sent[0].id.slice(0, 8)}`);
    expect(await factsIn(card(page, "Details"))).toMatchObject({ Tip: "0" });
  });

  test("a base fee's auction shows why its highest bid lost", async () => {
    // biome-ignore format: one row of [bid, slots, tip]
    const bids = [[900_000, 1, 1], [600_000, 1, 50], [500_020, 1, 90], [100_000, 1, 99]];
    const { page } = await tabOn({ params: { mechanism: "eip1559", blockSize: 1 } }, bids);
    await visit(page, "auction/1", "Auction 1");
    const dots = async (kind) => (await dotsIn(card(page, "Who wins"), kind)).map((dot) => dot.map(Math.round));
    // The bid of 500,020 has room for only 20 of its tip.
    expect((await dots("winners")).join(" ")).toBe("500020,20 600000,50");
    expect((await dots("others")).join(" ")).toBe("100000,0 900000,1");
    expect(await textOf(card(page, "Who wins").locator(".legend"))).toContain("Base fee 500,000");
    expect((await rowsIn(card(page, "Bids"))).map((row) => row[3])).toEqual(["1", "50", "90", "99"]);
    await page.getByRole("slider").press("End");
    expect(await textOf(page.locator(".picker"))).toContain("tip of 1: no chance, as higher tips filled the block");
    await page.getByRole("slider").press("Home");
    expect(await textOf(page.locator(".picker"))).toContain("no chance, as it is below the base fee");
  });

  test("plateau's plot shows only what was paid: nothing by a losing edge, and nothing to a slashed miner", async () => {
    const params = { mechanism: "plateau", ruleOptions: { level: 400, track: 0 }, blockSize: 3, maxBid: 1000n };
    // Two equal bids of two slots share the last slot.
    const bids = [900, 500, 500].map((bid) => [bid, 2]);
    const { page, sent } = await tabOn({ params }, bids);
    const area = async (kind) =>
      (await barsIn(card(page, "What a winner pays"), kind)).reduce((sum, [l, r, b, t]) => sum + (r - l) * (t - b), 0);
    await visit(page, "auction/1", "Auction 1");
    const winners = sent.filter(({ confirmed }) => confirmed).length;
    expect([await area("earned"), await area("burnt")]).toEqual([winners * 2 * 400, winners * 2 * 100]);

    const cheated = await stagedDevnet({ params, cheat: "drop-reveals" }, Array(8).fill([900, 1]));
    onTestFinished(() => cheated.devnet.stop());
    const other = await openTab(cheated.devnet.rpcUrl);
    await visit(other, "auction/1", "Auction 1");
    const plot = card(other, "What a winner pays");
    expect(await barsIn(plot, "earned")).toEqual([]);
    expect((await barsIn(plot, "burnt")).map(([, , bottom]) => bottom)).toEqual([0, 0, 0]);
    expect(await textOf(plot)).toMatch(/slashed, so all of it is burnt\. Burnt Bidder keeps/);
  });

  test("a user's own rule is shown as it ran, with no claim of ours", async () => {
    const { page } = await tabOn({ rule: OWN_RULE, params: { blockSize: 2 } }, FOUR_BIDS);
    await visit(page, "auction/1", "Auction 1");
    expect(await textOf(card(page, "Who wins"))).toContain("“part-burnt”, a rule from its operator's own file");
    expect(await factsIn(card(page, "Where the money went"))).toMatchObject({
      "Winners paid": "1,400,000",
      Burnt: "700,000",
    });
    expect(await factsIn(card(page, "Terms"))).toMatchObject({ share: "0.5" });
    expect(await textOf(card(page, "Terms"))).not.toContain("Your browser");
  });
});
