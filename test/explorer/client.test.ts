/** The built client where it meets other worlds: a browser, a TLS proxy and a `fetch` of the user's. */
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { Client } from "../../dist/lib/client.js";
import { quietDevnet } from "../faults/wallet-support.ts";
import { sandbox } from "../support/sandbox.ts";
import { HAS_OPENSSL, tlsProxy } from "../support/tls-proxy.ts";
import { describeInBrowser, openTab } from "./browser.ts";

describeInBrowser("softbid/client in a page", () => {
  test.skipIf(!HAS_OPENSSL)(
    "commits through a TLS proxy that refuses its socket, and reveals after a reload",
    async () => {
      const { devnet, alice, bob, mine } = await quietDevnet();
      const { url } = await tlsProxy(devnet.rpcUrl, "sesame", {
        "/shop": ["text/html", "<title>Shop</title>"],
        "/client.js": ["text/javascript", readFileSync("dist/browser/client.js")],
      });
      const page = await openTab(url, { ignoreHTTPSErrors: true });
      const open = `const { Client, Wallet, accountOf } = await import("/client.js");
      const wallet = await Wallet.open(new Client(location.origin, { headers: { "x-token": "sesame" } }));`;
      const inPage = (code) => page.evaluate(`(async () => { ${open} ${code} })()`);
      await page.goto("/shop");
      const transfer = `{ from: accountOf("${alice.secretKey}"), to: "${bob.address}", amount: 7n, bid: 900000n }`;
      const id = await inPage(`return wallet.commit(${transfer})`);
      await page.reload();
      const [sent] = await Promise.all([inPage("return wallet.finish(wallet.unfinished()[0])"), mine(3)]);
      expect(sent).toMatchObject({ id, status: "confirmed", amount: "7" });
      expect(await inPage("return wallet.unfinished()")).toEqual([]);
    },
  );
});

test.skipIf(!HAS_OPENSSL)("in Node, calls and the socket both carry a proxy's headers over TLS", async () => {
  const { devnet, alice, bob } = await quietDevnet({ mining: "auto" });
  const { url, certificate, sockets } = await tlsProxy(devnet.rpcUrl, "sesame");
  const program = `import { Client, Wallet } from "softbid/client";
    await new Client("${url}").call("status").catch(({ message }) => console.log(message));
    const wallet = await Wallet.open(new Client("${url.replace("https", "wss")}", { headers: { "x-token": "sesame" } }));
    console.log((await wallet.send({ from: ${JSON.stringify(alice)}, to: "${bob.address}", amount: 7n, bid: 9n })).status);`;
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: certificate, SOFTBID_WALLET: sandbox().dir };
  const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "--eval", program], { env });
  expect(stdout).toMatch(/wants other headers \(HTTP 401\).*\nconfirmed\n$/);
  expect(sockets).toHaveLength(1);
});

test("a client calls through the fetch that it is given, and keeps a password out of its address", async () => {
  const { devnet } = await quietDevnet();
  const seen = [];
  const spy = (url, request) => seen.push(request.headers.authorization) && fetch(url, request);
  const client = new Client(devnet.rpcUrl.replace("//", "//Aladdin:open%20sesame@"), { fetch: spy });
  expect(await client.call("status")).toMatchObject({ height: 0 });
  // The example of RFC 7617.
  expect(seen).toEqual(["Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ=="]);
  expect(client.url).toBe(`${devnet.rpcUrl}/`);
});
