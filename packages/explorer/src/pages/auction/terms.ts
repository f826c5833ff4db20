import type { AuctionView } from "@softbid/node/client/views";
import { html, nothing } from "lit-html";
import { significant, whole } from "../../format.ts";
import { facts } from "../../parts/layout.ts";
import { repricesAlike } from "./repricing.ts";

const LABELS = new Map([
  ["m", "Sharpness, m"],
  ["c", "Expected (bid ÷ cap)², c"],
  ["L", "Revenue level, L"],
  ["floor", "Fewest bids for revenue"],
  ["baseFee", "Base fee"],
  ["price", "Posted price"],
]);

const readable = (value: number) => (Math.abs(value) >= 1000 ? whole(Math.round(value)) : significant(value));

export function terms(auction: AuctionView) {
  const { mechanism, k, maxBid, h, capped } = auction;
  const alike = repricesAlike(auction);
  const check = alike
    ? "Your browser has priced these bids again, and got the same chances and prices."
    : html`<strong>Your browser has priced these bids again, and disagrees with the node. Run <code>softbid verify</code>.</strong>`;
  return html`
    <p>The rule's terms were fixed before anyone could read a bid. ${alike === undefined ? nothing : check}</p>
    <div class="columns">${facts(
      ["Fee rule", mechanism],
      ["Slots, k", whole(k)],
      ["Bid cap", whole(maxBid)],
      ...Object.entries(auction.terms).map(([name, value]) => [LABELS.get(name) ?? name, readable(value)] as const),
      h !== null && ["Resulting revenue scale, h", `${significant(h)}${capped ? ", lowered by the safety net" : ""}`],
    )}</div>`;
}
