import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { priceBids } from "../../dist/lib/mechanism.js";
import { SHAPES, seededUniform } from "../../packages/mechanism/src/testing/bids.ts";
import { describeInBrowser, openTab } from "./browser.ts";

const BUNDLE = new URL("../../dist/lib/mechanism.js", import.meta.url);

/** Few bids, few slots, few losers and many of each take different paths through the pricing. */
const SIZES = [
  { n: 6, k: 2, m: 20 },
  { n: 40, k: 1, m: 0 },
  { n: 200, k: 50, m: 4 },
  { n: 3000, k: 2990, m: 0.5 },
  { n: 20_000, k: 5000, m: 4 },
];

const base64 = (values) => Buffer.from(Float64Array.from(values).buffer).toString("base64");

/** Runs in the page. Numbers cross as bytes, so that no bit depends on how they are printed. */
function priceInPage({ bids, parameters }) {
  const bytes = Uint8Array.from(atob(bids), (character) => character.charCodeAt(0));
  const { allocation, price, minerRevenue } = globalThis.priceBids(new Float64Array(bytes.buffer), parameters);
  const results = new Uint8Array(Float64Array.from([...allocation, ...price, minerRevenue]).buffer);
  return btoa(Array.from(results, (byte) => String.fromCharCode(byte)).join(""));
}

describeInBrowser("softbid/mechanism in a browser", () => {
  test("the published file gives the same bits as on Node", async () => {
    const page = await openTab("null");
    const source = `data:text/javascript;base64,${readFileSync(BUNDLE, "base64")}`;
    await page.evaluate(`import("${source}").then(({ priceBids }) => void Object.assign(globalThis, { priceBids }))`);

    const uniform = seededUniform(1);
    for (const [name, shape] of Object.entries(SHAPES)) {
      for (const { n, k, m } of SIZES) {
        const bids = shape(n, k, uniform);
        const parameters = { k, m, h: k / (3 * n), c: 1 / 3 };
        const { allocation, price, minerRevenue } = priceBids(bids, parameters);
        const inBrowser = await page.evaluate(priceInPage, { bids: base64(bids), parameters });
        expect(inBrowser === base64([...allocation, ...price, minerRevenue]), `${n} bids, ${name}`).toBe(true);
      }
    }
  });
});
