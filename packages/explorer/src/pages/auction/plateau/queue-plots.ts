import { dot, type Markish, type PlotOptions, ruleX, ruleY, text } from "@observablehq/plot";
import { html } from "lit-html";
import { compact } from "../../../format.ts";
import { legend } from "../../../parts/layout.ts";
import { fittedPlot } from "../../../parts/plot.ts";
import type { Pictures } from "../explanation.ts";
import { perSlot, type Study } from "../study.ts";
import { bars, barsOf, type Height } from "./bars.ts";
import { edgeOf, type Place, queueOf } from "./measures.ts";

/** A longer queue is cut short, or the block would shrink to a sliver. */
const MAX_BLOCKS_SHOWN = 3;
/** Real bids have a long tail, and the tallest would flatten the prices. */
const MAX_EDGES_SHOWN = 8;

const label = (words: string, place: object) =>
  text([words], { fill: "var(--text)", stroke: "var(--card)", fontWeight: 600, ...place });

function queuePlot(auction: Study, slots: number, picked: Place | undefined, marks: Markish[]): PlotOptions {
  const { terms, ranking } = auction;
  const ceiling = MAX_EDGES_SHOWN * Math.max(edgeOf(auction), terms.level) || Number.POSITIVE_INFINITY;
  const highest = Math.max(ranking[ranking.length - 1].bid, terms.level) || 1;
  const spot =
    picked && picked.start < slots ? [[(picked.start + Math.min(picked.end, slots)) / 2, picked.ranked.bid]] : [];
  return {
    x: {
      label: "Slots, highest bid first",
      domain: [0, slots],
      tickFormat: (slot) => (slot % 1 ? "" : compact(slot)),
      tickSpacing: 70,
    },
    y: {
      label: `${perSlot(auction, "Bid")}${highest > ceiling ? ", with the tallest cut short" : ""}`,
      domain: [0, Math.min(highest, ceiling)],
      nice: highest <= ceiling,
      clamp: true,
      grid: true,
      ticks: 5,
      tickFormat: compact,
    },
    marks: [
      ...marks,
      ruleY([0], { strokeOpacity: 0.4 }),
      ruleY([terms.level], { stroke: "var(--text)", strokeDasharray: "4 4" }),
      label("P", { frameAnchor: "right", y: terms.level, dx: 12 }),
      dot(spot, { r: 7.5, stroke: "var(--text)" }),
    ],
  };
}

/** The bids as bars in a queue, as wide as their slots, so that an area is an amount of money. */
export function queuePictures(auction: Study): Pictures {
  const { k, terms, slotsOpened, ranking, minerLostPay } = auction;
  const settled = auction.phase === "settled";
  const queue = queueOf(ranking);
  const span = Math.max(Math.min(slotsOpened, MAX_BLOCKS_SHOWN * k), 1.2 * k);
  const wins = ({ ranked: { view, chance } }: Place) => view.confirmed ?? chance > 0;
  const [winners, others] = [queue.filter(wins), queue.filter((place) => !wins(place))].map((places) =>
    barsOf(places, span),
  );
  // Until the draw, the edge pays for the share of it that fits, on average. After it, for all its slots or for none.
  const payers = settled ? queueOf(ranking.filter(({ view }) => view.confirmed)) : queue;
  const paidSlots = Math.max(k, auction.slotsUsed ?? 0);
  const inBlock = barsOf(payers, paidSlots);

  const bid: Height = ({ bid }) => bid;
  const price: Height = ({ price }) => price;
  const minerPay: Height = ({ bid }) => (minerLostPay ? 0 : Math.min(bid, terms.level));
  const outcomes = () => [
    bars(others, "others", "var(--faint)", bid),
    bars(winners, "winners", "var(--accent)", bid),
    ruleX([k], { stroke: "var(--text)" }),
    label("End of block", {
      x: k,
      frameAnchor: "bottom",
      dy: -5,
      textAnchor: span < 2 * k ? "end" : "start",
      dx: span < 2 * k ? -5 : 5,
    }),
    slotsOpened < k ? null : label("Edge", { x: k, y: edgeOf(auction), textAnchor: "start", dx: 10, dy: -6 }),
  ];
  const shares = () => [
    bars(inBlock, "kept", "var(--kept)", bid, price),
    bars(inBlock, "burnt", "var(--burn)", price, minerPay),
    minerLostPay ? null : bars(inBlock, "earned", "var(--miner)", minerPay),
  ];

  const picture =
    (description: string, keys: unknown, places: Place[], width: number, marks: () => Markish[]): Pictures["chance"] =>
    (chosen, choose) => {
      const picked = places.find(({ ranked }) => ranked === chosen);
      const point = (slot: number) => {
        const under = places.findLast(({ start }) => start <= Math.max(slot, 0));
        if (under) choose(ranking.indexOf(under.ranked));
      };
      return html`${keys}${fittedPlot(description, queuePlot(auction, width, picked, marks()), point)}`;
    };
  const [won, lost] = settled ? ["Won", "Lost"] : ["Can win", "Cannot win"];
  return {
    shown: winners.length + others.length,
    chance: picture(
      "The bids in order, against the size of the block",
      legend(["won", won], ["faint", lost], ["dashed", "Level P"]),
      queue,
      span,
      outcomes,
    ),
    price: picture(
      "Each winning bid, split into the miner's pay, the burn and what the bidder keeps",
      legend(!minerLostPay && ["miner", "To the miner"], ["burn", "Burnt"], ["kept", "Bidder keeps"]),
      payers,
      paidSlots,
      shares,
    ),
  };
}
