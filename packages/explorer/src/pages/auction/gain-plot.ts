import { dot, line, type PlotOptions, ruleX, ruleY } from "@observablehq/plot";
import { html, render } from "lit-html";
import { compact } from "../../format.ts";
import { legend } from "../../parts/layout.ts";
import { fittedPlot } from "../../parts/plot.ts";
import type { RankedBid } from "./ranking.ts";
import type { Repricer } from "./repricing/repricer.ts";
import type { GainCurve } from "./repricing/repricing.ts";
import { perSlot, type Study } from "./study.ts";

function gainPlot(auction: Study, { curve, honest, jumps }: GainCurve): PlotOptions {
  const place = { x: "bid", y: "gain" };
  const domain = curve.every(({ gain }) => gain === 0) ? [0, 1] : undefined;
  return {
    x: { label: perSlot(auction, "Bid"), tickFormat: compact, tickSpacing: 90 },
    y: { label: "Average gain", domain, grid: true, nice: true, ticks: domain ? 1 : 5, tickFormat: compact },
    marks: [
      ruleY([0], { strokeOpacity: 0.4 }),
      ruleX([honest], { x: "bid", stroke: "var(--text)", strokeOpacity: 0.35 }),
      line(curve, { ...place, curve: jumps ? "linear" : "natural", stroke: "var(--miner)", strokeWidth: 2 }),
      dot([honest], { ...place, r: 7.5, stroke: "var(--text)", className: "honest" }),
    ],
  };
}

/** Draws what a chosen bidder would gain from other bids. The last curve stays, dimmed, until the next is priced. */
export function gainPicture(auction: Study, repricer: Repricer): (chosen: RankedBid) => unknown {
  const host = document.createElement("div");
  const keys = legend(["miner", `Chance × ${auction.sized ? "slots × " : ""}(worth − price)`], ["picked", "Its worth"]);
  const note = (words: string) => html`<p class="empty muted">${words}</p>`;
  let requests = 0;
  host.className = "awaited";
  render(note("Pricing other bids…"), host);
  return (chosen) => {
    const request = ++requests;
    host.ariaBusy = "true";
    void repricer.gainCurve(chosen.index).then((gains) => {
      if (gains)
        render(fittedPlot("What the picked bidder would gain from other bids", gainPlot(auction, gains)), host);
      if (request !== requests) return;
      if (!gains) render(note("Your browser could not price other bids."), host);
      host.ariaBusy = "false";
    });
    return html`${keys}${host}`;
  };
}
