/** The bids from outside the coalition. */
import type { Cohort } from "../demand/cohort.ts";
import { type Distribution, firstAtLeast } from "../demand/distributions.ts";
import { deriveSeed, seededRandomness, stratifiedRanks } from "../random.ts";
import { range } from "../statistics.ts";
import type { Others, Setting, WholeAuctions } from "./setting.ts";

/** A user knows which of this many equal parts of the demand its value lies in. */
const BANDS = 8;

export function wholeAuctions(blocks: readonly Cohort[], distribution: Distribution): WholeAuctions {
  const edges = Float64Array.from(new Set(range(BANDS).map((band) => distribution((band + 1) / BANDS))));
  const bandOf = (value: number) => Math.min(firstAtLeast(edges, value), edges.length - 1);
  const counts = blocks.map(({ values }) => {
    const inBand = new Uint32Array(edges.length);
    for (const value of values) inBand[bandOf(value)]++;
    return inBand;
  });
  return { blocks, bandOf, counts, share: 1 };
}

/** In random order, and without one user from each of these bands, whose place the coalition's takes. */
function othersIn(whole: WholeAuctions, block: number, bands: readonly number[], maxBid: number, seed: number): Others {
  const { values, sizes } = whole.blocks[block];
  const luck = seededRandomness(seed);
  const order: number[] = [];
  for (let user = 0; user < values.length; user++) {
    const place = Math.floor(luck(user) * (user + 1));
    order[user] = order[place];
    order[place] = user;
  }
  for (const band of bands)
    order.splice(
      order.findIndex((user) => whole.bandOf(values[user]) === band),
      1,
    );
  const staying = order.slice(0, Math.max(Math.ceil(whole.share * values.length) - bands.length, 0));
  return {
    bids: Float64Array.from(staying, (user) => Math.min(values[user], maxBid)),
    sizes: sizes && Uint32Array.from(staying, (user) => sizes[user]),
  };
}

/** A value says something of its auction, so each is as likely as the ways in which it holds users of these values. */
function drawWhole(whole: WholeAuctions, values: readonly number[], maxBid: number, seed: number, auctions: number) {
  const bands = values.map(whole.bandOf);
  const taken = bands.map((band, user) => bands.slice(0, user).filter((other) => other === band).length);
  let total = 0;
  const reach = Float64Array.from(whole.counts, (inBand) => {
    total += bands.reduce((ways, band, user) => ways * Math.max(inBand[band] - taken[user], 0), 1);
    return total;
  });
  return stratifiedRanks(seed, total > 0 ? auctions : 0, 1).map(([rank], index) =>
    othersIn(whole, firstAtLeast(reach, rank * total), bands, maxBid, deriveSeed(seed, "order", index)),
  );
}

function drawIndependent({ bidders, distribution, sizesAt }: Setting, users: number, seed: number, auctions: number) {
  return stratifiedRanks(seed, auctions, bidders - users).map(
    (ranks, index): Others => ({
      bids: ranks.map(distribution),
      sizes: sizesAt?.(ranks, deriveSeed(seed, "sizes", index)),
    }),
  );
}

/** For each of some auctions, the bids that users of these values meet. None if no auction holds such users. */
export function drawOthers(setting: Setting, values: readonly number[], seed: number, auctions: number): Others[] {
  const { whole, market, queues, firstRival } = setting;
  const drawn = whole
    ? drawWhole(whole, values, market.maxBid, seed, auctions)
    : drawIndependent(setting, values.length, seed, auctions);
  const luck = seededRandomness(deriveSeed(seed, "queue"));
  return drawn.map(({ bids, sizes }, index) => ({
    bids: firstRival ? Float64Array.from([firstRival.bid, ...bids]) : bids,
    sizes: firstRival ? Uint32Array.from([firstRival.size, ...(sizes ?? bids.map(() => 1))]) : sizes,
    queue: queues?.[Math.floor(luck(index) * queues.length)],
  }));
}

/** The arrivals of auctions in a row. */
export function drawRun(setting: Setting, seed: number, auctions: number): Others[] {
  const { whole, market } = setting;
  if (!whole) return drawIndependent(setting, 0, seed, auctions);
  const first = Math.floor(seededRandomness(seed)(0) * whole.blocks.length);
  return range(auctions).map((index) =>
    othersIn(whole, (first + index) % whole.blocks.length, [], market.maxBid, deriveSeed(seed, "order", index)),
  );
}

/** Those at these places, beside the same queue. */
export function pickOthers({ bids, sizes, queue }: Others, places: readonly number[]): Others {
  return {
    bids: Float64Array.from(places, (i) => bids[i]),
    sizes: sizes && Uint32Array.from(places, (i) => sizes[i]),
    queue,
  };
}

export function highestFirst(others: Others): Others {
  const { bids, sizes } = others;
  if (!sizes) return { ...others, bids: bids.toSorted().reverse() };
  return pickOthers(
    others,
    [...bids.keys()].sort((a, b) => bids[b] - bids[a]),
  );
}
