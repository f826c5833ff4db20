import type { AuctionView } from "@softbid/client/rpc";
import { type Auction, ruleNamed } from "@softbid/mechanism";
import { auctionsLeft } from "../ranking.ts";

const TOLERANCE = 1e-9;
/** Each step prices the whole auction again. */
const EVEN_STEPS = 16;
const STEPS_AT_JUMPS = 40;

/** What the node gave its fee rule, and what it says came back. */
export interface Pricing {
  readonly mechanism: string;
  readonly rulesVersion: number;
  readonly input: Auction;
  readonly allocation: Float64Array;
  readonly price: Float64Array;
}

export interface Gain {
  readonly bid: number;
  readonly chance: number;
  /** For all its slots, averaged over the draw. */
  readonly gain: number;
}

export interface GainCurve {
  readonly curve: readonly Gain[];
  readonly honest: Gain;
  /** Whether the chance rises in jumps, as it does where the highest bids win. */
  readonly jumps: boolean;
}

export function pricingOf({ mechanism, bids, maxBid, k, terms }: AuctionView, rulesVersion: number): Pricing {
  const column = (field: "bid" | "tip" | "allocation" | "price") =>
    Float64Array.from(bids, (bid) => Number(bid[field]));
  const amounts = column("bid");
  const tips = column("tip").map((tip, at) => Math.min(tip, amounts[at]));
  const sizes = bids.some(({ slots }) => slots > 1) ? Uint32Array.from(bids, ({ slots }) => slots) : undefined;
  const standing = bids.some(auctionsLeft) ? Uint32Array.from(bids, auctionsLeft) : undefined;
  const input = { k, maxBid: Number(maxBid), tick: 1, terms, bids: amounts, tips, sizes, standing };
  return { mechanism, rulesVersion, input, allocation: column("allocation"), price: column("price") };
}

/** Whether the rule gives the node's chances and prices. */
export function repricesAlike({ mechanism, rulesVersion, input, allocation, price }: Pricing): boolean {
  const quote = ruleNamed(mechanism, rulesVersion).quote(input);
  // The chain rounds prices up to a whole unit.
  return allocation.every(
    (chance, at) =>
      Math.abs(chance - quote.allocation[at]) <= TOLERANCE &&
      Math.abs(price[at] - quote.price[at]) <= 1 + input.maxBid * TOLERANCE,
  );
}

/** Halves the step that hides the most, again and again, so that a jump is drawn upright. */
function sharpen(curve: Gain[], gainAt: (bid: number) => Gain): void {
  for (let step = 0; step < STEPS_AT_JUMPS; step++) {
    const doubts = curve.slice(1).map(({ bid, chance }, at) => (bid - curve[at].bid - 1) * (chance - curve[at].chance));
    const worst = doubts.indexOf(Math.max(...doubts));
    if (!(doubts[worst] > 0)) return;
    curve.splice(worst + 1, 0, gainAt(Math.round((curve[worst].bid + curve[worst + 1].bid) / 2)));
  }
}

/** What one bidder would gain from other bids, up to twice its own, if its transfer is worth just what it bid. */
export function gainCurve({ mechanism, rulesVersion, input }: Pricing, index: number): GainCurve {
  const rule = ruleNamed(mechanism, rulesVersion);
  const worth = input.bids[index];
  const slots = input.sizes?.[index] ?? 1;
  const gainAt = (bid: number): Gain => {
    const { allocation, price } = rule.quote({ ...input, bids: input.bids.with(index, bid) });
    return { bid, chance: allocation[index], gain: slots * allocation[index] * (worth - price[index]) };
  };
  const end = Math.min(input.maxBid, 2 * worth) || input.maxBid;
  const curve = Array.from({ length: EVEN_STEPS + 1 }, (_, step) => gainAt(end * (step / EVEN_STEPS)));
  const honest = gainAt(worth);
  if (rule.about.family !== "plateau") return { curve, honest, jumps: false };

  // Between the jumps, the gain bends only at the level.
  curve.push(honest, gainAt(Math.min(input.terms.level, end)));
  sharpen(
    curve.sort((a, b) => a.bid - b.bid),
    gainAt,
  );
  return { curve, honest, jumps: true };
}
