import { expect, onTestFinished, test } from "vitest";
import { Client } from "../../dist/lib/client.js";
import { startDevnet } from "../../dist/lib/node.js";
import { patientFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import {
  arrival,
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

/** Runs a lone validator until its first auction has settled, and then serves that chain. */
async function settledChain(flags) {
  const box = sandbox();
  const devnet = await box.serve(
    `devnet --dir net --validators 1 --blocks 1 --block-time 50 ${patientFlag(box)} ${flags}`,
  );
  expect((await devnet.ended).status).toBe(0);
  return (await box.serve("node --dir net/node0 --no-mining")).nodes[0].rpc;
}

describeInBrowser("the explorer under strain", () => {
  test("it reconnects after a crash, and forgets a chain that was replaced", async () => {
    const box = sandbox();
    for (const dir of ["first", "second"]) await box.json(`init --dir ${dir} --validators 1`);
    let node = await box.serve("node --dir first/node0 --no-mining");
    const url = node.nodes[0].rpc;
    const client = new Client(url);
    const page = await openTab(url);
    const shownHash = async () => (await factsIn(card(page, "Header"))).Hash;
    const restartOn = async (dir) => {
      await node.stop("SIGKILL");
      await eventually(() => textOf(page.getByRole("status"))).toContain("The node does not answer");
      node = box.start(`node --dir ${dir}/node0 --no-mining --json --rpc-port ${new URL(url).port}`);
      await node.event(({ event }) => event === "ready");
    };
    await visit(page, "block/1", "Not found");
    await client.call("mine");
    await arrival(page, "Block 1");
    const firstHash = await shownHash();

    await restartOn("first");
    await client.call("mine");
    await eventually(() => textOf(page.locator(".live"))).toBe("Live · 2");
    expect(await textOf(page.getByRole("status"))).toBe("");
    expect(await shownHash()).toBe(firstHash);

    await restartOn("second");
    await client.call("mine");
    const { hash } = await client.call("block", { height: 1 });
    expect(hash).not.toBe(firstHash);
    await eventually(shownHash).toBe(hash);
  });

  test("it says why a chain has halted", async () => {
    const params = { blockTimeMs: 100, revealWindowMs: 100, proposeTimeoutMs: 500, voteTimeoutMs: 100 };
    const devnet = await startDevnet({ validators: 2, params });
    onTestFinished(() => devnet.stop());
    await devnet.nodes[1].stop();
    const page = await openTab(devnet.rpcUrl);
    await visit(page, "", "Live chain");
    await eventually(() => textOf(page.getByRole("status"))).toMatch(/^The chain has halted\. No block for/);
    expect(await textOf(page.locator(".live"))).toMatch(/^Halted/);
  });

  test("an auction of 20,000 bids shows every winner, and stays a small page", async () => {
    const url = await settledChain("--load 20000");
    const page = await openTab(url);
    await visit(page, "auction/1?page=1000", "Auction 1");
    expect(await textOf(page.locator(".lead"))).toMatch(/^20,000 transfers bid for 50 slots\./);
    expect(await dotsIn(card(page, "Who wins"), "winners")).toHaveLength(50);
    // No chance is much above 1%, so an axis that reached 100% would show a flat line.
    expect(await textOf(card(page, "Who wins"))).not.toContain("100%");
    expect(await page.locator("*").count()).toBeLessThan(2000);
    await eventually(() => textOf(card(page, "Terms"))).toContain("got the same chances and prices");

    const { bids } = await new Client(url).call("auction", { height: 1 });
    const lowest = Math.min(...bids.map(({ bid }) => Number(bid)));
    expect((await rowsIn(card(page, "Bids"))).at(-1)[2].replaceAll(",", "")).toBe(`${lowest}`);
  });

  test("a rival rule is explained in its own terms", async () => {
    const page = await openTab(await settledChain("--load 12 --block-size 4 --mechanism first-price"));
    await visit(page, "auction/1", "Auction 1");
    expect(await textOf(card(page, "Who wins"))).toContain("each pays its whole bid");
    const winners = await dotsIn(card(page, "What a winner pays"), "winners");
    expect(winners).toHaveLength(4);
    for (const [bid, price] of winners) expect(price).toBeCloseTo(bid);
    expect(await card(page, "Why bid honestly").count()).toBe(0);
  });
});
