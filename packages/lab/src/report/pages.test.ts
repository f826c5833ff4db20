import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { sweep } from "../public.ts";
import { sweepPage } from "./pages.ts";

test("in a sweep's plots, rules with the very same figures each have a named panel and a line of their own", async () => {
  const mechanisms = ["plateau", "second-price", "eip1559", "eip4844"];
  const page = sweepPage(await sweep({ mechanisms, bidders: [20, 40], blockSize: 5, auctions: 5, threads: 1 }));
  const plots = [...parseHTML(page).document.querySelectorAll("svg")];
  expect(plots).toHaveLength(4);
  for (const plot of plots) {
    const placesOf = (label) =>
      [...plot.querySelectorAll(`[aria-label="${label}"] > g`)].map((panel) => panel.getAttribute("transform"));
    expect([...plot.querySelectorAll('[aria-label="text"] text')].map((text) => text.textContent).sort()).toEqual(
      mechanisms.toSorted(),
    );
    expect(new Set(placesOf("dot")).size).toBe(mechanisms.length);
  }
});
