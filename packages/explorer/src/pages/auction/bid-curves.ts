import type { AuctionView, BidView } from "@softbid/client/views";
import { html, nothing, render } from "lit-html";
import { percent, whole } from "../../format.ts";
import { statusBadge } from "../../parts/bids.ts";
import { card, legend } from "../../parts/layout.ts";
import { transactionLink } from "../../parts/links.ts";
import { fittedPlot } from "../../parts/plot.ts";
import { chancePlot, dotsFor, gainPlot, pricePlot } from "./bid-plots.ts";
import { isSoft, isUncontested } from "./kind.ts";
import { nearestRank, type RankedBid } from "./ranking.ts";
import { pricingOf } from "./repricing.ts";
import { explainChance, explainGain, explainPrice } from "./wording.ts";

const describe = ({ bid, allocation, price }: BidView) =>
  `A bid of ${whole(bid)}: chance ${percent(allocation)}, price ${whole(price)}`;

/** The plots, with one bid picked out in them by the pointer or the slider. It redraws itself. */
export function bidCurves(auction: AuctionView, bids: readonly RankedBid[]): HTMLElement {
  const host = document.createElement("div");
  const dots = dotsFor(bids);
  const settled = auction.phase === "settled";
  const outcomes = [settled && (["won", "Won"] as const), ["lost", settled ? "Lost" : "Awaits the draw"]] as const;
  const sampled = html`<p class="muted">The plots show ${whole(dots.all.length)} of the ${whole(bids.length)} bids, evenly spread among the winners and among the rest.</p>`;
  const [chanceText, priceText] = [explainChance(auction), explainPrice(auction)];
  // Once the safety net acts, another bid would change h too.
  const pricing = auction.capped || isUncontested(auction) ? undefined : pricingOf(auction);
  const point = (amount: number) => choose(nearestRank(bids, amount));
  let chosen: RankedBid | undefined;

  function choose(rank: number): void {
    if (chosen === bids[rank]) return;
    chosen = bids[rank];
    const { view } = chosen;
    const chance = html`
      <p>${chanceText}</p>
      ${legend(...outcomes)}
      ${fittedPlot("The chance of winning against the bid", chancePlot(auction, dots, chosen), point)}`;
    const price = html`
      <p>${priceText}</p>
      ${legend(...outcomes, ["dashed", "The whole bid"], isSoft(auction) && ["discount", "Discount"])}
      ${fittedPlot("The price against the bid", pricePlot(auction, dots, chosen), point)}`;
    const gain =
      pricing &&
      html`
      <p>${explainGain(auction)}</p>
      ${legend(["miner", "Chance × (worth − price)"], ["picked", "Its worth"])}
      ${fittedPlot("What the picked bidder would gain from other bids", gainPlot(pricing, chosen))}`;
    render(
      html`
        <div class="curves">
          <div class="plots">
            ${card("Who wins", chance)}
            ${card("What a winner pays", price)}
            ${gain && card("Why bid honestly", gain)}
          </div>
          <div class="picker">
            <label>Pick a bid
              <input type="range" max=${bids.length - 1} .value=${`${rank}`} aria-valuetext=${describe(view)}
                @input=${(event: InputEvent) => choose((event.target as HTMLInputElement).valueAsNumber)} />
            </label>
            <p>${describe(view)} ${statusBadge(view.status)} ${transactionLink(view.id)}</p>
            ${dots.all.length < bids.length ? sampled : nothing}
          </div>
        </div>`,
      host,
    );
  }

  const typicalWinner = dots.winners[dots.winners.length >> 1];
  choose(typicalWinner ? bids.indexOf(typicalWinner) : bids.length >> 1);
  return host;
}
