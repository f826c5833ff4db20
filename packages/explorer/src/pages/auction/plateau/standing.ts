import { html, nothing } from "lit-html";
import { whole } from "../../../format.ts";
import { gauge } from "../../../parts/gauge.ts";
import { card, facts } from "../../../parts/layout.ts";
import { href } from "../../../route.ts";
import { perSlot, type Study } from "../study.ts";
import { edgeOf, supportOf } from "./measures.ts";
import { explainLevel, explainStanding } from "./wording.ts";

/** Whether the auction was on the plateau, and the level that decided it. */
export function plateauStanding(auction: Study) {
  const { k, terms, offPlateau, levelFromQueue } = auction;
  const support = supportOf(auction);
  const edge = edgeOf(auction);
  const measure = gauge({
    name: "Support for the level",
    label: `Slots ${levelFromQueue ? "held" : "bid"} at P or more, less the largest bid`,
    reading: html`<strong>${whole(support)}</strong> <span class="muted">(needs ${whole(k)})</span>`,
    value: support,
    mark: k,
    style: offPlateau ? "burn" : "fees",
  });
  const levels = facts(
    [perSlot(auction, "Level P"), whole(Math.round(terms.level))],
    [perSlot(auction, "Edge"), auction.slotsOpened < k ? "0, as the block is not full" : whole(edge)],
  );
  return html`
    <div class="pair">
      ${card("The level", html`<p>${explainLevel(auction)} ${levelFromQueue ? html`<a href=${href("backlog")}>See how it works.</a>` : nothing}</p><div class="amounts">${levels}</div>`)}
      ${card(levelFromQueue ? "The held bids" : offPlateau ? "Off the plateau" : "On the plateau", html`<p>${explainStanding(auction)}</p>${measure}`)}
    </div>`;
}
