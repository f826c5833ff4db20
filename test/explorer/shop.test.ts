import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { Wallet } from "../../dist/lib/client.js";
import { quietDevnet } from "../faults/wallet-support.ts";
import { sandbox } from "../support/sandbox.ts";
import { HAS_OPENSSL, tlsProxy } from "../support/tls-proxy.ts";
import { describeInBrowser, eventually, openTab, textOf } from "./browser.ts";

/** The check of the tarball names the copy in a stranger's project, where `softbid` is the installed package. */
const SHOP = process.env.SOFTBID_SHOP ?? "examples/shop";

describeInBrowser("the example shop, behind a TLS proxy", () => {
  test.skipIf(!HAS_OPENSSL)("takes a payment, and matches it to its order by the memo", async () => {
    const { devnet, alice, bob, mine } = await quietDevnet();
    const bundle = await build({ entryPoints: [join(SHOP, "shop.js")], bundle: true, format: "esm", write: false });
    const { url } = await tlsProxy(devnet.rpcUrl, "sesame", {
      "/index.html": ["text/html", readFileSync(join(SHOP, "index.html"))],
      "/bundle.js": ["text/javascript", bundle.outputFiles[0].text],
    });
    const page = await openTab(url, { ignoreHTTPSErrors: true });
    const status = () => textOf(page.getByRole("status"));
    await page.goto("/index.html");
    const order = await textOf(page.locator("#order:not(:empty)"));

    // Neither the right memo on too little, nor the full price for another order, pays this one.
    const other = await Wallet.open(devnet.client, { dir: sandbox().dir });
    const ids = [];
    for (const decoy of [
      { amount: 249n, memo: order },
      { amount: 250n, memo: "tea-other" },
    ]) {
      ids.push(await other.commit({ from: alice, to: bob.address, bid: 9n, ...decoy }));
    }
    await Promise.all([...ids.map((id) => other.finish(id)), mine(3)]);

    await page.reload();
    await page.getByLabel("Your secret key").fill(alice.secretKey);
    await page.getByRole("button", { name: "Pay" }).click();
    await eventually(async () => (await devnet.client.call("mempool")).pending).toBe(1);
    const [{ id }] = (await devnet.client.call("mempool")).commitments;
    await page.reload();
    await mine(3);
    await eventually(status).toBe(`Order ${order} is paid, by transfer ${id.slice(0, 8)}.`);
    expect(await devnet.client.call("tx", { id })).toMatchObject({
      recipient: bob.address,
      amount: "250",
      memo: order,
    });
    expect(await page.getByRole("button", { name: "Pay" }).isVisible()).toBe(false);
  });
});
