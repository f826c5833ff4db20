import { areaY, dot, line, type Markish, type PlotOptions, ruleX, ruleY } from "@observablehq/plot";
import type { AuctionView } from "@softbid/client/views";
import { compact } from "../../format.ts";
import { isSoft } from "./kind.ts";
import { type RankedBid, thinned } from "./ranking.ts";
import { gainCurve, type Pricing } from "./repricing.ts";

/** More would only hide each other. */
const MAX_DOTS_PER_OUTCOME = 300;

/** The bids that get a dot. Winners are thinned apart from the rest, so that a lone winner still shows. */
export interface Dots {
  readonly winners: readonly RankedBid[];
  readonly others: readonly RankedBid[];
  readonly all: readonly RankedBid[];
}

export function dotsFor(bids: readonly RankedBid[]): Dots {
  const [winners, others] = [true, false].map((won) =>
    thinned(
      bids.filter(({ view }) => (view.confirmed ?? false) === won),
      MAX_DOTS_PER_OUTCOME,
    ),
  );
  return { winners, others, all: [...winners, ...others].sort((a, b) => a.bid - b.bid) };
}

function bidMarks(auction: AuctionView, dots: Dots, chosen: RankedBid, y: "chance" | "price"): Markish[] {
  const place = { x: "bid", y };
  return [
    ruleY([0], { strokeOpacity: 0.4 }),
    ruleX([chosen], { x: "bid", stroke: "var(--text)", strokeOpacity: 0.35 }),
    // Under a rival rule, equal bids can fare differently, so there is no curve.
    isSoft(auction) ? line(dots.all, { ...place, stroke: "var(--lost)", strokeWidth: 1 }) : null,
    dot(dots.others, {
      ...place,
      r: 2.5,
      stroke: "var(--lost)",
      strokeWidth: 1,
      fill: "var(--card)",
      className: "others",
    }),
    dot(dots.winners, {
      ...place,
      r: 4,
      fill: "var(--accent)",
      stroke: "var(--card)",
      strokeWidth: 0.75,
      className: "winners",
    }),
    dot([chosen], { ...place, r: 7.5, stroke: "var(--text)" }),
  ];
}

/** Reaches the cap, unless the bids are so far below it that they would all sit in one corner. */
function bidAxis({ maxBid }: AuctionView, { all }: Dots) {
  const highest = all[all.length - 1].bid;
  const end = highest > 0 && highest < Number(maxBid) / 2 ? highest : Number(maxBid);
  return { label: "Bid", domain: [0, end], tickFormat: compact, tickSpacing: 90 };
}

/** Reaches certainty, unless there are so many bids per slot that the curve would lie flat. */
function chanceAxis({ all }: Dots) {
  const best = Math.max(...all.map(({ chance }) => chance));
  const end = best > 0 && best < 0.25 ? best : 1;
  return { label: "Chance", domain: [0, end], nice: true, grid: true, ticks: 5, tickFormat: "~%" };
}

export function chancePlot(auction: AuctionView, dots: Dots, chosen: RankedBid): PlotOptions {
  return {
    x: bidAxis(auction, dots),
    y: chanceAxis(dots),
    marks: bidMarks(auction, dots, chosen, "chance"),
  };
}

export function pricePlot(auction: AuctionView, dots: Dots, chosen: RankedBid): PlotOptions {
  const x = bidAxis(auction, dots);
  const wholeBid = x.domain.map((amount) => [amount, amount]);
  return {
    x,
    y: { label: "Price", grid: true, ticks: 5, tickFormat: compact },
    marks: [
      isSoft(auction)
        ? areaY(dots.all, { x: "bid", y1: "price", y2: "bid", fill: "var(--accent)", fillOpacity: 0.1 })
        : null,
      line(wholeBid, { strokeDasharray: "4 4", strokeWidth: 1 }),
      ...bidMarks(auction, dots, chosen, "price"),
    ],
  };
}

export function gainPlot(pricing: Pricing, chosen: RankedBid): PlotOptions {
  const { curve, honest } = gainCurve(pricing, chosen.index);
  const place = { x: "bid", y: "gain" };
  return {
    x: { label: "Bid", tickFormat: compact, tickSpacing: 90 },
    y: { label: "Average gain", grid: true, nice: true, ticks: 5, tickFormat: compact },
    marks: [
      ruleY([0], { strokeOpacity: 0.4 }),
      ruleX([honest], { x: "bid", stroke: "var(--text)", strokeOpacity: 0.35 }),
      line(curve, { ...place, curve: "natural", stroke: "var(--miner)", strokeWidth: 2 }),
      dot([honest], { ...place, r: 7.5, stroke: "var(--text)" }),
    ],
  };
}
