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

function queuePlot(auction: Study, slots: number, picked: Place, marks: Markish[]): PlotOptions {
  const { terms, ranking } = auction;
  const ceiling = MAX_EDGES_SHOWN * Math.max(edgeOf(auction), terms.level) || Number.POSITIVE_INFINITY;
  const highest = Math.max(ranking[ranking.length - 1].bid, terms.level) || 1;
  const spot = picked.start < slots ? [[(picked.start + Math.min(picked.end, slots)) / 2, picked.ranked.bid]] : [];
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
  const { k, terms, slotsOpened } = auction;
  const queue = queueOf(auction);
  const span = Math.max(Math.min(slotsOpened, MAX_BLOCKS_SHOWN * k), 1.2 * k);
  const wins = ({ ranked: { view, chance } }: Place) => view.confirmed ?? chance > 0;
  const [winners, others] = [queue.filter(wins), queue.filter((place) => !wins(place))].map((places) =>
    barsOf(places, span),
  );
  const inBlock = barsOf(queue, k);

  const bid: Height = ({ bid }) => bid;
  const price: Height = ({ price }) => price;
  const minerPay: Height = ({ bid }) => Math.min(bid, terms.level);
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
    bars(inBlock, "earned", "var(--miner)", minerPay),
  ];

  const picture =
    (description: string, keys: unknown, width: number, marks: () => Markish[]): Pictures["chance"] =>
    (chosen, choose) => {
      const picked = queue.find(({ ranked }) => ranked === chosen) as Place;
      const point = (slot: number) =>
        choose(queue.length - 1 - queue.findLastIndex(({ start }) => start <= Math.max(slot, 0)));
      return html`${keys}${fittedPlot(description, queuePlot(auction, width, picked, marks()), point)}`;
    };
  const [won, lost] = auction.phase === "settled" ? ["Won", "Lost"] : ["Can win", "Cannot win"];
  return {
    shown: winners.length + others.length,
    chance: picture(
      "The bids in order, against the size of the block",
      legend(["won", won], ["faint", lost], ["dashed", "Level P"]),
      span,
      outcomes,
    ),
    price: picture(
      "Each winning bid, split into the miner's pay, the burn and what the bidder keeps",
      legend(["miner", "To the miner"], ["burn", "Burnt"], ["kept", "Bidder keeps"]),
      k,
      shares,
    ),
  };
}
