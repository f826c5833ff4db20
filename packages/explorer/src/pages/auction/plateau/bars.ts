import { rect } from "@observablehq/plot";
import { type RankedBid, thinned } from "../ranking.ts";
import type { Place } from "./measures.ts";

/** More would be thinner than a pixel. */
const MAX_BARS = 200;
/** Gaps between more would hide the bars. */
const MAX_PARTED_BARS = 40;

/** Each bar stretches over the bids that were left out after it. */
export function barsOf(places: readonly Place[], limit: number): Place[] {
  const kept = thinned(
    places.filter(({ start }) => start < limit),
    MAX_BARS,
  );
  return kept.map((place, at) => ({ ...place, end: Math.min(kept[at + 1]?.start ?? place.end, limit) }));
}

export type Height = (bid: RankedBid) => number;

export function bars(places: readonly Place[], className: string, fill: string, top: Height, bottom: Height = () => 0) {
  const [y1, y2] = [bottom, top].map((height) => (place: Place) => height(place.ranked));
  const parted = places.length <= MAX_PARTED_BARS && { stroke: "var(--card)", strokeWidth: 0.5 };
  return rect(places, {
    x1: "start",
    x2: "end",
    y1,
    y2,
    fill,
    className,
    shapeRendering: parted ? "auto" : "crispEdges",
    ...parted,
  });
}
