import { html, nothing, render } from "lit-html";
import { counted, percent, whole } from "../../format.ts";
import { shownTotal, statusBadge } from "../../parts/bids.ts";
import { card } from "../../parts/layout.ts";
import { transactionLink } from "../../parts/links.ts";
import { dotPictures } from "./bid-plots.ts";
import type { Explanation } from "./explanation.ts";
import { gainPicture } from "./gain-plot.ts";
import { queuePictures } from "./plateau/queue-plots.ts";
import { rewardsShading } from "./plateau/wording.ts";
import type { RankedBid } from "./ranking.ts";
import type { Repricer } from "./repricing/repricer.ts";
import { ranksByTip, type Study } from "./study.ts";

const FIXED = html`<p class="empty">The picked bid stood from an earlier auction, so its sender had no choice in this one.</p>`;
const PATIENT = " That is for this auction alone. Its sender can wait, and may gain by bidding less.";

function whyNoChance(auction: Study, ranked: RankedBid): string {
  if (auction.baseFee !== undefined && ranked.bid < auction.baseFee) return ", as it is below the base fee";
  return ranksByTip(auction) ? ", as higher tips filled the block" : "";
}

function describe(auction: Study, ranked: RankedBid): string {
  const { view } = ranked;
  const { bid, allocation, price, slots } = view;
  const size = slots > 1 ? ` for each of ${counted(slots, "slot")}` : "";
  const offer = `A bid of ${whole(bid)}${size}${auction.tipped ? `, with a tip of ${whole(view.tip)}` : ""}`;
  if (allocation === 0) return `${offer}: no chance${whyNoChance(auction, ranked)}`;
  const total = slots > 1 ? ` a slot, ${shownTotal(view)} in all` : "";
  return `${offer}: chance ${percent(allocation)}, price ${whole(price)}${total}`;
}

function typicalRank({ ranking }: Study): number {
  const winners = ranking.filter(({ view, chance }) => view.confirmed ?? chance === 1);
  return winners.length > 0 ? ranking.indexOf(winners[winners.length >> 1]) : ranking.length >> 1;
}

/** The plots, with one bid picked out in them by the pointer or the slider. It redraws itself. */
export function bidCurves(auction: Study, words: Explanation, repricer: Repricer | undefined): HTMLElement {
  const host = document.createElement("div");
  const { ranking } = auction;
  const pictures = auction.family === "plateau" ? queuePictures(auction) : dotPictures(auction);
  const gain = words.gain && repricer && gainPicture(auction, repricer);
  const sampled = html`<p class="muted">The plots show ${whole(pictures.shown)} of the ${whole(ranking.length)} bids, and the slider reaches them all.</p>`;
  let chosen: RankedBid | undefined;

  function choose(rank: number): void {
    if (chosen === ranking[rank]) return;
    chosen = ranking[rank];
    const { view } = chosen;
    const description = describe(auction, chosen);
    render(
      html`
        <div class="curves">
          <div class="plots">
            ${card("Who wins", html`<p>${words.chance}</p>${pictures.chance(chosen, choose)}`)}
            ${card("What a winner pays", html`<p>${words.price}</p>${pictures.price(chosen, choose)}`)}
            ${gain ? card(rewardsShading(auction) ? "What another bid would gain" : "Why bid honestly", view.waited > 0 ? FIXED : html`<p>${words.gain}${view.patience > 0 ? PATIENT : ""}</p>${gain(chosen)}`) : nothing}
          </div>
          <div class="picker">
            <label>Pick a bid
              <input type="range" max=${ranking.length - 1} .value=${`${rank}`} aria-valuetext=${description}
                @input=${(event: InputEvent) => choose((event.target as HTMLInputElement).valueAsNumber)} />
            </label>
            <p>${description} ${statusBadge(view.status)} ${transactionLink(view.id)}</p>
            ${pictures.shown < ranking.length ? sampled : nothing}
          </div>
        </div>`,
      host,
    );
  }

  choose(typicalRank(auction));
  return host;
}
