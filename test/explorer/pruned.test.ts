import { expect, onTestFinished, test } from "vitest";
import { Client } from "../../dist/lib/client.js";
import { startNode } from "../../dist/lib/node.js";
import { sandbox } from "../support/sandbox.ts";
import { arrival, describeInBrowser, eventually, openTab, rowsIn, textOf, visit } from "./browser.ts";

describeInBrowser("the explorer of a pruned node", () => {
  test("says that a block is pruned, names the oldest, and pages no further back", async () => {
    const box = sandbox();
    await box.json("init --dir net --validators 1");
    const node = await startNode({
      dir: box.path("net/node0"),
      rpcPort: 0,
      listen: "/ip4/127.0.0.1/tcp/0",
      mining: false,
      keepBlocks: 10,
    });
    onTestFinished(() => node.stop());
    const client = new Client(node.rpcUrl);
    await client.call("mine", { blocks: 40 });
    await eventually(() => client.call("status")).toMatchObject({ earliestHeight: 31 });

    const page = await openTab(node.rpcUrl);
    await visit(page, "blocks", "Blocks");
    expect(await rowsIn(page.getByRole("main"))).toHaveLength(10);
    expect(await page.getByRole("link", { name: "Older" }).getAttribute("aria-disabled")).toBe("true");
    await visit(page, "auction/5", "Pruned");
    await visit(page, "account/dev1", "Account dev1");
    expect(await textOf(page.getByRole("main"))).toContain("has pruned any transfers from before auction 31");
    await visit(page, "", "Live chain");
    await visit(page, "block/30", "Pruned");
    expect(await textOf(page.locator(".lead"))).toMatch(
      /Block 30 is pruned: the oldest block that this node holds is 31/,
    );
    await page.getByRole("link", { name: "Go to the oldest block, 31" }).click();
    await arrival(page, "Block 31");
    expect(await page.getByRole("link", { name: "Earlier" }).getAttribute("aria-disabled")).toBe("true");
  });
});
