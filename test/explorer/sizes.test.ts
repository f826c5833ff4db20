import { afterAll, beforeAll, expect, test } from "vitest";
import {
  arrival,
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
import { faintText, overflowingText, useWideFont } from "./legibility.ts";
import { stagedDevnet } from "./staged.ts";

const MNEMONIC = "legal winner thank year wave sausage worth useful legal winner thank yellow";
const PARAMS = {
  mechanism: "plateau",
  ruleOptions: { level: 400, track: 0 },
  blockSize: 10,
  maxBid: 1000n,
  entryFee: 5n,
};

/** The first four fill the block. The largest displaces 500, 500, 500 and 460, and each other winner only 500s. */
// biome-ignore format: one row of [bid, slots]
const ON_PLATEAU = [[900, 4], [800, 3], [700, 1], [600, 2], [500, 3], [460, 2], [200, 1]];
/** Only the first reaches the level, and half of the third fits. */
// biome-ignore format: one row of [bid, slots]
const OFF_PLATEAU = [[900, 4], [300, 4], [200, 4], [100, 1]];

describeInBrowser("the explorer of a plateau chain with sizes, entry fees and its own mnemonic", () => {
  let devnet: Awaited<ReturnType<typeof stagedDevnet>>["devnet"];
  let ids: string[];

  beforeAll(async () => {
    const staged = await stagedDevnet({ params: PARAMS, mnemonic: MNEMONIC }, ON_PLATEAU, OFF_PLATEAU);
    devnet = staged.devnet;
    ids = staged.sent[0].map(({ id }) => id);
  });
  afterAll(() => devnet.stop());

  test("on the plateau, it shows who wins, what each pays, and who gets it", async () => {
    const page = await openTab(devnet.rpcUrl);
    await visit(page, "auction/1", "Auction 1");
    expect(await textOf(page.locator(".lead"))).toBe(
      "7 transfers, 16 slots in all, bid for 10 slots. 4 winners paid 4,960 in all, and the losers paid only their entry fees.",
    );
    expect(await factsIn(card(page, "The level"))).toEqual({ "Level P per slot": "400", "Edge per slot": "600" });
    expect(await textOf(card(page, "On the plateau"))).toContain("11 (needs 10)");
    const tops = async (plot, kind) => (await barsIn(card(page, plot), kind)).join(" ");
    expect(await tops("Who wins", "winners")).toBe("0,4,0,900 4,7,0,800 7,8,0,700 8,10,0,600");
    expect(await tops("Who wins", "others")).toBe("10,13,0,500 13,15,0,460 15,16,0,200");
    expect(await tops("What a winner pays", "earned")).toBe("0,4,0,400 4,7,0,400 7,8,0,400 8,10,0,400");
    expect(await tops("What a winner pays", "burnt")).toBe("0,4,400,490 4,7,400,500 7,8,400,500 8,10,400,500");

    const money = card(page, "Where the money went");
    expect(await factsIn(money)).toEqual({ "Winners paid": "4,960", "Miner revenue": "4,000", Burnt: "960" });
    expect(await textOf(money)).toContain("80 in entry fees for their 16 slots");
    expect(await textOf(card(page, "How full the block is"))).toContain(
      "16 (1.6 × the block) Slots won 10 (100% of 10)",
    );
    const rows = await rowsIn(card(page, "Bids"));
    expect(rows[0]).toEqual([ids[0].slice(0, 8), "dev1", "4", "900", "100%", "490", "1,960", "Won"]);
    expect(rows[4].slice(2)).toEqual(["3", "500", "0%", "–", "0", "Lost"]);
    expect(await factsIn(card(page, "Terms"))).toMatchObject({
      "Level, P": "400",
      "In later auctions, P": "Stays fixed",
    });
    await eventually(() => textOf(card(page, "Terms"))).toContain("got the same chances and prices");
  });

  test("pointing at a bar picks its bid, and prices that bidder's other choices", async () => {
    const page = await openTab(devnet.rpcUrl);
    await visit(page, "auction/1", "Auction 1");
    await card(page, "Who wins").locator(".winners rect").first().hover();
    expect(await textOf(page.locator(".picker"))).toContain(
      "A bid of 900 for each of 4 slots: chance 100%, price 490 a slot, 1,960 in all",
    );
    await eventually(() => dotsIn(card(page, "Why bid honestly"), "honest")).toEqual([
      [expect.closeTo(900), expect.closeTo(4 * (900 - 490))],
    ]);
  });

  test("off the plateau, it warns that the truth may not be best", async () => {
    const page = await openTab(devnet.rpcUrl);
    await visit(page, "auction/2", "Auction 2");
    expect(await textOf(card(page, "Off the plateau"))).toMatch(/may not have been the best bid.* 0 \(needs 10\)/);
    expect(await textOf(card(page, "Who wins"))).toMatch(/edge, here 200\..* share that fits: 50\.0%/);
    const edgeWon = (await rowsIn(card(page, "Bids")))[2].at(-1) === "Won";
    expect((await barsIn(card(page, "What a winner pays"), "earned")).join(" ")).toBe(
      `0,4,0,400 4,8,0,300${edgeWon ? " 8,12,0,200" : ""}`,
    );
    expect(await card(page, "What another bid would gain").count()).toBe(1);
    expect(await card(page, "Why bid honestly").count()).toBe(0);
  });

  test("a transaction parts what is per slot from its totals", async () => {
    const page = await openTab(devnet.rpcUrl);
    await visit(page, `tx/${ids[0]}`, `Transaction ${ids[0].slice(0, 8)}`);
    expect(await factsIn(page.getByRole("main"))).toMatchObject({
      Slots: "4",
      "Bid per slot": "900",
      "Price per slot": "490",
      "In all, if it wins": "1,960",
      Paid: "1,960",
      Deposit: "4,000",
      "Entry fee": expect.stringMatching(/^20,/),
    });
  });

  test("dev0 is this chain's own account, and shows what it received", async () => {
    const page = await openTab(devnet.rpcUrl);
    await visit(page, "search?q=dev0", "Account dev0");
    expect(page.url()).toBe(`${devnet.rpcUrl}/#/account/${devnet.accounts[0].address}`);
    const received = (await rowsIn(card(page, "Transfers received"))).filter(([, auction]) => auction === "1");
    expect(received.map((row) => row.slice(2).join(" ")).sort()).toEqual([
      "dev1 1,000",
      "dev2 1,001",
      "dev3 1,002",
      "dev4 1,003",
    ]);
    await card(page, "Transfers received").getByRole("link", { name: "dev4" }).click();
    await arrival(page, "Account dev4");
    expect(await textOf(card(page, "Transfers received"))).toContain("No transfer has reached this account");
  });

  test("a phone shows who won, and what they paid", async () => {
    const page = await openTab(devnet.rpcUrl, { viewport: { width: 360, height: 700 } });
    await visit(page, "auction/1", "Auction 1");
    const row = await card(page, "Bids").locator("tbody tr").first().ariaSnapshot();
    expect(row).toMatch(/dev1.*900.*Won paid 1,960/);
  });

  test("its pages are legible on a phone", async () => {
    const page = await openTab(devnet.rpcUrl, { colorScheme: "dark", viewport: { width: 360, height: 700 } });
    for (const [route, title] of [
      ["auction/1", "Auction 1"],
      ["auction/2", "Auction 2"],
      ["account/dev0", "Account dev0"],
      ["account/dev1", "Account dev1"],
    ]) {
      await visit(page, route, title);
      await page.evaluate(useWideFont);
      expect(await page.evaluate(faintText), route).toEqual([]);
      expect(await page.evaluate(overflowingText), route).toEqual([]);
    }
  });
});
