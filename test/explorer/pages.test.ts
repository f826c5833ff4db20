import type { AuctionView, BidView, BlockView, PeerView } from "@softbid/client/rpc";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { Client } from "../../dist/lib/client.js";
import { patientFlag } from "../support/params.ts";
import { Sandbox } from "../support/processes.ts";
import {
  arrival,
  card,
  commas,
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

const BIDS = 120;
const SLOTS = 30;
/** Validator 1 drops 30% of the reveals, and 5% is slashed. */
const [DROPPED, THRESHOLD] = [36, 6];

const DEPOSIT = 1_000_000;
const byBid = (bids) => bids.toSorted((a, b) => a.bid - b.bid);

describeInBrowser("the explorer of a devnet with one cheating validator", () => {
  let box: Sandbox;
  let url: string;
  let client: Client;
  let honest: AuctionView;
  let cheated: AuctionView;
  let winner: BidView;
  let block: BlockView;
  let peer: PeerView;

  async function mine() {
    await vi.waitUntil(async () => (await client.call("mempool")).pending === BIDS, 60_000);
    await client.call("mine");
  }

  beforeAll(async () => {
    box = new Sandbox();
    const auctionFlags = `--load ${BIDS} --block-size ${SLOTS} --misbehave 1:drop-reveals=0.3`;
    const devnet = await box.serve(`devnet --validators 2 --no-mining ${patientFlag(box)} ${auctionFlags}`);
    url = devnet.nodes[0].rpc;
    client = new Client(url);
    for (let height = 1; height <= 4; height++) await mine();
    const auctions = await Promise.all([1, 2].map((height) => client.call("auction", { height })));
    [honest, cheated] = auctions.toSorted((a, b) => a.miner - b.miner);
    winner = honest.bids.find(({ confirmed }) => confirmed);
    block = await client.call("block", { height: cheated.height + 1 });
    [peer] = await client.call("peers");
  });
  afterAll(() => box.close());

  test("an auction plots every bid's chance and price, with the winners marked", async () => {
    const page = await openTab(url);
    await visit(page, `auction/${honest.height}`, `Auction ${honest.height}`);
    for (const [plot, field] of [
      ["Who wins", "allocation"],
      ["What a winner pays", "price"],
    ]) {
      for (const [kind, won, count] of [
        ["winners", true, SLOTS],
        ["others", false, BIDS - SLOTS],
      ]) {
        const bids = byBid(honest.bids.filter(({ confirmed }) => confirmed === won));
        expect(bids).toHaveLength(count);
        expect(await dotsIn(card(page, plot), kind)).toEqual(
          bids.map((bid) => [expect.closeTo(Number(bid.bid), 4), expect.closeTo(Number(bid[field]), 4)]),
        );
      }
    }
    expect(await factsIn(card(page, "Where the money went"))).toEqual({
      "Winners paid": commas(honest.fees),
      "Miner revenue": commas(honest.minerRevenue),
      Burnt: commas(honest.fees - honest.minerRevenue),
    });
    await eventually(() => textOf(card(page, "Terms"))).toContain("got the same chances and prices");
    expect(await textOf(page.getByRole("group", { name: "Reveals dropped" }))).toContain(
      `0 (threshold ${THRESHOLD}) Not slashed`,
    );
  });

  test("a slash shows beside its threshold, in its block and under its validator", async () => {
    const page = await openTab(url);
    await visit(page, `auction/${cheated.height}?show=unopened`, `Auction ${cheated.height}`);
    expect(await textOf(page.getByRole("group", { name: "Reveals dropped" }))).toBe(
      `Reveals dropped by validator 1 ${DROPPED} (threshold ${THRESHOLD}) Fined ${commas(DROPPED * DEPOSIT)} Slashed`,
    );
    expect(new Set((await rowsIn(card(page, "Bids"))).map((row) => row.at(-1)))).toEqual(new Set(["Dropped"]));

    const slash = [`${block.height}`, "Validator 1", `Dropped ${DROPPED} reveals`, commas(block.slashes[0].amount)];
    for (const [route, title] of [
      [`block/${block.height}`, `Block ${block.height}`],
      ["validator/1", "Validator 1"],
      ["validators", "Validators"],
    ]) {
      await visit(page, route, title);
      expect(await rowsIn(card(page, "Slashes"))).toContainEqual(slash);
    }
    const stakes = (await client.call("validators")).map(({ stake }) => commas(stake));
    expect((await rowsIn(page.locator("table").first())).map((row) => row[2])).toEqual(stakes);
  });

  test("a phone shows who was slashed, and that it is still cheating", async () => {
    const page = await openTab(url, { viewport: { width: 360, height: 700 } });
    await visit(page, "validators", "Validators");
    const [honestOne, cheat] = await page.locator("table").first().locator("tbody tr").allInnerTexts();
    expect(honestOne).toContain("Mining");
    expect(cheat).toMatch(/Slashed (once|2 times)/);
    expect(cheat).not.toContain("Mining");
    expect(await textOf(card(page, "Slashes"))).toContain(
      `Block Validator Offence Stake burnt ${block.height} 1 Dropped ${DROPPED} reveals`,
    );
    expect(await textOf(page.getByRole("status"))).toBe("Faults in force. Validator 1 drops 30.0% of the reveals.");
  });

  test("one search box finds everything, and leads to its own URL", async () => {
    const page = await openTab(url);
    await visit(page, "", "Live chain");
    const [, { publicKey }] = await client.call("validators");
    for (const [text, route, shown] of [
      ["auction 2", "auction/2", "Who wins"],
      [`0x${block.hash.toUpperCase()}`, `block/${block.height}`, block.stateRoot],
      [` ${winner.id} `, `tx/${winner.id}`, `Paid ${commas(winner.paid)}`],
      [winner.sender, `account/${winner.sender}`, `${winner.id.slice(0, 8)} ${honest.height} ${commas(winner.bid)}`],
      [publicKey, "validator/1", publicKey],
      [peer.id, `peer/${peer.id}`, peer.address],
      [block.hash.slice(0, 8), `block/${block.height}`, block.stateRoot],
      [`Transaction ${winner.id.slice(0, 8)}`, `tx/${winner.id}`, winner.id],
      [`${block.hash.slice(0, 8)}…${block.hash.slice(-4)}`, `block/${block.height}`, block.stateRoot],
      [`${winner.sender.slice(0, 8)}…${winner.sender.slice(-4)}`, `account/${winner.sender}`, winner.sender],
      [`…${peer.id.slice(-10)}`, `peer/${peer.id}`, peer.address],
      ["mempool", "mempool", `Waiting bids ${BIDS}`],
      ["1", "search?q=1", "Auction 1 Block 1 Validator 1"],
    ]) {
      await page.getByRole("searchbox").fill(text);
      await page.keyboard.press("Enter");
      await page.waitForURL(`${url}/#/${route}`);
      await eventually(() => textOf(page.getByRole("main"))).toContain(shown);
    }
    await page.goBack();
    await page.goBack();
    await page.getByRole("heading", { name: "Peer", exact: true }).waitFor();
  });

  test("a bad address says what is wrong, and markup in it stays text", async () => {
    const page = await openTab(url);
    const markup = '<img src="x" onerror="document.title=1"><b>';
    await visit(page, `search?q=${encodeURIComponent(markup)}`, "Search");
    expect(await textOf(page.locator(".lead"))).toBe(`Nothing on this chain matches “${markup}”.`);
    const mistyped = winner.sender.slice(0, -1) + (winner.sender.endsWith("q") ? "p" : "q");
    for (const [route, reason] of [
      ["block/999", /^There is no block 999\. Give a height from 1 to \d\.$/],
      [`account/${mistyped}`, /checksum/],
      [`auction/${markup}`, /Give a whole number/],
      [`account/${markup}`, /address/],
      [`tx/${markup}`, /64 .*hex digits/],
      ["account/dev10", /dev0 to dev9/],
      ["validator/2", /2 validators/],
      ["constructor", /no such page/],
    ]) {
      await visit(page, route, "Not found");
      await eventually(() => textOf(page.locator(".lead"))).toMatch(reason);
      expect(await page.locator("main img, main b").count()).toBe(0);
    }
  });

  test("the keyboard alone searches, picks a bid and turns a page", async () => {
    const page = await openTab(url);
    const tabTo = async (target) => {
      for (let presses = 0; presses < 40; presses++) {
        await page.keyboard.press("Tab");
        if (await target.evaluate((element) => element.matches(":focus-visible"))) return;
      }
      throw new Error(`Tab never reached ${target}`);
    };
    await visit(page, "", "Live chain");
    await page.keyboard.press("/");
    await page.keyboard.type(`auction ${honest.height}\n`);
    await arrival(page, `Auction ${honest.height}`);

    const highestFirst = byBid(honest.bids)
      .reverse()
      .map(({ bid }) => commas(bid));
    await tabTo(page.getByRole("slider"));
    await page.keyboard.press("End");
    await page.keyboard.press("ArrowLeft");
    expect(await page.getByRole("slider").getAttribute("aria-valuetext")).toContain(`A bid of ${highestFirst[1]}:`);

    await tabTo(page.getByRole("link", { name: "Lower" }));
    for (const first of [20, 40]) {
      await page.keyboard.press("Enter");
      await eventually(async () => (await rowsIn(card(page, "Bids"))).map((row) => row[2])).toEqual(
        highestFirst.slice(first, first + 20),
      );
    }
  });

  test.for([
    { colorScheme: "light", width: 1200 },
    { colorScheme: "dark", width: 360 },
  ])("every page is legible in $colorScheme at $width pixels", async ({ colorScheme, width }) => {
    const page = await openTab(url, { colorScheme, viewport: { width, height: 700 } });
    const routes = [
      "",
      "auctions",
      "blocks",
      "validators",
      "validator/1",
      "mempool",
      "peers",
      "chain",
      "search?q=x",
    ].concat(
      [cheated.height, 3, 4].map((height) => `auction/${height}`),
      [`block/${block.height}`, `tx/${winner.id}`, `account/${winner.sender}`, `peer/${peer.id}`],
    );
    for (const route of routes) {
      const previous = await page.title();
      await page.goto(`/#/${route}`);
      await eventually(() => page.title()).not.toBeOneOf([previous, "Softbid", "Not found · Softbid"]);
      await page.evaluate(useWideFont);
      expect(await page.evaluate(faintText), route).toEqual([]);
      expect(await page.evaluate(overflowingText), route).toEqual([]);
    }
    const [red] = (await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).match(/\d+/);
    expect(red < 128 ? "dark" : "light").toBe(colorScheme);
  });

  test("each block moves the open auctions one step on, unless the page is paused", async () => {
    const [home, auction] = [await openTab(url), await openTab(url)];
    const open = () => home.getByRole("list", { name: "Open auctions" }).locator("strong").allInnerTexts();
    await visit(home, "", "Live chain");
    await visit(auction, "auction/4", "Auction 4");
    expect(await open()).toEqual(["Auction 4", "Auction 3", "Auction 2"]);
    expect(await textOf(home.locator(".legend"))).toContain(
      `Fees ${commas(BigInt(honest.fees) + BigInt(cheated.fees))}`,
    );
    expect(await textOf(auction.locator(".heading .badge"))).toBe("Packed");

    await mine();
    await eventually(open).toEqual(["Auction 5", "Auction 4", "Auction 3"]);
    await eventually(() => textOf(auction.locator(".heading .badge"))).toBe("Revealed");

    await home.getByRole("button", { name: "Live" }).click();
    await mine();
    await eventually(() => textOf(auction.locator(".heading .badge"))).toBe("Settled");
    expect(await open()).toEqual(["Auction 5", "Auction 4", "Auction 3"]);
    await home.getByRole("button", { name: "Paused" }).click();
    await eventually(open).toEqual(["Auction 6", "Auction 5", "Auction 4"]);
  });
});
