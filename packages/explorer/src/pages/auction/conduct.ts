import type { AuctionView, Deviation, ParamsView } from "@softbid/client/views";
import { html } from "lit-html";
import { whole } from "../../format.ts";
import { badge } from "../../parts/layout.ts";
import { validatorLink } from "../../parts/links.ts";

/** Leaves room to the right of the threshold, so that it reads as a line to cross. */
const HEADROOM = 1.5;

function gauge(label: string, miner: number, { count, threshold, slashed }: Deviation) {
  const end = Math.max(count, HEADROOM * (threshold ?? 0), 1);
  const limit = threshold === null ? "no threshold" : `threshold ${whole(threshold)}`;
  return html`
    <div class="gauge" role="group" aria-label=${label}>
      <span>${label} by ${validatorLink(miner, `validator ${miner}`)}</span>
      <span><strong>${whole(count)}</strong> <span class="muted">(${limit})</span> ${slashed ? badge("Slashed", "bad") : badge("Not slashed", "good")}</span>
      <span class="track" aria-hidden="true">
        <i class=${slashed ? "burn" : "miner"} style="width: ${(100 * count) / end}%"></i>
        <b ?hidden=${threshold === null} style="left: ${(100 * (threshold ?? 0)) / end}%"></b>
      </span>
    </div>`;
}

export function conduct({ packer, miner, ignoredCommitments, droppedReveals }: AuctionView, params: ParamsView) {
  const literal = params.blame === "literal";
  const blame = literal
    ? "On this chain every missing reveal counts, even a silent bidder's."
    : "A bidder's own silence does not count.";
  return html`
    <p>
      A miner could tilt an auction by leaving bids out, so validators sign which ones they saw. Reaching a threshold
      costs it ${params.slashBps / 100}% of its stake and that block's pay. ${blame}
    </p>
    ${gauge("Sealed bids ignored", packer, ignoredCommitments)}
    ${droppedReveals && miner !== null ? gauge(literal ? "Reveals missed" : "Reveals dropped", miner, droppedReveals) : html`<p>Reveals are counted in the next block.</p>`}`;
}
