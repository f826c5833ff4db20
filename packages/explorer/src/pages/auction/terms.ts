import type { AuctionView } from "@softbid/client/views";
import { html, nothing } from "lit-html";
import { significant, whole } from "../../format.ts";
import { facts } from "../../parts/layout.ts";
import { pricingOf, repricesAlike } from "./repricing.ts";

const LABELS = new Map([
  ["m", "Sharpness, m"],
  ["c", "Expected (bid ÷ cap)², c"],
  ["L", "Revenue level, L"],
  ["lambda", "Bids per slot for revenue, λ"],
  ["baseFee", "Base fee"],
  ["price", "Posted price"],
  ["alpha", "Speed of the price, α"],
  ["gamma", "Miner's share, γ"],
  ["coalition", "Largest coalition"],
]);

/** These say how later auctions get their terms, and play no part in this one. */
const SWITCHES = ["trackC", "fixedL"];

const readable = (value: number) => (Math.abs(value) >= 1000 ? whole(Math.round(value)) : significant(value));

function secondOpinion(auction: AuctionView) {
  const pricing = pricingOf(auction);
  if (!pricing) return nothing;
  return repricesAlike(auction, pricing)
    ? "Your browser has priced these bids again, and got the same chances and prices."
    : html`<strong>Your browser has priced these bids again, and disagrees with the node. Run <code>softbid verify</code>.</strong>`;
}

export function terms(auction: AuctionView) {
  const { mechanism, k, maxBid, h, capped } = auction;
  const fixed = Object.entries(auction.terms).filter(([name]) => !SWITCHES.includes(name));
  return html`
    <p>The rule's terms were fixed before anyone could read a bid. ${secondOpinion(auction)}</p>
    <div class="columns">${facts(
      ["Fee rule", mechanism],
      ["Slots, k", whole(k)],
      ["Bid cap", whole(maxBid)],
      ...fixed.map(([name, value]) => [LABELS.get(name) ?? name, readable(value)] as const),
      h !== null && ["Resulting revenue scale, h", `${significant(h)}${capped ? ", lowered by the safety net" : ""}`],
    )}</div>`;
}
