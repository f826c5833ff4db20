import { expect, onTestFinished, test } from "vitest";
import { startDevnet } from "../../dist/lib/node.js";
import { PATIENT } from "../support/params.ts";
import { arrival, card, describeInBrowser, eventually, factsIn, openTab, textOf, visit } from "./browser.ts";

async function manualDevnet(validators) {
  const devnet = await startDevnet({ validators, mining: false, params: PATIENT });
  onTestFinished(() => devnet.stop());
  return devnet;
}

describeInBrowser("the explorer of a devnet under a test's control", () => {
  test("a fault shows for as long as it is in force, though no block comes", async () => {
    const devnet = await manualDevnet(2);
    const page = await openTab(devnet.rpcUrl);
    const banner = () => textOf(page.getByRole("status"));
    await visit(page, "validators", "Validators");
    await devnet.partition([[0], [1]]);
    await devnet.delay(200, 0);
    await eventually(banner).toBe(
      "Faults in force. The network is split: node 0 | node 1. Messages of node 0 are delayed by 200 ms.",
    );
    await devnet.heal();
    await devnet.stopNode(1);
    await eventually(banner).toBe("Faults in force. Validator 1 is stopped.");
    expect(await textOf(page.getByRole("row", { name: "Validator 1" }))).toContain("Stopped");
    await devnet.restartNode(1);
    await eventually(banner).toBe("");
  });

  test("a block that a revert took back does not stay on the page", async () => {
    const devnet = await manualDevnet(1);
    const page = await openTab(devnet.rpcUrl);
    const snapshot = await devnet.snapshot();
    await devnet.client.call("mine");
    await visit(page, "block/1", "Block 1");
    await devnet.revert(snapshot);
    await arrival(page, "Not found");
    await visit(page, "chain", "Chain");
    expect(await factsIn(card(page, "This devnet"))).toMatchObject({ "Blocks come": "On request", Reverts: "1" });
  });
});
