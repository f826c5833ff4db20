import { html, nothing } from "lit-html";
import { until } from "lit-html/directives/until.js";
import { significant, whole } from "../../format.ts";
import { facts } from "../../parts/layout.ts";
import { labelledTerms } from "../../rules.ts";
import type { Repricer } from "./repricing/repricer.ts";
import { perSlot, type Study } from "./study.ts";

async function secondOpinion(repricer: Repricer) {
  const agrees = await repricer.agrees();
  if (agrees === undefined) return "Your browser could not price these bids again.";
  return agrees
    ? "Your browser has priced these bids again, and got the same chances and prices."
    : html`<strong>Your browser has priced these bids again, and disagrees with the node. Run <code>softbid verify</code>.</strong>`;
}

export function terms(auction: Study, repricer: Repricer | undefined) {
  const { mechanism, about, k, room, maxBid, h, capped } = auction;
  const opinion = repricer ? until(secondOpinion(repricer), "Your browser is pricing these bids again…") : nothing;
  return html`
    <p>The rule's terms were fixed before anyone could read a bid. ${opinion}</p>
    <div class="columns">${facts(
      ["Fee rule", mechanism],
      [room > k ? "Target slots, k" : "Slots, k", whole(k)],
      [perSlot(auction, "Bid cap"), whole(maxBid)],
      ...labelledTerms(auction.terms, about),
      h !== null && ["Resulting revenue scale, h", `${significant(h)}${capped ? ", lowered by the safety net" : ""}`],
    )}</div>`;
}
