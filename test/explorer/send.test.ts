import { expect, onTestFinished, test } from "vitest";
import { startDevnet } from "../../dist/lib/node.js";
import { PATIENT } from "../support/params.ts";
import { arrival, card, commas, describeInBrowser, eventually, factsIn, openTab, textOf, visit } from "./browser.ts";
import { faintText, overflowingText, useWideFont } from "./legibility.ts";
import { stagedDevnet } from "./staged.ts";

const SECOND_PRICE = { mechanism: "second-price", blockSize: 1, maxBid: 1000n };
const MNEMONIC = "legal winner thank year wave sausage worth useful legal winner thank yellow";

const field = (page, name) => page.getByLabel(name, { exact: true });
const outlook = (page) => factsIn(page.getByRole("group", { name: "Outlook" }));
const steps = (page) => card(page, "Your bids").locator(".done h2").allInnerTexts();

async function pressSend(page, { client }) {
  await page.getByRole("button", { name: "Send" }).click();
  await eventually(async () => (await client.call("mempool")).pending).toBe(1);
  return (await client.call("mempool")).commitments[0].id;
}

describeInBrowser("the explorer's page for sending", () => {
  test.for([1200, 360])("at %i pixels, a newcomer prices a bid, sends it, reloads and sees it win", async (width) => {
    const { devnet } = await stagedDevnet({ params: SECOND_PRICE }, [[400, 1]]);
    onTestFinished(() => devnet.stop());
    const page = await openTab(devnet.rpcUrl, { viewport: { width, height: 700 } });
    const told = [];
    page.on("request", (request) => told.push(`${request.url()} ${request.postData()}`));
    page.on("websocket", (socket) => socket.on("framesent", ({ payload }) => told.push(`${payload}`)));
    await visit(page, "send", "Send");

    await page.getByRole("combobox").selectOption({ label: "dev3" });
    await field(page, "To").fill("dev4");
    await field(page, "Amount").fill("1,234");
    await page.getByRole("slider").fill("300");
    await eventually(() => outlook(page)).toMatchObject({ Chance: "0%", "Price if it wins": "–" });
    await page.getByRole("slider").fill("700");
    await eventually(() => outlook(page)).toMatchObject({ Chance: "100%", "Price if it wins": "400" });

    const [, , , from, to] = devnet.accounts;
    const balance = async () => BigInt((await devnet.client.call("account", { address: to.address })).balance);
    const before = await balance();
    const id = await pressSend(page, devnet);
    await page.reload();
    await arrival(page, "Send");
    for (const step of ["Commit packed in auction 4", "Reveal chance 100%, price 0", "Draw paid 0"]) {
      await devnet.client.call("mine");
      await eventually(async () => (await steps(page)).at(-1)).toBe(step);
    }
    expect(await devnet.client.call("tx", { id })).toMatchObject({ sender: from.address, bid: "700", confirmed: true });
    expect(await balance()).toBe(before + 1234n);
    expect(told.filter((text) => text.includes(from.secretKey) || text.includes("junk"))).toEqual([]);

    await page.evaluate(useWideFont);
    expect(await page.evaluate(faintText)).toEqual([]);
    expect(await page.evaluate(overflowingText)).toEqual([]);
  });

  test("any page of another tab reveals a bid whose own tab was closed", async () => {
    const devnet = await startDevnet({ mining: false, mnemonic: MNEMONIC, params: PATIENT });
    onTestFinished(() => devnet.stop());
    const page = await openTab(devnet.rpcUrl);
    const send = () => page.getByRole("button", { name: "Send" }).click();
    const alert = () => textOf(page.getByRole("alert"));
    await visit(page, "send", "Send");
    await send();
    expect(await alert()).toBe("Give a secret key or a mnemonic to send from.");

    await field(page, "Your own key or mnemonic").fill(MNEMONIC);
    await field(page, "Amount").fill("1.5");
    await send();
    expect(await alert()).toBe("The amount must be a whole number.");
    await field(page, "Amount").fill("15");
    await field(page, "Bid per slot").fill(commas(1_000_001));
    await send();
    await eventually(alert).toContain("above this chain's cap");
    await field(page, "Bid per slot").fill("9");
    const id = await pressSend(page, devnet);

    const context = page.context();
    await page.close();
    await devnet.client.call("mine");
    const other = await context.newPage();
    await visit(other, "blocks", "Blocks");
    await devnet.client.call("mine", { blocks: 2 });
    expect(await devnet.client.call("tx", { id })).toMatchObject({ status: "confirmed", amount: "15" });
  });
});
