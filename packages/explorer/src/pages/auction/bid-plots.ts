import { areaY, dot, line, type PlotOptions, ruleX, ruleY } from "@observablehq/plot";
import { html } from "lit-html";
import { compact, whole } from "../../format.ts";
import { legend } from "../../parts/layout.ts";
import { fittedPlot } from "../../parts/plot.ts";
import type { Pictures } from "./explanation.ts";
import { nearestRank, type RankedBid, thinned } from "./ranking.ts";
import { offeredTip, perSlot, ranksByTip, type Study } from "./study.ts";

/** More would only hide each other. */
const MAX_DOTS_PER_OUTCOME = 300;

/** The bids that get a dot. Winners are thinned apart from the rest, so that a lone winner still shows. */
interface Dots {
  readonly winners: readonly RankedBid[];
  readonly others: readonly RankedBid[];
  readonly all: readonly RankedBid[];
}

function dotsFor(bids: readonly RankedBid[]): Dots {
  const [winners, others] = [true, false].map((won) =>
    thinned(
      bids.filter(({ view }) => (view.confirmed ?? false) === won),
      MAX_DOTS_PER_OUTCOME,
    ),
  );
  return { winners, others, all: [...winners, ...others].sort((a, b) => a.bid - b.bid) };
}

/** Under a rival rule, or with several sizes, equal bids can fare differently. */
const hasCurve = ({ family, sized }: Study) => family === "soft" && !sized;

/** A dot's area grows more slowly than its slots, or the largest would hide the rest. */
const radius =
  (ofOneSlot: number) =>
  ({ slots }: RankedBid) =>
    ofOneSlot + 0.7 * Math.log2(slots);

function bidMarks(auction: Study, dots: Dots, chosen: RankedBid, y: "chance" | "price" | ((bid: RankedBid) => number)) {
  // A bid that cannot win has no price.
  const place = { x: "bid", y, filter: ({ chance }: RankedBid) => y !== "price" || chance > 0 };
  return [
    ruleY([0], { strokeOpacity: 0.4 }),
    ruleX([chosen], { x: "bid", stroke: "var(--text)", strokeOpacity: 0.35 }),
    hasCurve(auction) ? line(dots.all, { ...place, stroke: "var(--lost)", strokeWidth: 1 }) : null,
    dot(dots.others, {
      ...place,
      r: radius(2.5),
      stroke: "var(--lost)",
      strokeWidth: 1,
      fill: "var(--card)",
      className: "others",
    }),
    dot(dots.winners, {
      ...place,
      r: radius(auction.sized ? 3 : 4),
      fill: "var(--accent)",
      stroke: "var(--card)",
      strokeWidth: 0.75,
      className: "winners",
    }),
    dot([chosen], { ...place, r: radius(7.5), stroke: "var(--text)" }),
  ];
}

/** Reaches the cap, unless the bids are so far below it that they would all sit in one corner. */
function bidAxis(auction: Study, { all }: Dots) {
  const cap = Number(auction.maxBid);
  const highest = Math.max(all[all.length - 1].bid, auction.baseFee ?? 0);
  const end = highest > 0 && highest < cap / 2 ? highest : Math.max(cap, highest);
  return { label: perSlot(auction, "Bid"), domain: [0, end], tickFormat: compact, tickSpacing: 90 };
}

/** Reaches certainty, unless there are so many bids per slot that the curve would lie flat. */
function chanceAxis({ all }: Dots) {
  const best = Math.max(...all.map(({ chance }) => chance));
  const end = best > 0 && best < 0.25 ? best : 1;
  return { label: "Chance", domain: [0, end], nice: true, grid: true, ticks: 5, tickFormat: "~%" };
}

function tipAxis(auction: Study, { all }: Dots) {
  const end = Math.max(...all.map((bid) => offeredTip(auction, bid))) || 1;
  const tickFormat = (tip: number) => (tip % 1 ? "" : compact(tip));
  return { label: perSlot(auction, "Tip offered"), domain: [0, end], nice: true, grid: true, ticks: 5, tickFormat };
}

const BASE_FEE_LINE = { stroke: "var(--burn)", strokeWidth: 2, className: "base-fee" };
const baseFeeOf = ({ baseFee }: Study) => (baseFee === undefined ? [] : [baseFee]);

/** Where tips decide, a plot of the chance alone would show high bids losing for no reason. */
function chancePlot(auction: Study, dots: Dots, chosen: RankedBid): PlotOptions {
  const byTip = ranksByTip(auction);
  return {
    x: bidAxis(auction, dots),
    y: byTip ? tipAxis(auction, dots) : chanceAxis(dots),
    r: { type: "identity" },
    marks: [
      ruleX(baseFeeOf(auction), BASE_FEE_LINE),
      bidMarks(auction, dots, chosen, byTip ? (bid) => offeredTip(auction, bid) : "chance"),
    ],
  };
}

function pricePlot(auction: Study, dots: Dots, chosen: RankedBid): PlotOptions {
  const x = bidAxis(auction, dots);
  const wholeBid = x.domain.map((amount) => [amount, amount]);
  return {
    x,
    y: { label: perSlot(auction, "Price"), grid: true, ticks: 5, tickFormat: compact },
    r: { type: "identity" },
    marks: [
      hasCurve(auction)
        ? areaY(dots.all, { x: "bid", y1: "price", y2: "bid", fill: "var(--accent)", fillOpacity: 0.1 })
        : null,
      ruleY(baseFeeOf(auction), BASE_FEE_LINE),
      line(wholeBid, { strokeDasharray: "4 4", strokeWidth: 1 }),
      ...bidMarks(auction, dots, chosen, "price"),
    ],
  };
}

/** A dot for each bid. */
export function dotPictures(auction: Study): Pictures {
  const dots = dotsFor(auction.ranking);
  const settled = auction.phase === "settled";
  const keys = [
    settled && (["won", "Won"] as const),
    ["lost", settled ? "Lost" : "Awaits the draw"],
    auction.baseFee !== undefined && (["burn", `Base fee ${whole(Math.round(auction.baseFee))}`] as const),
  ] as const;
  const decides = ranksByTip(auction) ? "The tip offered" : "The chance of winning";
  const rankAt = (amount: number) => nearestRank(auction.ranking, amount);
  return {
    shown: dots.all.length,
    chance: (chosen, choose) => html`
      ${legend(...keys, auction.sized && ["larger", "More slots"])}
      ${fittedPlot(`${decides} against the bid`, chancePlot(auction, dots, chosen), (x) => choose(rankAt(x)))}`,
    price: (chosen, choose) => html`
      ${legend(...keys, ["dashed", "The whole bid"], hasCurve(auction) && ["discount", "Discount"])}
      ${fittedPlot("The price against the bid", pricePlot(auction, dots, chosen), (x) => choose(rankAt(x)))}`,
  };
}
